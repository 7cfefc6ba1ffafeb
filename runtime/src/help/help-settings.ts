import type { LocalizedText } from "../messages/locale.js";

/** Text, or a function that gives it. */
export type HelpText = LocalizedText | (() => LocalizedText);

/** A term and what help says of it. */
export interface HelpRow {
  /** As it is typed: `-o, --out`. */
  term: string;
  /** What follows the term: ` <file>`. */
  value: string;
  help: string;
  /** The default, the choices and the like. */
  notes: string[];
}

/** A heading with its rows. */
export interface HelpSection {
  kind: "arguments" | "options" | "commands";
  heading: string;
  rows: HelpRow[];
}

/** All that a help screen shows, before it is laid out. */
export interface HelpPage {
  /** The program's name and the subcommands that lead here. */
  program: string;
  version: string | undefined;
  copyright: string | undefined;
  /** The usage line, without its heading. The author's own may be several lines. */
  usage: string;
  summary: string | undefined;
  description: string | undefined;
  sections: HelpSection[];
  examples: { line: string; help?: string | undefined }[];
}

/** How help looks. */
export interface HelpSettings {
  /** For `formatHelp`: the subcommand to show, as its names from the root. */
  path?: string | readonly string[] | undefined;
  /** The columns to wrap at. By default, those of the terminal up to 120, or 80. */
  width?: number | undefined;
  /** By default, on for a terminal, honouring `NO_COLOR` and `FORCE_COLOR`. */
  color?: boolean | undefined;
  /** The first line. By default, the name and the version. `""` leaves it out. */
  heading?: HelpText | undefined;
  /** The second line. By default, the command's. */
  copyright?: HelpText | undefined;
  /** Text above the usage line. */
  before?: HelpText | undefined;
  /** Text at the end. */
  after?: HelpText | undefined;
  /** A parse's errors, to list near the top. */
  errors?: readonly { message: string }[] | undefined;
  /** Puts a blank line between options. */
  spaced?: boolean | undefined;
  /** `false` shows names without their prefixes. */
  dashes?: boolean | undefined;
  /** `false` leaves out the members of a `choice()`. */
  choices?: boolean | undefined;
  /** The width of the column of names. A longer name has its text on the next line. */
  nameWidth?: number | undefined;
  /** Gives the values' names a column of their own, of this width. */
  valueWidth?: number | undefined;
  /** Replaces the screen. It gets the usual text, and all that went into it. */
  render?: ((text: string, page: HelpPage) => string) | undefined;
  /** What a usage error prints with the errors: the usage line, which is the default, or the whole screen. */
  onError?: "usage" | "help" | undefined;
}
