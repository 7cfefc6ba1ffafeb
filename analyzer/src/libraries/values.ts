import type { Change } from "../edits/edit.js";
import type { Env } from "../evaluate/env.js";
import type { ClassValue, Value } from "../evaluate/value.js";
import type { SourceRef } from "../flow/source-ref.js";
import type { SourceValue } from "../flow/source-value.js";
import type { Command } from "../model/command.js";
import type { Field, Name } from "../model/field.js";
import type { Node, Origin } from "../syntax/nodes.js";

/** What a library does with the values that it parses. `common/holders.ts` has the parts to build one from. */
export interface LibraryValues {
  /** Where a command's parsed values appear in the program. */
  origins(command: Command): ValueOrigin[];
  /** What the rules need to know of one of the command's options or positionals. */
  facts(field: Field, command: Command): FieldFacts;
  /** The options of a command that another command takes first. */
  shadowed?(command: Command): Shadowed[];
  /**
   * For a library whose programs need not declare their options: the option that sets a key which a program reads.
   * Undefined when the command refuses undeclared options.
   */
  optionBehind?(key: string, command: Command): { name: string; value: Field["value"] } | undefined;
  /** For a library whose values can be had before they are parsed: the call that parses, if there is only one. */
  parseOf?(command: Command): Origin | undefined;
  /** For a library that guesses the form of an option which is not declared, or has no type: how it guesses. */
  guessing?(command: Command): Guessing | undefined;
  /** Its programs declare their options even so. A command then stays complete when its values go out of sight. */
  declaresAll?: boolean;
}

/** What a parser does that gives the next argument to any option which it does not know as a switch. */
export interface Guessing {
  /** The key under which a program finds the arguments that no option took. */
  restKey: string;
  /** How to declare a switch, as a sentence. */
  advice: string;
  /** It takes every `--no-x` for `x` set to false. */
  negates: boolean;
}

/** One object that a parse gives, such as commander's `opts()` or oclif's `flags`. */
export interface ValueSet {
  command: Command;
  /** Every key that the object may have, with the fields that set it. A key such as `_` has none. */
  keys: ReadonlyMap<string, readonly Field[]>;
  /** Its other keys: there are `none`, undeclared options are `passed` through, or source does not show them. */
  others: "none" | "passed" | "unknown";
  /** It is where the library keeps the options that `optionBehind` names. */
  keepsAny?: boolean;
  /** For a key that the object lacks: where the library keeps that value, if it does. */
  elsewhere?(key: string): Elsewhere | undefined;
  /** For a key that is a member of the library's own object, which a program may take this one for: what to do. */
  adviceOnMember?(key: string): string | undefined;
}

/** A value that a program looks for in the wrong object. */
export interface Elsewhere {
  field: Field;
  /** A sentence that says where the value is. */
  advice: string;
  /** The key is set, but without the field's names, type and default. */
  isPartlySet?: boolean;
  /** Makes the expression that is read from give the right object. */
  redirect?: ((object: Origin) => { title: string; change: Change } | undefined) | undefined;
}

/**
 * Something that is the parsed values or leads to them. A promise counts as what it gives. The analyzer compares
 * holders by identity, so `member` must give the same one each time.
 */
export interface Holder {
  /** Its own properties, but for those that `member` knows. */
  values?: ValueSet;
  member?(name: string): Holder | undefined;
  /** It is a function that gives this. */
  returns?: Holder;
  /** It gives that only when it has an argument, as a setter that is also a getter does. */
  needsArgument?: boolean;
  /** It is a function whose first argument is a key: it reads the value, writes it, or tells where it came from. */
  takesKey?: { values: ValueSet; access: "read" | "write" | "source" };
  /** All that code can get from it. */
  contents: readonly ValueSet[];
  /** It is the object that declares a command, so the command's `extent` tells whether it reaches unknown code. */
  isParser?: boolean;
  /** It has the values in a form that is not followed, so any use of it may read them all. */
  isOpaque?: boolean;
}

