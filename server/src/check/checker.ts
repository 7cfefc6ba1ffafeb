import {
  analyze,
  analyzeDocument,
  applyEdits,
  automaticEdits,
  binsOf,
  documentKindOf,
  keyOfNote,
  mayInvoke,
  ProgramIndex,
  SourceError,
} from "@argwise/analyzer";
import type { Analysis, Finding, Note as SourceNote, PackageAnalysis } from "@argwise/analyzer";
import {
  causeOf,
  createLoader,
  findingsWithinMemory,
  FixBudget,
  ImportTrail,
  isScript,
  isWithin,
  PackageCache,
  parseWithinMemory,
  readSource,
  realPathOf,
  writeSource,
} from "@argwise/disk";
import type { Source } from "@argwise/disk";
import { extname } from "node:path";
import { hasAutomaticFix } from "../automatic-fixes.js";
import { count } from "../count.js";
import type { Note, FileResult, Severity } from "./result.js";
import { ShownFile, shownNote, shownPath } from "./shown-file.js";

/** A fix that touches another waits for the next pass. ESLint stops at the same number. */
const MOST_PASSES = 10;
const GARBLED = "This file is in an unknown code page, so text outside ASCII may be misread. Save it as UTF-8.";
const tooManyFixes = (skipped: number): string =>
  `The fixes for this file are too large to list. Those of the last ${count(skipped, "finding")} are left out.`;

/** Checks and fixes one file at a time. */
export class Checker {
  readonly #loader = createLoader();
  readonly #trail = new ImportTrail(this.#loader);
  readonly #packages = new PackageCache(this.#loader);
  readonly #programs = new ProgramIndex(this.#loader, (folder) => this.#packages.programsIn(folder));
  /** The packages and notes that have been told of. */
  readonly #told = new Set<string>();
  #hasFixed = false;
  #withSources = new Set<string | undefined>();
  readonly #severities: ReadonlyMap<string, Severity>;
  readonly #rules: ReadonlySet<string>;
  readonly #countsDeclarations: boolean;

  /** With `stats`, each file is also read by itself, so that its declarations can be counted. */
  constructor(severities: ReadonlyMap<string, Severity>, { stats = false } = {}) {
    this.#countsDeclarations = stats;
    this.#severities = severities;
    this.#rules = new Set(severities.keys());
  }

  /** Whether a file that is not source may hold a command line for one of the project's programs. */
  wantsDocument(path: string): boolean {
    return this.#checksLines && !!documentKindOf(path) && !!this.#programs.reachOf(realPathOf(path));
  }

  /** Whether a file without an extension is one of its package's programs, written in JavaScript or TypeScript. */
  wantsScript(path: string): boolean {
    const info = extname(path) === "" ? this.#loader.packageOf(path) : undefined;
    const isBin = !!info && binsOf(info, this.#loader).some((bin) => realPathOf(bin.path) === realPathOf(path));
    return isBin && isScript(this.#loader.readText(path) ?? "");
  }

  get #checksLines(): boolean {
    return this.#rules.has("valid-invocations");
  }

  /** Learns which files will be checked. Of a package with only documents among them, just the programs are read. */
  expect(paths: readonly string[]): void {
    const sources = paths.filter((path) => !documentKindOf(path));
    this.#withSources = new Set(sources.map((path) => this.#packages.folderOf(realPathOf(path))));
  }

  /** Moves on to a file's package. Gives the notes on that package, if it is new. */
  enter(path: string): Note[] {
    if (this.#hasFixed) this.#packages.keepOnly(() => false);
    this.#hasFixed = false;
    const found = this.#packageOf(realPathOf(path));
    if (!found || this.#told.has(found.package.path)) return [];
    this.#told.add(found.package.path);
    return this.#shown(found.notes);
  }

  /** Gives a note when the file cannot be checked. Unless it was `named`, one that cannot declare is not parsed. */
  check(path: string, named: boolean): FileResult | Note | undefined {
    let text = "";
    try {
      const source = readCode(path);
      text = source.text;
      return named || this.#mayHaveFindings(realPathOf(path), text) ? this.#result(path, source) : undefined;
    } catch (error) {
      const file = new ShownFile(path, text);
      if (!(error instanceof SourceError && error.kind === "syntax"))
        return { file: file.name, message: causeOf(error) };
      const at = file.regionOf({ start: error.offset, end: error.offset });
      return { file: file.name, at, message: `This file does not parse: ${error.message.replace(/\.?$/, ".")}` };
    }
  }

  /** Applies the automatic fixes. Gives the number of findings that they removed, or why they could not be saved. */
  fix(path: string): number | Note {
    // No fix of a command line is automatic.
    if (documentKindOf(path)) return 0;
    const real = realPathOf(path);
    let source, fixed;
    try {
      source = readCode(path);
      fixed = this.#mayHaveFindings(real, source.text) ? this.#fixed(real, source.text) : undefined;
    } catch {
      // The check that follows meets the same trouble, and reports it.
      return 0;
    }
    if (!fixed?.count) return 0;
    try {
      writeSource(real, source, fixed.text);
      this.#hasFixed = true;
      return fixed.count;
    } catch (error) {
      return { file: shownPath(path), message: causeOf(error) };
    }
  }

  /** Each pass parses the text of the last, so what does not parse is never saved. */
  #fixed(path: string, text: string): { text: string; count: number } {
    const isOwn = (finding: Finding): boolean =>
      hasAutomaticFix(finding) &&
      finding.fixes.every(({ automatic, edits }) => !automatic || edits.every((edit) => edit.path === path));
    const fixable = (): Finding[] => this.#analyze(path, text).findings.filter(isOwn);
    let left = fixable();
    const before = left.length;
    for (let pass = 0; pass < MOST_PASSES && left.length > 0; pass++) {
      text = applyEdits(text, automaticEdits(left));
      left = fixable();
    }
    return { text, count: Math.max(0, before - left.length) };
  }

  /** Files come in order, so a package that does not hold this one is done with. */
  #packageOf(path: string): PackageAnalysis | undefined {
    const folder = this.#packages.folderOf(path);
    this.#packages.keepOnly((each) => isWithin(path, each));
    return folder === undefined || !this.#withSources.has(folder) ? undefined : this.#packages.get(folder, this.#rules);
  }

  #mayHaveFindings(path: string, text: string): boolean {
    if (documentKindOf(path)) return this.#checksLines && mayInvoke({ path, text }, this.#programs);
    if (this.#checksLines && mayInvoke({ path, text }, this.#programs, this.#packageOf(path)?.programs)) return true;
    return this.#trail.mayDeclare(path, text) || !!this.#packageOf(path)?.findingsIn(path, text).length;
  }

  /** The analysis of a file that need not be parsed again, since the reading of its package found nothing in it. */
  #cleanAnalysis(path: string, text: string): Analysis | undefined {
    const found = this.#isPackageEnough ? this.#packageOf(path) : undefined;
    if (!found || found.hasFindingsIn(path)) return undefined;
    const check = found.cleanCheckOf(path, text);
    const mayQuote = !!check && this.#checksLines && mayInvoke({ path, text }, this.#programs, found.programs);
    return check && !mayQuote ? { ...check, findings: [] } : undefined;
  }

