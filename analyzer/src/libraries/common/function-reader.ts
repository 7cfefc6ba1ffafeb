import type { Env } from "../../evaluate/env.js";
import type { ExternalValue } from "../../evaluate/value.js";
import type { Call } from "../../flow/frame.js";
import { emptyCommand, type Command, type LibraryVersion } from "../../model/command.js";
import type { Node } from "../../syntax/nodes.js";
import type { LibraryReader } from "../library.js";

/** Matches the text of a file that imports a package. A name such as `arg` is too common to look for by itself. */
export function importPattern(packageName: string): RegExp {
  // The name comes first, since a search for a literal text is many times faster.
  return new RegExp(`${packageName}(?=["'@/])(?<=\\b(?:from|import|require)[\\s(]*["'](?:npm:)?${packageName})`);
}

/** The command of a function that parses the arguments at once. */
export function parsedBy(call: Call, library: LibraryVersion): Command {
  return { ...emptyCommand(library, call, "whole"), uses: [call], isParsed: true };
}

/**
 * The reader of a library whose functions take a whole declaration, so that it has no objects to follow. `read` gives
 * the commands that one call makes.
 */
export function functionReader(read: (callee: ExternalValue, call: Call) => Iterable<Command>): LibraryReader {
  const commands = new Set<Command>();
  const seen = new Map<Node, Set<Env>>();
  return {
    create(callee, call) {
      const envs = seen.get(call.node) ?? new Set();
      if (envs.has(call.env)) return undefined;
      const made = [...read(callee, call)];
      for (const command of made) commands.add(command);
      if (made.length > 0) seen.set(call.node, envs.add(call.env));
      return undefined;
    },
    finish: () => [...commands],
  };
}
