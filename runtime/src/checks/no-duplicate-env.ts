import type { Slot } from "../spec/layout.js";
import type { Scope } from "../spec/scope.js";
import { siteOf, type Problem, type Site } from "./problem.js";

/** Kind: `variable`. */
export function noDuplicateEnv(scope: Scope): Problem[] {
  const readers = new Map<string, Slot>();
  const siteFor = (slot: Slot): Site => {
    const { env } = slot.settings;
    return siteOf(scope, slot, ...(Array.isArray(env) ? ["env", 0] : env ? ["env"] : []));
  };
  return scope.layout.slots.flatMap((slot) => {
    // Fields may share a fallback, as long as each has a variable of its own before it.
    const [variable] = slot.variables;
    const first = variable && readers.get(variable);
    if (variable && !first) readers.set(variable, slot);
    if (!first) return [];
    return {
      rule: "no-duplicate-env",
      kind: "variable",
      message: `\`${first.key}\` and \`${slot.key}\` both read ${variable}, so a user cannot set one without the other.`,
      at: siteFor(slot),
      other: siteFor(first),
      subject: variable,
    };
  });
}
