import type { Slot } from "../spec/layout.js";
import { entriesOf, isWaived } from "../spec/scope.js";
import { isPositional, isRequired } from "../spec/slot-traits.js";
import { labelIn, report } from "./report.js";
import type { Given, Run } from "./state.js";

/** Settles the current command's conflicts, highest source first, so that a field that has lost troubles no other. */
export function settleConflicts(run: Run): void {
  const { scope, given } = run.level;
  const reported = new Set<string>();
  for (const source of ["argument", "env", "config"]) {
    for (const { kind, owner, members } of scope.layout.relations) {
      const groups =
        kind === "conflicts" ? members.map((member) => [owner!, member]) : kind === "oneOf" ? [members] : [];
      for (const group of groups) {
        const present = [...new Set(group)].filter((slot) => given[slot.index]?.counts);
        const winners = present.filter((slot) => given[slot.index]!.source === source);
        if (winners.length === 0) continue;
        for (const slot of present) if (!winners.includes(slot)) given[slot.index] = undefined;
        const indexOf = (slot: Slot): number => given[slot.index]!.at?.index ?? 0;
        const [first, second] = winners.sort((a, b) => indexOf(a) - indexOf(b) || a.index - b.index);
        if (!second || reported.has(`${first!.index} ${second.index}`)) continue;
        reported.add(`${first!.index} ${second.index}`);
        const { option, at } = given[second.index]!;
        report(run, "conflictingOptions", { option, other: given[first!.index]!.option }, at, second);
      }
    }
  }
}

/** Reports what the current command needs and has not got. */
export function reportMissing(run: Run): void {
  const { scope, given } = run.level;
  const label = (slot: Slot): string => labelIn(run, slot);
  const counts = (slot: Slot): Given | undefined => (given[slot.index]?.counts ? given[slot.index] : undefined);
  const isThere = (slot: Slot): boolean => !!counts(slot) || run.meant.includes(slot);
  if (run.incomplete) return;
  const waived = isWaived(run.levels.at(-1)!.scope, scope.path.length);
  for (const slot of waived ? [] : scope.layout.demanding) {
    if (given[slot.index] || !isRequired(slot) || isThere(slot)) continue;
    if (isPositional(slot)) report(run, "missingPositional", { name: label(slot) }, undefined, slot);
    else if (slot.kind !== "subcommand") report(run, "missingOption", { option: label(slot) }, undefined, slot);
    else if (!run.lost) {
      const commands = entriesOf(scope).flatMap((entry) => (entry.hidden ? [] : entry.name));
      report(run, "missingCommand", { commands }, undefined, slot);
    }
  }
  // The absence of a required field has an error of its own.
  const isCovered = (slot: Slot): boolean => isThere(slot) || (isRequired(slot) && !waived);
  for (const { kind, owner, members } of scope.layout.relations) {
    const needy = kind === "requires" && counts(owner!);
    if (needy) {
      for (const slot of members.filter((member) => !isCovered(member))) {
        report(run, "missingDependency", { option: needy.option, other: label(slot) }, needy.at, owner);
      }
    }
    if (!owner && !waived && members.length > 0 && !members.some(isCovered)) {
      report(run, "missingGroup", { options: members.map(label) });
    }
  }
}
