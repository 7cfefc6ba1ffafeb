/** Where a word or a value stands. */
export interface Place {
  /** Its index in argv, or that of the `@file` that led to it. */
  index?: number;
  /** The response or config file that holds it. */
  file?: string;
  line?: number;
}

/** The details of each error. `option` is as typed, or a positional's `<name>`, a variable or a config key. */
export interface ErrorDetails {
  unknownOption: { option: string; suggestion?: string };
  unknownCommand: { command: string; suggestion?: string };
  missingCommand: { commands: string[] };
  unexpectedArgument: { value: string };
  ambiguousOption: { option: string; candidates: string[] };
  missingValue: { option: string };
  unexpectedValue: { option: string; value: string };
  invalidValue: { option: string; value: string; reason: string; suggestion?: string; cause?: unknown };
  validationFailed: { option: string; value: string; reason: string; cause?: unknown };
  duplicateOption: { option: string };
  missingOption: { option: string };
  missingPositional: { name: string };
  tooFewValues: { option: string; min: number; count: number };
  tooManyValues: { option: string; max: number; count: number };
  conflictingOptions: { option: string; other: string };
  missingDependency: { option: string; other: string };
  missingGroup: { options: string[] };
  responseFile: { file: string; reason: string };
  configFile: { file: string; reason: string };
  inputTooLarge: { file: string; reason: string };
}

/** The kinds of mistake that a user can make. */
export type ErrorCode = keyof ErrorDetails;

/** A user's mistake, narrowed by `code`. `field` names the field that it concerns, when there is one. */
export type ParseError = {
  [Code in ErrorCode]: { code: Code; message: string; field?: string } & Place & ErrorDetails[Code];
}[ErrorCode];

/** Something to tell the user that does not stop the program. */
export interface ParseWarning {
  code: "deprecated";
  message: string;
  option: string;
}

/** The outcome of a parse. `path` holds the names of the subcommands chosen. */
export type ParseResult<T> = { path: string[] } & (
  | { kind: "options"; options: T; warnings: ParseWarning[] }
  | { kind: "errors"; errors: ParseError[] }
  | { kind: "help"; text: string }
  | { kind: "version"; text: string }
  | { kind: "action"; name: string }
);
