import type { Place, RuleInfo } from "../api.js";
import type { Blame } from "../libraries/argwise/blame.js";
import type { Declarations } from "../libraries/argwise/declarations.js";
import type { Env, Evaluation } from "../evaluate/env.js";
import type { Library } from "../libraries/library.js";
import type { Command } from "../model/command.js";
import type { DraftFinding } from "../model/draft-finding.js";

/** A rule, as it applies to argwise's own declarations. */
export interface Rule extends Pick<RuleInfo, "id" | "level" | "description"> {
  fixable?: true;
  /** The kinds of problem that are marked on a setting's key, and not on its value. */
  marksKeyOf?: readonly string[];
  /** Adds fixes to a problem that the runtime's checks found. It may reword or move the report, or drop it. */
  advise?(blame: Blame, source: Source): Partial<Mistake> | undefined;
  /** Finds the mistakes in a command of any library. */
  checkCommand?(command: Command, context: RuleContext): Iterable<DraftFinding>;
  /** Finds the mistakes that belong to no command, in the file where a reading starts. */
  checkFile?(top: Env): Iterable<DraftFinding>;
  /** Finds the mistakes that only source shows. */
  inspect?(source: Source): Iterable<Mistake>;
}

/** What is around a command under check. */
export interface RuleContext {
  library: Library;
  /** All the commands of the same reading. */
  commands: readonly Command[];
  evaluation: Evaluation;
}

export type Mistake = Omit<DraftFinding, "rule" | "at"> & { at: Place };

export type Source = Declarations;

const OTHER_PARTY: Record<string, string | undefined> = {
  "no-duplicate-names": "The other claim on this name",
  "no-conflicting-positionals": "The field that takes the words",
  "positional-order": "The optional positional",
  "no-greedy-list": "The positional that loses its words",
  "no-unsatisfiable": "The other side",
  "no-duplicate-env": "The other field that reads it",
};

/** What a related location is to a rule's finding. */
export function otherParty(rule: string): string {
  return OTHER_PARTY[rule] ?? "The other declaration";
}
