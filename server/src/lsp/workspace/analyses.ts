import { analyze, analyzeDocument, documentKindOf, mayDeclare, mayInvoke } from "@argwise/analyzer";
import type { Finding, Notice, PackageAnalysis } from "@argwise/analyzer";
import { indexOf, Surroundings, type Project, type TextFile } from "@argwise/analyzer/ide";
import { findingsWithinMemory, StatCache, withStatCache } from "@argwise/disk";
import type { Document } from "./document.js";
import { NO_PROGRAMS, type Packages } from "./packages.js";
import { TrackingLoader } from "./tracking-loader.js";

const LINE_RULE = "valid-invocations";

/** What the rules say of a document, in the offsets of its snapshot. */
export interface FileResult {
  findings: Finding[];
  notices: Notice[];
}

interface Analysis extends FileResult {
  file: TextFile | undefined;
  /** The document's text. It differs from the file's when there is none, since nothing needed parsing. */
  text: string;
  rules: ReadonlySet<string>;
  loader: TrackingLoader;
  package: PackageAnalysis | undefined;
  restsOnPackage: boolean;
}

type SurroundingsCache = WeakMap<Document, { around: Surroundings; loader: TrackingLoader }>;

/** What has been worked out for each document. A result is kept until something that it rests on changes. */
export class Analyses {
  readonly #project: Required<Project>;
  readonly #packages: Packages;
  readonly #checks = new WeakMap<Document, Analysis>();
  /** What the diagnostics rest on. A request for fixes may analyze anew, and the client learns nothing from that. */
  readonly #shown = new WeakMap<Document, Analysis>();
  readonly #whole: SurroundingsCache = new WeakMap();
  readonly #local: SurroundingsCache = new WeakMap();

  constructor(project: Required<Project>, packages: Packages) {
    this.#project = project;
    this.#packages = packages;
  }

  /** A document's findings. They rest on the packages as they were last read, so that they need not wait for a reading. */
  check(document: Document, rules: ReadonlySet<string>): FileResult {
    const packages = this.#packages;
    const last = this.#checks.get(document);
    // Findings that come from the package must not vanish between an edit and the package's next reading.
    if (last?.restsOnPackage && last.file !== document.parse()) packages.refresh(packages.folderOf(document), rules);
    const isSame = last && (last.file ? last.file === document.snapshot() : last.text === document.text);
    if (isSame && !document.deleted && last.rules === rules && this.#isCurrent(document, last)) return last;
    const analysis = withStatCache(new StatCache(), () => this.#analyze(document, rules));
    if (document.deleted) this.#checks.delete(document);
    else this.#checks.set(document, analysis);
    return analysis;
  }

  #analyze(document: Document, rules: ReadonlySet<string>): Analysis {
    const packages = this.#packages;
    const found = packages.known(document);
    const isDocument = !!documentKindOf(document.path);
    const loader = new TrackingLoader({
      ...this.#project,
      // A document has no findings but those of its programs, so nothing is gained by answering without them.
      programsAt: (folder) =>
        packages.knownPrograms(folder) ?? (isDocument ? packages.programsAt(folder) : NO_PROGRAMS),
    });
    const programs = indexOf(loader);
    const common = { text: document.text, rules, loader, package: found, restsOnPackage: false };
    const nothing = { ...common, file: undefined, findings: [], notices: [] };
    if (document.deleted) return nothing;

    const hasLines = (): boolean => rules.has(LINE_RULE) && mayInvoke(document, programs, found?.programs);
    if (isDocument) {
      const file = hasLines() ? document.snapshot() : undefined;
      return file ? { ...common, ...analyzeDocument(file, programs, { rules }), file } : nothing;
    }
    const isInvolved = document.mayDeclare || (found && (found.hasFindingsIn(document.path) || hasLines()));
    const file = isInvolved ? document.parse() : undefined;
    if (!file) return nothing;
    const options = { rules, mostFindings: findingsWithinMemory(), package: found, programs: found && programs };
    const { findings, notices, restsOnPackage } = analyze(file, loader, options);
    return {
      ...common,
      file,
      findings,
      notices,
      restsOnPackage: restsOnPackage || findings.some(({ rule }) => rule === LINE_RULE),
    };
  }

  #isCurrent(document: Document, analysis: Analysis): boolean {
    return analysis.package === this.#packages.known(document) && analysis.loader.isCurrent();
  }

  /** As {@link check}, for diagnostics, which must from now on follow the files that it read. */
  checkToShow(document: Document, rules: ReadonlySet<string>): FileResult {
    const result = this.check(document, rules);
    const analysis = this.#checks.get(document);
    if (analysis) this.#shown.set(document, analysis);
    else this.#shown.delete(document);
    return result;
  }

  /** Reads now all that a document's findings rest on, for a caller that cannot come back for them. */
  catchUp(document: Document, rules: ReadonlySet<string>): void {
    if (!documentKindOf(document.path)) this.#packages.refresh(this.#packages.folderOf(document), rules);
    this.check(document, rules);
    for (const folder of this.#checks.get(document)?.loader.invoked ?? []) this.#packages.withPrograms(folder);
  }

  /** The folders of the packages whose programs a document's command lines run. */
  invokedBy(document: Document): string[] {
    return this.#shown.get(document)?.loader.invoked ?? [];
  }

  /** What the assists that a user asks for work on. It reads the package's programs if they have changed. */
  surroundings(document: Document): Surroundings | undefined {
    // Most files belong to no command line, and need not be parsed.
    if (!document.mayDeclare && !indexOf(this.#project).reachOf(document.path) && !this.#hasDeclaringUser(document))
      return undefined;
    return this.#surroundings(document, this.#whole, this.#project);
  }

  #hasDeclaringUser({ isText, path }: Document): boolean {
    return !isText && this.#project.importersOf(path).some(({ text }) => mayDeclare(text));
  }

  /** As {@link surroundings}, for what an editor asks of every file after every edit. It reads no program. */
  declarations(document: Document): Surroundings | undefined {
    if (!document.mayDeclare) return undefined;
    return this.#surroundings(document, this.#local, { ...this.#project, programsAt: () => NO_PROGRAMS });
  }

  #surroundings(document: Document, cache: SurroundingsCache, project: Required<Project>): Surroundings | undefined {
    const file = document.deleted ? undefined : document.snapshot();
    const last = cache.get(document);
    if (last && last.around.file === file && last.loader.isCurrent()) return last.around;
    cache.delete(document);
    if (!file || (document.isText && !documentKindOf(document.path))) return undefined;

    const loader = new TrackingLoader(project);
    const around = new Surroundings(file, loader);
    cache.set(document, { around, loader });
    return around;
  }

  /** Whether the document's diagnostics, hints or lenses read that file. */
  dependsOn(document: Document, path: string): boolean {
    return [this.#shown.get(document), this.#local.get(document)].some((each) => each?.loader.hasLoaded(path));
  }

  /** Whether another file, or the reading of a package, has changed under the document's diagnostics. */
  isOutdated(document: Document): boolean {
    const shown = this.#shown.get(document);
    return !!shown && !this.#isCurrent(document, shown);
  }
}
