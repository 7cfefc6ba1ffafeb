import type { DescribedOption } from "../description/format.js";
import type { Comparison } from "./comparison.js";
import { sampleOf, useOf, type Route, type SampleLine } from "./route.js";

/** An option before and after, with a name that it has kept. */
export interface OptionPair {
  name: string;
  old: DescribedOption;
  now: DescribedOption;
  /** A command that it could be used with. */
  route: Route;
  lineOf: (words: string[], args?: string[]) => SampleLine;
}

/** Compares how many values an option takes. */
export function compareArity(comparison: Comparison, pair: OptionPair): void {
  const { name, old, now, route, lineOf } = pair;
  // An option without a type takes a value if one follows. That does not show how it is meant to be used.
  if (!old.value || !now.value || (old.value === "optional" && !old.type && !old.valueName)) return;
  const { judge } = comparison;
  const value = sampleOf(old);
  const [positional] = route.runner.positionals;
  /** The option is followed by an argument, which it may now take. */
  const swallows = (change: string): void => {
    if (!positional) return;
    const words = [...useOf(old, name), sampleOf(positional)];
    const others = route.runner.positionals.slice(1).filter(({ required }) => required);
    const line = lineOf([...words, ...others.map(sampleOf)], []);
    comparison.alter(change, line, `now gives ${sampleOf(positional)} to ${name}`, now);
  };
  /** The option is followed by a value too many. */
  const spills = (change: string, words: string[]): void => {
    const line = lineOf(words);
    const isRefused = judge.problem(line, "excess-argument", "unknown-command", "unexpected-value") === "fails";
    comparison.alter(change, line, isRefused ? "now fails" : "means something else", now);
  };
  const [had, has] = [old.valueCount ?? 1, now.valueCount ?? 1];

  if (old.value !== "required" && now.value === "required") {
    comparison.fail(`${name} now needs a value`, lineOf([name]), "unsure", now);
  } else if (old.value === "none") {
    if (now.value === "optional") swallows(`${name} now takes a value`);
  } else if (now.value === "none") {
    spills(`${name} no longer takes a value`, [name, value]);
  } else if (had !== has && !now.variadic && !old.variadic) {
    const change = `${name} now takes ${has} value${has > 1 ? "s" : ""}, not ${had}`;
    comparison.fail(change, lineOf(useOf(old, name)), "unsure", now);
  } else if (old.partial || now.partial) {
    return;
  } else if (old.variadic && !now.variadic) {
    spills(`${name} no longer takes several values at once`, [name, value, value]);
  } else if (now.variadic && !old.variadic) {
    swallows(`${name} now takes all the values that follow it`);
  } else if (old.repeatable && !now.repeatable && !now.variadic && now.type) {
    // Without a type, a function of the program's own may collect the values.
    const line = lineOf([...useOf(old, name), ...useOf(old, name)]);
    comparison.fail(`${name} no longer collects repeated values`, line, "unsure", now);
  }
  if (old.type === "count" && now.type === "boolean") {
    comparison.alter(`${name} no longer counts its uses`, lineOf([name, name]), "means something else", now);
  }
}
