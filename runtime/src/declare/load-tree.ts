import { enforce, scopesOf } from "../checks/enforce.js";
import type { OptionsClass } from "../spec/command-spec.js";
import { childScope, entriesOf, isRecurrence, rootScope, type Scope } from "../spec/scope.js";
import { readClass } from "./read-class.js";

/** Every command of a class, each before its subcommands, with the lazy ones loaded. */
export async function loadTree(Class: OptionsClass): Promise<Scope[]> {
  const load = async (scope: Scope): Promise<void> => {
    for (const entry of isRecurrence(scope) ? [] : entriesOf(scope)) {
      await entry.load?.();
      await load(childScope(scope, entry)!);
    }
  };
  const root = rootScope(readClass(Class));
  await load(root);
  return scopesOf(root);
}

/** The same, and throws when one of them is at fault. */
export async function loadSoundTree(Class: OptionsClass): Promise<Scope[]> {
  return (await loadTree(Class)).map(enforce);
}
