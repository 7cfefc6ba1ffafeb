import type { Caret } from "../edits/caret.js";
import type { Env } from "../evaluate/env.js";
import type { SourceText } from "../flow/source-value.js";
import type { Card, Completion, Description, Hint, Outcome } from "../model/assist-results.js";
import type { CommandPath } from "../model/command-path.js";
import type { Command } from "../model/command.js";
import type { Field } from "../model/field.js";

/** What a library adds to the editor's assists. They work from the model alone, so all of it is optional. */
export interface LibraryAssists {
  /** The help exactly as the library prints it. */
  help?(path: CommandPath): string;
  /** The values that the library's own parser gives. `variables` are the environment variables that the line sets. */
  dryRun?(path: CommandPath, words: readonly string[], variables: readonly string[]): Outcome;
  describe?(field: Field, path: CommandPath): Description | undefined;
  /** The hovers for those parts of a command's own declaration that the model does not hold. */
  cards?(path: CommandPath): Card[];
  /** The inlay hints for a command's own declaration. */
  hints?(path: CommandPath): Hint[];
  completion?: SettingsCompletion;
  /** The strings of a declaration that are whole command lines. */
  examples?(command: Command): SourceText[];
  /** The strings that name a field, besides its `names` and the `references` to it. */
  mentions?(command: Command): { at: SourceText; field: Field }[];
}

/** Completion inside the settings of a declaration. */
export interface SettingsCompletion {
  /** Matches the text of a file that may take settings from a file which it imports. */
  importsSettings: RegExp;
  at(caret: Caret, context: CompletionContext): Completion[];
}

export interface CompletionContext {
  top: Env;
  /** The commands that the file declares. */
  commands: readonly CommandPath[];
  /** The commands of the files that import this one and match `importsSettings`. */
  importers(): CommandPath[];
}
