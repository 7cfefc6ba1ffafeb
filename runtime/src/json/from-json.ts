import { finish } from "../parse/finish.js";
import { start, walk } from "../parse/parse.js";
import type { ParseResult } from "../parse/result.js";
import type { ParseSettings } from "../parse/state.js";
import type { OptionsClass } from "../spec/command-spec.js";

/**
 * Reads what `toJson` gave, with every check of a parse. It takes no value from a variable or a config file; `env`
 * only picks the language.
 */
export function fromJson<T extends object>(
  Class: OptionsClass<T>,
  json: unknown,
  { env, messages }: Pick<ParseSettings, "env" | "messages"> = {},
): Extract<ParseResult<T>, { kind: "options" | "errors" }> {
  // To a parse, a config of `null` means that there is none. Here it is a mistake, as any other scalar is.
  const run = start(Class, [], { env, messages, config: json ?? String(json) });
  run.sealed = true;
  return finish(walk(run)) as Extract<ParseResult<T>, { kind: "options" | "errors" }>;
}
