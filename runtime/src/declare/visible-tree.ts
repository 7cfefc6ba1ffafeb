import { programOf } from "../help/usage.js";
import type { EntrySpec, OptionsClass } from "../spec/command-spec.js";
import { entriesOf, type Scope } from "../spec/scope.js";
import { loadSoundTree } from "./load-tree.js";

/** The commands that help leads to, each before its subcommands. Throws when the program has no name to go by. */
export async function loadVisibleTree(Class: OptionsClass): Promise<Scope[]> {
  const scopes = (await loadSoundTree(Class)).filter(isVisible);
  if (!programOf(scopes[0]!)) throw new RangeError("The program has no name. Set one with command({ name }).");
  return scopes;
}

export function visibleEntries(scope: Scope): EntrySpec[] {
  return scope.layout.subcommand?.hidden ? [] : entriesOf(scope).filter(({ hidden }) => !hidden);
}

function isVisible({ parent, path }: Scope): boolean {
  return !parent || (isVisible(parent) && visibleEntries(parent).some(({ name }) => name === path.at(-1)));
}
