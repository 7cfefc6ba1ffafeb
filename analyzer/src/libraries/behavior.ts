import type { Fix } from "../api.js";
import type { Change } from "../edits/edit.js";
import type { Command } from "../model/command.js";
import type { Fallback, Field, Name, Positional, Reference } from "../model/field.js";

export interface Claim {
  field: Field;
  name: Name;
}

/** A name that the library's own option `by`, such as `help`, has too. */
export interface ReservedName {
  by: string;
  consequence: string;
  turnOff?: () => Change;
}

/**
 * What a library really does with each kind of mistake, as a sentence for the message. Undefined means that the
 * library allows it, and an absent member that it cannot be written there. A sentence must hold for every version
 * that the command may run with.
 */
export interface LibraryBehavior {
  sharedName(earlier: Claim, later: Claim): string | undefined;
  sharedCommand?(earlier: Claim, later: Claim): string | undefined;
  /** What the library makes of the positionals beside a list. */
  lists?: {
    requiredMayFollow: boolean;
    /** Absent when an optional positional may stand before a list. `between` are those that part the two. */
    afterOptional?(optional: Positional, between: readonly Positional[]): string;
    /** For an optional positional after a required one that follows another optional one. */
    afterTrailing?: string;
    followedBy(list: Positional, later: Positional): string;
  };
  requiredAfterOptional?(earlier: Positional, later: Positional, command: Command): string | undefined;
  badReference?(reference: Reference, isSelf: boolean): string | undefined;
  badFallback?(fallback: Fallback, field: Field): string | undefined;
  /** For a reference that forbids two options together, of which one `always` has a value. */
  defaultInConflict?: (always: Field, never: Field, reference: Reference) => string | undefined;
  /** For an option that takes all the values after it, in a command that has a positional. */
  greedyList?(
    list: Field,
    positional: Field,
    command: Command,
  ): { consequence: string; takeOneValue(): Change } | undefined;
  reservedName?(claim: Claim, command: Command): ReservedName | undefined;
  /** The names between a positional's brackets are those of an option too, so they may be reserved. */
  hasNamedPositionals?: boolean;
  /** The repairs that only this library has for two subcommands with one name. */
  partCommands?(earlier: Claim, later: Claim, command: Command): (Fix | undefined)[];
  /** Where the key of an option stands for both its forms: makes a reference hold for the `--no-` form alone. */
  referToNegation?: (reference: Reference, owner: Field, target: Field) => Fix | undefined;
  requiredWithDefault?(field: Field, command: Command): string | undefined;
}
