import type { Env } from "../../evaluate/env.js";
import type { Declared, Fallback, Field, Name, Positional, Reference } from "./declared.js";

export interface Claim {
  field: Field;
  name: Name;
}

/**
 * What a library really does with each kind of mistake, as a sentence for the message. Undefined means that the
 * library allows it, and an absent member that it cannot be written there.
 */
export interface Conduct {
  sharedName(earlier: Claim, later: Claim): string | undefined;
  sharedCommand?(earlier: Claim, later: Claim): string | undefined;
  /** What the library makes of the positionals beside a list. */
  lists?: {
    requiredMayFollow: boolean;
    /** Absent when an optional positional may stand before a list. `between` are those that part the two. */
    afterOptional?(optional: Positional, between: readonly Positional[]): string;
    followedBy(list: Positional, later: Positional): string;
  };
  requiredAfterOptional?(earlier: Positional, later: Positional, command: Declared): string | undefined;
  badReference?(reference: Reference, isSelf: boolean): string | undefined;
  badFallback?(fallback: Fallback): string | undefined;
  requiredWithDefault?(field: Field, command: Declared): string | undefined;
}

/** The reader of one library. */
export interface Library {
  /** Its name in the statistics and in messages. */
  name: string;
  /** Matches the text of every file that may declare something with it. */
  sign: RegExp;
  read(top: Env): { commands: Declared[]; conduct: Conduct };
}
