import { exportPath } from "../../evaluate/value.js";
import type { Reference } from "../../model/field.js";
import { drop } from "../../model/rewrite.js";
import { itemsIn, textsIn, trailInto, sourceValue, type SourceValue } from "../../flow/source-value.js";

/** typanion's checks of several keys, with the places of the arguments that name them. */
const KEYED = new Map([
  ["hasKeyRelationship", [0, 2]],
  ["hasMutuallyExclusiveKeys", [0]],
  ["hasAtLeastOneKey", [0]],
  ["hasRequiredKeys", [0]],
  ["hasForbiddenKeys", [0]],
]);

/** The fields that a command's `schema` names. */
export function referencesIn(schema: SourceValue | undefined): Reference[] {
  return itemsIn(schema).flatMap((check) => {
    const { value } = check;
    if (value.kind !== "call") return [];
    const setting = exportPath(value.callee, "typanion") ?? "";
    const lists = KEYED.get(setting)?.flatMap((index) => value.args.items[index] ?? []) ?? [];
    return lists.flatMap((slot) => {
      const list = sourceValue(slot, trailInto(check));
      return textsIn(list).texts.map((at) => ({
        at,
        setting,
        remove: () => drop(list.value.kind === "array" ? at : check),
      }));
    });
  });
}
