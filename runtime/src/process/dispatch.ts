import { originOf } from "../declare/origin.js";
import type { CommandSettings } from "../spec/command-settings.js";

/** An instance of an options class. */
interface Command {
  run?: (...parents: object[]) => unknown;
  constructor?: { command?: CommandSettings };
}

/**
 * Calls the innermost command's `run` with its parents, the nearest first, within the `around` hooks of all of them.
 * It gives what the outermost hook returns, or else what `run` does.
 */
export function dispatch(options: object): unknown {
  const commands = commandsIn(options);
  const [innermost, ...parents] = commands as [Command, ...Command[]];
  const { run } = innermost;
  if (typeof run !== "function") {
    const name = originOf(innermost)?.command;
    throw new TypeError(`The class${name ? ` of the subcommand "${name}"` : ""} has no run() method.`);
  }
  return commands.reduce(wrap, () => run.apply(innermost, parents))();
}

/** The chosen commands, the innermost first. */
export function commandsIn(options: object): Command[] {
  const fields = originOf(options)?.layout?.subcommand?.fields;
  const child = fields?.reduce((holder, { name }) => (holder as Record<string, object>)[name]!, options);
  return [...(child ? commandsIn(child) : []), options as Command];
}

function wrap(inner: () => unknown, command: Command): () => unknown {
  const settings = command.constructor?.command;
  if (!settings?.around) return inner;
  // Always a promise, so that a hook handles a failure in one way, whether or not the handler is async.
  return () => settings.around!(command, () => new Promise((resolve) => resolve(inner())));
}
