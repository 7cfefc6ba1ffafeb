import type { TSESTree } from "@typescript-eslint/types";

/** A stretch of a file's text, in UTF-16 offsets. */
export interface Span {
  start: number;
  end: number;
}

/** A span in a named file. */
export interface Place extends Span {
  path: string;
}

/** Replaces a place's text. The edits of one fix never overlap. */
export interface Edit extends Place {
  text: string;
}

export interface Fix {
  title: string;
  /** May touch other files than the finding's. ESLint offers only the fixes that do not. */
  edits: Edit[];
  /** Cannot change a working program, so `--fix` and fix-all apply it. */
  automatic: boolean;
  /** The name that the author must replace. Such a fix has no edits: an editor starts a rename, and other hosts skip it. */
  rename?: Place;
}

/** One mistake, in the file that was analyzed. */
export interface Finding extends Span {
  rule: string;
  message: string;
  related: (Place & { message: string })[];
  /** The preferred fix comes first. Worked out when first read, so read it only to show or apply a fix. */
  fixes: Fix[];
}

/** Something that kept the analyzer from reading all of a file, such as a limit. Not the author's mistake. */
export interface Notice extends Span {
  message: string;
}

/** What could not be read of a command line, and what would help. Not the author's mistake, and no fault of a host. */
export interface Note extends Place {
  message: string;
  /** Set on notes that have one cause, such as a package that is not installed. The first of them says it all. */
  cause?: string | undefined;
}

/** A parsed file. It is immutable: the analyzer caches by its identity, so a changed file is a new object. */
export interface SourceFile {
  /** Opaque to the analyzer, but for its extension and a `node_modules` folder in it. */
  path: string;
  /** Without a byte-order mark. */
  text: string;
  /** With a `range` on every node, and `comments`. A JSON file is a program that default-exports its value. */
  ast: TSESTree.Program;
}

/** A package.json and its folder. */
export interface PackageInfo {
  folder: string;
  /** Of the package.json itself. */
  path: string;
  /** Undefined when the file cannot be read. */
  manifest: Record<string, unknown> | undefined;
  /** Why it cannot be read, as a sentence about "this file". */
  problem?: string;
}

export interface FolderEntry {
  name: string;
  isFolder: boolean;
}

export type Version = [major: number, minor: number, patch: number];

/** The versions of a package that a file may run with. */
export interface Versions {
  min: Version;
  /** Inclusive: `^8.1.0` gives `[8, Infinity, Infinity]`. Undefined when the range has no upper bound. */
  max: Version | undefined;
  /** Whether this is the one version that is installed, and not a declared range. */
  installed: boolean;
}

/** How the analyzer reaches other files. No method throws. Paths are absolute, and may hold `..` or mixed slashes. */
export interface ModuleLoader {
  resolve(specifier: string, importer: string): string | undefined;
  /** Undefined for a file that is missing, unreadable, too large or does not parse. */
  load(path: string): SourceFile | undefined;
  /** Any text file, decoded and without a byte-order mark. */
  readText?(path: string): string | undefined;
  /** Sorted by name. Empty for a folder that cannot be read. */
  list?(folder: string): FolderEntry[];
  /** The nearest package.json at or above a file or folder. */
  packageOf?(path: string): PackageInfo | undefined;
  /** The sorted folders of the packages of the workspace whose root is at or above a path. */
  workspacePackages?(path: string): string[];
  /** The real path of the source of a built file or folder; without one, the built one if it exists. */
  sourceOf?(builtPath: string): string | undefined;
  /** The installed version, else the declared range. The name may be the package's own, or its `npm:` alias. */
  versionsOf?(packageName: string, fromFile: string): Versions | undefined;
  /** The specifier with an `npm:` alias replaced by the package's own name. A subpath stays. */
  realNameOf?(specifier: string, fromFile: string): string;
}

/** How much of a file's command lines could be read, for one library. */
export interface Stats {
  library: string;
  commands: number;
  options: number;
  unknownCommands: number;
  unknownOptions: number;
}

export interface RuleInfo {
  id: string;
  /** `strict` rules are off unless asked for, and then errors. */
  level: "error" | "warn" | "strict";
  description: string;
  /** Whether any of its fixes is automatic. */
  fixable: boolean;
}

/** The first word of a comment such as `argwise-disable-next-line`. */
export type CommentPrefix = "argwise" | "eslint" | "oxlint";

export interface AnalyzeOptions {
  /** The ids of the rules to run. By default, all. */
  rules?: ReadonlySet<string> | undefined;
  /** Which disable comments hold: by default all, and with `false` none. A linter applies its own by itself. */
  disableComments?: false | readonly CommentPrefix[] | undefined;
  /** How many findings the host has memory for. With more, the analysis stops there and gives a notice. */
  mostFindings?: number | undefined;
}

export interface Analysis {
  /** Sorted by start. */
  findings: Finding[];
  notices: Notice[];
  notes: Note[];
  /** One entry for each library that the file declares something with. */
  stats: Stats[];
  /** The paths of the other files that the result rests on. */
  dependencies: string[];
}
