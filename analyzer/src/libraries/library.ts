import type { Stats } from "../api.js";
import type { Change } from "../edits/edit.js";
import type { Env } from "../evaluate/env.js";
import type { FlowLibrary } from "../flow/frame.js";
import type { SourceValue } from "../flow/source-value.js";
import type { Command } from "../model/command.js";
import type { DraftFinding } from "../model/draft-finding.js";
import type { CommandProblem } from "../model/problem.js";
import type { Field } from "../model/field.js";
import type { ParsedLine } from "../model/parsed-line.js";
import type { LibraryAssists } from "./assists.js";
import type { LibraryBehavior } from "./behavior.js";
import type { Fingerprint } from "./copies.js";
import type { LibraryProgram } from "./program.js";
import type { Example } from "./example.js";
import type { LibraryValues } from "./values.js";

/** What a library makes of the calls in one reading. */
export interface LibraryReader extends FlowLibrary {
  /** The commands that the calls have made. */
  finish(): Command[];
}

/** All that the analyzer knows of one library. No rule or assist names a library: it asks this. */
export interface Library {
  /** Its name in the statistics, in messages and in `--describe`. */
  name: string;
  /** The packages that it is imported from. They stand for themselves, and are never loaded. */
  packages: readonly string[];
  /** Matches the text of every file that may declare something with it. It has no flags, since all are joined in one. */
  prefilter: RegExp;
  /** How to know a copy of its first package in a bundle. */
  fingerprints?: readonly Fingerprint[];
  /** Passes the files that `prefilter` misses because all that they use of the library comes through their imports. */
  mayImport?: (text: string, leadsHere?: (specifier: string) => boolean) => boolean;
  /** Counts a file's declarations for the statistics, where its commands do not show which are the file's own. */
  countIn?: (top: Env) => Omit<Stats, "library">;
  /** For a library whose commands are made by calls: its part in one reading, which starts at the top of a file. */
  start?: (top: Env) => LibraryReader;
  /** For a library whose commands are classes: those that a file declares. */
  readFile?(top: Env): Command[];
  /** How its commands make up a program, where running a `bin` does not show all of it. */
  program?: LibraryProgram;
  /** What it does with each kind of mistake in a command. A library has either this or `problemsOf`. */
  behavior?(command: Command): LibraryBehavior;
  /** For a library that runs the checks itself: what they find in a command for a rule. */
  problemsOf?(command: Command, rule: string): CommandProblem[];
  /** The mistakes that only this library has and that belong to no command, in the file where a reading starts. */
  findingsIn?(top: Env): DraftFinding[];
  /** Where its parsed values appear, and under which keys. */
  values?: LibraryValues;
  /** What it adds to the editor's assists. */
  assists?: LibraryAssists;
  /** How a program would parse the words after its name. `common/line-recorder.ts` builds the result. */
  parseLine?(root: Command, words: readonly string[]): ParsedLine;
  /** The example lines in a command's help. `path` is the program's name, then those of the commands down to this one. */
  examples?(command: Command, path: readonly string[]): Example[];
  /** For a library that shows a help text as the author wrote it, with its own list of options: that text. */
  helpText?(root: Command): SourceValue | undefined;
  /** Makes an option or subcommand of `command` accept one more spelling. Undefined where the library cannot. */
  addAlias?(field: Field, spelling: string, command: Command): Change;
}
