import type { Completion } from "../spec/field-settings.js";
import type { Scope } from "../spec/scope.js";
import { voiceOf } from "./report.js";
import type { ParseResult } from "./result.js";
import { createRun, type ParseSettings, type Run } from "./state.js";

// On Tab, a completion script runs `program --argwise-complete "remote add name" "pre"`: the subcommands that lead to
// a field, its key, and the start of its value. Users keep such scripts, so this exchange must stay as it is.

/** The first argument of a request. */
export const COMPLETE_OPTION = "--argwise-complete";

/** Starts each line of the answer, so that nothing else that the program prints is proposed. */
export const COMPLETE_MARK = "argwise:";

/** A parse that only finds the command. No handler runs, even when an old script names a field that is gone. */
export function startCompleting(
  root: Scope,
  [, field = "", prefix = ""]: readonly string[],
  settings: ParseSettings,
): Run {
  const path = String(field).split(" ");
  const completing = { key: path.pop()!, prefix };
  return { ...createRun(root, path, settings), dry: true, request: { target: {}, scope: root, completing } };
}

/** What the field's `complete` returns. */
export function askForCompletions({
  level,
  request,
  errors,
}: Run): Iterable<Completion> | PromiseLike<Iterable<Completion>> {
  const { key, prefix } = request!.completing!;
  return (errors.length === 0 && level.scope.layout.byKey.get(key)?.settings.complete?.(prefix)) || [];
}

/** The answer has the kind of help, so that every program that prints help and ends treats it rightly. */
export function completionResult(run: Run, completions: Iterable<Completion>): ParseResult<never> {
  const lines = [...completions].flatMap((completion) => {
    const { value, help } = typeof completion === "object" ? completion : { value: completion, help: "" };
    // Shells pass candidates around as lines and columns.
    if (!/^[ -~\xa0-\uffff]+$/.test(value)) return [];
    return `${COMPLETE_MARK}${value}\t${voiceOf(run)
      .own(help)
      .replace(/[^!-~\xa0-\uffff]+/g, " ")}`;
  });
  return { kind: "help", text: lines.join("\n"), path: [...run.level.scope.path] };
}
