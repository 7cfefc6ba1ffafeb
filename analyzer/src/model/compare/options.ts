import type { DescribedOption } from "../description/format.js";
import { isRespelling, isTypo, nearMatch } from "../near-match.js";
import { compareArity } from "./arity.js";
import { listed, removed, type Comparison, type Verdict } from "./comparison.js";
import { isRequired, mainNameOf, useOf, type Route, type SampleLine } from "./route.js";
import { compareValues } from "./values.js";

/** How many of the commands below an option are tried in search of a line that shows its loss. */
const MOST_LINES = 50;

/** The earlier option that each option of the new command carries on, or likely does. */
export type Predecessors = Map<DescribedOption, DescribedOption>;

export function spellingsOf({ names, negations = [] }: DescribedOption): string[] {
  return [...names, ...negations];
}

export function optionNamed(options: readonly DescribedOption[], name: string): DescribedOption | undefined {
  return options.find((option) => spellingsOf(option).includes(name));
}

/** The one of some options that is the same as another: it has its long name, its key or its short name. */
export function counterpartOf(
  option: DescribedOption,
  others: readonly DescribedOption[],
): DescribedOption | undefined {
  const named = (names: string[]): DescribedOption | undefined =>
    names.map((name) => optionNamed(others, name)).find(Boolean);
  const { names, key } = option;
  const isNegative = (each: DescribedOption): boolean => mainNameOf(each).startsWith("--no-");
  return (
    named(names.filter((name) => name.length > 2)) ??
    others.find((other) => key !== undefined && other.key === key && isNegative(other) === isNegative(option)) ??
    named(names)
  );
}

/** Compares the options that a command declared with those that it accepts now. */
export function compareOptions(comparison: Comparison): Predecessors {
  const { old, now } = comparison;
  const [before, after] = [old.runner.options, now.runner.options];
  const predecessors: Predecessors = new Map();
  for (const option of after) {
    const earlier = counterpartOf(option, before);
    if (earlier) predecessors.set(option, earlier);
  }
  const own = old.command.options.filter(({ undeclared }) => !undeclared);
  const orphans = own.filter((option) => !option.builtIn && !counterpartOf(option, after));
  const newcomers = now.runner.command.options.filter((option) => !option.builtIn && !predecessors.has(option));

  for (const option of own) {
    const found = counterpartOf(option, after);
    const heir = found ?? (option.builtIn ? undefined : likelyHeirOf(option, orphans, newcomers));
    if (heir && !predecessors.has(heir)) predecessors.set(heir, option);
    compareNames(comparison, option, heir);
    if (found && !found.undeclared) comparePair(comparison, option, found);
  }
  for (const option of now.command.options) {
    const earlier = predecessors.get(option);
    const gained = option.names.filter((name) => !optionNamed(before, name));
    if (option.undeclared) continue;
    if (option.builtIn ? !!old.parent : isRequired(option) && !earlier) continue;
    if (!earlier) comparison.add(`new option ${gained.join(", ")}`, option);
    else if (gained.length > 0 && gained.length < option.names.length)
      comparison.add(`${mainNameOf(earlier)} is now also ${listed(gained)}`, { hidden: option.hidden });
  }
  return predecessors;
}

/** The new option that a lost one was likely renamed to. It decides only the fix, and where the finding stands. */
function likelyHeirOf(
  lost: DescribedOption,
  orphans: readonly DescribedOption[],
  newcomers: readonly DescribedOption[],
): DescribedOption | undefined {
  const alike = newcomers.filter(({ value }) => value === lost.value);
  const near = nearMatch(
    mainNameOf(lost).replace(/^-+/, ""),
    alike.map((each) => mainNameOf(each).replace(/^-+/, "")),
  );
  const isNear = (each: DescribedOption): boolean => mainNameOf(each).replace(/^-+/, "") === near;
  const isSlip = (each: DescribedOption): boolean =>
    [isRespelling, isTypo].some((test) => test(mainNameOf(lost), mainNameOf(each)));
  const isOnlyPair = orphans.length === 1 && newcomers.length === 1;
  return (
    alike.find(isSlip) ??
    alike.find(({ help }) => !!help && help === lost.help) ??
    alike.find(isNear) ??
    (isOnlyPair ? alike[0] : undefined)
  );
}

/** The lines that used a name, the plainest first. */
function linesWith(old: Route, option: DescribedOption, name: string): SampleLine[] {
  const parts = { words: useOf(option, name), given: [option] };
  if (option.builtIn) return [{ words: [...old.lead, name], subject: [old.lead.length] }];
  const routes = old.runnable().slice(0, MOST_LINES);
  const after = routes.filter((route) => option.global || route.names.length === old.names.length);
  const below = routes.filter((route) => route.names.length > old.names.length);
  // An option of a command that runs by itself need not work with its subcommands.
  const before = option.global || after.length === 0 ? below.slice(0, 1) : [];
  return [...after.map((route) => route.line(parts)), ...before.map((route) => route.line({ ...parts, before: old }))];
}

