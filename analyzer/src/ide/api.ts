import type { Edit, Finding, ModuleLoader, Place, SourceFile, Span } from "../api.js";
import type { Outcome } from "../model/assist-results.js";
import type { Program } from "../model/command.js";

export type { Card, Completion, Fact, Hint } from "../model/assist-results.js";

/** A file that was read, but perhaps not parsed. */
export type TextFile = Pick<SourceFile, "path" | "text">;

/** The files around the one that is edited. */
export interface Project extends ModuleLoader {
  /** Files that may import this one. The list may hold others, and miss some. */
  importersOf(path: string): TextFile[];
  /** The programs of the package that holds a file. */
  programsAt(path: string): readonly Program[];
}

/** A command that a file declares. */
export interface CommandView {
  /** Tells it from the file's other commands: its name as it is written. */
  name: string;
  nameSpan: Span;
  /** What a user types to run it, such as `git add`. */
  program: string;
  /** Its `--help`, with the parts that source does not show marked. */
  help(): string;
  /** What these arguments would give. They may start with the program. `findingsIn` gives a file's findings. */
  tryLine(line: string, findingsIn: (path: string) => readonly Finding[]): DryRun;
}

/** The outcome of a command line that was parsed, but not run. */
export interface DryRun extends Outcome {
  program: string;
  /** All of it, for a client that shows plain text. */
  text: string;
}

/** Where a piece of text leads. */
export interface Definition {
  origin: Span;
  target: Place;
}

/** A line of a program's tree. An `unread` one stands for declarations that could not be read. */
export interface TreeItem {
  kind: "program" | "command" | "option" | "positional" | "unread";
  label: string;
  detail: string;
  /** Where it is declared. */
  place: Place | undefined;
  children: TreeItem[];
}

/** A place that names an option, a positional or a subcommand. */
export interface Occurrence extends Place {
  isDeclaration: boolean;
}

/** The changes of a rename. */
export interface Rename {
  edits: RenameEdit[];
  /** The reads of other options under the same key. They must stay, even if a type ties them to the renamed ones. */
  otherReads: Place[];
  /** Set when the key changes and the value reaches code that could not be followed: the text that still has the old key. */
  possibleReads: Place[] | undefined;
  /** Set when the program's users must now type something else. */
  publicChange: PublicChange | undefined;
}

export interface RenameEdit extends Edit {
  /** It replaces the bare name of a property, which a type checker may know in more places. */
  isProperty: boolean;
}

/** A spelling that a rename has replaced. */
export interface PublicChange {
  before: string;
  after: string;
  /** The file of the declaration, and where the name stood in it. */
  path: string;
  offset: number;
}
