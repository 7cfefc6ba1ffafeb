import { childScope, entriesOf, isRecurrence, type Scope } from "../spec/scope.js";
import { presets } from "../spec/syntax.js";
import { DeclarationError } from "./declaration-error.js";
import { needsAsync } from "./needs-async.js";
import { noConflictingPositionals } from "./no-conflicting-positionals.js";
import { noDuplicateNames } from "./no-duplicate-names.js";
import type { Check, DeclarationProblem } from "./problem.js";
import { validNames } from "./valid-names.js";
import { validReferences } from "./valid-references.js";

/** The checks without which a parse would be ill-defined. */
export const enforcedChecks: readonly Check[] = [
  noDuplicateNames,
  noConflictingPositionals,
  validNames,
  validReferences,
];

/** Throws when one command is at fault. */
export function enforce(scope: Scope): Scope {
  if (!scope.checked) {
    refuse(problemsIn(scope));
    scope.checked = "command";
  }
  return scope;
}

/** Throws when any command of a tree is at fault, or is lazy. */
export function enforceTree(root: Scope): Scope {
  if (root.checked !== "tree") {
    const scopes = scopesOf(root);
    refuse(scopes.flatMap(problemsIn));
    const lazy = scopes.flatMap(entriesOf).find((entry) => entry.load);
    if (lazy) throw needsAsync(`The subcommand "${lazy.name}" is lazy`);
    for (const scope of scopes) scope.checked = "tree";
  }
  return root;
}

/** A command and all below it whose classes are at hand, each before its subcommands. */
export function scopesOf(scope: Scope | undefined): Scope[] {
  if (!scope) return [];
  return [
    scope,
    ...(isRecurrence(scope) ? [] : entriesOf(scope).flatMap((entry) => scopesOf(childScope(scope, entry)))),
  ];
}

/** Says where in the tree a problem lies. */
export function located({ path }: Scope, { rule, message }: DeclarationProblem): DeclarationProblem {
  return { rule, message: path.length > 0 ? `In "${path.join(" ")}": ${message}` : message };
}

function problemsIn(scope: Scope): DeclarationProblem[] {
  const problems: DeclarationProblem[] = enforcedChecks.flatMap((check) => check(scope));
  const { preset = "default" } = scope.syntax as { preset?: string };
  if (!Object.hasOwn(presets, preset))
    problems.push({ rule: "no-useless-settings", message: `There is no preset "${preset}".` });
  for (const { key, type } of scope.layout.slots) {
    if (!type.read)
      problems.push({
        rule: "no-useless-settings",
        message: `The type of \`${key}\` is not a value type such as integer().`,
      });
  }
  return problems.map((problem) => located(scope, problem));
}

function refuse(problems: DeclarationProblem[]): void {
  if (problems.length > 0) throw new DeclarationError(problems);
}
