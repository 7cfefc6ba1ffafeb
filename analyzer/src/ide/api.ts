import type { ModuleLoader, Place, SourceFile, Span } from "../api.js";

/** Stands where source does not show a value. */
export const UNKNOWN = "‹?›";

/** A file that was read, but perhaps not parsed. */
export type SourceText = Pick<SourceFile, "path" | "text">;

/** The files around the one that is edited. A subcommand's parent, or a catalog's class, is among its importers. */
export interface Project extends ModuleLoader {
  /** Files that may import this one. The list may hold others, and miss some. */
  importersOf(path: string): SourceText[];
}

/** A class that declares a command line. */
export interface CommandView {
  /** The class's name. Empty when it has none. */
  name: string;
  /** The name's text, or the `class` keyword. */
  nameSpan: Span;
  /** What a user types to run it, such as `git add`. */
  program(): string;
  /** Its `--help`, with the parts that source does not show marked. */
  help(): string;
  /** What these arguments would give. They may start with the program. */
  tryLine(line: string): Trial;
}

/** The outcome of a command line. */
export interface Trial {
  program: string;
  /** One line on the whole: that it is accepted, or how many errors it has. */
  summary: string;
  rows: TrialRow[];
  /** All of it, for a client that shows plain text. */
  text: string;
}

/** A field and its value, or a message. */
export interface TrialRow {
  kind: "given" | "default" | "unknown" | "warning" | "error" | "output";
  label: string;
  detail: string;
}

/** What a hover shows. All of it is plain text. */
export interface Card extends Span {
  /** Needs a fixed-width font. */
  screen: string;
  prose?: string | undefined;
  facts: Fact[];
}

/** One line of a card. */
export interface Fact {
  label: string;
  values: string[];
  /** Whether the values are literal, as a variable's name is. */
  literal: boolean;
}

/** A label to show after an offset. */
export interface Hint {
  offset: number;
  label: string;
  tooltip: string;
}

/** Replaces the span, which holds the cursor. */
export interface Completion extends Span {
  kind: "name" | "field" | "key" | "placeholder" | "option" | "value" | "command";
  label: string;
  text: string;
  /** The part of `text` that the author will want to type over. */
  selection?: Span | undefined;
  detail?: string | undefined;
}

/** Where a piece of text leads. */
export interface Definition {
  origin: Span;
  target: Place;
}
