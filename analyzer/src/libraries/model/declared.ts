import type { Fix, Place } from "../../api.js";
import type { Change } from "../../edits/edit.js";
import type { Origin } from "../../syntax/nodes.js";
import type { Branch } from "./branches.js";
import type { Part } from "./parts.js";
import type { Text, Written } from "./written.js";

/** One claim on a spelling. */
export interface Name {
  /** As a user types it: `-v`, `--verbose` or `deploy`. */
  spelling: string;
  /** Equal for two names that the library cannot tell apart. */
  claim: string;
  at: Text;
  /** An `implied` name is written nowhere: the library supplies it, or derives it from another, as with `--no-x`. */
  role: "main" | "alias" | "implied";
  /** Drops the name and keeps its field. */
  remove?: (() => Change) | undefined;
}

/** The name of another option, in a setting such as `conflicts`. */
export interface Reference {
  at: Text;
  /** The setting, as the library calls it. */
  setting: string;
  /** What it asks of the other option when its own is given. */
  demand?: "conflicts" | "requires" | undefined;
  /** A name that nothing declares can be meant, so only a likely slip is a mistake. */
  lenient?: boolean;
  remove?: (() => Change) | undefined;
}

/** A value that the field gets without being given one. */
export interface Fallback extends Written {
  setting: "default" | "preset";
  remove?: (() => Change) | undefined;
}

/** An option, a positional or a subcommand. */
export interface Field {
  /** What the program calls it. Undefined when source does not show it. */
  key: string | undefined;
  /** What a message calls it. */
  label: string;
  /** Where it is declared, and where it joins its command. */
  site: Part;
  joined: Part;
  branch: Branch | undefined;
  names: Name[];
  /** Source may hide some of its names. */
  partial?: boolean;
  references?: Reference[];
  fallbacks?: Fallback[];
  choices?: Written | undefined;
  range?: { min?: Written | undefined; max?: Written | undefined };
  env?: Text | undefined;
  /** What makes it required, and how to undo that. */
  required?: { at: Part; undo(): Change } | undefined;
  /** Deletes the whole declaration. */
  remove?: (() => Change) | undefined;
}

export type Shape = "required" | "optional" | "list";

export interface Positional extends Field {
  /** Undefined when source does not show it. */
  shape: Shape | undefined;
  /** A list that needs at least one word. */
  needsWord?: boolean;
  /** Makes it take one word. */
  reshape(shape: "required" | "optional"): Change;
  /** What to exchange with another positional's: a property, a word of a string, or a link of a chain. */
  movable: Origin | (Place & { form: "word" | "link" }) | undefined;
}

/** A finding that is not yet placed in the analyzed file. */
export interface Mistake {
  rule: string;
  at: Part;
  /** The other party, and what to say there. */
  other?: { at: Part; message: string };
  /** Where the two parties join the command, for when neither is written in the analyzed file. */
  joined?: [Part, Part];
  message: string;
  fixes?: () => (Fix | undefined)[];
}

/** Whether more options may come: from code that cannot be read, or from other files that can reach the command. */
export type Extent = "open" | "exported" | "whole";

/** A command of another library, as far as source shows it. */
export interface Declared {
  /** Where it is created. A command that is passed in, or options that stand alone, have no such place. */
  site: Part | undefined;
  options: Field[];
  positionals: Positional[];
  subcommands: Field[];
  /** The options of outer commands that share a command line with its own. */
  inherited: Field[];
  /** The references that belong to no option. */
  references: Reference[];
  /** What a reference may name, with the option that it stands for. */
  referable: Map<string, Field | undefined>;
  extent: Extent;
  /** Declarations of which not even a name could be read. */
  unread: { at: Part; kind: "option" | "command" }[];
  /** The mistakes that only this library has, which its reader found. */
  mistakes: Mistake[];
}

export function emptyCommand(site: Part | undefined, extent: Extent): Declared {
  const lists = { options: [], positionals: [], subcommands: [], inherited: [], references: [], mistakes: [] };
  return { site, extent, referable: new Map(), unread: [], ...lists };
}

/** Notes that a command may have more than source shows. */
export function widen(command: Declared, to: Extent): void {
  if (command.extent !== "open" && to !== "whole") command.extent = to;
}

/** Notes a declaration of options that cannot be read. */
export function leaveUnread(command: Declared, at: Part): void {
  command.unread.push({ at, kind: "option" });
  widen(command, "open");
}
