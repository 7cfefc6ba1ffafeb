import type { Fix, Place } from "../api.js";
import type { SourceRef } from "../flow/source-ref.js";

/** A finding that is not yet placed in a file. */
export interface DraftFinding {
  rule: string;
  /** A `Place` is final. A `SourceRef` is marked in the file that has to answer for it. */
  at: SourceRef | Place;
  /** The other party, and what to say there. */
  other?: { at: SourceRef; message: string } | undefined;
  /** Where the two parties join the command, for when both are written somewhere else. */
  joined?: [SourceRef, SourceRef] | undefined;
  /** Further places to show with it. */
  related?: (Place & { message: string })[] | undefined;
  message: string;
  /** The preferred one first. Called only when someone wants them, and those that are undefined are left out. */
  fixes?: (() => (Fix | undefined)[]) | undefined;
  /** The fixes only add text for users to read, which cannot bring a finding, so they need not be verified. */
  isSafe?: boolean | undefined;
  /** Tells apart findings of one rule on the same text. Without it, only the first is kept. */
  identity?: string | undefined;
}

/** A finding in the file where it is reported. Its fixes are not yet worked out or verified. */
export interface PlacedFinding extends Omit<DraftFinding, "other" | "joined"> {
  at: Place;
  related: (Place & { message: string })[];
}

/** Equal for two findings that are one mistake, also when they come from different readings. */
export function keyOfFinding({ rule, at, identity }: PlacedFinding): string {
  return [rule, at.path, at.start, at.end, identity].join();
}
