import { insert, type Change } from "../../edits/edit.js";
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
      const release = { title: "Call enablePositionalOptions() on the parent", change: () => enable(taker.command) };
      return [{ field, name, taker, isOnlyBefore, ...(canRelease && { release }) }];
    }),
  );
}

/** Whether a command leaves the options after a subcommand's name alone. Undefined when source does not show it. */
function isPositional(command: Command): boolean | undefined {
  const use = command.uses.findLast(({ name }) => /^(enablePositionalOptions|passThroughOptions)$/.test(name));
  if (use) return truthIn(use.args?.[0], true);
  if (command.extent === "open" || command.uses.some(({ name }) => name === "copyInheritedSettings")) return undefined;
  // `command()` hands the setting on, and `addCommand()` does not.
  const entry = command.parent?.subcommands.find((each) => each.command === command);
  if (command.parent && entry?.joined.node === command.site?.node) return isPositional(command.parent);
  return command.site ? false : undefined;
}

/** Puts the call before the command's first one, so that the subcommands made after it inherit the setting. */
function enable({ uses }: Command): Change {
  const first = uses.find(({ args }) => args);
  const callee = first?.node.type === "CallExpression" ? unwrap(first.node.callee) : undefined;
  if (!first || callee?.type !== "MemberExpression") return undefined;
  return insert(first.file, callee.object.range[1], ".enablePositionalOptions()");
}
