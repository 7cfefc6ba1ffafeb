import { stringOf } from "../../evaluate/value.js";
import { truthIn } from "../../flow/source-value.js";
import type { Command, MemberUse } from "../../model/command.js";

/** The settings that `command()` copies from the parent, as they are at that moment. */
const COPIED = /^(allowExcessArguments|enablePositionalOptions|combineFlagAndOptionalValue)$/;

function callsOf(uses: readonly MemberUse[], method: string | RegExp): MemberUse[] {
  return uses.filter(({ name, args }) => args && (typeof method === "string" ? name === method : method.test(name)));
}

/** Whether a method such as `allowUnknownOption()` has turned its setting on. Undefined when source does not show it. */
export function settingOf(command: Command, method: string, absent: boolean, uses = command.uses): boolean | undefined {
  const last = callsOf(uses, method).at(-1);
  if (last) return last.branch ? conditional(last, command) : truthIn(last.args?.[0], true);
  if (!COPIED.test(method)) return absent;
  const { parent, site } = command;
  const made = parent?.uses.findIndex(({ name, node }) => name === "command" && node === site?.node) ?? -1;
  if (!parent) return absent;
  if (callsOf(uses, "copyInheritedSettings").length > 0) {
    return settingOf(parent, method, absent) === absent ? absent : undefined;
  }
  return made < 0 ? absent : settingOf(parent, method, absent, parent.uses.slice(0, made));
}

/** A call under a condition is certain only if the command is made under the same one. */
function conditional(use: MemberUse, command: Command): boolean | undefined {
  return use.branch === command.uses[0]?.branch && command.parent ? truthIn(use.args?.[0], true) : undefined;
}

/** Whether the command has a listener for an event, such as `command:*`. */
export function listensTo({ uses }: Command, event: string): boolean {
  return callsOf(uses, /^(on|once|addListener)$/).some(({ args }) => (stringOf(args?.[0]?.value) ?? event) === event);
}

export function hasAction({ uses }: Command): boolean {
  return callsOf(uses, "action").length > 0;
}

/** Whether a word runs the command that shows help. */
export function isHelpCommand(command: Command, word: string): boolean {
  const last = callsOf(command.uses, /^(helpCommand|addHelpCommand)$/).at(-1);
  const first = last?.args?.[0];
  if (last && truthIn(first, true) === false) return false;
  if (!last && (command.subcommands.length === 0 || hasAction(command))) return false;
  if (first && first.value.kind !== "primitive") return !command.subcommands.some(({ key }) => key === word);
  return word === (stringOf(first?.value)?.split(" ")[0] ?? "help") || isInheritedHelpName(command.parent, word);
}

function isInheritedHelpName(parent: Command | undefined, word: string): boolean {
  return !!parent && word !== "help" && callsOf(parent.uses, "helpCommand").length > 0 && isHelpCommand(parent, word);
}
