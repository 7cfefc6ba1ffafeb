import type { DescribedCommand, DescribedOption } from "../description/format.js";
import { listed, type Comparison } from "./comparison.js";
import { optionNamed, type Predecessors } from "./options.js";
import { isRequired, mainNameOf, useOf, type SampleLine } from "./route.js";

/** Finds what a command now demands of its options that it did not before. */
export function compareConstraints(comparison: Comparison, predecessors: Predecessors): void {
  const { old, judge } = comparison;
  const now = comparison.now.runner;
  /** An earlier option under a name that leads to the one which carries it on. */
  const use = (before: DescribedOption): string[] => {
    const leadsOn = (name: string): boolean => earlier(name) === before;
    return useOf(before, leadsOn(mainNameOf(before)) ? undefined : before.names.find(leadsOn));
  };
  const lineWith = (...given: DescribedOption[]): SampleLine => old.line({ words: given.flatMap(use), given });
  const earlier = (name: string): DescribedOption | undefined => {
    const option = optionNamed(now.options, name);
    return option && predecessors.get(option);
  };
  /** Whether the earlier command surely did not demand an option. */
  const wasOptional = (before: DescribedOption | undefined): boolean =>
    before ? !isRequired(before) && !before.partial : [old, ...old.ancestors].every(({ isShown }) => isShown);

  for (const option of now.options) {
    const [name, before] = [mainNameOf(option), predecessors.get(option)];
    // A nearer option of the same name hides this one.
    if (optionNamed(now.options, name) !== option) continue;
    if (isRequired(option) && wasOptional(before)) {
      const line = old.line({ given: before ? [before] : [] });
      // A parser cannot know whether the variable is set.
      const verdict = option.env ? "fails" : judge.problem(line, "missing-option");
      comparison.fail(before ? `${name} is now required` : `The new option ${name} is required`, line, verdict, option);
    }
    // An option that has lost all its names has a finding already.
    if (!before || before.partial || !before.names.some((each) => option.names.includes(each))) continue;
    for (const other of option.conflicts ?? []) {
      const rival = earlier(other);
      const isKept = rival?.names.some((each) => earlier(each) === rival);
      if (!rival || !isKept || rival === before || rival.partial || isInConflict(before, rival, old.command)) continue;
      // Two options that name each other give one finding.
      if (other < name && optionNamed(now.options, other)?.conflicts?.includes(option.names[0] ?? "")) continue;
      const line = lineWith(before, rival);
      const change = `${listed([name, other].sort())} can no longer be used together`;
      comparison.fail(change, line, judge.problem(line, "conflict"), option);
    }
    for (const other of option.requires ?? []) {
      const [needed, neededBefore] = [optionNamed(now.options, other), earlier(other)];
      const isKnown = before.requires?.some((each) => neededBefore?.names.includes(each));
      if (isKnown || needed?.default !== undefined || !wasOptional(neededBefore)) continue;
      comparison.fail(`${name} now needs ${other}`, lineWith(before), "fails", option);
    }
  }

  for (const { options: names, exclusive } of now.command.groups ?? []) {
    const members = names.flatMap((name) => earlier(name) ?? []);
    const first = optionNamed(now.options, names[0] ?? "");
    const isMember = (name: string): boolean => members.some((member) => member.names.includes(name));
    const wasDemanded = old.command.groups?.some(({ options }) => options.every(isMember));
    const hasDefault = names.some((name) => optionNamed(now.options, name)?.default !== undefined);
    if (!wasDemanded && !hasDefault && names.every((name) => wasOptional(earlier(name)))) {
      comparison.fail(`One of ${listed(names, "or")} is now required`, old.line({ given: members }), "fails", first);
      continue;
    }
    const pairs = members.flatMap((a, index) => members.slice(index + 1).map((b) => [a, b] as const));
    const pair = exclusive && pairs.find(([a, b]) => !a.partial && !b.partial && !isInConflict(a, b, old.command));
    if (!pair) continue;
    const change = `${listed(pair.map(mainNameOf).sort())} can no longer be used together`;
    comparison.fail(change, lineWith(...pair), "fails", first);
  }
}

function isInConflict(a: DescribedOption, b: DescribedOption, { groups = [] }: DescribedCommand): boolean {
  const isIn = (list: readonly string[] | undefined, { names }: DescribedOption): boolean =>
    names.some((name) => list?.includes(name));
  const isGrouped = groups.some(({ options, exclusive }) => exclusive && isIn(options, a) && isIn(options, b));
  return isIn(a.conflicts, b) || isIn(b.conflicts, a) || isGrouped;
}
