import type { ErrorCode, Place } from "../parse/result.js";
import { shared } from "../process/shared.js";

/** What an `OptionError` tells besides its message. */
export interface OptionErrorDetails extends Place {
  /** By default, `validationFailed`. */
  code?: ErrorCode;
  option?: string;
  value?: string;
  suggestion?: string;
  cause?: unknown;
}

class OwnOptionError extends Error {
  static override readonly name: string = "OptionError";
  override readonly name = "OptionError";
  /** One of the codes of `parse`. */
  readonly code: ErrorCode;
  /** As it was typed. */
  readonly option: string | undefined;
  /** The value that was refused. */
  readonly value: string | undefined;
  /** What was probably meant. */
  readonly suggestion: string | undefined;
  /** The word's index in argv, or that of the `@file` that led to it. */
  readonly index: number | undefined;
  /** The response file that holds the word, or is at fault. */
  readonly file: string | undefined;
  readonly line: number | undefined;

  constructor(message: string, details: OptionErrorDetails = {}) {
    super(message, "cause" in details ? { cause: details.cause } : undefined);
    this.code = details.code ?? "validationFailed";
    this.option = details.option;
    this.value = details.value;
    this.suggestion = details.suggestion;
    this.index = details.index;
    this.file = details.file;
    this.line = details.line;
  }
}

/** A user's mistake on the command line of an `OptionSet`. A handler may throw one too. */
export const OptionError = shared("OptionError", OwnOptionError);
export type OptionError = OwnOptionError;
