import { combine, type Change } from "../../edits/edit.js";
import { appendItems } from "../../edits/lists.js";
import { keyText, quoted } from "../../edits/strings.js";
import { settingsIn, type SourceText } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { drop, dropFrom, rename } from "../../model/rewrite.js";
import { isWithin } from "../../syntax/nodes.js";
import { addProperty, addToArray, bareOf } from "./add-alias.js";
import { mentionsOf } from "./name-lists.js";

/** Adds a member to the parser's settings, which are the second argument of its call. */
function addParserSetting({ uses: [call] }: Command, text: string): Change {
  const settings = call?.args?.[1];
  if (settings) return settings.value.kind === "object" ? addProperty(settings.value, text) : undefined;
  return call?.args?.length === 1 ? appendItems(call, [`{ ${text} }`]) : undefined;
}

/** Adds a row to `alias` or `default`. `code` is the source text of its value. */
export function addTableRow(table: string, name: string, code: string, command: Command): Change {
  const rows = command.settings.get(table)?.value;
  const file = rows?.file ?? command.site?.file;
  const row = file && `${keyText(file, name)}: ${code}`;
  if (!row || (rows && rows.kind !== "object")) return undefined;
  return rows ? addProperty(rows, row) : addParserSetting(command, `${table}: { ${row} }`);
}

/** Gives an option one more name in `alias`. */
export function addAliasRow({ key, names, site }: Field, spelling: string, command: Command): Change {
  const rows = settingsIn(command.settings.get("alias"));
  // In minimist and mri, a second row would replace the first for the name that they share.
  const [row] = names.flatMap(({ claim }) => rows.get(claim) ?? []);
  if (row) return addToArray(row, bareOf(spelling));
  return key === undefined ? undefined : addTableRow("alias", bareOf(spelling), quoted(site.file, key), command);
}

/** Changes one of an option's names in every list and table that has it. */
export function renameEverywhere(field: Field, from: string, to: string): Change {
  return combine(...mentionsOf(field).flatMap((at) => (at.text === from ? [rename(at, to)] : [])));
}

/** Takes an option out of every list and table. */
export function removeEverywhere(field: Field): Change {
  const mentions = mentionsOf(field);
  // What a row of `alias` holds goes with its key.
  const isInRow = (at: SourceText): boolean =>
    !at.isKey && mentions.some(({ isKey, item }) => isKey && item && isWithin(at, item));
  return combine(...mentions.filter((at) => !isInRow(at)).map(drop));
}

/** Moves an option from one list of names, such as `boolean`, to another. */
export function moveToList(field: Field, from: string, to: string, command: Command): Change {
  const [item, source, target] = [field.settings?.get(from), command.settings.get(from), command.settings.get(to)];
  if (!item || !source || field.key === undefined || field.fallbacks) return undefined;
  if (target) return combine(dropFrom(source, item), addToArray(target, field.key));
  const isAlone = source.value.kind !== "array" || source.value.items.length === 1;
  if (isAlone) return "key" in source ? rename(source.key, to) : undefined;
  return combine(drop(item), addParserSetting(command, `${to}: [${quoted(item.file, field.key)}]`));
}
