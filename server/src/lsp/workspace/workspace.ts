import { documentKindOf, type Finding, type Place, type SourceFile } from "@argwise/analyzer";
import type { Project } from "@argwise/analyzer/ide";
import { createLoader } from "@argwise/disk";
import type { Location, TextDocumentItem } from "vscode-languageserver";
import { Analyses } from "./analyses.js";
import { Document } from "./document.js";
import { mentionOf, Neighbours } from "./neighbours.js";
import { Packages } from "./packages.js";
import { pathOf, realPath, uriOf, type Named } from "./uris.js";

/** The files as the user sees them: open documents, over what is on disk. */
export class Workspace {
  folders: Named[] = [];

  readonly #open = new Map<string, Document>();
  readonly #saved = new WeakMap<SourceFile, Document>();
  readonly #savedTexts = new Map<string, WeakRef<Document>>();
  readonly #neighbours = new Neighbours();
  readonly #disk = createLoader({
    openText: (path) => this.openAt(path)?.text,
    openPaths: () => this.openDocuments.filter(({ deleted }) => !deleted).map(({ path }) => path),
  });

  /** Gives an open file's last tree, so that half-typed code in a base class does not blank its subclasses. */
  readonly project: Required<Project> = {
    ...this.#disk,
    sourceOf: (built) => {
      const path = this.#disk.sourceOf(built);
      return path && realPath(path);
    },
    resolve: (specifier, importer) => {
      const path = this.#disk.resolve(specifier, importer);
      return path && realPath(path);
    },
    load: (path) => {
      const open = this.openAt(path);
      return open ? open.parse() : this.#disk.load(path);
    },
    importersOf: (path) => {
      const mention = mentionOf(path);
      const saved = this.#neighbours.mentioning(path).filter((each) => !this.openAt(each.path));
      const open = this.openDocuments.filter(({ deleted, text }) => !deleted && mention.test(text));
      // In one order, so that opening a file does not give a subcommand another parent.
      return [...saved, ...open].sort((a, b) => (a.path < b.path ? -1 : 1));
    },
    // Results are compared by their files' texts, so that of an open file must be its last tree's too.
    readText: (path) => this.openAt(path)?.parse()?.text ?? this.#disk.readText(path),
    programsAt: (path) => this.packages.programsAt(path),
  };

  readonly packages: Packages = new Packages(this.project);
  readonly analyses = new Analyses(this.project, this.packages);

  get openDocuments(): Document[] {
    return [...this.#open.values()];
  }

  /** The open document with this URI. */
  get(uri: string): Document | undefined {
    return this.#open.get(uri);
  }

  open(item: TextDocumentItem): Document {
    const document = new Document(item);
    this.#open.set(item.uri, document);
    return document;
  }

  close(uri: string): void {
    this.#open.delete(uri);
    this.#neighbours.clear();
  }

  /** Drops what is cached of a file that has changed on disk. */
  invalidate(path: string): void {
    this.#neighbours.clear();
    this.#disk.invalidate(path);
  }

  isOpen(document: Document): boolean {
    return this.#open.get(document.uri) === document;
  }

  /** The document with this URI, open or not. */
  find(uri: string): Document | undefined {
    const path = this.#open.has(uri) ? undefined : pathOf(uri);
    return path === undefined ? this.#open.get(uri) : this.documentAt(path);
  }

  /** The open document at a path, or else the saved file, if it parses. */
  documentAt(path: string): Document | undefined {
    const open = this.openAt(path);
    if (open) return open;
    if (documentKindOf(path) && !path.endsWith(".json")) return this.#savedTextAt(path);
    const file = this.#disk.load(path);
    if (!file) return undefined;
    let saved = this.#saved.get(file);
    if (!saved) {
      this.#saved.set(file, (saved = this.#savedDocument(path, file.text, file)));
    }
    return saved;
  }

  #savedTextAt(path: string): Document | undefined {
    const text = this.#disk.readText(path);
    let saved = this.#savedTexts.get(path)?.deref();
    if (text === undefined) return undefined;
    if (saved?.text !== text) this.#savedTexts.set(path, new WeakRef((saved = this.#savedDocument(path, text))));
    return saved;
  }

  #savedDocument(path: string, text: string, file?: SourceFile): Document {
    const uri = uriOf(path, [...this.#open.values(), ...this.folders]);
    return new Document({ uri, languageId: "", version: 0, text }, file);
  }

  /** The findings in any file, of the rules that are on. */
  findingsIn(path: string, rules: ReadonlySet<string>): Finding[] {
    const document = this.documentAt(path);
    return document ? this.analyses.check(document, rules).findings : [];
  }

  /** The document that holds a place which was found from `origin`. */
  documentOf(place: Place, origin: Document): Document | undefined {
    return place.path === origin.path ? origin : this.documentAt(place.path);
  }

  locate(place: Place, origin: Document): Location | undefined {
    const document = this.documentOf(place, origin);
    const range = document?.rangeOf(place);
    return document && range && { uri: document.uri, range };
  }

  openAt(path: string): Document | undefined {
    for (const document of this.#open.values()) if (document.path === path && !document.deleted) return document;
    return undefined;
  }
}
