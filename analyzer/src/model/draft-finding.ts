import type { Fix } from "../api.js";
import type { SourceRef } from "../flow/source-ref.js";

/** A finding that is not yet placed in a file. */
export interface DraftFinding {
  rule: string;
  at: SourceRef;
  /** The other party, and what to say there. */
  other?: { at: SourceRef; message: string };
  /** Where the two parties join the command, for when both are written somewhere else. */
  joined?: [SourceRef, SourceRef];
  message: string;
  fixes?: () => (Fix | undefined)[];
}
