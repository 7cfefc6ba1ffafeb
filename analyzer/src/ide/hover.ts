import type { Finding, Span } from "../api.js";
import { libraryOf } from "../libraries/registry.js";
import type { Description } from "../model/assist-results.js";
import { childPath, type CommandPath } from "../model/command-path.js";
import { isSubcommand } from "../model/command.js";
import type { Card } from "./api.js";
import { describeField } from "./describe.js";
import { tryWrittenLine, type FindingsIn } from "./dry-run.js";
import { helpOf } from "./help.js";
import { lineAt, mentionAt, type Mention } from "./mentions.js";
import { touches } from "./places.js";
import type { Surroundings } from "./surroundings.js";

/** The help of a command, the facts of an option, or the values that a command line gives. */
export function hoverAt(around: Surroundings, offset: number, findingsIn: FindingsIn): Card | undefined {
  const card = ({ start, end }: Span, description: Description): Card => ({ start, end, ...description });
  const commands = around.commandsIn();
  const command = commands.find(({ place }) => touches(place, offset));
  if (command) return card(command.place, describeCommand(command));

  const mention = mentionAt(around, offset);
  if (mention && mention.kind !== "value") return card(mention, describeMention(mention));
  const line = lineAt(around, offset);
  // The editor shows that finding in the same box, and it says the same.
  const isRefused = (finding: Finding): boolean => finding.rule === "valid-invocations" && touches(finding, offset);
  if (line && findingsIn(around.file.path).some(isRefused)) return undefined;
  if (line?.isRunnable) return card(line, { screen: tryWrittenLine(line, findingsIn).text, facts: [] });
  if (mention) return card(mention, describeMention(mention));
  if (line?.head && touches(line.head, offset)) return card(line.head, describeCommand(line.owner));
  return commands
    .flatMap((path) => libraryOf(path.command).assists?.cards?.(path) ?? [])
    .find((each) => touches(each, offset));
}

function describeCommand(path: CommandPath): Description {
  return { screen: helpOf(path), facts: [] };
}

function describeMention({ field, owner }: Mention): Description {
  if (!isSubcommand(field)) return describeField(field, owner);
  const child = childPath(owner, field);
  const unread = { screen: field.label, prose: field.help ?? "This command could not be read.", facts: [] };
  return child ? describeCommand(child) : unread;
}
