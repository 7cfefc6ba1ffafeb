import { checkScope, strictChecks } from "./checks/check-command.js";
import { DeclarationError } from "./checks/declaration-error.js";
import { located } from "./checks/enforce.js";
import type { DeclarationProblem } from "./checks/problem.js";
import { loadTree } from "./declare/load-tree.js";
import type { OptionsClass } from "./spec/command-spec.js";

export type { DeclarationProblem };

/** What `checkDeclaration` takes. */
export interface CheckSettings {
  /** Adds the rules of the `strict` preset. */
  strict?: boolean | undefined;
}

/** Finds the mistakes in a class and its subcommands that need no source code to see. Call it in a test. */
export async function checkDeclaration(
  Class: OptionsClass,
  { strict }: CheckSettings = {},
): Promise<DeclarationProblem[]> {
  try {
    return (await loadTree(Class)).flatMap((scope) =>
      [...checkScope(scope, "root"), ...(strict ? strictChecks.flatMap((check) => check(scope)) : [])].map((problem) =>
        located(scope, problem),
      ),
    );
  } catch (error) {
    if (error instanceof DeclarationError) return [...error.problems];
    throw error;
  }
}
