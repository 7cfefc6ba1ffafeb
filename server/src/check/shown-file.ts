import type { ModuleLoader, Note as SourceNote, Span } from "@argwise/analyzer";
import { withSlashes } from "@argwise/disk";
import { relative } from "node:path";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Note } from "./result.js";

/** Counted from 1, in UTF-16 code units. The end is the first column after the text. */
export interface Region {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** A path as the user sees it: from the current folder, with forward slashes. */
export function shownPath(path: string): string {
  return withSlashes(relative(process.cwd(), path)) || ".";
}

/** One of the analyzer's notes, by line and column. */
export function shownNote(note: SourceNote, loader: ModuleLoader): Note {
  const file = new ShownFile(note.path, loader.readText?.(note.path) ?? "");
  return { file: file.name, at: note.end > 0 ? file.regionOf(note) : undefined, message: note.message };
}

/** A file's text, by lines and columns. */
export class ShownFile {
  readonly name: string;
  readonly text: string;
  readonly #document: TextDocument;

  constructor(path: string, text: string) {
    this.name = shownPath(path);
    this.text = text;
    this.#document = TextDocument.create(path, "", 0, text);
  }

  regionOf(span: Span): Region {
    const start = this.#document.positionAt(span.start);
    const end = this.#document.positionAt(span.end);
    return { line: start.line + 1, column: start.character + 1, endLine: end.line + 1, endColumn: end.character + 1 };
  }

  /** Without its line end. */
  line(number: number): Span {
    const offsetAt = (character: number): number => this.#document.offsetAt({ line: number - 1, character });
    return { start: offsetAt(0), end: offsetAt(this.text.length) };
  }
}
