import type { Target } from "../spec/scope.js";
import type { NameTable } from "./scanner.js";
import type { Run } from "./state.js";

/**
 * The names in a default subcommand that no word chose, or undefined in any other. Its parent's options still hold
 * there, since there is no name for them to stand before.
 */
export function impliedNames({ levels, level }: Run): NameTable<Target> | undefined {
  let names: NameTable<Target> | undefined;
  for (let depth = levels.length - 2; depth >= 0; depth--) {
    const { scope, uses } = levels[depth]!;
    if (uses[scope.layout.subcommand!.index]) break;
    const { long, short } = names ?? level.scope.names;
    names = { long: new Map([...scope.names.long, ...long]), short: new Map([...scope.names.short, ...short]) };
  }
  return names;
}
