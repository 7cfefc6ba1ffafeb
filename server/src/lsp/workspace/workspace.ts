import {
  analyze,
  type Finding,
  type Notice,
  type PackageAnalysis,
  type Place,
  type SourceFile,
} from "@argwise/analyzer";
import { Surroundings, type Project } from "@argwise/analyzer/ide";
import { findingsWithinMemory, createLoader } from "@argwise/disk";
import type { Location, TextDocumentItem } from "vscode-languageserver";
import { Document } from "./document.js";
import { mentionOf, Neighbours } from "./neighbours.js";
import { Packages } from "./packages.js";
import { Programs } from "./programs.js";
import { TrackingLoader } from "./tracking-loader.js";
import { pathOf, realPath, uriOf, type Named } from "./uris.js";

/** What the rules say of a document, in the offsets of its tree. */
export interface FileResult {
  findings: Finding[];
  notices: Notice[];
}

interface Analysis extends FileResult {
  file: SourceFile;
  rules: ReadonlySet<string>;
  loader: TrackingLoader;
  package: PackageAnalysis | undefined;
  restsOnPackage: boolean;
}

/** The files as the user sees them: open documents, over what is on disk. */
export class Workspace {
  folders: Named[] = [];

  readonly #open = new Map<string, Document>();
  readonly #saved = new WeakMap<SourceFile, Document>();
  readonly #analyses = new WeakMap<Document, Analysis>();
  /** What the diagnostics rest on. A request for fixes may analyze anew, and the client learns nothing from that. */
  readonly #shown = new WeakMap<Document, TrackingLoader>();
  readonly #surroundings = new WeakMap<Document, { around: Surroundings; loader: TrackingLoader }>();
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
    programsAt: (path) => this.programs.at(path),
  };

  /** A package compares files by their text, so that of an open file must be its last tree's too. */
  readonly packages = new Packages({
    ...this.project,
    readText: (path) => this.openAt(path)?.parse()?.text ?? this.#disk.readText(path),
  });

  readonly programs: Programs = new Programs(this.project);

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
    const file = open ? undefined : this.#disk.load(path);
    if (!file) return open;
    let saved = this.#saved.get(file);
    if (!saved) {
      const uri = uriOf(path, [...this.#open.values(), ...this.folders]);
      this.#saved.set(file, (saved = new Document({ uri, languageId: "", version: 0, text: file.text }, file)));
    }
    return saved;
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

  /** A document's tree, if it may have a finding. */
  treeToCheck(document: Document): SourceFile | undefined {
    const isInvolved = !document.deleted && this.packages.known(document)?.hasFindingsIn(document.path);
    return isInvolved ? document.parse() : document.parseDeclarations();
  }

  /** Analyzes a document, unless nothing that the last result rests on has changed. */
  check(document: Document, rules: ReadonlySet<string>): FileResult {
    const last = this.#analyses.get(document);
    // Findings that come from the package must not vanish between an edit and the package's next reading.
    if (last?.restsOnPackage && last.file !== document.parse())
      this.packages.refresh(this.packages.folderOf(document), rules);
    const found = this.packages.known(document);
    const file = this.treeToCheck(document);
    if (last && last.file === file && last.rules === rules && last.package === found && last.loader.isCurrent())
      return last;
    this.#analyses.delete(document);
    if (!file) return { findings: [], notices: [] };

    const loader = new TrackingLoader(this.project);
    const options = { rules, mostFindings: findingsWithinMemory(), package: found };
    const { findings, notices, restsOnPackage } = analyze(file, loader, options);
    const analysis = { findings, notices, file, rules, loader, package: found, restsOnPackage };
    this.#analyses.set(document, analysis);
    return analysis;
  }

  /** As {@link check}, for diagnostics, which must from now on follow the files that it read. */
  checkToShow(document: Document, rules: ReadonlySet<string>): FileResult {
    const result = this.check(document, rules);
    const loader = this.#analyses.get(document)?.loader;
    if (loader) this.#shown.set(document, loader);
    else this.#shown.delete(document);
    return result;
  }

  /** What the assists work on. It is the same object until something that it rests on changes. */
  surroundings(document: Document): Surroundings | undefined {
    const file = document.deleted ? undefined : document.parse();
    const last = this.#surroundings.get(document);
    if (last && last.around.file === file && last.loader.isCurrent()) return last.around;
    this.#surroundings.delete(document);
    if (!file) return undefined;

    const loader = new TrackingLoader(this.project);
    const around = new Surroundings(file, loader);
    this.#surroundings.set(document, { around, loader });
    return around;
  }

  /** As {@link surroundings}, for the assists that an editor asks of every file. It spares those that can declare nothing. */
  declarations(document: Document): Surroundings | undefined {
    return document.mayDeclare ? this.surroundings(document) : undefined;
  }

  /** The findings in any file, of the rules that are on. */
  findingsIn(path: string, rules: ReadonlySet<string>): Finding[] {
    const document = this.documentAt(path);
    return document ? this.check(document, rules).findings : [];
  }

  /** Whether the document's diagnostics or assists read that file. */
  dependsOn(document: Document, path: string): boolean {
    return [this.#shown.get(document), this.#surroundings.get(document)?.loader].some((each) => each?.hasLoaded(path));
  }

  /** Whether another file has changed under the document's diagnostics. */
  isOutdated(document: Document): boolean {
    return this.#shown.get(document)?.isCurrent() === false;
  }

  openAt(path: string): Document | undefined {
    for (const document of this.#open.values()) if (document.path === path && !document.deleted) return document;
    return undefined;
  }
}
