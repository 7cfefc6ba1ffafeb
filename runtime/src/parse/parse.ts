import { enforce, enforceTree } from "../checks/enforce.js";
import { readClass } from "../declare/read-class.js";
import { processArguments } from "../process/host.js";
import type { OptionsClass } from "../spec/command-spec.js";
import { childScope, defaultEntry, isRecurrence, rootScope, type Scope } from "../spec/scope.js";
import { COMPLETE_OPTION, startCompleting } from "./complete.js";
import { finishAsync } from "./finish-async.js";
import { finish } from "./finish.js";
import type { ParseResult } from "./result.js";
import { createRun, type ParseSettings, type Run } from "./state.js";
import { enter, nextEntry } from "./walk.js";

/** Parses arguments into a new instance of a class. It never prints, exits or throws on a user's input. */
export function parse<T extends object>(
  Class: OptionsClass<T>,
  argv: readonly string[] = processArguments(),
  settings: ParseSettings = {},
): ParseResult<T> {
  return finish(walk(start(Class, argv, settings))) as ParseResult<T>;
}

/** The same as `parse`, and waits for lazy subcommands and for async checks. */
export async function parseAsync<T extends object>(
  Class: OptionsClass<T>,
  argv: readonly string[] = processArguments(),
  settings: ParseSettings = {},
): Promise<ParseResult<T>> {
  return (await finishAsync(await walkAsync(start(Class, argv, settings)))) as ParseResult<T>;
}

export function start(Class: OptionsClass, argv: readonly string[], settings: ParseSettings): Run {
  const root = rootScope(readClass(Class), settings.syntax);
  return (argv?.[0] === COMPLETE_OPTION ? startCompleting : createRun)(root, argv, settings);
}

/** Checks the whole tree first, so that a faulty class throws whatever the arguments. */
export function walk(run: Run): Run {
  enforceTree(run.level.scope);
  for (let entry; (entry = nextEntry(run));) enter(run, enforce(childScope(run.level.scope, entry)!));
  return run;
}

/** Checks just the commands on the path, so that a program pays for no other. */
export async function walkAsync(run: Run): Promise<Run> {
  enforce(run.level.scope);
  for (let entry; (entry = nextEntry(run));) {
    await entry.load?.();
    enter(run, enforce(childScope(run.level.scope, entry)!));
  }
  if (run.request?.target.special === "help") await loadDefaults(run.request.scope);
  return run;
}

/** A command's help shows the options of its default subcommand. */
async function loadDefaults(scope: Scope): Promise<void> {
  const entry = defaultEntry(scope);
  if (!entry || isRecurrence(scope)) return;
  await entry.load?.();
  await loadDefaults(childScope(scope, entry)!);
}
