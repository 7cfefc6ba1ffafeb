import { isSubcommand } from "../model/command.js";
import type { Definition } from "./api.js";
import { lineAt, mentionAt } from "./mentions.js";
import { placeOfCommand, placeOfEntry, placeOfField, touches } from "./places.js";
import { readAt } from "./reads.js";
import type { Surroundings } from "./surroundings.js";

/** The declaration that a name in a setting, a word of a command line or a read of a value stands for. */
export function definitionAt(around: Surroundings, offset: number): Definition | undefined {
  const mention = mentionAt(around, offset) ?? readAt(around, offset);
  if (mention && mention.kind !== "declaration") {
    const { field } = mention;
    return { origin: mention, target: isSubcommand(field) ? placeOfEntry(field) : placeOfField(field) };
  }
  const line = lineAt(around, offset);
  const target = line?.head && touches(line.head, offset) ? placeOfCommand(line.owner) : undefined;
  return target && { origin: line!.head!, target };
}
