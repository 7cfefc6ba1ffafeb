import type { Slot } from "../spec/layout.js";
import type { Scope } from "../spec/scope.js";
import { siteOf, type Problem } from "./problem.js";

/** Kind: `variable`. */
export function noDuplicateEnv(scope: Scope): Problem[] {
  const readers = new Map<string, Slot>();
  return scope.layout.options.flatMap((slot) => {
    const first = slot.env && readers.get(slot.env);
    if (slot.env && !first) readers.set(slot.env, slot);
    if (!first) return [];
    return {
      rule: "no-duplicate-env",
      kind: "variable",
      message: `\`${first.key}\` and \`${slot.key}\` both read ${slot.env}, so a user cannot set one without the other.`,
      at: siteOf(scope, slot, "env"),
      other: siteOf(scope, first, "env"),
      subject: slot.env,
    };
  });
}
