import assert from "node:assert/strict";
import type { Position, Range, TextEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Editor } from "./editor.js";

/** Marks the cursor in a test's text. */
export const CURSOR = "‸";

/** A document that is open in the test's editor. Places in it are named by their text, never counted. */
export class Buffer {
  readonly editor: Editor;
  readonly lines: TextDocument;
  cursor: Position;

  constructor(editor: Editor, uri: string, marked: string, languageId: string) {
    this.editor = editor;
    this.lines = TextDocument.create(uri, languageId, 1, marked.replace(CURSOR, ""));
    this.cursor = this.lines.positionAt(marked.indexOf(CURSOR));
    editor.notify("textDocument/didOpen", { textDocument: { uri, languageId, version: 1, text: this.text } });
  }

  get uri() {
    return this.lines.uri;
  }

  get text() {
    return this.lines.getText();
  }

  /** The range of a piece of text that stands once, or of the part of it between « and ». */
  rangeOf(marked: string): Range {
    const piece = marked.replace(/[«»]/g, "");
    const at = this.text.indexOf(piece);
    assert.ok(at >= 0 && at === this.text.lastIndexOf(piece), `${piece} must stand once in:\n${this.text}`);
    const [start, end] = marked.includes("«") ? [marked.indexOf("«"), marked.indexOf("»") - 1] : [0, piece.length];
    return { start: this.lines.positionAt(at + start), end: this.lines.positionAt(at + end) };
  }

  /** Replaces a piece of text, and puts the cursor where the new text marks it. */
  replace(piece: string, marked: string) {
    const range = this.rangeOf(piece);
    const start = this.lines.offsetAt(range.start);
    this.change({ range, text: marked.replace(CURSOR, "") });
    if (marked.includes(CURSOR)) this.cursor = this.lines.positionAt(start + marked.indexOf(CURSOR));
  }

  change(...contentChanges: { range?: Range; text: string }[]) {
    const version = this.lines.version + 1;
    TextDocument.update(this.lines, contentChanges, version);
    this.editor.notify("textDocument/didChange", { textDocument: { uri: this.uri, version }, contentChanges });
  }

  apply(edits: TextEdit[]) {
    this.change({ text: TextDocument.applyEdits(this.lines, edits) });
  }

  close() {
    this.editor.notify("textDocument/didClose", { textDocument: { uri: this.uri } });
  }

  /** Sends a `textDocument/` request about this document. */
  ask(method: string, params: object = {}) {
    return this.editor.request(`textDocument/${method}`, { textDocument: { uri: this.uri }, ...params });
  }

  /** Sends one about the start of a piece of text, or else the cursor. */
  askAt(method: string, piece?: string) {
    return this.ask(method, { position: piece ? this.rangeOf(piece).start : this.cursor });
  }

  actions(piece: string, only?: string[]) {
    return this.ask("codeAction", { range: this.rangeOf(piece), context: { diagnostics: [], only } });
  }

  /** The diagnostics pushed for the current version. */
  async diagnostics() {
    await this.editor.until(() => this.editor.published.get(this.uri)?.version === this.lines.version);
    return this.editor.published.get(this.uri)!.diagnostics;
  }

  /** Each pushed finding, as its rule and the text under it. */
  async findings() {
    return (await this.diagnostics()).map(({ code, range }) => `${code} ${this.lines.getText(range)}`);
  }

  /** Waits for the findings to become these, as they must with no edit to this document. */
  async becomes(expected: string[]) {
    await this.diagnostics();
    await this.editor.until(() => {
      const { diagnostics } = this.editor.published.get(this.uri)!;
      assert.deepEqual(
        diagnostics.map(({ code, range }) => `${code} ${this.lines.getText(range)}`),
        expected,
      );
      return true;
    });
  }
}
