import { insert, type Change } from "../../edits/edit.js";
import { appendItems } from "../../edits/lists.js";
import { prependMember } from "../../edits/members.js";
import { keyText, quoted } from "../../edits/strings.js";
import type { SourceRef } from "../../flow/source-ref.js";
import { textIn, type SourceValue } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { rename } from "../../model/rewrite.js";
import { isClass, isFunction, isWithin, stringIn, unwrap, type Origin } from "../../syntax/nodes.js";
import { outlineOf } from "../../syntax/outline.js";

/** A spelling without its dashes. */
export function bareOf(spelling: string): string {
  return spelling.replace(/^-+/, "");
}

export function isShort(spelling: string): boolean {
  return /^-[^-]$/.test(spelling);
}

/** Adds a word to an array that is written in place. A lone string becomes an array. */
export function addToArray({ node, file }: Origin, word: string): Change {
  const list = unwrap(node);
  if (list.type === "ArrayExpression") return appendItems({ node: list, file }, [quoted(file, word)]);
  if (stringIn(list) === undefined) return undefined;
  return [insert(file, list.range[0], "["), insert(file, list.range[1], `, ${quoted(file, word)}]`)];
}

/** Adds a word to a setting that lists names. `holder` is the object of settings, or the call that takes it. */
export function addToSetting(
  holder: Origin | undefined,
  settings: Field["settings"],
  name: string,
  word: string,
): Change {
  const list = settings?.get(name);
  if (list) return holder && isWithin(list, holder) ? addToArray(list, word) : undefined;
  return holder && addProperty(holder, `${name}: [${quoted(holder.file, word)}]`);
}

/** Gives a field a setting that holds one name, unless it has it already. */
export function setIfAbsent(field: Field, name: string, word: string): Change {
  const holder = declarationOf(field);
  return holder && !field.settings?.has(name)
    ? addProperty(holder, `${name}: ${quoted(holder.file, word)}`)
    : undefined;
}

/** Adds a property to an object, or to the settings that a call takes last. */
export function addProperty({ node, file }: Origin, text: string): Change {
  const target = unwrap(node);
  if (target.type === "ObjectExpression") return appendItems({ node: target, file }, [text]);
  if (target.type !== "CallExpression") return undefined;
  const last = target.arguments.at(-1);
  if (last && !isFunction(last) && stringIn(last) === undefined) {
    return unwrap(last).type === "ObjectExpression" ? addProperty({ node: last, file }, text) : undefined;
  }
  return appendItems({ node: target, file }, [`{ ${text} }`]);
}

/** What stands after a field's key, or the call whose first argument is its name. */
export function declarationOf({ site, settings }: Pick<Field, "site" | "settings">): Origin | undefined {
  const parent = parentOf(site)?.node;
  const isMember = parent?.type === "Property" || parent?.type === "PropertyDefinition";
  const node = isMember ? parent.value : parent?.type === "CallExpression" ? parent : undefined;
  if (!node) return undefined;
  const holder = { node, file: site.file };
  // Settings that all come from elsewhere show a helper, which may not take more.
  const written = [...(settings?.values() ?? [])];
  const isHelper = unwrap(node).type === "CallExpression" && written.length > 0;
  return isHelper && !written.some((setting) => isWithin(setting, holder)) ? undefined : holder;
}

export function parentOf({ node, file }: Origin): Origin | undefined {
  const { parents } = outlineOf(file);
  // The outline leaves out the keys of properties.
  const parent = parents.get(node) ?? [...parents.keys()].find((each) => "key" in each && each.key === node);
  return parent && { node: parent, file };
}

/** The object that holds some settings, if one of them is written in it. */
export function objectOf(settings: Field["settings"]): Origin | undefined {
  const property = [...(settings?.values() ?? [])].find(({ item }) => item?.node.type === "Property")?.item;
  return property && parentOf(property);
}

/** Adds a row to the table that has `key`. */
export function addRow(key: SourceRef, name: string, code: string): Change {
  const property = parentOf(key);
  const table = property?.node.type === "Property" ? parentOf(property) : undefined;
  return table && addProperty(table, `${keyText(key.file, name)}: ${code}`);
}

/** Lists a subcommand under one more key of its table. */
export function repeatRow({ site }: Field, name: string): Change {
  const property = parentOf(site)?.node;
  const code = property?.type === "Property" ? site.file.text.slice(...property.value.range) : "\n";
  return code.includes("\n") ? undefined : addRow(site, name, code);
}

/** Puts one more name before those of a string such as `"-p, --port <n>"`. */
export function prependName({ names: [first] }: Field, spelling: string, separator: string): Change {
  const whole = textIn(first?.at);
  return whole && rename({ ...whole, span: [0, 0] }, spelling + separator);
}

/** Goes on with `.alias("name")` after a call. */
export function chainAlias(call: Origin | undefined, name: string): Change {
  if (!call || !/^(Call|New)Expression$/.test(call.node.type)) return undefined;
  const end = call.node.range[1];
  return call.file.text[end - 1] === ")" ? insert(call.file, end, `.alias(${quoted(call.file, name)})`) : undefined;
}

/** Adds an item, given as code, to a static array of a command's class. */
export function addToStatic({ site, settings }: Command, name: string, code: string): Change {
  if (!site || !isClass(site.node)) return undefined;
  const list: SourceValue | undefined = settings.get(name);
  if (!list) return prependMember({ node: site.node, file: site.file }, `static ${name} = [${code}];`);
  const node = unwrap(list.node);
  return isWithin(list, site) && node.type === "ArrayExpression" ? appendItems({ ...list, node }, [code]) : undefined;
}
