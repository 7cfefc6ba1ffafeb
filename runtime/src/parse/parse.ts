import { enforce, enforceTree } from "../checks/enforce.js";
import { readClass } from "../declare/read-class.js";
import { processArguments } from "../process/host.js";
import type { OptionsClass } from "../spec/command-spec.js";
import { childScope, rootScope } from "../spec/scope.js";
import { finish } from "./finish.js";
import type { ParseResult } from "./result.js";
import { createRun, type ParseSettings, type Run } from "./state.js";
import { enter, nextEntry } from "./walk.js";

/** Parses words into a fresh instance of a class. It never prints, exits or throws on a user's input. */
export function parse<T extends object>(
  Class: OptionsClass<T>,
  argv: readonly string[] = processArguments(),
  settings: ParseSettings = {},
): ParseResult<T> {
  return finish(walk(start(Class, argv, settings))) as ParseResult<T>;
}

/** The same as `parse`, and loads lazy subcommands. */
export async function parseAsync<T extends object>(
  Class: OptionsClass<T>,
  argv: readonly string[] = processArguments(),
  settings: ParseSettings = {},
): Promise<ParseResult<T>> {
  return finish(await walkAsync(start(Class, argv, settings))) as ParseResult<T>;
}

export function start(Class: OptionsClass, argv: readonly string[], settings: ParseSettings): Run {
  return createRun(rootScope(readClass(Class), settings.syntax), argv, settings);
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
  return run;
}
