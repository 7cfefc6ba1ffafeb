import { shared } from "../process/shared.js";
import type { DeclarationProblem } from "./problem.js";

class OwnDeclarationError extends Error {
  // Spelled out, since a minifier renames the class.
  static override readonly name = "DeclarationError";
  override readonly name = "DeclarationError";
  readonly problems: readonly DeclarationProblem[];

  constructor(problems: readonly DeclarationProblem[], options?: { cause?: unknown }) {
    super(problems.map(({ rule, message }) => `${message} (${rule})`).join("\n"), options);
    this.problems = problems.map(({ rule, message }) => ({ rule, message }));
  }
}

/** The class is at fault, not the command line. */
export const DeclarationError = shared("DeclarationError", OwnDeclarationError);
export type DeclarationError = OwnDeclarationError;
