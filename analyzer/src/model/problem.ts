import type { Problem } from "@argwise/model";
import type { Fix } from "../api.js";
import type { Change } from "../edits/edit.js";
import type { Primitive } from "../evaluate/value.js";
import type { SourceRef } from "../flow/source-ref.js";
import type { DraftFinding } from "./draft-finding.js";
import type { Fallback, Field, Name, Reference } from "./field.js";

/** What the runtime's checks find in a command of any library, in terms of the model. */
export interface CommandProblem extends Pick<Problem, "rule" | "kind" | "message" | "subject" | "suggestion"> {
  /** The part at fault, such as the later of two options with one name. */
  party: Party;
  other: Party | undefined;
  /** Where it is reported. `otherAt` is the other party's place, where that is worth showing. */
  marks: Pick<DraftFinding, "at" | "joined" | "related" | "identity"> & { otherAt?: SourceRef | undefined };
  /** All the positionals that are declared together with its parties, in order. */
  positionals(): Party[];
  /** The repairs that only this library has. They come before those that the rule offers for all libraries. */
  ownFixes?: () => (Fix | undefined)[];
}

/** One side of a problem: a field or a command, or one name, setting or list item of it. */
export interface Party {
  at: SourceRef;
  /** What a fix's title calls the field or command. */
  label: string;
  /** Undefined for what is no option, positional or subcommand. */
  field: Field | undefined;
  /** The setting, as the library calls it. Undefined when the field as a whole is meant. */
  setting?: string | undefined;
  /** What is written there, if it is a plain value. */
  value?: Primitive;
  /** It is written as a literal, so taking it out loses no effect and no use of an import. */
  isLiteral?: boolean;
  /** It is a setting of the command as a whole. */
  isCommand?: boolean;
  /** It is one item of a list. */
  isItem?: boolean;
  name?: Name | undefined;
  reference?: Reference | undefined;
  fallback?: Fallback | undefined;
  /** Other commands use it too, or it is written nowhere, so the other party is the better one to change. */
  isShared: boolean;
  /** Whether a name, without its dashes, is in use where this field is. */
  isTaken: (name: string) => boolean;
  edits: PartyEdits;
}

/** How a party's library writes each repair. One that is absent cannot be written there. */
export interface PartyEdits {
  /** A name is given without its dashes. */
  setValue?(value: Primitive): Change;
  renameSetting?(name: string): Change;
  /** Takes out the name, setting or item, and keeps the field. */
  remove?(): Change;
  removeField?(): Change;
  makeOptional?(): Change;
  /** Makes a positional take exactly one argument. */
  makeRequired?(): Change;
  /** Makes a list option take one value each time it is given. */
  takeOneValue?(): Change;
  splitAtCommas?(): Change;
  addChoice?(value: string | number): Change;
  /** Switches off the library's own option that has this name. */
  turnOffBuiltIn?(): Change;
  swapWith?(other: Party): Change;
  moveBefore?(other: Party): Change;
}
