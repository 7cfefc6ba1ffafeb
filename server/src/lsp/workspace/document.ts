import { documentKindOf, mayDeclare, SourceError, type SourceFile, type Span } from "@argwise/analyzer";
import type { TextFile } from "@argwise/analyzer/ide";
import { parseWithinMemory } from "@argwise/disk";
import type { Position, Range, TextDocumentContentChangeEvent, TextDocumentItem } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { differences } from "./differences.js";
import { OffsetMap } from "./offset-map.js";
import { pathOf } from "./uris.js";

const BOM = "\uFEFF";
const EXTENSIONS: Record<string, string> = {
  javascript: ".js",
  javascriptreact: ".jsx",
  jsx: ".jsx",
  typescript: ".ts",
  typescriptreact: ".tsx",
  tsx: ".tsx",
  json: ".json",
  jsonc: ".json",
};

const CODE_PATH = /\.([cm]?[jt]s|[jt]sx|json)$/i;
const TEXT_LANGUAGE = /^(markdown|mdx|yaml|github-actions-workflow|shellscript|sh|bash|zsh)\b/;

/** What one key does within a line: it types `length` characters at a position, or with -1 deletes the one there. */
export interface Keystroke {
  at: Position;
  length: number;
}

/**
 * A file's text, and the last version of it that parsed. Half-typed code does not parse, so features work on that
 * version, and the document carries their places over to the text that the user sees.
 */
export class Document {
  readonly uri: string;
  /** Undefined for a document that is not a file. */
  readonly diskPath: string | undefined;
  /** What the analyzer calls it. The extension tells the language. */
  readonly path: string;
  /** It is Markdown, YAML or a shell script, and has no tree. */
  readonly isText: boolean;
  /** Set while an editor still shows a file that was deleted. */
  deleted = false;
  /** Set when the last edit was a keystroke that may be a part of typing a name. */
  keystroke: Keystroke | undefined;

  readonly #lines: TextDocument;
  #parsed: SourceFile | undefined;
  /** The text as it was opened, until something has asked for a tree. */
  #unparsed: string | undefined;
  #snapshot: TextFile | undefined;
  #offsets = new OffsetMap();
  #tried = false;
  #mayDeclare: boolean | undefined;
  #error: SourceError | undefined;

  constructor({ uri, languageId, version, text }: TextDocumentItem, parsed?: SourceFile) {
    this.uri = uri;
    this.diskPath = parsed?.path ?? pathOf(uri);
    const path = this.diskPath ?? uri;
    this.isText = !CODE_PATH.test(path) && (!!documentKindOf(path) || TEXT_LANGUAGE.test(languageId));
    this.path = CODE_PATH.test(path) || this.isText ? path : path + (EXTENSIONS[languageId] ?? "");
    this.#lines = TextDocument.create(uri, languageId, version, text);
    this.#parsed = parsed;
    this.#tried = parsed !== undefined;
    this.#unparsed = parsed ? undefined : this.text;
  }

  get version(): number {
    return this.#lines.version;
  }

  /** The current text, without a byte-order mark. */
  get text(): string {
    return this.#lines.getText().slice(this.#mark);
  }

  get #mark(): number {
    return this.#lines.getText().startsWith(BOM) ? 1 : 0;
  }

  /** The same file with other text, to try out edits on. */
  withText(text: string): Document {
    return new Document({ uri: this.uri, languageId: this.#lines.languageId, version: this.version, text });
  }

  edit(changes: TextDocumentContentChangeEvent[], version: number): void {
    for (const change of changes) {
      const before = this.text;
      const ends = "range" in change ? [this.offsetAt(change.range.start), this.offsetAt(change.range.end)] : [0];
      const [start = 0, end = before.length] = ends.sort((a, b) => a - b);
      TextDocument.update(this.#lines, [change], version);
      const after = this.text;
      const replacement = after.slice(start, after.length - (before.length - end));
      const parts = differences(before.slice(start, end), replacement, start);
      if (!this.isText) for (const part of parts.toReversed()) this.#offsets.record(part);
      this.keystroke = changes.length === 1 && parts.length === 1 ? this.#keystrokeOf(parts[0]!, before) : undefined;
    }
    this.#tried = false;
    this.#snapshot = undefined;
    this.#mayDeclare = undefined;
  }

  #keystrokeOf({ start, end, length }: Span & { length: number }, before: string): Keystroke | undefined {
    const [typed, deleted] = [this.text.slice(start, start + length), before.slice(start, end)];
    // An editor closes a quotation mark or a bracket with the same key.
    const isKey =
      /^([^\r\n;]|""|''|``|\(\)|\[\]|\{\})$/.test(typed + deleted) &&
      (typed === "" || deleted === "") &&
      deleted.length < 2;
    return isKey ? { at: this.rangeAt({ start, end: start }).start, length: length - deleted.length } : undefined;
  }

  /** The tree of the last version that parsed. */
  parse(): SourceFile | undefined {
    if (this.#tried || this.isText) return this.#parsed;
    this.#tried = true;
    const [text, opened] = [this.text, this.#unparsed];
    this.#unparsed = undefined;
    const result = text === this.#parsed?.text ? this.#parsed : attempt(this.path, text);
    if (result instanceof SourceError) {
      this.#error = result;
      const first = opened === undefined || opened === text ? result : attempt(this.path, opened);
      if (!(first instanceof SourceError)) this.#parsed = first;
    } else {
      [this.#parsed, this.#error, this.#offsets] = [result, undefined, new OffsetMap()];
    }
    return this.#parsed;
  }

  /** What the analyzer works on: the last tree, or the text of a document that has none. */
  snapshot(): SourceFile | TextFile | undefined {
    return this.isText ? (this.#snapshot ??= { path: this.path, text: this.text }) : this.parse();
  }

  /** Whether the text, or while it is half typed the last tree, may hold a declaration. */
  get mayDeclare(): boolean {
    if (this.isText) return false;
    return (this.#mayDeclare ??= mayDeclare(this.text) || (!!this.#parsed && mayDeclare(this.#parsed.text)));
  }

  /** As {@link parse}, but spares the many files that cannot hold a declaration. */
  parseDeclarations(): SourceFile | undefined {
    return this.mayDeclare && !this.deleted ? this.parse() : undefined;
  }

  /** Why the current text does not parse. While it does not, an edit computed from the tree would be stale. */
  get error(): SourceError | undefined {
    this.parse();
    return this.#error;
  }

  /** An offset in the current text. */
  offsetAt(position: Position): number {
    return Math.max(0, this.#lines.offsetAt(position) - this.#mark);
  }

  /** The range of a span of the current text. */
  rangeAt({ start, end }: Span): Range {
    return { start: this.#lines.positionAt(start + this.#mark), end: this.#lines.positionAt(end + this.#mark) };
  }

  /** The offset in the tree's text. Undefined in what was typed since. */
  parsedOffsetAt(position: Position): number | undefined {
    return this.#offsets.backward(this.offsetAt(position));
  }

  /** Where a span of the tree's text is now. Undefined when it was deleted since. */
  rangeOf(span: Span): Range | undefined {
    const moved = this.#offsets.forward(span);
    return moved && this.rangeAt(moved);
  }
}

function attempt(path: string, text: string): SourceFile | SourceError {
  try {
    return parseWithinMemory(path, text);
  } catch (error) {
    if (error instanceof SourceError) return error;
    throw error;
  }
}
