import { helpScreen, versionText } from "../help/screen.js";
import { bind } from "./bind.js";
import { fillPositionals } from "./positionals.js";
import { readField } from "./read-field.js";
import { reportMissing, settleConflicts } from "./relations.js";
import { voiceOf } from "./report.js";
import type { ParseResult, ParseWarning, Place } from "./result.js";
import { envOf, type Given, type Run } from "./state.js";

type Result = ParseResult<object | undefined>;

/** Turns the sorted words into a result. A dry run's has no options. */
export function finish(run: Run): Result {
  if (run.request) return answer(run);
  const { levels, errors, level: innermost } = run;
  const warnings: ParseWarning[] = [];
  for (let depth = 0; depth < levels.length; depth++) {
    const level = levels[depth]!;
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

  let options: object | undefined;
  for (let depth = levels.length - 1; depth >= 0 && !run.dry; depth--) {
    const { scope, given } = (run.level = levels[depth]!);
    // A subcommand that lost a conflict has no place to go.
    const holder = options && given[scope.layout.subcommand!.index];
    if (holder) holder.value = options;
    options = bind(run);
  }
  const path = (run.level = innermost).scope.path.slice();
  if (errors.length === 0) return { kind: "options", options, warnings, path };
  return { kind: "errors", errors: errors.sort(byPlace), path };
}

/** An error with no place comes last. */
function byPlace(a: Place, b: Place): number {
  return (a.index ?? 2 ** 32) - (b.index ?? 2 ** 32) || (a.line ?? 2 ** 32) - (b.line ?? 2 ** 32);
}

function answer({ request, settings }: Run): Result {
  const { target, scope } = request!;
  const path = [...scope.path];
  if (target.action) return { kind: "action", name: target.action, path };
  if (target.special === "version") return { kind: "version", text: versionText(scope), path };
  return { kind: "help", text: helpScreen(scope, {}, envOf(settings), settings.messages), path };
}

/** The current command's subcommand. Its value comes once it is bound. */
function chosen({ level: { scope, uses, config }, levels }: Run): Given | undefined {
  const { index } = scope.layout.subcommand!;
  const option = levels[scope.path.length + 1]?.scope.path.at(-1);
  const at = uses[index]?.[0]!.at;
  const source = at ? "argument" : config?.[index] ? "config" : "default";
  return option === undefined
    ? undefined
    : { source, option, at, value: undefined, counts: source !== "default", items: undefined };
}

function warnOfDeprecated(run: Run, warnings: ParseWarning[]): void {
  for (const { index, settings } of run.level.scope.layout.demanding) {
    const option = settings.deprecated && run.level.given[index]?.option;
    if (!option) continue;
    const advice = settings.deprecated === true ? "" : ` ${settings.deprecated}`;
    warnings.push({ code: "deprecated", message: voiceOf(run)("deprecated", { option }) + advice, option });
  }
}
