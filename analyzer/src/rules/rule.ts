import type { RuleInfo } from "../api.js";
import type { Blame } from "../declarations/blame.js";
import type { ArgwiseCall } from "../declarations/builders.js";
import type { DeclaredClass } from "../declarations/declared.js";
import type { Kin } from "../declarations/kin.js";
import type { Env } from "../evaluate/env.js";
import type { Report } from "../reader.js";

/** A rule, as it applies to argwise's own declarations. */
export interface Rule extends Pick<RuleInfo, "id" | "level" | "description"> {
  fixable?: true;
  /** The kinds of problem that are marked on a setting's key, and not on its value. */
  marksKeyOf?: readonly string[];
  /** Adds fixes to a problem that the runtime's checks found. It may reword or move the report, or drop it. */
  advise?(blame: Blame, source: Source): Partial<Mistake> | undefined;
  /** Finds the mistakes that only source shows. */
  inspect?(source: Source): Iterable<Mistake>;
}

export type Mistake = Omit<Report, "rule">;

/** What the analyzed file declares with argwise. */
export interface Source {
  top: Env;
  classes: readonly DeclaredClass[];
  calls: readonly ArgwiseCall[];
  kin: Kin;
}
