import { applyEdits, type Edit, type Span } from "@argwise/analyzer";
import { displayWidth, escapeControls } from "@argwise/model";
import type { ShownFile } from "../shown-file.js";

/** A line of a frame: what stands in the margin, the code, and the marks that follow it. */
export interface Row {
  margin: string;
  code: string;
  marks?: string;
}

/** How much of a long line is shown before a span, and from its start on. */
const BEFORE = 80;
const AFTER = 100;
const MOST_CHANGED_LINES = 6;

/** The line on which a span starts, and a row that underlines the span with `mark`. */
export function underline(file: ShownFile, span: Span, mark: string): [Row, Row] {
  const { line } = file.regionOf(span);
  const whole = file.line(line);
  const start = Math.max(whole.start, span.start - BEFORE);
  const end = Math.min(whole.end, span.start + AFTER);
  const before = (start > whole.start ? "…" : "") + visible(file.text.slice(start, span.start));
  const marked = visible(file.text.slice(span.start, Math.min(span.end, end)));
  const code = before + visible(file.text.slice(span.start, end)) + (end < whole.end ? "…" : "");
  return [
    { margin: String(line), code },
    { margin: "", code: " ".repeat(displayWidth(before)), marks: mark.repeat(Math.max(1, displayWidth(marked))) },
  ];
}

/** The lines that a fix removes and adds, or none when they are too many or too long to take in. */
export function changes(file: ShownFile, edits: readonly Edit[]): Row[] {
  const span = { start: Math.min(...edits.map(({ start }) => start)), end: Math.max(...edits.map(({ end }) => end)) };
  const { line, endLine } = file.regionOf(span);
  const { start } = file.line(line);
  const old = file.text.slice(start, file.line(endLine).end);
  if (old.length > MOST_CHANGED_LINES * (BEFORE + AFTER)) return [];
  const moved = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  const [removed, added] = [linesOf(old), linesOf(applyEdits(old, moved))];
  for (const side of [0, -1]) {
    while (removed.length > 0 && removed.at(side) === added.at(side)) {
      for (const lines of [removed, added]) lines.splice(side, 1);
    }
  }
  const rows = [...removed.map((code) => ({ margin: "-", code })), ...added.map((code) => ({ margin: "+", code }))];
  return rows.length > MOST_CHANGED_LINES || rows.some(({ code }) => code.length > BEFORE + AFTER) ? [] : rows;
}

function linesOf(text: string): string[] {
  return text.split(/\r\n?|\n/).map(visible);
}

/** A tab has no fixed width, and a control character would act on the terminal. */
function visible(code: string): string {
  return escapeControls(code.replaceAll("\t", "    "));
}
