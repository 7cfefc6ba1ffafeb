import type { CommandSpec, EntrySpec, FieldSpec } from "../spec/command-spec.js";
import type { Slot } from "../spec/layout.js";
import type { Scope } from "../spec/scope.js";

/** An author's mistake. */
export interface DeclarationProblem {
  /** The rule's id, as in ESLint and the editor. */
  rule: string;
  message: string;
}

/** A part of a declaration, precise enough for the analyzer to find its text. */
export interface Site {
  /** The command that was checked, or a subcommand of it. */
  command: CommandSpec;
  /** The field, after the `include()` fields that lead to it. Empty for a setting of `command()`. */
  fields: readonly FieldSpec[];
  /** An entry of that `subcommand()` field. */
  entry?: EntrySpec;
  /** The way into the settings: `["aliases", 1]`. Empty when the field's or entry's own name is meant. */
  setting: readonly (string | number)[];
}

/** A problem, with the parts that it concerns. */
export interface Problem extends DeclarationProblem {
  /** Which of the rule's mistakes this is, so that the analyzer can choose fixes. Each check lists its own. */
  kind: string;
  at: Site;
  /** The other party: the earlier claimant of a name, the open list, the other side of a conflict. */
  other?: Site;
  /** When `at` is a parent's entry for a subcommand: the part of that subcommand that is at fault. */
  within?: Site;
  /** The name, key, word or value at fault. */
  subject?: string;
  /** What was probably meant. */
  suggestion?: string | undefined;
  /** The keys that a catalog lacks, or the language tags that a text lacks. */
  missing?: readonly string[];
  /** For an example: where the word at fault lies in the line. */
  span?: readonly [start: number, end: number];
}

/** A check of one command, in its place in the tree. */
export type Check = (scope: Scope) => Problem[];

/** A setting of a field or, without one, of `command()`. */
export function siteOf(scope: Scope, slot: Pick<Slot, "fields"> | undefined, ...setting: Site["setting"]): Site {
  return { command: scope.spec, fields: slot?.fields ?? [], setting };
}

/** A subcommand's name or, with an index, one of its aliases. */
export function entrySite(scope: Scope, entry: EntrySpec, alias = -1): Site {
  return { ...siteOf(scope, scope.layout.subcommand, ...(alias < 0 ? [] : ["aliases", alias])), entry };
}
