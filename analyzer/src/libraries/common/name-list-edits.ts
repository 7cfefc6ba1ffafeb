import { combine, replace, type Change } from "../../edits/edit.js";
import { appendItems } from "../../edits/lists.js";
import { quoted } from "../../edits/strings.js";
import type { SourceText, SourceValue } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { drop, dropFrom, rename } from "../../model/rewrite.js";
import { isWithin, textOf, unwrap, type Origin } from "../../syntax/nodes.js";
import { mentionsOf } from "./name-lists.js";

/** The node of an object or array that is written out. */
function literalOf({ value }: SourceValue, type: "ObjectExpression" | "ArrayExpression"): Origin | undefined {
  return value.node.type === type ? { node: value.node, file: value.file } : undefined;
}

/** A name as the key of an object. */
function asKey(name: string, { file }: Pick<Origin, "file">): string {
  return /^[a-z_$][\w$]*$/i.test(name) ? name : quoted(file, name);
}

/** Adds a member to the parser's settings, which are the second argument of its call. */
function addParserSetting({ uses }: Command, text: string): Change {
  const call = uses.findLast(({ args }) => args);
  const settings = call?.args?.[1];
  if (!settings) return call?.args?.length === 1 ? appendItems(call, [`{ ${text} }`]) : undefined;
  const object = literalOf(settings, "ObjectExpression");
  return object && appendItems(object, [text]);
}

function addRow(table: string, key: string, value: string, command: Command): Change {
  const rows = command.settings.get(table);
  const object = rows && literalOf(rows, "ObjectExpression");
  if (rows) return object && appendItems(object, [`${asKey(key, object)}: ${value}`]);
  return command.site && addParserSetting(command, `${table}: { ${asKey(key, command.site)}: ${value} }`);
}

/** Adds a string to a setting that takes one name or a list of them. */
export function addToNames(list: SourceValue, name: string): Change {
  const node = unwrap(list.node);
  const { file } = list;
  if (node.type === "ArrayExpression") return appendItems({ node, file }, [quoted(file, name)]);
  const isName = node.type === "Literal" && typeof node.value === "string";
  return isName ? replace({ node, file }, `[${textOf({ node, file })}, ${quoted(file, name)}]`) : undefined;
}

/** Gives an option a row in `default`. `value` is source text. */
export function setDefault(name: string, value: string, command: Command): Change {
  return addRow("default", name, value, command);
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
  const items = mentions.filter((at) => !isInRow(at));
  return combine(...items.map(drop));
}

/** Moves an option from one list of names, such as `boolean`, to another. */
export function moveToList(field: Field, from: string, to: string, command: Command): Change {
  const [item, source, target] = [field.settings?.get(from), command.settings.get(from), command.settings.get(to)];
  if (!item || !source || field.key === undefined || field.fallbacks) return undefined;
  if (target) return combine(dropFrom(source, item), addToNames(target, field.key));
  const isAlone = source.value.kind !== "array" || source.value.items.length === 1;
  if (isAlone) return "key" in source ? rename(source.key, to) : undefined;
  return combine(drop(item), addParserSetting(command, `${to}: [${quoted(item.file, field.key)}]`));
}

