import { isUnknown } from "../spec/command-spec.js";
import type { Slot } from "../spec/layout.js";
import type { Scope } from "../spec/scope.js";
import { capacityOf, isRequired } from "../spec/slot-traits.js";
import { siteOf, type Problem } from "./problem.js";

/** Kinds: `second-open`, `after-open`, `second-after-end`, `beside-subcommand` and `second-subcommand`. */
export function noConflictingPositionals(scope: Scope): Problem[] {
  const { slots, options } = scope.layout;
  return slots.length - options.length > 1 ? checkRivals(scope) : [];
}

function checkRivals(scope: Scope): Problem[] {
  const { slots, positionals, afterEnd, subcommand } = scope.layout;
  const problems: Problem[] = [];
  const report = (kind: string, slot: Slot, other: Slot, consequence: string): void => {
    const message = `\`${slot.key}\` conflicts with \`${other.key}\`${consequence}.`;
    problems.push({
      rule: "no-conflicting-positionals",
      kind,
      message,
      at: siteOf(scope, slot),
      other: siteOf(scope, other),
    });
  };
  const known = (slot: Slot, ...settings: string[]): boolean => !settings.some((name) => isUnknown(slot.field, name));
  let open: Slot | undefined;
  for (const slot of positionals) {
    if (!known(slot, "afterEnd")) continue;
    if (subcommand) {
      const [first, later] = slot.index < subcommand.index ? [slot, subcommand] : [subcommand, slot];
      if (later === slot || problems.length === 0)
        report("beside-subcommand", later, first, ": an argument could be a subcommand or a value");
      continue;
    }
    const isOpen = capacityOf(slot) === Infinity && known(slot, "max");
    const isFixed = isRequired(slot) && (slot.kind !== "rest" || slot.settings.min! >= capacityOf(slot));
    if (open && (isOpen || (!isFixed && known(slot, "required", "min", "max")))) {
      const loss = isRequired(slot) ? "more than its minimum" : "a value";
      report(
        isOpen ? "second-open" : "after-open",
        slot,
        open,
        `, which takes all the remaining arguments, so it never gets ${loss}`,
      );
    } else if (isOpen) open = slot;
  }
  for (const slot of slots) {
    if (slot.kind === "subcommand" && slot !== subcommand) {
      report("second-subcommand", slot, subcommand!, ": a class can have only one subcommand()");
    } else if (slot.kind === "rest" && slot.settings.afterEnd && slot !== afterEnd) {
      report("second-after-end", slot, afterEnd!, ", which takes all the arguments after --");
    }
  }
  return problems;
}