/** A place where a holder appears. */
export type ValueOrigin = { holder: Holder } &
  /** `owner` is the command's class, where `this` is an instance of it. With `isInherited`, other classes share the code. */
  (
    | { kind: "expression"; node: Node; env: Env; owner?: ClassValue; isInherited?: boolean }
    /** Every mention of the variable or member that `node` names. */
    | { kind: "variable"; node: Node; env: Env }
    /**
     * A parameter of a function that the library calls, with `count` arguments if that is known. With `merges`, what
     * the function returns is added to the values.
     */
    | { kind: "parameter"; callee: Value; index: number | "this"; count?: number; merges?: boolean; owner?: ClassValue }
    /** `this`, throughout a class and its bases. */
    | { kind: "instance"; owner: ClassValue }
    /** A package that any file may import it from. */
    | { kind: "import"; specifier: string }
    /** Code that source does not show gets it. */
    | { kind: "unseen" }
  );

/** What a library does with one field. Leave out what does not apply, or what source does not show. */
export interface FieldFacts {
  /** It has an effect even if the program never reads it: the library acts on it, or calls a function for it. */
  actsAlone?: boolean;
  /** The value that the program gets when the field is not given, if that is not `undefined`. */
  absent?: {
    value: Value;
    at: SourceRef;
    remove?: (() => Change) | undefined;
    /** For a default that the library supplies: sentences that say so, and how to be rid of it. */
    advice?: string;
  };
  /** It is declared as a switch, but the library gives it the next argument all the same. */
  takesValueAnyway?: boolean;
  /** Nothing takes its place when it is not given, not even an empty list or `false`. */
  mayBeUndefined?: boolean;
  /** For a switch: the one value that a command line can give it, when no other form gives the opposite. */
  onlyGives?: boolean;
  /** What a switch gives when a text is written as its default: `true`, or that text. */
  textDefaultGives?: "true" | "text";
  /** A name `--no-x` that the library takes for the negation of `--x`, so that it never sets this field. */
  lostNegation?: Name | undefined;
  /** Whether the `--x` of a lost negation is `declared` too, or is `refused` as unknown. */
  negationIs?: "declared" | "refused" | undefined;
  /** What is typed for it reaches the program as a string. */
  staysText?: boolean;
  /** The author's function that converts a value, and refuses one only by throwing. */
  converter?: SourceValue | undefined;
  /** A function that is meant to convert the value, but stands where the library does not look for one. */
  strayConverter?: { at: SourceValue; swapWith: SourceValue } | undefined;
  /** The author's function that converts a value, when it gets the default or the last value as a second argument. */
  reducer?: SourceValue | undefined;
  /** The author's function that accepts a value by returning anything truthy. */
  predicate?: SourceValue | undefined;
  /** The setting that names its type, the types that the library has, and what it does with any other. */
  typeSetting?: { at: SourceValue; known: readonly string[]; effect: string } | undefined;
  edits?: FieldEdits;
}

/** Changes to a field's declaration, in its library's syntax. */
export interface FieldEdits {
  /** Deletes the declaration, where the field has no `remove` of its own. */
  remove?(): Change;
  deprecate?(): Change;
  /** Lets a switch be turned off with `--no-x`. */
  addNegation?(): Change;
  /** Declares a `--no-x` as `x` that is on by default. */
  declarePositive?(): Change;
  /** Makes a switch take a value. */
  takeValue?(): Change;
  /** Makes an option that takes a value a switch. */
  makeSwitch?(): Change;
}

/** An option that never gets its value, because a command above takes the name first. */
export interface Shadowed {
  field: Field;
  name: Name;
  taker: { field: Field; name: Name; command: Command };
  /** The name is only taken where it stands before the subcommand. */
  isOnlyBefore: boolean;
  /** The library's way to leave the name to the subcommand. */
  release?: { title: string; change(): Change };
}
