import { localize, type LocalizedText } from "../messages/locale.js";

// Registered, so that `run` knows an error from any copy of the package.
const ENDING = Symbol.for("argwise.ending");

/** How an error ends a run. Without a code, it is a usage error. */
export interface Ending {
  text: LocalizedText;
  code?: number;
}

/** A mistake on the command line that only a handler can see. `run` prints it like a parse error. */
export class UsageError extends Error {
  override name = "UsageError";

  constructor(message: LocalizedText, options?: { cause?: unknown }) {
    super(localize(message), options);
    Object.defineProperty(this, ENDING, { value: { text: message } });
  }
}

/** A failure that needs no stack trace. `run` prints just the message, and exits with `code`. */
export class ExitError extends Error {
  override name = "ExitError";
  /** The exit code. By default, 1. */
  readonly code: number;

  constructor(message: LocalizedText, options?: { code?: number | undefined; cause?: unknown }) {
    super(localize(message), options);
    this.code = options?.code ?? 1;
    Object.defineProperty(this, ENDING, { value: { text: message, code: this.code } });
  }
}

/** Undefined for any error but these two. */
export function endingOf(error: unknown): Ending | undefined {
  return (error as { [ENDING]?: Ending } | undefined)?.[ENDING];
}
