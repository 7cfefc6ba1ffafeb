import type { SourceValue } from "../flow/source-value.js";

/** A command line that a command's help shows. */
export interface Example {
  at: SourceValue;
  /** What the library prints before it. */
  prefix?: string;
  /** The marks in it that the library replaces, as global patterns, each with its text. */
  marks?: [pattern: RegExp, text: string][];
}
