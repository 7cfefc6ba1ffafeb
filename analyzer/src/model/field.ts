import type { Place } from "../api.js";
import type { Change } from "../edits/edit.js";
import type { Origin } from "../syntax/nodes.js";
import type { Branch } from "../flow/branches.js";
import type { SourceRef } from "../flow/source-ref.js";
import type { Setting, SourceText, SourceValue } from "../flow/source-value.js";

/** One claim on a spelling. */
export interface Name {
  /** As a user types it: `-v`, `--verbose` or `deploy`. */
  spelling: string;
  /** Equal for two names that the library cannot tell apart. */
  claim: string;
  at: SourceText;
  /** An `implied` name is written nowhere: the library supplies it, or derives it from another, as with `--no-x`. */
  role: "main" | "alias" | "implied";
  /** Drops the name and keeps its field. */
  remove?: (() => Change) | undefined;
}

/** The name of another option, in a setting such as `conflicts`. */
export interface Reference {
  at: SourceText;
  /** The setting, as the library calls it. */
  setting: string;
  /** What it asks of the other option when its own is given. */
  demand?: "conflicts" | "requires" | undefined;
  /** A name that nothing declares can be meant, so only a likely slip is a mistake. */
  lenient?: boolean;
  remove?: (() => Change) | undefined;
}

/** A value that the field gets without being given one. */
export interface Fallback extends SourceValue {
  setting: "default" | "preset";
  remove?: (() => Change) | undefined;
}

/** An option, a positional or a subcommand. */
export interface Field {
  /** The property that a handler reads. Undefined when source does not show it. */
  key: string | undefined;
  /** What a message calls it. */
  label: string;
  /** Where it is declared, and where it joins its command. */
  site: SourceRef;
  joined: SourceRef;
  branch: Branch | undefined;
  names: Name[];
  /** Source may hide some of its names or settings. */
  partial?: boolean;
  /** Whether an option's name is followed by a value. Undefined when source does not show it. */
  value?: "none" | "required" | "optional" | undefined;
  /** What help shows for the value, without brackets. */
  valueName?: string | undefined;
  /** `boolean`, `string`, `number`, `integer`, `count` or a library's own word. Undefined for a custom conversion. */
  type?: string | undefined;
  /** How many values one use of the option takes, when that is a fixed number above one. */
  valueCount?: number | undefined;
  /** One use of the option takes all the values that follow it. */
  variadic?: boolean;
  /** The option may be used several times, and keeps every value. */
  repeatable?: boolean;
  /** The option is also accepted after a subcommand's name. */
  global?: boolean;
  /** Nothing declares it, although its library expects that. The program only reads its key, which a user could set. */
  undeclared?: boolean;
  /** The library supplies it and acts on it, as with `--help`. */
  builtIn?: boolean;
  help?: string | undefined;
  hidden?: boolean | undefined;
  deprecated?: boolean | undefined;
  /** Every setting, under the library's own name for it. A method that gives a setting counts with its first argument. */
  settings?: Map<string, Setting | SourceValue>;
  references?: Reference[];
  fallbacks?: Fallback[];
  choices?: SourceValue | undefined;
  range?: { min?: SourceValue | undefined; max?: SourceValue | undefined };
  env?: SourceText | undefined;
  /** What makes it required, and how to undo that. */
  required?: { at: SourceRef; undo(): Change } | undefined;
  /** Deletes the whole declaration. */
  remove?: (() => Change) | undefined;
}

export type Arity = "required" | "optional" | "list";

export interface Positional extends Field {
  /** Undefined when source does not show it. */
  arity: Arity | undefined;
  /** A list that needs at least one argument. */
  needsWord?: boolean;
  /** It takes only the arguments after `--`, which are counted apart from those before. */
  afterDashes?: boolean;
  /** A list that takes options too, as they are typed. */
  isProxy?: boolean;
  /** Makes it take one argument. */
  setArity(arity: "required" | "optional"): Change;
  /** What to exchange with another positional's: a property, a word of a string, or a link of a chain. */
  movable: Origin | (Place & { form: "word" | "link" }) | undefined;
}

/** What a user types for an option: its longest name. A positional has its label. */
export function spellingOf({ names, label }: Field): string {
  if (label.startsWith("-") || !names.some(({ spelling }) => spelling.startsWith("-"))) return label;
  const written = names.filter(({ role }) => role !== "implied").map(({ spelling }) => spelling);
  return written.toSorted((a, b) => b.length - a.length)[0] ?? label;
}

export function isPositional(field: Field): field is Positional {
  return "arity" in field;
}

/** A name without the dashes, or the slash, that a user types before it. */
export function bareName({ spelling }: Name): string {
  return spelling.replace(/^[-/+]+(?=.)/, "");
}
