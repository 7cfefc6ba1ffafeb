import { needsAsync } from "../checks/needs-async.js";
import { helpScreen, versionText } from "../help/screen.js";
import { isPromise } from "../values/is-promise.js";
import { bind } from "./bind.js";
import { askForCompletions, completionResult } from "./complete.js";
import { choosingSections } from "./config.js";
import { giveUp } from "./give-up.js";
import { fillPositionals } from "./positionals.js";
import { readField } from "./read-field.js";
import { reportMissing, settleConflicts } from "./relations.js";
import { voiceOf } from "./report.js";
import type { ParseResult, ParseWarning, Place } from "./result.js";
import { envOf, outputOf, type Given, type Level, type Run } from "./state.js";

export type Result = ParseResult<object | undefined>;

/** Turns the sorted words into a result. A dry run's has no options. */
export function finish(run: Run): Result {
  if (run.request) return answer(run);
  const warnings = readLevels(run);
  let options: object | undefined;
  for (let depth = run.levels.length - 1; depth >= 0 && !run.dry; depth--) options = bindLevel(run, depth, options);
  return resultOf(run, options, warnings);
}

/** Reads the fields of every command on the path, and checks their relations. */
export function readLevels(run: Run): ParseWarning[] {
  const warnings: ParseWarning[] = [];
  try {
    for (let depth = 0; depth < run.levels.length; depth++) readLevel(run, run.levels[depth]!, warnings);
  } catch (error) {
    giveUp(run, error);
  }
  return warnings;
}

function readLevel(run: Run, level: Level, warnings: ParseWarning[]): void {
  const { slots, relations, demanding } = (run.level = level).scope.layout;
  fillPositionals(run);
  for (let at = 0; at < slots.length; at++) {
    const slot = slots[at]!;
    level.given[at] = slot.kind === "subcommand" ? chosen(run) : readField(run, slot);
  }
  if (relations.length > 0) settleConflicts(run);
  if (relations.length + demanding.length > 0) {
    reportMissing(run);
    warnOfDeprecated(run, warnings);
  }
}

/** Makes one command's instance, which holds that of its subcommand. */
export function bindLevel(run: Run, depth: number, subcommand: object | undefined): object {
  const { scope, given } = (run.level = run.levels[depth]!);
  // A subcommand that lost a conflict has no place to go.
  const holder = subcommand && given[scope.layout.subcommand!.index];
  if (holder) holder.value = subcommand;
  return bind(run);
}

export function resultOf(run: Run, options: object | undefined, warnings: ParseWarning[]): Result {
  const { levels, errors } = run;
  const path = (run.level = levels[levels.length - 1]!).scope.path.slice();
  if (errors.length === 0) return { kind: "options", options, warnings, path };
  return { kind: "errors", errors: errors.sort(byPlace), path };
}

/** An error with no place comes last. */
function byPlace(a: Place, b: Place): number {
  return (a.index ?? 2 ** 32) - (b.index ?? 2 ** 32) || (a.line ?? 2 ** 32) - (b.line ?? 2 ** 32);
}

function answer(run: Run): Result {
  const { settings } = run;
  const { target, scope, completing } = run.request!;
  const path = [...scope.path];
  if (completing) {
    const completions = askForCompletions(run);
    if (isPromise(completions)) throw needsAsync("A `complete` function returned a promise", completions);
    return completionResult(run, completions);
  }
  if (target.action) return { kind: "action", name: target.action, path };
  if (target.special === "version") return { kind: "version", text: versionText(scope, envOf(settings)), path };
  // The user asked for the help of a command that does not exist, and its parent's would hide that.
  if (run.lost) return resultOf(run, undefined, []);
  const text = helpScreen(scope, {}, envOf(settings), settings.messages, outputOf(settings, "stdout"));
  return { kind: "help", text, path };
}

/** The current command's subcommand. Its value comes once it is bound. */
function chosen(run: Run): Given | undefined {
  const { scope, uses } = run.level;
  const { index } = scope.layout.subcommand!;
  const option = run.levels[scope.path.length + 1]?.scope.path.at(-1);
  const at = uses[index]?.[0]!.at;
  const source = at ? "argument" : choosingSections(run) ? "config" : "default";
  return option === undefined
    ? undefined
    : { source, option, at, value: undefined, counts: source !== "default", items: undefined };
}

function warnOfDeprecated(run: Run, warnings: ParseWarning[]): void {
  for (const { index, settings } of run.level.scope.layout.demanding) {
    const option = settings.deprecated && run.level.given[index]?.option;
    if (!option) continue;
    const say = voiceOf(run);
    const advice = settings.deprecated === true ? "" : ` ${say.own(settings.deprecated || "")}`;
    warnings.push({ code: "deprecated", message: say("deprecated", { option }) + advice, option });
  }
}
