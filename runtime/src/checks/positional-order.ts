import { isUnknown } from "../spec/command-spec.js";
import type { Slot } from "../spec/layout.js";
import type { Scope } from "../spec/scope.js";
import { capacityOf, isRequired } from "../spec/slot-traits.js";
import { siteOf, type Problem } from "./problem.js";

/** Kind: `required-after-optional`. */
export function positionalOrder(scope: Scope): Problem[] {
  const problems: Problem[] = [];
  let optional: Slot | undefined;
  let isPastOpenList = false;
  for (const slot of scope.layout.positionals) {
    const { field, kind, key } = slot;
    if (isUnknown(field, "required") || isUnknown(field, "afterEnd")) continue;
    if (!isRequired(slot)) {
      // Past an open list, an optional positional is a mistake of its own.
      if (kind === "positional" && !isPastOpenList) optional ??= slot;
    } else if (optional && !isUnknown(field, "default")) {
      problems.push({
        rule: "positional-order",
        kind: "required-after-optional",
        message: `The required \`${key}\` follows the optional \`${optional.key}\`, so an argument's meaning depends on how many follow it.`,
        at: siteOf(scope, slot),
        other: siteOf(scope, optional),
      });
      optional = undefined;
    }
    isPastOpenList ||= capacityOf(slot) === Infinity;
  }
  return problems;
}
