import { helpScreen, versionText } from "../help/screen.js";
import { bind } from "./bind.js";
import { fillPositionals } from "./positionals.js";
import { readField } from "./read-field.js";
import { reportMissing, settleConflicts } from "./relations.js";
import { voiceOf } from "./report.js";
import type { ParseResult, ParseWarning } from "./result.js";
import type { Run } from "./state.js";

/** Turns the sorted words into a result. A dry run's has no options. */
export function finish(run: Run): ParseResult<object | undefined> {
  const { request, levels, errors } = run;
  const path = [...(request ?? run.level).scope.path];
  if (request) {
    const { target, scope } = request;
    if (target.action) return { kind: "action", name: target.action, path };
    if (target.special === "version") return { kind: "version", text: versionText(scope), path };
    return { kind: "help", text: helpScreen(scope, {}, run.env, run.settings.messages), path };
  }

  const warnings: ParseWarning[] = [];
  for (const level of levels) {
    const { scope, given, uses } = (run.level = level);
    const child = levels[scope.path.length + 1];
    fillPositionals(run);
    for (const slot of scope.layout.slots) {
      if (slot.kind !== "subcommand") given.push(readField(run, slot));
      else {
        const { at } = uses[slot.index]?.[0] ?? {};
        const source = at ? "argument" : level.config?.[slot.index] ? "config" : "default";
        const option = child?.scope.path.at(-1) ?? "";
        given.push(child && { source, option, at, value: undefined, counts: source !== "default", items: [] });
      }
    }
    settleConflicts(run);
    reportMissing(run);
    for (const { index, settings } of scope.layout.options) {
      if (!settings.deprecated || !given[index]) continue;
      const { option } = given[index];
      const advice = settings.deprecated === true ? "" : ` ${settings.deprecated}`;
      warnings.push({ code: "deprecated", message: voiceOf(run)("deprecated", { option }) + advice, option });
    }
  }

  let options: object | undefined;
  for (let depth = levels.length - 1; depth >= 0 && !run.dry; depth--) {
    const { scope, given } = (run.level = levels[depth]!);
    if (options) given[scope.layout.subcommand!.index]!.value = options;
    options = bind(run);
  }
  run.level = levels.at(-1)!;
  if (errors.length === 0) return { kind: "options", options, warnings, path };
  return { kind: "errors", errors: errors.sort((a, b) => (a.index ?? 2 ** 32) - (b.index ?? 2 ** 32)), path };
}
