import { needsAsync } from "../checks/needs-async.js";
import { errorScreen, helpScreen } from "../help/screen.js";
import { finish } from "../parse/finish.js";
import { finishAsync } from "../parse/finish-async.js";
import { start, walk, walkAsync } from "../parse/parse.js";
import { voiceOf } from "../parse/report.js";
import type { ParseResult } from "../parse/result.js";
import { envOf, outputOf, type OutputSettings, type ParseSettings, type Run } from "../parse/state.js";
import type { OptionsClass } from "../spec/command-spec.js";
import { inherited } from "../spec/scope.js";
import { isPromise } from "../values/is-promise.js";
import { commandsIn, dispatch } from "./dispatch.js";
import { endingOf } from "./exit-errors.js";
import { currentExitCode, exit, processArguments, processStream, setExitCode } from "./host.js";
import { block, flush, printLastLine, printLine } from "./output.js";

/** What `run` takes. */
export interface RunSettings extends ParseSettings, OutputSettings {
  /** With `false`, `run` only returns the exit code. It neither exits nor sets `process.exitCode`. */
  exit?: boolean | undefined;
}

/** The last thing to print, and the code to exit with. */
interface Farewell {
  code: number;
  stream: "stdout" | "stderr";
  text: string | undefined;
}

/** Returns the options. For help, the version or errors, it prints them and exits instead. */
export function parseOrExit<T extends object>(
  Class: OptionsClass<T>,
  argv: readonly string[] = processArguments(),
  settings: ParseSettings & OutputSettings = {},
): T {
  const state = walk(start(Class, argv, settings));
  const result = finish(state);
  if (result.kind === "options") return accept(state, result) as T;
  if (result.kind === "action") for (const name of ["stdout", "stderr"] as const) block(processStream(name)!);
  const outcome = result.kind === "action" ? perform(state, result.name) : undefined;
  if (isPromise(outcome)) throw needsAsync("An action returned a promise", outcome);
  const { code, stream, text } = farewellOf(state, result, outcome);
  if (text !== undefined) printLastLine(outputOf(settings, stream)!, text);
  return exit(code);
}

/**
 * Parses as `parseOrExit` does, waiting for lazy subcommands and async checks, and then calls the innermost command's
 * `run` with its parents, the nearest first. A number that it returns is the exit code, which is also the result.
 */
export async function run(
  Class: OptionsClass,
  argv: readonly string[] = processArguments(),
  settings: RunSettings = {},
): Promise<number> {
  const state = start(Class, argv, settings);
  const ownsProcess = settings.exit !== false;
  const earlier = ownsProcess ? undefined : currentExitCode();
  const outcome = await execute(state);
  if (typeof outcome === "object") {
    const { code, stream, text } = outcome;
    if (text !== undefined) printLine(outputOf(settings, stream)!, text);
    if (!ownsProcess) return code;
    for (const name of ["stdout", "stderr"] as const) {
      for (const output of [settings[name], processStream(name)]) if (output) await flush(output);
    }
    return exit(code);
  }
  const code = outcome ?? (currentExitCode() === earlier ? undefined : currentExitCode());
  if (code === undefined) return 0;
  if (ownsProcess) setExitCode(exitCodeOf(code));
  return exitCodeOf(code);
}

/** Gives the handler's number, if it ran to its end. */
async function execute(state: Run): Promise<Farewell | number | undefined> {
  try {
    const result = await finishAsync(await walkAsync(state));
    if (result.kind !== "options")
      return farewellOf(state, result, result.kind === "action" && (await perform(state, result.name)));
    const options = accept(state, result)!;
    const { level, settings } = state;
    if (level.scope.layout.subcommand && !commandsIn(options)[0]!.run) {
      const text = helpScreen(level.scope, {}, envOf(settings), settings.messages, outputOf(settings, "stdout"));
      return { code: 0, stream: "stdout", text };
    }
    const returned = await dispatch(options);
    return typeof returned === "number" ? returned : undefined;
  } catch (error) {
    const ending = endingOf(error);
    if (!ending) throw error;
    const message = voiceOf(state).own(ending.text);
    if (ending.code === undefined) return usageFailure(state, [{ message }]);
    return { code: exitCodeOf(ending.code), stream: "stderr", text: message || undefined };
  }
}

/** Prints the warnings, and gives the options. */
function accept<T>({ settings }: Run, { options, warnings }: ParseResult<T> & { kind: "options" }): T {
  for (const { message } of warnings) printLine(outputOf(settings, "stderr")!, message);
  return options;
}

function perform({ request }: Run, action: string): unknown {
  return request!.scope.spec.settings.actions![action]!.run();
}

/** `outcome` is what an action returned. */
function farewellOf(state: Run, result: ParseResult<unknown>, outcome: unknown): Farewell {
  if (result.kind === "errors") return usageFailure(state, result.errors);
  const text = "text" in result ? result.text : typeof outcome === "string" ? outcome : undefined;
  return { code: typeof outcome === "number" ? exitCodeOf(outcome) : 0, stream: "stdout", text };
}

function usageFailure({ level: { scope }, settings }: Run, errors: readonly { message: string }[]): Farewell {
  const text = errorScreen(scope, errors, envOf(settings), settings.messages, outputOf(settings, "stderr"));
  return { code: exitCodeOf(inherited(scope, "usageExitCode") ?? 1), stream: "stderr", text };
}

/** POSIX keeps only the lowest eight bits of a code, which must not turn a failure into success. */
function exitCodeOf(code: number): number {
  return !Number.isInteger(code) ? 1 : code !== 0 && code % 256 === 0 ? 255 : code;
}
