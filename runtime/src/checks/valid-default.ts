import { nearest } from "../messages/nearest.js";
import { isUnknown } from "../spec/command-spec.js";
import type { Slot } from "../spec/layout.js";
import type { Scope } from "../spec/scope.js";
import { isList } from "../spec/slot-traits.js";
import { wordOf } from "../values/standard-schema.js";
import type { ValueType } from "../values/value-type.js";
import { siteOf, type Problem, type Site } from "./problem.js";
import { hint } from "./valid-references.js";

type Fault = Pick<Problem, "kind" | "message" | "suggestion">;

/** Kinds: `choice`, `range` and `count`. A choice's `suggestion` is the nearest member's word. */
export function validDefault(scope: Scope): Problem[] {
  return scope.layout.slots.flatMap((slot) => {
    const problems: Problem[] = [];
    const report = (fault: Fault | undefined, value: unknown, ...setting: Site["setting"]): void => {
      if (!fault) return;
      const what = setting[0] === "default" ? "default" : "implicit value";
      const message = `The ${what} of \`${slot.key}\` ${slot.settings.secret ? "is not a value that it accepts." : fault.message}`;
      problems.push({
        rule: "valid-default",
        ...fault,
        message,
        at: siteOf(scope, slot, ...setting),
        subject: wordOf(value),
      });
    };
    const { default: fallback, implicit } = slot.settings;
    const isSwitch = implicit === true && slot.kind === "option";
    if (implicit !== undefined && !isSwitch) report(faultOf(implicit, slot.type), implicit, "implicit");
    if (fallback == null || typeof fallback === "function" || isUnknown(slot.field, "default")) return problems;
    if (slot.kind === "map" || Array.isArray(fallback)) {
      const items: [string | number, unknown][] =
        fallback instanceof Map || Array.isArray(fallback)
          ? [...(fallback as unknown[]).entries()]
          : Object.entries(fallback);
      for (const [key, item] of items) report(faultOf(item, slot.type), item, "default", key);
    } else report(faultOf(fallback, slot.type), fallback, "default");
    report(countFault(slot, fallback), fallback, "default");
    return problems;
  });
}

function faultOf(
  value: unknown,
  { kind, choices, min = -Infinity, max = Infinity }: ValueType<unknown>,
): Fault | undefined {
  // Where no value at all would do, the type is at fault.
  if (choices?.length === 0 || min > max) return undefined;
  if (choices && !choices.some(([, member]) => member === value)) {
    const words = choices.map(([word]) => word);
    const suggestion = nearest(wordOf(value), words);
    return {
      kind: "choice",
      suggestion,
      message: `is "${wordOf(value)}", which is not one of: ${words.join(", ")}.${hint(suggestion)}`,
    };
  }
  if (typeof value === "string" && (kind === "integer" || kind === "number")) {
    const suggestion = value.trim() && Number.isFinite(+value) ? String(+value) : undefined;
    return {
      kind: "range",
      suggestion,
      message: `is the string "${value}". A default is not parsed, so write a number.`,
    };
  }
  if (typeof value !== "number") return undefined;
  if (value < min)
    return { kind: "range", suggestion: String(min), message: `is ${value}, below the minimum of ${min}.` };
  if (value > max)
    return { kind: "range", suggestion: String(max), message: `is ${value}, above the maximum of ${max}.` };
  if (kind !== "integer" || !(value % 1)) return undefined;
  return { kind: "range", suggestion: String(Math.round(value)), message: `is ${value}, which is not an integer.` };
}

function countFault(slot: Slot, fallback: unknown): Fault | undefined {
  const { min = 0, max = Infinity } = slot.settings;
  const count =
    slot.kind === "counter" ? Number(fallback) : isList(slot) && Array.isArray(fallback) ? fallback.length : NaN;
  if (min > max) return undefined;
  if (count > max) return { kind: "count", message: `has a count of ${count}, above the maximum of ${max}.` };
  return isList(slot) && count < min
    ? { kind: "count", message: `has a count of ${count}, below the minimum of ${min}.` }
    : undefined;
}
