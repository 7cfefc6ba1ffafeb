import type { RuleInfo } from "../api.js";
import type { Blame } from "../libraries/argwise/blame.js";
import type { ArgwiseCall } from "../libraries/argwise/builders.js";
import type { DeclaredClass } from "../libraries/argwise/declared.js";
import type { ClassRelations } from "../libraries/argwise/class-relations.js";
import type { Env, Evaluation } from "../evaluate/env.js";
import type { Library } from "../libraries/library.js";
import type { Command } from "../model/command.js";
import type { DraftFinding } from "../model/draft-finding.js";
import type { Report } from "../reader.js";

/** A rule, as it applies to argwise's own declarations. */
export interface Rule extends Pick<RuleInfo, "id" | "level" | "description"> {
  fixable?: true;
  /** The kinds of problem that are marked on a setting's key, and not on its value. */
  marksKeyOf?: readonly string[];
  /** Adds fixes to a problem that the runtime's checks found. It may reword or move the report, or drop it. */
  advise?(blame: Blame, source: Source): Partial<Mistake> | undefined;
  /** Finds the mistakes in a command of any library. */
  checkCommand?(command: Command, context: RuleContext): Iterable<DraftFinding>;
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

export type Mistake = Omit<Report, "rule">;

/** What the analyzed file declares with argwise. */
export interface Source {
  top: Env;
  classes: readonly DeclaredClass[];
  calls: readonly ArgwiseCall[];
  relations: ClassRelations;
}
