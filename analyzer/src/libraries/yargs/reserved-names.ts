import type { Change } from "../../edits/edit.js";
import { textIn, truthIn } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import { isPositional } from "../../model/field.js";
import { prependLink } from "../../model/rewrite.js";
import type { Claim, ReservedName } from "../behavior.js";
import { callsOn, isRootSeen } from "./parse-settings.js";

/** An option or positional that wants a value under the name of a built-in switch which is still on. */
export function reservedName(
  { field, name }: Claim,
  command: Command,
  path: readonly Command[],
): ReservedName | undefined {
  const by = name.claim;
  if ((by !== "help" && by !== "version") || field.builtIn || !isRootSeen(path) || !isOn(by, path)) return undefined;
  // A positional is among the options too, if it has an alias.
  const isWord = command.positionals.some(({ key }) => key === by);
  if (isPositional(field) ? !isWord : isWord || field.value !== "required") return undefined;
  const consequence = `yargs keeps it a switch, so ${field.label} never gets its value.`;
  return { by, consequence, turnOff: () => turnOff(by, command) };
}

/** `help("usage")` and `version("rev", "1.0")` give the switch another name. */
function isOn(key: string, path: readonly Command[]): boolean {
  const last = callsOn(path, key === "help" ? /^(help|addHelpOpt)$/ : /^version$/).at(-1);
  const [first, second] = last?.args ?? [];
  if (truthIn(first, true) === false || last?.branch) return false;
  const isNamed = key === "help" ? (first && first.value.kind !== "primitive") || !!textIn(first) : !!second;
  return !isNamed || textIn(first)?.text === key;
}

/** It must come first, since it also takes away the settings of an option of that name. */
function turnOff(key: string, command: Command): Change {
  const calls = command.uses.filter(({ args }) => args);
  return calls[0] && !calls.some(({ name }) => name === key) ? prependLink(calls[0], `${key}(false)`) : undefined;
}
