import { memberAt, slotAt, type SettingPath, type SourceSettings } from "../declared.js";
import { combine, insert, replace, type Change } from "../../../edits/edit.js";
import { appendItems, removeItem } from "../../../edits/lists.js";
import { keyText, quoted, replaceKey, replaceString } from "../../../edits/strings.js";
import { stringOf, type Member } from "../../../evaluate/value.js";
import { isWithin, stringIn, unwrap, type Node, type NodeOf, type Origin } from "../../../syntax/nodes.js";
import { outlineOf, useOf } from "../../../syntax/outline.js";

// These edits stay inside the declaration that they repair, since a shared constant or helper has other users.

/** Source text, or undefined to take the setting out. */
type Code = string | undefined;

/** A value as source, in the style of the file that holds the settings. */
export function codeOf({ holder }: SourceSettings, value: string | number | boolean | readonly string[]): string {
  if (typeof value === "object") return `[${value.map((item) => quoted(holder.file, item)).join(", ")}]`;
  return typeof value === "string" ? quoted(holder.file, value) : String(value);
}

/** The expression that gives the settings, if the declaration has one of its own. */
function argumentOf({ call, index, holder, init }: SourceSettings): Origin | undefined {
  if (!call) return init;
  const argument = isWithin(call, holder) ? call.args.items[index] : undefined;
  return argument && !argument.via ? argument : undefined;
}

/** Sets and removes settings. One that comes from a spread or a constant is overridden. */
export function changeSettings(written: SourceSettings, changes: Record<string, Code>): Change {
  const { call, index, holder } = written;
  const { file } = holder;
  const wanted = Object.entries(changes).filter(([key, code]) => code !== undefined || slotAt(written, [key]));
  const texts = (entries: [string, Code][]): string[] => entries.map(([key, code]) => `${keyText(file, key)}: ${code}`);
  if (wanted.length === 0) return [];

  const argument = argumentOf(written);
  if (!argument) {
    const isNext = call && isWithin(call, holder) && !call.args.open && call.args.items.length === index;
    return isNext ? appendItems(call, [`{ ${texts(wanted).join(", ")} }`]) : undefined;
  }
  const object = unwrap(argument.node);
  if (object.type !== "ObjectExpression") {
    const [start, end] = argument.node.range;
    return [insert(file, start, "{ ..."), insert(file, end, `, ${texts(wanted).join(", ")} }`)];
  }

  const [replaced, removed, added]: [Change[], Member[], [string, Code][]] = [[], [], []];
  for (const [key, code] of wanted) {
    const member = memberAt(written, [key]);
    if (!member || member.unsure || !isPropertyOf(object, member)) added.push([key, code]);
    else if (code === undefined) removed.push(member);
    else replaced.push(replaceValue(member, code));
  }
  // A new setting takes the place of a removed one, so that no two edits meet at one comma.
  while (removed.length > 0 && added.length > 0) {
    replaced.push(replace({ node: removed.pop()!.property, file }, texts([added.shift()!])[0]!));
  }
  const isEmptied = removed.length === object.properties.length && removed.length > 0;
  if (isEmptied && call?.args.items.length === index + 1) return removeItem(argument);
  if (removed.length > 1) return undefined;
  return combine(
    ...replaced,
    ...removed.map(({ property }) => removeItem({ node: property, file })),
    added.length > 0 ? appendItems({ node: object, file }, texts(added)) : [],
  );
}

function isPropertyOf(object: NodeOf<"ObjectExpression">, { property }: Member): boolean {
  return (object.properties as Node[]).includes(property);
}

function replaceValue({ node, file, property, key }: Member, code: string): Change {
  const isPlain = property.type === "Property" && !property.shorthand && !property.method;
  if (isPlain) return replace({ node, file }, code);
  return replace({ node: property, file }, `${file.text.slice(...key.range)}: ${code}`);
}

export function removeSetting(written: SourceSettings, key: string): Change {
  return changeSettings(written, { [key]: undefined });
}

/** The member or item at a path, if the declaration itself spells it out. */
function ownSlot(written: SourceSettings, path: SettingPath): Origin | undefined {
  const slot = slotAt(written, path);
  return slot && isWithin(slot, written.holder) ? slot : undefined;
}

/** Gives a setting, or an item of one, another string. */
export function setString(written: SourceSettings, path: SettingPath, text: string): Change {
  const own = ownSlot(written, path);
  if (own && (path.length > 1 || stringIn(unwrap(own.node)) !== undefined)) return replaceString(own, text);
  // The string may be an argument that the declaration passes to a helper.
  const source = slotAt(written, path)?.value();
  if (source && isWithin(source, written.holder) && stringIn(source.node) !== undefined) {
    return replaceString(source, text);
  }
  if (path.length > 1) return spellOut(written, path, [text]);
  return changeSettings(written, { [path[0]!]: codeOf(written, text) });
}

/** Writes out a list of strings that comes from a constant, with others in place of one item. */
function spellOut(written: SourceSettings, [key, index, ...deeper]: SettingPath, instead: string[]): Change {
  const list = slotAt(written, [key!])?.value();
  if (list?.kind !== "array" || list.open || typeof index !== "number" || deeper.length > 0) return undefined;
  const texts = list.items.flatMap((item, at) => (at === index ? instead : [stringOf(item.value())]));
  if (!texts.every((text) => text !== undefined)) return undefined;
  return changeSettings(written, { [key!]: texts.length > 0 ? codeOf(written, texts) : undefined });
}

/** Removes a setting or an item of one. A list goes with its last item. */
export function removePart(written: SourceSettings, path: SettingPath): Change {
  if (path.length === 1) return removeSetting(written, String(path[0]));
  const own = ownSlot(written, path);
  const member = memberAt(written, path);
  if (!own) return spellOut(written, path, []);
  if (member) return removeItem({ node: member.property, file: member.file });
  const list = useOf(own.node, outlineOf(own.file)).parent;
  const isLast = list?.type !== "ArrayExpression" || list.elements.length === 1;
  return isLast ? removePart(written, path.slice(0, -1)) : removeItem(own);
}

/** Gives a setting another key. */
export function renameSetting(written: SourceSettings, path: SettingPath, key: string): Change {
  const member = memberAt(written, path);
  if (!member || !isWithin(member, written.holder)) return undefined;
  return replaceKey({ node: member.key, file: member.file }, member.property, key);
}

/** Sets and removes settings, and adds an alias. */
export function withAlias(written: SourceSettings, alias: string, changes: Record<string, Code>): Change {
  const list = slotAt(written, ["aliases"]);
  if (!list) return changeSettings(written, { ...changes, aliases: codeOf(written, [alias]) });
  const node = unwrap(list.node);
  if (!isWithin(list, written.holder) || node.type !== "ArrayExpression") return undefined;
  return combine(changeSettings(written, changes), appendItems({ node, file: list.file }, [codeOf(written, alias)]));
}

/** Gives a setting, or a part of one, another value. */
export function setCode(written: SourceSettings, path: SettingPath, code: string): Change {
  if (path.length === 1) return changeSettings(written, { [path[0]!]: code });
  const own = ownSlot(written, path);
  const member = memberAt(written, path);
  return own && (member ? replaceValue(member, code) : replace(own, code));
}
