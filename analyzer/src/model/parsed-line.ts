import type { Command } from "./command.js";
import type { Field } from "./field.js";

/** A word of a command line, or a stretch of one, such as the `v` in `-xvf` or the value in `--port=80`. */
export interface Token {
  /** The word's index. */
  word: number;
  /** Offsets in the word. */
  start: number;
  end: number;
  text: string;
}

/** What the parser takes a token for. */
export interface LinePart extends Token {
  /** A `value` is an option's. `field` is a `Subcommand` for a command. */
  role: "command" | "option" | "value" | "positional";
  field: Field;
  /** The command that declares the field. */
  command: Command;
}

export type LineProblemKind =
  | "unknown-option"
  | "unknown-command"
  | "excess-argument"
  | "invalid-value"
  | "unexpected-value"
  | "conflict"
  | "missing-value"
  | "missing-argument"
  | "missing-option"
  | "missing-command";

/** Why a parser refuses a line, or why it would not use one of its words. */
export interface LineProblem {
  kind: LineProblemKind;
  /** Undefined when something is missing from the line as a whole. */
  at: Token | undefined;
  /** The command that the line has reached. */
  command: Command;
  /** The option or positional that it is about. */
  field?: Field | undefined;
  /** What is wrong, as a clause without a capital or a full stop: `unknown option --prot`. */
  reason: string;
  /** What would be accepted in place of `at`. */
  candidates: string[];
  /**
   * Set when the parser goes on without an error. The word is lost unless the program reads one of these keys of the
   * parsed values, or properties of the command: `["dry-run", "dryRun"]`, `["_"]`, `["args"]`. Empty when it is always lost.
   */
  keptAs?: string[] | undefined;
  /** Set beside `keptAs` when some of the versions that the program may run with refuse the word. */
  mayBeRefused?: boolean | undefined;
}

/** A command line as a library would parse it. */
export interface ParsedLine {
  /** The commands that it reaches, the root first. A default command counts. */
  path: Command[];
  /** In the order of the line. A word that has no part is unknown, or a separator such as `--`. */
  parts: LinePart[];
  /** Only those that are certain, in the order of the line. What is missing comes last. */
  problems: LineProblem[];
  /** The first word that may belong to something that source does not show. It and the later words are not judged. */
  unjudgedFrom: number | undefined;
}

/** One token for each word. */
export function tokensOf(words: readonly string[]): Token[] {
  return words.map((text, word) => ({ word, start: 0, end: text.length, text }));
}

/** A stretch of a token, by offsets in its text. */
export function sliceToken({ word, start, text }: Token, from: number, to = text.length): Token {
  return { word, start: start + from, end: start + to, text: text.slice(from, to) };
}
