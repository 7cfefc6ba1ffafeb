import type { Fix } from "../../api.js";
import { enclose, suggestion } from "../../edits/edit.js";
import { isOpaque, type Primitive } from "../../evaluate/value.js";
import { itemsIn, type SourceValue } from "../../flow/source-value.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import { addBeside, drop, literal, revalue } from "../../model/rewrite.js";

/** What a library demands of an option's default. */
interface Expected {
  type: "string" | "boolean" | "number";
  isMultiple: boolean;
  /** Where the type is written. */
  typeAt: SourceValue | undefined;
  /** The library's setting that makes an option a list. */
  multiple?: string | undefined;
  /** The library has the type `number`. */
  hasNumbers?: boolean;
}

/** A default that is not of the option's type, or that is a list when the option is not. */
export function mistypedDefault(
  label: string,
  fallback: SourceValue,
  expected: Expected,
  consequence: string,
): DraftFinding | undefined {
  const { type, isMultiple, multiple } = expected;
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
      const given = at.value.kind === "primitive" && isList === isMultiple ? (at.value.value ?? undefined) : undefined;
      const isListMeant = multiple && isList && !isMultiple && itemsIn(fallback).every(fits);
      return [
        ...(given === undefined ? [] : valueFixes(given, at, expected)),
        isListMeant ? suggestion(`Add ${multiple}: true`, addBeside(fallback, `${multiple}: true`)) : undefined,
        isMultiple && !isList && fits(at) ? suggestion("Put it in an array", enclose(at, "[", "]")) : undefined,
        suggestion("Remove the default", drop(fallback)),
      ];
    },
  };
}

/** A default that spells a value of the type is written wrongly. Any other shows which type was meant. */
function valueFixes(given: Primitive, at: SourceValue, { type, typeAt, hasNumbers }: Expected): (Fix | undefined)[] {
  // `false` stands for "not given" whatever the type, so it is best removed.
  if (given === false) return [];
  const converted = convert(given, type);
  const change =
    converted === undefined ? undefined : suggestion(`Change it to ${literal(converted)}`, revalue(at, converted));
  const shown = typeof given;
  const retype =
    typeAt && (shown !== "number" || hasNumbers)
      ? suggestion(`Change the type to "${shown}"`, revalue(typeAt, shown))
      : undefined;
  return type === "string" ? [retype, change] : [change, retype];
}

function convert(given: Primitive, type: Expected["type"]): Primitive {
  if (type === "string") return String(given);
  if (type === "number") return Number.isNaN(Number(given)) ? undefined : Number(given);
  return /^(true|yes|on|1)$/i.test(String(given))
    ? true
    : /^(false|no|off|0|)$/i.test(String(given))
      ? false
      : undefined;
}
