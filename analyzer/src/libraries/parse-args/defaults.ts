import { insert, suggestion } from "../../edits/edit.js";
import { isOpaque, isUndefined, stringOf } from "../../evaluate/value.js";
import { placeOf } from "../../syntax/nodes.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import { drop, literal, revalue } from "../../model/rewrite.js";
import { itemsIn, truthIn, type Setting, type SourceValue } from "../../flow/source-value.js";

/** A default that is not of the option's `type`, or that is a list when the option is not. */
export function mistypedDefault(label: string, settings: Map<string, Setting>): DraftFinding | undefined {
  const fallback = settings.get("default");
  const type = stringOf(settings.get("type")?.value);
  const isMultiple = truthIn(settings.get("multiple"), false);
  if (!fallback || isOpaque(fallback.value) || isUndefined(fallback.value)) return undefined;
  if ((type !== "string" && type !== "boolean") || isMultiple === undefined) return undefined;

  const fits = ({ value }: SourceValue): boolean =>
    isOpaque(value) || (value.kind === "primitive" && typeof value.value === type);
  const isList = fallback.value.kind === "array";
  const at = isList === isMultiple ? itemsIn(fallback).find((item) => !fits(item)) : fallback;
  if (!at) return undefined;
  return {
    rule: "valid-default",
    at,
    message: `The default of ${label} is not ${isMultiple ? `an array of ${type}s` : `a ${type}`}. parseArgs throws on every call.`,
    fixes() {
      const { start, end } = placeOf(at);
      const given = at.value.kind === "primitive" && isList === isMultiple ? (at.value.value ?? undefined) : undefined;
      const converted = type === "string" ? String(given) : !!given && given !== "false";
      const brackets = [insert(at.file, start, "["), insert(at.file, end, "]")];
      return [
        given === undefined ? undefined : suggestion(`Change it to ${literal(converted)}`, revalue(at, converted)),
        isMultiple && !isList && fits(at) ? suggestion("Put it in an array", brackets) : undefined,
        suggestion("Remove the default", drop(fallback)),
      ];
    },
  };
}
