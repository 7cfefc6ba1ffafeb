import type { RuleInfo } from "../api.js";
import type { Env, Evaluation } from "../evaluate/env.js";
import type { LibraryBehavior } from "../libraries/behavior.js";
import type { Library } from "../libraries/library.js";
import type { Command } from "../model/command.js";
import type { DraftFinding } from "../model/draft-finding.js";
import type { CommandProblem } from "../model/problem.js";

/** One kind of mistake, for all libraries: how it is found, worded and fixed. */
export interface Rule extends Pick<RuleInfo, "id" | "level" | "description"> {
  fixable?: true;
  /** Finds the mistakes in a command of any library. */
  checkCommand?(command: Command, context: RuleContext): Iterable<DraftFinding>;
  /** Finds the mistakes that belong to no command, in the file where a reading starts. */
  checkFile?(top: Env): Iterable<DraftFinding>;
}

/** What is around a command under check. */
export interface RuleContext {
  library: Library;
  /** Undefined for a library that runs the checks itself. Its problems are all mistakes, and are worded already. */
  behavior: LibraryBehavior | undefined;
  /** What the runtime's checks find in the command for a rule. */
  problems: (rule: string) => CommandProblem[];
  /** All the commands of the same reading. */
  commands: readonly Command[];
  evaluation: Evaluation;
}
