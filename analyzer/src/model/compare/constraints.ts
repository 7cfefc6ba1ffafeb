import type { DescribedCommand, DescribedOption } from "../description/format.js";
import { listed, type Comparison, type Verdict } from "./comparison.js";
import { optionNamed, type Predecessors } from "./options.js";
import { isRequired, mainNameOf, useOf, type SampleLine } from "./route.js";

/** Finds what a command now demands of its options that it did not before. */
export function compareConstraints(comparison: Comparison, predecessors: Predecessors): void {
  const { old, judge } = comparison;
  const now = comparison.now.runner;
  /** A line with some options, each under a name that it had before too. Undefined if one has lost all its names. */
  const lineWith = (...options: DescribedOption[]): SampleLine | undefined => {
    const uses = options.flatMap((option) => {
      const before = predecessors.get(option);
      const kept = before?.names.filter((name) => optionNamed(now.options, name) === option) ?? [];
      return before && kept[0] ? { before, words: useOf(before, kept[0]) } : [];
    });
    const parts = { words: uses.flatMap(({ words }) => words), given: uses.map(({ before }) => before) };
    return uses.length === options.length ? old.line(parts) : undefined;
  };
  const earlier = (name: string): DescribedOption | undefined => {
    const option = optionNamed(now.options, name);
    return option && predecessors.get(option);
  };
  /** Whether the earlier command surely did not demand an option. */
  const wasOptional = (before: DescribedOption | undefined): boolean =>
    before ? !isRequired(before) && !before.partial : [old, ...old.ancestors].every(({ isShown }) => isShown);
  /** Notes a conflict between two options that could be used together before. Gives whether it is one. */
  const newConflict = (a: DescribedOption, b: DescribedOption, verdictOn: (line: SampleLine) => Verdict): boolean => {
    const [first, second, line] = [predecessors.get(a), predecessors.get(b), lineWith(a, b)];
    if (!first || !second || !line || first === second || first.partial || second.partial) return false;
    if (isInConflict(first, second, old.command)) return false;
    comparison.fail(
      `${listed([a, b].map(mainNameOf).sort())} can no longer be used together`,
      line,
      verdictOn(line),
      a,
    );
    return true;
  };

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
    const alone = lineWith(option);
    if (!before || before.partial || !alone) continue;
    for (const other of option.conflicts ?? []) {
      const rival = optionNamed(now.options, other);
      // Two options that name each other give one finding.
      const isMirrored = other < name && rival?.conflicts?.includes(option.names[0] ?? "");
      if (rival && !isMirrored) newConflict(option, rival, (line) => judge.problem(line, "conflict"));
    }
    for (const other of option.requires ?? []) {
      const [needed, neededBefore] = [optionNamed(now.options, other), earlier(other)];
      const isKnown = before.requires?.some((each) => neededBefore?.names.includes(each));
      if (isKnown || needed?.default !== undefined || !wasOptional(neededBefore)) continue;
      comparison.fail(`${name} now needs ${other}`, alone, "fails", option);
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
    const rivals = exclusive ? names.flatMap((name) => optionNamed(now.options, name) ?? []) : [];
    // One pair is enough to show it.
    rivals.some((a, index) => rivals.slice(index + 1).some((b) => newConflict(a, b, () => "fails")));
  }
}

/** Options that set one key are one to a parser that looks for conflicts. */
function isInConflict(a: DescribedOption, b: DescribedOption, { options, groups = [] }: DescribedCommand): boolean {
  const twinsOf = (option: DescribedOption): DescribedOption[] => [
    option,
    ...options.filter(({ key }) => key !== undefined && key === option.key),
  ];
  const isIn = (list: readonly string[] | undefined, option: DescribedOption): boolean =>
    twinsOf(option).some(({ names }) => names.some((name) => list?.includes(name)));
  const excludes = (one: DescribedOption, other: DescribedOption): boolean =>
    twinsOf(one).some(({ conflicts }) => isIn(conflicts, other));
  const isGrouped = groups.some((group) => group.exclusive && isIn(group.options, a) && isIn(group.options, b));
  return excludes(a, b) || excludes(b, a) || isGrouped;
}
