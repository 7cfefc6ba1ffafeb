import type { Slot } from "../spec/layout.js";
import { capacityOf, isRequired } from "../spec/slot-traits.js";
import { labelIn, MASK, report } from "./report.js";
import { addUse, useOf, type Level, type Run, type Word } from "./state.js";

/** How many of `total` words each field takes: first what it needs, then, left to right, what it may. */
export function shareWords(slots: readonly Slot[], total: number): number[] {
  const counts = slots.map((slot) => {
    const count = isRequired(slot) ? Math.min(total, slot.kind === "rest" ? slot.settings.min! : 1) : 0;
    total -= count;
    return count;
  });
  for (let at = 0; at < slots.length; at++) {
    const more = Math.max(0, Math.min(total, capacityOf(slots[at]!) - counts[at]!));
    counts[at]! += more;
    total -= more;
  }
  return counts;
}

/** Files the current command's positional words under their fields. */
export function fillPositionals(run: Run): void {
  const { level } = run;
  const { afterEnd, positionals: slots } = level.scope.layout;
  if (afterEnd && level === run.levels.findLast(({ scope }) => scope.layout.afterEnd)) {
    give(run, afterEnd, run.tail, 0, run.tail.length);
  }
  if (level.positionals.length === 0) return;
  const words = run.sawUnknown ? withoutStrays(level) : level.positionals;
  const counts = shareWords(slots, words.length);
  let taken = 0;
  for (let at = 0; at < slots.length; at++) give(run, slots[at]!, words, taken, (taken += counts[at]!));
  if (taken < words.length && !run.sawUnknown) refuseSurplus(run, words[taken]!, words.length - taken);
}

function give(run: Run, slot: Slot, words: readonly Word[], from: number, to: number): void {
  const label = slot.placeholder ?? labelIn(run, slot);
  for (let at = from; at < to; at++) addUse(run.level, slot, useOf(label, words[at], words[at]!.text));
}

/** Drops as many words as are too many, of those that may be an unknown option's value. */
function withoutStrays({ scope, positionals }: Level): Word[] {
  let surplus = scope.layout.positionals.reduce((left, slot) => left - capacityOf(slot), positionals.length);
  return positionals.filter((word) => !word.excused || surplus-- <= 0);
}

function refuseSurplus(run: Run, first: Word, count: number): void {
  const { layout, targets } = run.level.scope;
  const last = layout.positionals.at(-1);
  // It may be a secret positional that other words pushed out, or belong to the secret option just before it: as the
  // second half of a value that lacks its quotes, or as a value that the option takes only when joined.
  const isSecret =
    layout.positionals.some(({ settings }) => settings.secret) ||
    targets.some(
      ({ slot, depth }) =>
        slot?.settings.secret &&
        run.levels[depth]!.uses[slot.index]?.some(({ at }) => !slot.arity || first.index! - at!.index! === 1),
    );
  if (last?.kind !== "rest") return report(run, "unexpectedArgument", { value: isSecret ? MASK : first.text }, first);
  const max = capacityOf(last);
  report(run, "tooManyValues", { option: labelIn(run, last), max, count: max + count }, first, last);
}
