import { combine, insert, type Change } from "../../edits/edit.js";
import { covers } from "../../flow/branches.js";
import { truthIn } from "../../flow/source-value.js";
import { ancestorsOf, type Command } from "../../model/command.js";
import { unwrap } from "../../syntax/nodes.js";
import type { Shadowed } from "../values.js";

/** The first version that has `enablePositionalOptions()`. */
const POSITIONAL_SINCE = 7;

/** A command takes its options from anywhere on the line, before it hands the rest to a subcommand. */
export function shadowedIn(command: Command): Shadowed[] {
  // The outermost command parses first.
  const ancestors = ancestorsOf(command).toReversed();
  return command.options.flatMap((field) =>
    field.names.flatMap((name): Shadowed[] => {
      const takers = ancestors.flatMap((ancestor) =>
        ancestor.options
          .filter(({ branch }) => covers(branch, field.branch) || covers(field.branch, branch))
          .flatMap((option) => option.names.map((other) => ({ field: option, name: other, command: ancestor })))
          .filter((other) => other.name.claim === name.claim && isPositional(ancestor) !== undefined),
      );
      const taker = takers.find((each) => !isPositional(each.command)) ?? takers[0];
      if (!taker) return [];
      const isOnlyBefore = !!isPositional(taker.command);
      const canRelease = !isOnlyBefore && command.library.majors.min >= POSITIONAL_SINCE;
      const release = { title: "Call enablePositionalOptions()", change: () => enableAbove(taker.command) };
      return [{ field, name, taker, isOnlyBefore, ...(canRelease && { release }) }];
    }),
  );
}

/**
 * Whether a command leaves the options after a subcommand's name alone. It knows where that name stood only if the
 * commands above it do the same. Undefined when source does not show it.
 */
function isPositional(command: Command): boolean | undefined {
  const answers = [command, ...ancestorsOf(command)].map(asksForPositional);
  return answers[0] === undefined
    ? undefined
    : answers.includes(false)
      ? false
      : answers.includes(undefined)
        ? undefined
        : true;
}

function asksForPositional(command: Command): boolean | undefined {
  const use = command.uses.findLast(({ name }) => /^(enablePositionalOptions|passThroughOptions)$/.test(name));
  if (use) return truthIn(use.args?.[0], true);
  if (command.extent === "open" || command.uses.some(({ name }) => name === "copyInheritedSettings")) return undefined;
  if (command.parent && inherits(command)) return asksForPositional(command.parent);
  return command.site || command.isParsed ? false : undefined;
}

/** `command()` hands a parent's settings on, and `addCommand()` does not. */
function inherits({ parent, site }: Command): boolean {
  return !!site && !!parent?.subcommands.some(({ joined }) => joined.node === site.node);
}

function enableAbove(command: Command): Change {
  const lacking = [command, ...ancestorsOf(command)].filter((each) => !inherits(each) && !asksForPositional(each));
  return combine(...lacking.map(enable));
}

/** Puts the call before the command's first one, so that the subcommands made after it inherit the setting. */
function enable({ uses }: Command): Change {
  const first = uses.find(({ args }) => args);
  const callee = first?.node.type === "CallExpression" ? unwrap(first.node.callee) : undefined;
  if (!first || callee?.type !== "MemberExpression") return undefined;
  return insert(first.file, callee.object.range[1], ".enablePositionalOptions()");
}
