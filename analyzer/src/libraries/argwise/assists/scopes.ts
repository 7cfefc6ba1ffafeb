import { childScope, entriesOf, rootScope, type Scope } from "@argwise/model";
import type { CommandPath } from "../../../model/command-path.js";
import { isWithin } from "../../../syntax/nodes.js";
import { classOf, scopeOf } from "../command.js";
import { ownFields, type DeclaredClass, type DeclaredField } from "../declared.js";

/** Classes, each with its place in its program. */
export type ClassScopes = ReadonlyMap<DeclaredClass, Scope>;

/** The runtime's view of the command at the end of a path. */
export function scopeAt({ root, entries }: CommandPath): Scope {
  const first = scopeOf(root)!;
  return entries.reduce(
    (scope, { key }) =>
      childScope(
        scope,
        entriesOf(scope).find(({ name }) => name === key)!,
      )!,
    // Of classes that are each other's subcommand, any may be taken for the root.
    root.parent ? rootScope(first.spec) : first,
  );
}

export function classScopesOf(paths: readonly CommandPath[]): ClassScopes {
  return new Map(
    paths.flatMap((path) => {
      const declared = classOf(path.command);
      return declared ? [[declared, scopeAt(path)] as const] : [];
    }),
  );
}

/** The fields that are written in the body of a command's class. */
export function fieldsInBody({ command }: CommandPath): DeclaredField[] {
  return ownFields(classOf(command)!).filter(({ key, owner }) => isWithin(key, owner));
}

/** Commands and their subcommands. Each class comes once, since a tree that shares classes has very many paths. */
export function withDescendants(scopes: Scope[]): Scope[] {
  const found = new Map(scopes.map((scope) => [scope.spec, scope]));
  for (const scope of found.values()) {
    for (const entry of entriesOf(scope)) {
      const child = childScope(scope, entry);
      if (child && !found.has(child.spec)) found.set(child.spec, child);
    }
  }
  return [...found.values()];
}
