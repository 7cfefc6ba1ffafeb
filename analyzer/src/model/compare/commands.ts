import type { DescribedCommand, DescribedProgram } from "../description/format.js";
import { nearMatch } from "../near-match.js";
import { Comparison, listed, removed, type Changes, type Judge, type Verdict } from "./comparison.js";
import { compareConstraints } from "./constraints.js";
import { compareOptions } from "./options.js";
import { comparePositionals } from "./positionals.js";
import { Route, sampleOf, type SampleLine } from "./route.js";

function namesOf({ name, aliases }: DescribedCommand): string[] {
  return name ? [name, ...aliases] : aliases;
}

/** The one of some commands that has another's name, or else one of its aliases. */
function counterpartOf<T extends DescribedCommand>(command: DescribedCommand, others: readonly T[]): T | undefined {
  return namesOf(command)
    .map((name) => others.findLast((other) => namesOf(other).includes(name)))
    .find(Boolean);
}

/** Finds how the command lines of some programs have changed. `judgeOf` gives the parsers of one program. */
export function comparePrograms(
  before: readonly DescribedProgram[],
  after: readonly DescribedProgram[],
  judgeOf: (old: DescribedProgram, now: DescribedProgram) => Judge,
): Changes {
  const changes: Changes = { breaks: [], additions: [], unconfirmed: [] };
  for (const old of before) {
    // Two packages of a workspace may each have a program of one name.
    const siblings = after.filter((program) => program.package === old.package);
    const isShared = before.some((other) => other !== old && other.name === old.name);
    const now = counterpartOf(old, siblings) ?? (isShared ? undefined : counterpartOf(old, after));
    for (const name of namesOf(old).filter(
      (each) => !(now ? after : siblings).some((other) => namesOf(other).includes(each)),
    )) {
      const change = `The program ${name} was removed`;
      changes.breaks.push({ change, line: [name], effect: "no longer works", at: [], program: { ...old, name } });
    }
    if (!now) continue;
    const comparison = new Comparison(new Route(old), new Route(now), judgeOf(old, now), changes);
    const pairs = compareCommand(comparison);
    compareTolerance(pairs);
    compareSeparator(pairs);
  }
  for (const { name, help } of after.filter((program) => !counterpartOf(program, before))) {
    changes.additions.push({ command: name, change: "new program", help });
  }
  return changes;
}

/** Compares a command and all below it, and gives each pair. */
function compareCommand(comparison: Comparison): Comparison[] {
  const { old, now } = comparison;
  const predecessors = compareOptions(comparison);
  if (wasRunnable(comparison)) {
    if (now.runner.command.needsSubcommand) needSubcommand(comparison);
    else {
      comparePositionals(comparison);
      compareConstraints(comparison, predecessors);
    }
  }
  const pairs = [comparison];
  const newcomers = now.command.commands.filter((child) => child.name && !counterpartOf(child, old.command.commands));
  const orphans = old.command.commands.filter((child) => child.name && !counterpartOf(child, now.command.commands));
  const heirs = new Set<DescribedCommand | undefined>();
  for (const child of old.command.commands) {
    if (!child.name) {
      pairs.push(...compareCommand(comparison.below(new Route(child, old), now.runner)));
      continue;
    }
    const found = counterpartOf(child, now.command.commands);
    const heir = found ?? likelyHeirOf(child, orphans, newcomers);
    heirs.add(heir);
    compareNames(comparison, child, heir, !found);
    if (!found) continue;
    const name = namesOf(child).find((each) => namesOf(found).includes(each));
    const below = comparison.below(new Route(child, old, name), new Route(found, now));
    const gained = namesOf(found).filter((each) => !namesOf(child).includes(each));
    if (gained.length > 0) below.add(`also called ${listed(gained)}`, { hidden: found.hidden });
    if (found.deprecated && !child.deprecated) below.add("deprecated", {});
    if (child.default && !found.default) changeDefault(comparison, child, found);
    pairs.push(...compareCommand(below));
  }
  for (const child of newcomers.filter((each) => !heirs.has(each))) {
    for (const route of new Route(child, now).runnable()) {
      comparison.add(`new command ${route.title.slice(now.title.length + 1)}`, route.command);
    }
  }
  return pairs;
}

/** Whether a line could end at the earlier command, as far as its description shows. */
function wasRunnable({ old, now, declaresSubcommandsNow }: Comparison): boolean {
  const isOwnDispatch = declaresSubcommandsNow && now.runner === now && old.command.extraArguments !== "refused";
  return old.runner === old && !old.command.needsSubcommand && !isOwnDispatch;
}

function needSubcommand(comparison: Comparison): void {
  const { old, now, judge } = comparison;
  // An earlier command that is not shown in full may have needed one too.
  if (!old.isShown && old.command.commands.length > 0) return;
  const line = old.line();
  const isRefused = judge.problem(line, "missing-command", "unknown-command") === "fails";
  if (isRefused || now.isShown) {
    comparison.fail(`\`${old.title}\` now needs a subcommand`, line, isRefused ? "fails" : "unsure");
  }
}

