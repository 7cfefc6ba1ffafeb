import type { DescribedPositional } from "../description/format.js";
import { isRespelling } from "../near-match.js";
import type { Comparison } from "./comparison.js";
import { isRequired, sampleOf, type SampleLine } from "./route.js";
import { compareValues } from "./values.js";

function labelOf({ name }: DescribedPositional): string {
  return `<${name}>`;
}

/** Compares a command's positionals by their places. A new name alone breaks nothing. */
export function comparePositionals(comparison: Comparison): void {
  const { old, judge } = comparison;
  const now = comparison.now.runner;
  const [before, after] = [old.positionals, now.positionals];
  if ([...before, ...after].some(({ variadic }) => variadic === undefined)) return;
  /** A line with the first `count` arguments, and with a required one wherever it stands. */
  const lineUpTo = (count: number, last?: string): SampleLine => {
    const args = before.flatMap((each, index) => (index < count || isRequired(each) ? sampleOf(each) : []));
    return old.line({ args: last === undefined ? args : args.toSpliced(count - 1, 1, last), arg: count - 1 });
  };
  const indexIn = (list: DescribedPositional[], { name }: DescribedPositional): number =>
    list.findIndex((each) => isRespelling(each.name, name));

  const moved = before.findIndex((each, index) => ![-1, index].includes(indexIn(after, each)));
  if (moved >= 0) {
    const [field, index] = [before[moved]!, indexIn(after, before[moved]!)];
    const change = `${labelOf(field)} is now argument ${index + 1}, not ${moved + 1}`;
    return comparison.alter(change, lineUpTo(moved + 1), "means something else", after[index]);
  }

  const fewest = before.filter(isRequired).length;
  const needed = after.filter(isRequired)[fewest];
  // A command that may have taken its arguments without declaring them may have needed them as well.
  const wasUndeclared = (old.command.extraArguments ?? "accepted") === "accepted" && after.length > before.length;
  if (needed && old.isShown && !wasUndeclared && before.every(({ required }) => required !== undefined)) {
    const line = old.line();
    const verdict = needed.env ? "fails" : judge.problem(line, "missing-argument");
    comparison.fail(`${labelOf(needed)} is now required`, line, verdict, needed);
  }

  const isOpenEnded = after.some(({ variadic }) => variadic);
  const [lost, list] = [before[after.length], before.find(({ variadic }) => variadic)];
  if (!isOpenEnded && (lost ?? list)) {
    const args = [...before.map(sampleOf), ...(list && !lost ? [sampleOf(list)] : [])];
    const line = old.line({ args: args.slice(0, Math.max(after.length + 1, fewest)), arg: after.length });
    const verdict = judge.problem(line, "excess-argument", "unknown-command");
    const change = lost ? `The argument ${labelOf(lost)} was removed` : `${labelOf(list!)} now takes only one argument`;
    if (verdict !== "unsure" || now.isShown) comparison.fail(change, line, verdict, lost ? undefined : after.at(-1));
    else comparison.doubt(labelOf(lost ?? list!), now);
  }

  for (const [index, field] of after.entries()) {
    const earlier = before[index];
    if (!earlier && !list && !isRequired(field)) comparison.add(`new optional argument ${labelOf(field)}`, field);
    if (!earlier) continue;
    compareValues(comparison, {
      label: labelOf(earlier),
      old: earlier,
      now: field,
      isSwitch: false,
      lineWith: (value) => lineUpTo(index + 1, value),
      lineWithout: isRequired(earlier) ? undefined : lineUpTo(index),
    });
  }
}