  get #isPackageEnough(): boolean {
    return !this.#hasFixed && !this.#countsDeclarations;
  }

  #analyze(path: string, text: string): Analysis {
    if (documentKindOf(path)) return analyzeDocument({ path, text }, this.#programs, { rules: this.#rules });
    const clean = this.#cleanAnalysis(path, text);
    if (clean) return clean;
    const loaded = this.#packageOf(path) && this.#loader.load(path);
    return analyze(loaded?.text === text ? loaded : parseWithinMemory(path, text), this.#loader, {
      rules: this.#rules,
      mostFindings: findingsWithinMemory(),
      package: this.#packageOf(path),
      isPackageFresh: this.#isPackageEnough,
      programs: this.#programs,
    });
  }

  /** Those of some notes that are new. */
  #shown(notes: readonly SourceNote[]): Note[] {
    return notes.flatMap((note) => {
      if (this.#told.has(keyOfNote(note))) return [];
      this.#told.add(keyOfNote(note));
      return shownNote(note, this.#loader);
    });
  }

  #result(path: string, { text, isGarbled }: Source): FileResult {
    const real = realPathOf(path);
    const { findings, notices, notes, stats } = this.#analyze(real, text);
    const file = new ShownFile(path, text);
    const files = new Map([[real, file]]);
    const budget = new FixBudget();
    return {
      file,
      findings: findings.map((finding) => ({ finding, severity: this.#severities.get(finding.rule) ?? "error" })),
      fixesOf: (finding) => budget.fixesOf(finding).filter(({ rename }) => !rename),
      notes: () => [
        ...(budget.skipped > 0 ? [{ file: file.name, message: tooManyFixes(budget.skipped) }] : []),
        ...(isGarbled ? [{ file: file.name, message: GARBLED }] : []),
        ...notices
          .filter((notice) => !this.#told.has(keyOfNote({ ...notice, path: real })))
          .map((notice) => ({ file: file.name, at: file.regionOf(notice), message: notice.message })),
        ...this.#shown(notes),
      ],
      stats,
      fileAt: (other) => {
        if (!files.has(other)) files.set(other, new ShownFile(other, this.#loader.load(other)?.text ?? ""));
        return files.get(other)!;
      },
    };
  }
}

/** A name without an extension may be a script's. */
function readCode(path: string): Source {
  if (/^(\.[cm]?[jt]sx?)?$/i.test(extname(path)) || documentKindOf(path)) return readSource(path);
  throw new Error(
    "This file is neither JavaScript nor TypeScript, nor a kind of file that is searched for command lines.",
  );
}
