import type { Span } from "../api.js";

/** Stands where source does not show a value. */
export const UNKNOWN = "‹?›";

/** What a hover says. All of it is plain text. */
export interface Description {
  /** Needs a fixed-width font. */
  screen: string;
  prose?: string | undefined;
  facts: Fact[];
}

/** A description, and the text that it is about. */
export interface Card extends Description, Span {}

/** One line of a description. */
export interface Fact {
  label: string;
  values: string[];
  /** Whether the values are literal, as a variable's name is. */
  literal: boolean;
}

/** No fact when there is no value. */
export function fact(label: string, values: (string | false | undefined)[], literal = false): Fact[] {
  const known = values.filter((value): value is string => !!value);
  return known.length > 0 ? [{ label, values: known, literal }] : [];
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

/** What a command line would give. */
export interface Outcome {
  /** One line on the whole: that it is accepted, or how many errors it has. */
  summary: string;
  rows: OutcomeRow[];
}

/** A field and its value, or a message. */
export interface OutcomeRow {
  kind: "given" | "default" | "unknown" | "warning" | "error" | "output";
  label: string;
  detail: string;
}

export function row(kind: OutcomeRow["kind"], label: string, detail = ""): OutcomeRow {
  return { kind, label, detail };
}

/** Sums up the rows of a line that was parsed. */
export function outcomeOf(rows: OutcomeRow[]): Outcome {
  const count = rows.filter(({ kind }) => kind === "error").length;
  if (count > 0) return { summary: count === 1 ? "1 error" : `${count} errors`, rows };
  return { summary: rows.some(({ kind }) => kind === "unknown") ? "No error found in the source" : "Accepted", rows };
}
