import { needsAsync } from "../checks/needs-async.js";
import { originOf } from "../declare/origin.js";
import { errorScreen, helpScreen } from "../help/screen.js";
import { finish } from "../parse/finish.js";
import { start, walk, walkAsync } from "../parse/parse.js";
import type { ParseResult } from "../parse/result.js";
import { envOf, type ParseSettings, type Run } from "../parse/state.js";
import type { OptionsClass } from "../spec/command-spec.js";
import { inherited } from "../spec/scope.js";
import { blockOutput, exit, flushOutput, printLine, processArguments, setExitCode } from "./host.js";

type Runnable = { run?: (...parents: object[]) => unknown };

/** Gives the options, or prints and exits: help and the version to stdout with 0, and errors to stderr. */
export function parseOrExit<T extends object>(
  Class: OptionsClass<T>,
  argv: readonly string[] = processArguments(),
  settings: ParseSettings = {},
): T {
  const state = walk(start(Class, argv, settings));
  const result = finish(state);
  const outcome = announce(state, result);
  if (outcome instanceof Promise) throw needsAsync("An action returned a promise");
  return result.kind === "options" ? (result.options as T) : leave(outcome);
}

/**
 * Parses as `parseOrExit` does, loading lazy subcommands, and then calls the innermost command's `run` with its
 * parents, the nearest first. A number that it returns is the exit code, which this gives as well.
 */
export async function run(
  Class: OptionsClass,
  argv: readonly string[] = processArguments(),
  settings: ParseSettings = {},
): Promise<number> {
  const state = await walkAsync(start(Class, argv, settings));
  const result = finish(state);
  if (result.kind !== "options") await flushOutput();
  const outcome = await announce(state, result);
  if (result.kind !== "options") return leave(outcome);
  const { scope } = state.level;
  if (scope.layout.subcommand && !(commandsIn(result.options!)[0] as Runnable).run) {
    await flushOutput();
    return leave(helpScreen(scope, {}, envOf(settings), settings.messages));
  }
  const code = await dispatch(result.options!);
  if (typeof code !== "number") return 0;
  setExitCode(code);
  return code;
}

/** Calls the innermost command's `run` with its parents, the nearest first, and gives what that returns. */
export function dispatch(options: object): unknown {
  const [innermost, ...parents] = commandsIn(options) as [Runnable, ...object[]];
  if (typeof innermost.run === "function") return innermost.run(...parents);
  const name = originOf(innermost)?.command;
  throw new TypeError(`The class${name ? ` of the subcommand "${name}"` : ""} has no run() method.`);
}

/** The chosen commands, the innermost first. */
function commandsIn(options: object): object[] {
  const fields = originOf(options)?.layout?.subcommand?.fields;
  const child = fields?.reduce((holder, { name }) => (holder as Record<string, object>)[name]!, options);
  return child ? [...commandsIn(child), options] : [options];
}

/** Prints warnings and errors, or performs an action. Gives the text to print or the code to exit with. */
function announce({ level, request, settings }: Run, result: ParseResult<unknown>): unknown {
  if (result.kind === "options") return result.warnings.forEach(({ message }) => printLine("stderr", message));
  blockOutput();
  if (result.kind === "action") return request!.scope.spec.settings.actions![result.name]!.run();
  if (result.kind !== "errors") return result.text;
  printLine("stderr", errorScreen(level.scope, result.errors, envOf(settings), settings.messages));
  return inherited(level.scope, "usageExitCode") ?? 1;
}

function leave(outcome: unknown): never {
  if (typeof outcome === "string") printLine("stdout", outcome);
  return exit(typeof outcome === "number" ? outcome : 0);
}
