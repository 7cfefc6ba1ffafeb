import type { MessageKey } from "../messages/default-messages.js";
import type { LocalizedText } from "../messages/locale.js";

/** Says why a word is refused: a message's key with its details, or `undefined` with a ready `reason` among them. */
export type Refuse = (key: MessageKey | undefined, details?: Record<string, unknown>) => undefined;

export type TypeKind =
  | "string"
  | "integer"
  | "number"
  | "bigint"
  | "url"
  | "boolean"
  | "choice"
  | "date"
  | "duration"
  | "file"
  | "directory"
  | "custom"
  | "schema";

/** Turns an argument into a `T`, and back. Make your own with `custom()`. The members here are internal. */
export interface ValueType<T> {
  readonly kind: TypeKind;
  read(word: string, refuse: Refuse): T | undefined;
  format(value: T): string;
  /** Reads a value from JSON. Without it, a scalar is read as a word. */
  readJson?(json: unknown, refuse: Refuse): T | undefined;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  /** Each member's word and value. */
  readonly choices?: readonly (readonly [word: string, value: unknown])[];
  /** The `format` of a date or a duration. */
  readonly pattern?: string | undefined;
  readonly mustExist?: boolean | undefined;
  readonly expected?: LocalizedText | undefined;
  /** The words that a schema is known to accept, for help and completions. */
  readonly words?: readonly string[] | undefined;
  /** The schema behind a type of the kind `"schema"`. */
  readonly schema?: StandardSchema<T>;
}

/** A schema from zod, valibot, arktype or any other library that follows Standard Schema. */
export interface StandardSchema<T> {
  readonly "~standard": {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: T } | undefined;
  };
}

/** Whether only running the author's code, or a look at the file system, tells what a type accepts. */
export function isOpaque({ kind, mustExist }: ValueType<unknown>): boolean {
  return kind === "custom" || kind === "schema" || !!mustExist;
}

/** Whether a type gives its word as it was typed, so that JSON has to hold it as a string. */
export function isText({ kind }: ValueType<unknown>): boolean {
  return kind === "string" || kind === "file" || kind === "directory";
}

/** The words that help and completions list for a type. */
export function membersOf({ choices, words }: ValueType<unknown>): readonly string[] | undefined {
  return choices?.map(([word]) => word) ?? words;
}
