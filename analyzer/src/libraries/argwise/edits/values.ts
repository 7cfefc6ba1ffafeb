import type { Site, ValueType } from "@argwise/model";
import type { Change } from "../../../edits/edit.js";
import { appendItems } from "../../../edits/lists.js";
import { keyText } from "../../../edits/strings.js";
import { itemAt, type Primitive } from "../../../evaluate/value.js";
import { literal } from "../../../model/rewrite.js";
import { isWithin, textOf } from "../../../syntax/nodes.js";
import { slotAt, type SourceSettings } from "../declared.js";
import { settingsAt } from "../places.js";
import { codeOf, setCode, setString } from "./settings.js";

/** Gives a default, or another setting, a value. For a `choice()`, `word` is what a user types. */
export function setValue(site: Site, word: Primitive): Change {
  const { setting, fields } = site;
  const written = settingsAt(site)!;
  const isOfType = setting[0] === "default" || setting[0] === "implicit";
  const { choices } = ((isOfType && fields.at(-1)?.settings.type) || {}) as Partial<ValueType<unknown>>;
  const value = choices?.find(([text]) => text === String(word))?.[1] ?? word;
  const type = choices && slotAt(written, ["type"])!.value();
  const table = type?.kind === "call" ? itemAt(type.args, 0) : undefined;
  if (type?.kind !== "call" || table?.node.type !== "TSEnumDeclaration" || table.kind !== "object") {
    if (typeof value === "string") return setString(written, setting, value);
    return typeof value === "object" ? undefined : setCode(written, setting, literal(value as Primitive));
  }
  // An enum's type takes its members only, and not their values.
  const [key] = [...table.members].find(([, member]) => {
    const own = member.value();
    return own.kind === "primitive" && own.value === value;
  })!;
  const access = keyText(type.file, key) === key ? `.${key}` : `[${codeOf(written, key)}]`;
  return isWithin(type, written.holder) ? setCode(written, setting, textOf(type.args.items[0]!) + access) : undefined;
}

export function addChoice(written: SourceSettings, value: string | number): Change {
  const type = slotAt(written, ["type"])?.value();
  if (type?.kind !== "call") return undefined;
  const first = itemAt(type.args, 0);
  const list = first.kind === "primitive" ? type : first.node.type === "ArrayExpression" ? first : undefined;
  return list && appendItems(list, [literal(value, list.file)]);
}
