import type { Versions } from "../api.js";
import type { ClassValue } from "../evaluate/value.js";
import type { Access } from "../flow/frame.js";
import type { SourceRef } from "../flow/source-ref.js";
import type { Setting, SourceValue } from "../flow/source-value.js";
import type { DraftFinding } from "./draft-finding.js";
import type { Field, Positional, Reference } from "./field.js";

/** Whether more options may come: from code that cannot be read, or from other files that can reach the command. */
export type Extent = "open" | "exported" | "whole";

/** The major versions of a library that a command may run with. An unknown version counts as the newest: `Infinity`. */
export interface Majors {
  min: number;
  max: number;
}

/** The library that a command is written with. */
export interface LibraryVersion {
  name: string;
  readonly majors: Majors;
  /** The whole range, for what changed within a major version. Undefined when it is unknown. */
  readonly versions?: Versions | undefined;
}

/** A use of a command's object in source: a call of one of its methods, or a read of one of its properties. */
export interface MemberUse extends Access {
  /** Undefined for a read. */
  args?: SourceValue[] | undefined;
}

/** A command's entry in its parent. */
export interface Subcommand extends Field {
  /** Undefined when source does not show it. */
  command: Command | undefined;
  /** It runs when the command line names no subcommand. */
  isDefault?: boolean;
  /** It is a program of its own. `file` is that program's path, when the declaration gives one. */
  executable?: { file: string | undefined };
}

/** A command of any library, as far as source shows it. */
export interface Command {
  library: LibraryVersion;
  /** The name that it gives itself. A subcommand's names are those of its entry. */
  name?: string | undefined;
  help?: string | undefined;
  /** Where it is created. A command that is passed in, or options that stand alone, have no such place. */
  site: SourceRef | undefined;
  parent?: Command | undefined;
  options: Field[];
  /** The options that the library adds without a declaration, such as `--help`. */
  implied: Field[];
  positionals: Positional[];
  subcommands: Subcommand[];
  /** The options of outer commands that its own must not clash with. */
  inherited: Field[];
  /** The functions that the library runs for it. */
  handlers: SourceValue[];
  /** Every call of its methods and read of its properties, in order. A function that parses at once counts too. */
  uses: MemberUse[];
  /** Its settings, where the library takes them from an object or a class. */
  settings: Map<string, Setting | SourceValue>;
  /** Source shows that it parses the program's arguments. */
  isParsed?: boolean;
  /** Other files can reach its object, and so its parsed values. */
  isExported?: boolean;
  /** It does nothing by itself: a command line must go on to one of its subcommands. */
  needsSubcommand?: boolean;
  /** On a root: what joins the names of nested subcommands into one argument, as in `apps:create`. By default a space. */
  separator?: string | undefined;
  /** The packages that may add subcommands. Set only when source shows all else about it. */
  plugins?: string[] | undefined;
  /** On a root: other parses look at the same line, but cannot run in its place. Set only when source shows all else. */
  hasOtherParses?: boolean;
  /** Sets of fields of which a command line must give one. With `isExclusive`, it must give no more than one. */
  groups?: { fields: Field[]; isExclusive: boolean }[];
  /** The references that belong to no option. */
  references: Reference[];
  /** What a reference may name, with the option that it stands for. */
  referable: Map<string, Field | undefined>;
  extent: Extent;
  /** Declarations of which not even a name could be read. */
  unread: { at: SourceRef; kind: "option" | "command" }[];
  /** The class that it is read from. */
  owner?: ClassValue;
  /** What it extends, when that cannot be read. */
  unreadBase?: SourceValue | undefined;
  /** The first function of another package that it is passed to before it parses, and that may add to it. */
  passedTo?: SourceValue | undefined;
  /** The mistakes that only this library has, which its reader found. */
  findings: DraftFinding[];
}

/** A command line that a package offers. */
export interface Program {
  /** Its key in `bin`. */
  name: string;
  /** The other keys that lead to the same file. */
  aliases: string[];
  /** The folder of its package. */
  folder: string;
  /** The paths that start it: as `bin` has it, and its source. */
  entries: string[];
  root: Command;
}

export function emptyCommand(library: LibraryVersion, site: SourceRef | undefined, extent: Extent): Command {
  const fields = { options: [], implied: [], positionals: [], subcommands: [], inherited: [] };
  const lists = { handlers: [], uses: [], references: [], unread: [], findings: [] };
  return { library, site, extent, referable: new Map(), settings: new Map(), ...fields, ...lists };
}

export function isSubcommand(field: Field): field is Subcommand {
  return "command" in field;
}

/** Whether source shows all the options, positionals and subcommands of a command. */
export function isCompleteCommand({ extent, unread, options }: Command): boolean {
  return extent === "whole" && unread.length === 0 && options.every(({ names }) => names.length > 0);
}

/** Notes that a command may have more than source shows. */
export function widen(command: Command, to: Extent): void {
  if (command.extent !== "open" && to !== "whole") command.extent = to;
  if (to === "exported") command.isExported = true;
}

/** Notes a declaration of options that cannot be read. */
export function leaveUnread(command: Command, at: SourceRef): void {
  command.unread.push({ at, kind: "option" });
  widen(command, "open");
}

/** A command and all the commands below it, each once. */
export function commandsUnder(root: Command): Command[] {
  const found = new Set([root]);
  for (const { subcommands } of found) for (const { command } of subcommands) if (command) found.add(command);
  return [...found];
}

/** The commands above one, nearest first. */
export function ancestorsOf(command: Command): Command[] {
  const found = new Set<Command>();
  for (let at = command.parent; at && at !== command && !found.has(at); at = at.parent) found.add(at);
  return [...found];
}
