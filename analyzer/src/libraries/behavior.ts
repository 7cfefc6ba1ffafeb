import type { Command } from "../model/command.js";
import type { Fallback, Field, Name, Positional, Reference } from "../model/field.js";

export interface Claim {
  field: Field;
  name: Name;
}

/**
 * What a library really does with each kind of mistake, as a sentence for the message. Undefined means that the
 * library allows it, and an absent member that it cannot be written there.
 */
export interface LibraryBehavior {
  sharedName(earlier: Claim, later: Claim): string | undefined;
  sharedCommand?(earlier: Claim, later: Claim): string | undefined;
  /** What the library makes of the positionals beside a list. */
  lists?: {
    requiredMayFollow: boolean;
    /** Absent when an optional positional may stand before a list. `between` are those that part the two. */
    afterOptional?(optional: Positional, between: readonly Positional[]): string;
    followedBy(list: Positional, later: Positional): string;
  };
  requiredAfterOptional?(earlier: Positional, later: Positional, command: Command): string | undefined;
  badReference?(reference: Reference, isSelf: boolean): string | undefined;
  badFallback?(fallback: Fallback): string | undefined;
  requiredWithDefault?(field: Field, command: Command): string | undefined;
}
