import type { Span } from "../api.js";
import { libraryOf } from "../libraries/registry.js";
import type { Description } from "../model/assist-results.js";
import { childPath, type CommandPath } from "../model/command-path.js";
import type { Card } from "./api.js";
import { describeField } from "./describe.js";
import { tryWrittenLine, type FindingsIn } from "./dry-run.js";
import { helpOf } from "./help.js";
import { isSubcommand, lineAt, mentionAt, type Mention } from "./mentions.js";
import { touches } from "./places.js";
import type { Surroundings } from "./surroundings.js";

/** The help of a command, the facts of an option, or the values that a command line gives. */
export function hoverAt(around: Surroundings, offset: number, findingsIn: FindingsIn): Card | undefined {
  const card = ({ start, end }: Span, description: Description): Card => ({ start, end, ...description });
  const commands = around.commandsIn();
  const command = commands.find(({ place }) => touches(place, offset));
  if (command) return card(command.place, describeCommand(command));

  const mention = mentionAt(around, offset);
  const description = mention && mention.kind !== "value" && describeMention(mention);
  if (description) return card(mention, description);
  const line = lineAt(around, offset);
  if (line) return card(line, { screen: tryWrittenLine(line, findingsIn).text, facts: [] });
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
