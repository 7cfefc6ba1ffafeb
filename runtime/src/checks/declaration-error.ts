import type { DeclarationProblem } from "./problem.js";

/** The class is at fault, not the command line. */
export class DeclarationError extends Error {
  // Spelled out, since a minifier renames the class.
  static override readonly name = "DeclarationError";
  override readonly name = "DeclarationError";
  readonly problems: readonly DeclarationProblem[];

  constructor(problems: readonly DeclarationProblem[], options?: { cause?: unknown }) {
    super(problems.map(({ rule, message }) => `${message} (${rule})`).join("\n"), options);
    this.problems = problems.map(({ rule, message }) => ({ rule, message }));
  }
}
