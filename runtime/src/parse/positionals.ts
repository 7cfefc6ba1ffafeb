import type { Slot } from "../spec/layout.js";
import { capacityOf, isRequired, labelOf } from "../spec/slot-traits.js";
import { report } from "./report.js";
import { addUse, type Run, type Word } from "./state.js";

/** How many of `total` words each field takes: first what it needs, then, left to right, what it may. */
export function shareWords(slots: readonly Slot[], total: number): number[] {
  const grant = (wanted: number): number => {
    const count = Math.max(0, Math.min(wanted, total));
    total -= count;
    return count;
  };
  const needed = slots.map((slot) => grant(isRequired(slot) ? (slot.kind === "rest" ? slot.settings.min! : 1) : 0));
  return needed.map((count, at) => count + grant(capacityOf(slots[at]!) - count));
}

/** Files the current command's positional words under their fields. */
export function fillPositionals(run: Run): void {
  const { level } = run;
  const { layout, syntax } = level.scope;
  const give = (slot: Slot, words: readonly Word[], from: number, to: number): void => {
    const option = labelOf(slot, syntax);
    for (let at = from; at < to; at++) addUse(level, slot, { option, at: words[at], text: words[at]!.text });
  };
  if (layout.afterEnd && level === run.levels.findLast(({ scope }) => scope.layout.afterEnd)) {
    give(layout.afterEnd, run.tail, 0, run.tail.length);
  }
  let words = level.positionals;
  if (words.length === 0) return;
  const slots = layout.positionals;
  if (run.sawUnknown) {
    let surplus = slots.reduce((left, slot) => left - capacityOf(slot), words.length);
    words = words.filter((word) => !word.excused || surplus-- <= 0);
  }
  let taken = 0;
  shareWords(slots, words.length).forEach((count, at) => give(slots[at]!, words, taken, (taken += count)));

  const extra = words[taken];
  if (!extra || run.sawUnknown) return;
  const last = slots.at(-1);
  if (last?.kind !== "rest") return report(run, "unexpectedArgument", { value: extra.text }, extra);
  const max = capacityOf(last);
  report(run, "tooManyValues", { option: labelOf(last, syntax), max, count: max + words.length - taken }, extra, last);
}
