import type { Finding, Fix, Place, Stats } from "./api.js";
import type { Env } from "./evaluate/env.js";

/** Turns one library's declarations into the common model, and words what the shared rules find there. */
export interface Reader {
  /** Its name in the statistics. */
  library: string;
  /** Reads the file whose top is given. It may skip the rules that are not wanted. */
  read(top: Env, wanted: (rule: string) => boolean): Reading;
}

export interface Reading {
  /** Made on demand, where there may be more than memory holds. */
  reports: Iterable<Report>;
  /** Absent when the file declares nothing with this library. */
  stats?: Omit<Stats, "library"> | undefined;
}

/** What to tell the author about a mistake. */
export interface Advice {
  message: string;
  /** The preferred one first. Called only when someone wants them, and those that are undefined are left out. */
  fixes?: (() => (Fix | undefined)[]) | undefined;
  /** The fixes only add words, which cannot bring a finding, so they need no trial. */
  isSafe?: boolean | undefined;
}

/** A mistake. One in another file than the analyzed one is dropped, and so is a rule's second on the same text. */
export interface Report extends Advice {
  rule: string;
  at: Place;
  related?: Finding["related"] | undefined;
  /** Tells apart mistakes of one rule that are reported on the same text. */
  identity?: string | undefined;
}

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
