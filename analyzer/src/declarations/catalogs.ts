import { defaultMessages } from "@argwise/model";
import { isUndefined, stringOf, type Value } from "../evaluate/value.js";
import { argwiseName } from "./builders.js";
import { recordOf, standIn, type Shape } from "./shapes.js";

const entry: Shape = (value, cursor) => {
  if (value.kind === "primitive") return stringOf(value);
  cursor.doubt();
  return standIn;
};

function isEnglish(value: Value): boolean {
  return argwiseName(value) === "defaultMessages";
}

/** A catalog. English fills one that source does not show in full, so that it has no gaps. */
export const catalog: Shape<Record<string, unknown>> = (value, cursor) => {
  if (isUndefined(value)) return undefined;
  if (value.kind !== "object") {
    if (!isEnglish(value)) cursor.doubt();
    return { ...defaultMessages };
  }
  const open = value.open && !(value.spreads.length > 0 && value.spreads.every(isEnglish));
  const entries = recordOf(() => entry)({ ...value, open }, cursor);
  return value.open ? { ...defaultMessages, ...entries } : entries;
};
