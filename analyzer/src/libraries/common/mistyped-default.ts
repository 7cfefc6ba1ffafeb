import { insert, suggestion } from "../../edits/edit.js";
import { isOpaque, type Primitive } from "../../evaluate/value.js";
import { itemsIn, type SourceValue } from "../../flow/source-value.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import { drop, literal, revalue } from "../../model/rewrite.js";
import { placeOf } from "../../syntax/nodes.js";

/** What a library demands of an option's default. */
interface Expected {
  type: "string" | "boolean" | "number";
  isMultiple: boolean;
}

/** A default that is not of the option's type, or that is a list when the option is not. */
export function mistypedDefault(
  label: string,
  fallback: SourceValue,
  { type, isMultiple }: Expected,
  consequence: string,
): DraftFinding | undefined {
  if (isOpaque(fallback.value)) return undefined;
  const fits = ({ value }: SourceValue): boolean =>
    isOpaque(value) || (value.kind === "primitive" && typeof value.value === type);
  const isList = fallback.value.kind === "array";
  const at = isList === isMultiple ? itemsIn(fallback).find((item) => !fits(item)) : fallback;
  if (!at) return undefined;
  return {
    rule: "valid-default",
    at,
    message: `The default of ${label} is not ${isMultiple ? `an array of ${type}s` : `a ${type}`}. ${consequence}`,
    fixes() {
      const { start, end } = placeOf(at);
      const given = at.value.kind === "primitive" && isList === isMultiple ? (at.value.value ?? undefined) : undefined;
      const converted = given === undefined ? undefined : convert(given, type);
      const brackets = [insert(at.file, start, "["), insert(at.file, end, "]")];
      return [
        converted === undefined ? undefined : suggestion(`Change it to ${literal(converted)}`, revalue(at, converted)),
        isMultiple && !isList && fits(at) ? suggestion("Put it in an array", brackets) : undefined,
        suggestion("Remove the default", drop(fallback)),
      ];
    },
  };
}

function convert(given: Primitive, type: Expected["type"]): Primitive {
  if (type === "number") return Number.isNaN(Number(given)) ? undefined : Number(given);
  return type === "string" ? String(given) : !!given && given !== "false";
}
