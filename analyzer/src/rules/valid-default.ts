import type { Problem, Site, ValueType } from "@argwise/model";
import type { Fix } from "../api.js";
import { slotAt, type Written } from "../libraries/argwise/declared.js";
import { settingsAt } from "../libraries/argwise/places.js";
import { suggestion } from "../edits/edit.js";
import { appendItems } from "../edits/lists.js";
import { keyText, quoted } from "../edits/strings.js";
import { itemAt, type CallValue, type Value } from "../evaluate/value.js";
import { codeOf, removeSetting, setCode, setString } from "../libraries/argwise/edits/settings.js";
import { isWithin, textOf } from "../syntax/nodes.js";
import type { Rule } from "./rule.js";

export const validDefault: Rule = {
  id: "valid-default",
  level: "error",
  description: "Require defaults that the field itself would accept",
  advise: ({ problem, site }) => ({ fixes: () => fixesFor(problem, site, settingsAt(site)!) }),
};

function fixesFor({ kind, suggestion: meant }: Problem, site: Site, written: Written): (Fix | undefined)[] {
  const { setting } = site;
  if (kind === "count") return [suggestion("Remove the default", removeSetting(written, "default"))];
  if (kind === "range") return meant ? [suggestion(`Change it to ${meant}`, setCode(written, setting, meant))] : [];
  const type = slotAt(written, ["type"])!.value();
  const { choices } = site.fields.at(-1)!.settings.type as ValueType<unknown>;
  const [word, member] = choices!.find(([word]) => word === meant) ?? choices![0]!;
  if (type.kind !== "call") return [];
  return [useMember(word, member as string | number, type, site, written), addChoice(type, site, written)];
}

function useMember(
  word: string,
  member: string | number,
  type: CallValue,
  { setting }: Site,
  written: Written,
): Fix | undefined {
  const title = `Change it to "${word}"`;
  const table = itemAt(type.args, 0);
  if (table.node.type !== "TSEnumDeclaration" || table.kind !== "object") {
    const isText = typeof member === "string";
    return suggestion(title, isText ? setString(written, setting, member) : setCode(written, setting, String(member)));
  }
  // An enum's type takes its members only, and not their values.
  const [key] = [...table.members].find(([, slot]) => isValue(slot.value(), member))!;
  const access = keyText(type.file, key) === key ? `.${key}` : `[${codeOf(written, key)}]`;
  const code = textOf(type.args.items[0]!) + access;
  return isWithin(type, written.holder) ? suggestion(title, setCode(written, setting, code)) : undefined;
}

function isValue(value: Value, member: unknown): boolean {
  return value.kind === "primitive" && value.value === member;
}

function addChoice(type: CallValue, { setting }: Site, written: Written): Fix | undefined {
  const given = slotAt(written, setting)?.value();
  const value = given?.kind === "primitive" ? given.value : undefined;
  const first = itemAt(type.args, 0);
  const list = first.kind === "primitive" ? type : first.node.type === "ArrayExpression" ? first : undefined;
  if (!list || (typeof value !== "string" && typeof value !== "number")) return undefined;
  const code = typeof value === "string" ? quoted(list.file, value) : String(value);
  return suggestion(`Add "${value}" to the choices`, appendItems(list, [code]));
}
