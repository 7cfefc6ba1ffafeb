/**
 * The format that `argwise-check --describe` prints; docs/describe.md explains it. People keep these files, so a member
 * may be added, but none may go or change its meaning without a new number.
 */
export const DESCRIPTION_FORMAT = 1;

/** The command lines of some programs, as plain JSON. */
export interface Description {
  format: typeof DESCRIPTION_FORMAT;
  programs: DescribedProgram[];
}

/** A path from the current folder, with a line and a column that count from 1. */
export interface DescribedPlace {
  file: string;
  line: number;
  column: number;
}

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** A setting that a field has, but whose value source does not show. */
export type UnknownSetting = "default" | "choices" | "min" | "max" | "env";

/** What options and positionals have in common. */
export interface DescribedField {
  /** The property that a handler reads. */
  key?: string;
  type?: string;
  required?: boolean;
  variadic?: boolean;
  default?: Json;
  choices?: string[];
  min?: number;
  max?: number;
  /** The environment variables that give it a value. */
  env?: string[];
  unknown?: UnknownSetting[];
  /** Source may hide some of its names or settings. */
  partial?: boolean;
  hidden?: boolean;
  deprecated?: boolean;
  help?: string;
  place?: DescribedPlace;
}

export interface DescribedOption extends DescribedField {
  /** The main name first. */
  names: string[];
  /** The names such as `--no-color` that the library derives from `names`. */
  negations?: string[];
  value?: "none" | "required" | "optional";
  builtIn: boolean;
  /** The program reads its key without declaring it, so it may not be meant as an option. */
  undeclared?: boolean;
  valueName?: string;
  valueCount?: number;
  repeatable?: boolean;
  global?: boolean;
  /** The main names of other options. */
  conflicts?: string[];
  requires?: string[];
}

export interface DescribedPositional extends DescribedField {
  name: string;
  /** It takes only the arguments after `--`. */
  afterDashes?: boolean;
}

/** Options of which a command line must give one. With `exclusive`, it must give no more than one. */
export interface DescribedGroup {
  options: string[];
  exclusive: boolean;
}

export interface DescribedCommand {
  /** Empty for a default command that has no name. */
  name: string;
  aliases: string[];
  library: string;
  /** Source shows all of its own options, positionals and subcommands. */
  complete: boolean;
  /** Source shows all but the subcommands that these packages, or the program that it is a plugin of, may add. */
  plugins?: string[];
  /** Source may hide some of its aliases. */
  partial?: boolean;
  /** It runs when a command line names no subcommand. */
  default?: boolean;
  needsSubcommand?: boolean;
  /** What its parser does with an option that nothing declares. */
  unknownOptions?: Tolerance;
  /** What its parser does with an argument for which no positional is left. */
  extraArguments?: Tolerance;
  hidden?: boolean;
  deprecated?: boolean;
  help?: string;
  place?: DescribedPlace;
  options: DescribedOption[];
  positionals: DescribedPositional[];
  groups?: DescribedGroup[];
  commands: DescribedCommand[];
}

/** With `ignored`, the parser lets such a word through, and the program is not seen to read it. */
export type Tolerance = "refused" | "ignored" | "accepted";

export interface DescribedProgram extends DescribedCommand {
  /** The name of its package. */
  package?: string;
  /** What joins the names of nested commands, when that is not a space. */
  separator?: string;
}