function changeDefault(comparison: Comparison, child: DescribedCommand, found: DescribedCommand): void {
  const { old, now } = comparison;
  const line = old.line();
  if (now.runner !== now) {
    const change = `The default command is now ${now.runner.command.name || "another"}, not ${child.name}`;
    comparison.alter(change, line, "means something else", now.runner.command);
  } else if (now.command.needsSubcommand && now.isShown) {
    comparison.fail(`${child.name} is no longer the default command`, line, "unsure", found);
  }
}

/** The new command that a lost one was likely renamed to. It decides only the fix, and where the finding stands. */
function likelyHeirOf(
  lost: DescribedCommand,
  orphans: readonly DescribedCommand[],
  newcomers: readonly DescribedCommand[],
): DescribedCommand | undefined {
  const near = nearMatch(lost.name, newcomers.flatMap(namesOf));
  const shapeOf = ({ options, positionals, commands }: DescribedCommand): string =>
    JSON.stringify([options.map(({ names }) => names), positionals.length, commands.map(({ name }) => name)]);
  const isOnlyPair = orphans.length === 1 && newcomers.length === 1;
  return (
    newcomers.find(({ help }) => !!help && help === lost.help) ??
    newcomers.find((each) => near !== undefined && namesOf(each).includes(near)) ??
    newcomers.find((each) => isOnlyPair && shapeOf(each) === shapeOf(lost))
  );
}

/** A line for a command, whose subject is the names that lead to it. */
function lineFor(route: Route): SampleLine {
  const [target = route] = route.runnable();
  return { words: target.line().words, subject: [...target.lead.keys()] };
}

function compareNames(
  comparison: Comparison,
  child: DescribedCommand,
  heir: DescribedCommand | undefined,
  isGone: boolean,
): void {
  const { old, now, judge } = comparison;
  // A command may have moved into a plugin that is new.
  const isShown = now.isShown && (now.command.plugins ?? []).every((name) => old.command.plugins?.includes(name));
  const lost: { name: string; line: SampleLine; verdict: Verdict }[] = [];
  for (const name of namesOf(child)) {
    const line = lineFor(new Route(child, old, name));
    const holder = now.command.commands.findLast((each) => namesOf(each).includes(name));
    if (holder) {
      // An alias may become a command of its own, but not an alias of another.
      if (!heir || namesOf(heir).includes(name) || holder.name === name) continue;
      comparison.alter(
        `${name} now stands for ${holder.name}, not ${child.name}`,
        line,
        "means something else",
        holder,
      );
      continue;
    }
    const verdict = judge.name(line, "command");
    if (verdict === "unsure" && (!isShown || heir?.partial)) comparison.doubt(name);
    else if (verdict === "unsure" && isNowArgument(now, name)) continue;
    else if (verdict !== "same") lost.push({ name, line, verdict });
  }
  const [first] = lost;
  if (!first) return;
  const names = lost.map(({ name }) => name);
  const title = new Route(child, old).title;
  const change = isGone
    ? `The command \`${title}\` was removed`
    : `The name${names.length > 1 ? "s" : ""} ${removed(names)} from \`${title}\``;
  const alias = heir && { names, of: heir, in: now.command };
  comparison.fail(change, first.line, first.verdict, heir, { alias });
}

/** Subcommands may give way to a positional that has their names as its choices. */
function isNowArgument({ runner }: Route, name: string): boolean {
  return !!runner.positionals[0]?.choices?.includes(name);
}

/** A parser that became strict did so for most commands at once, so only the first is named. */
function compareTolerance(pairs: readonly Comparison[]): void {
  const runnable = pairs.filter((pair) => wasRunnable(pair) && !pair.declaresSubcommandsNow);
  const first = (member: "unknownOptions" | "extraArguments"): Comparison | undefined =>
    runnable.find(
      ({ old, now }) => (old.command[member] ?? "refused") !== "refused" && now.runner.command[member] === "refused",
    );
  const withOptions = first("unknownOptions");
  withOptions?.fail("An unknown option is now an error", withOptions.old.line({ words: ["--other"] }), "fails");
  const withArguments = first("extraArguments");
  if (!withArguments || withArguments.now.runner.positionals.length > withArguments.old.positionals.length) return;
  const line = withArguments.old.line({ args: [...withArguments.old.positionals.map(sampleOf), "extra"] });
  withArguments.fail("An extra argument is now an error", line, "fails");
}

function compareSeparator(pairs: readonly Comparison[]): void {
  const nested = pairs.find(({ old }) => old.names.length > 1);
  if (!nested || nested.old.program.separator === nested.now.program.separator) return;
  const line = lineFor(nested.old);
  const change = `The names of nested commands are now joined by "${nested.now.program.separator ?? " "}"`;
  nested.fail(change, line, nested.judge.name(line, "command"), nested.now.program);
}