/** The first line that surely broke, else the first that may have. */
function brokenLine(
  { judge }: Comparison,
  lines: readonly SampleLine[],
): { line: SampleLine; verdict: Verdict } | undefined {
  const tried = lines.map((line) => ({ line, verdict: judge.name(line, "option") }));
  return (
    tried.find(({ verdict }) => verdict === "fails" || verdict === "ignored") ??
    tried.slice(0, 1).find(({ verdict }) => verdict === "unsure")
  );
}

function compareNames(comparison: Comparison, option: DescribedOption, heir: DescribedOption | undefined): void {
  const { old, now } = comparison;
  const after = now.runner.options;
  // A library that negates every switch gives a `--no-x` that nobody meant, unless the switch is on by default.
  const isNegationMeant = comparison.isSameLibrary || option.default === true;
  const lost: { name: string; line: SampleLine; verdict: Verdict }[] = [];
  for (const name of isNegationMeant ? spellingsOf(option) : option.names) {
    // Of two options that share a name, the other may have had it.
    if (optionNamed(old.options, name) !== option) continue;
    const holder = optionNamed(after, name);
    if (holder) {
      if (heir && isTakenFrom(option, heir, holder, name)) {
        const line = old.runnable()[0]!.line({ words: useOf(option, name), given: [option] });
        const change = `${name} now stands for ${mainNameOf(holder)}, not ${mainNameOf(option)}`;
        comparison.alter(change, line, "means something else", holder);
      }
      continue;
    }
    // Each command has the library's `--help`, and one finding on its loss is enough.
    if (option.builtIn && !option.place && old.parent) continue;
    const broken = brokenLine(comparison, linesWith(old, option, name));
    if (!broken || isInSubcommand(comparison, option, name)) continue;
    if (broken.verdict !== "unsure" || showsAllNames(comparison, heir)) lost.push({ name, ...broken });
    else comparison.doubt(name, now.runner);
  }
  const written = lost.filter(({ name }) => option.names.includes(name));
  const names = (written.length > 0 ? written : lost).map(({ name }) => name);
  const [first] = lost;
  if (!first) return;
  const owner = [now.runner, ...now.runner.ancestors].find(({ command }) => heir && command.options.includes(heir));
  const alias = heir && owner && written.length > 0 ? { names, of: heir, in: owner.command } : undefined;
  comparison.fail(removed(names), first.line, first.verdict, heir, { alias, origin: option.place });
}

/** Which of its subcommands an option was for is not shown, so any will do. */
function isInSubcommand(comparison: Comparison, option: DescribedOption, name: string): boolean {
  const takes = (route: Route): boolean =>
    comparison.judge.name(route.line({ words: useOf(option, name) }), "option") === "same";
  return comparison.declaresSubcommandsNow && comparison.now.runnable().some(takes);
}

/** A name may also move to a hidden option that only keeps it alive. */
function isTakenFrom(option: DescribedOption, heir: DescribedOption, holder: DescribedOption, name: string): boolean {
  const isOwn = (each: string): boolean => spellingsOf(option).includes(each);
  return !spellingsOf(heir).includes(name) && holder.key !== heir.key && !holder.names.every(isOwn);
}

/** An outer command that was not shown in full before is no likelier to have the option now. */
function showsAllNames({ old, now }: Comparison, heir: DescribedOption | undefined): boolean {
  const unshown = (route: Route): number => route.ancestors.filter(({ isShown }) => !isShown).length;
  const mayHide = (option: DescribedOption): boolean =>
    !!option.partial && (option === heir || !counterpartOf(option, old.options));
  return now.isShown && now.runner.isShown && unshown(now) <= unshown(old) && !now.runner.options.some(mayHide);
}

function comparePair(comparison: Comparison, option: DescribedOption, heir: DescribedOption): void {
  const { old, now } = comparison;
  const shared = option.names.filter((each) => heir.names.includes(each));
  const name = shared.includes(mainNameOf(option)) ? mainNameOf(option) : shared[0];
  if (name === undefined || option.builtIn) return;
  // Which of two declarations holds is decided at run time.
  const isRepeated = ({ command }: Route): boolean =>
    command.options.filter(({ names }) => names.includes(name)).length > 1;
  if (isRepeated(old) || isRepeated(now.runner)) return;

  const route = old.runnable()[0]!;
  const before = route.names.length > old.names.length && !option.global ? old : undefined;
  const lineOf = (words: string[], args?: string[]): SampleLine => route.line({ words, given: [option], before, args });
  compareArity(comparison, { name, old: option, now: heir, route, lineOf });
  compareValues(comparison, {
    label: name,
    old: option,
    now: heir,
    isSwitch: option.value === "none" || heir.value === "none",
    lineWith: (value) => lineOf(option.value === "optional" && name.length > 2 ? [`${name}=${value}`] : [name, value]),
    lineWithout: isRequired(option) && !option.env ? undefined : lineOf([]),
  });
  if (option.global && !heir.global) {
    const broken = brokenLine(comparison, linesWith(old, option, name));
    const change = `${name} is no longer accepted after a subcommand`;
    if (broken && broken.verdict !== "unsure") comparison.fail(change, broken.line, broken.verdict, heir);
  }
}
