import { defaultMessages, type MessageKey } from "@argwise/model";
import { isUndefined, stringOf, type Value } from "../../evaluate/value.js";
import { argwiseName } from "./builders.js";
import { recordOf, type SettingReader } from "./setting-readers.js";

/** English stands for a function, and for a template that source does not show. */
function entry(key: string): SettingReader {
  return (value, cursor) => {
    if (value.kind === "primitive") return stringOf(value);
    cursor.doubt();
    return Object.hasOwn(defaultMessages, key) ? defaultMessages[key as MessageKey] : key;
  };
}

function isEnglish(value: Value): boolean {
  return argwiseName(value) === "defaultMessages";
}

/** A catalog. English fills one that source does not show in full, so that it has no gaps. */
export const catalog: SettingReader<Record<string, unknown>> = (value, cursor) => {
  if (isUndefined(value)) return undefined;
  if (value.kind !== "object") {
    if (!isEnglish(value)) cursor.doubt();
    return { ...defaultMessages };
  }
  const open = value.open && !(value.spreads.length > 0 && value.spreads.every(isEnglish));
  const entries = recordOf(entry)({ ...value, open }, cursor);
  return value.open ? { ...defaultMessages, ...entries } : entries;
};
