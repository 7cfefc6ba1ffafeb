import type { AnalyzeOptions, ModuleLoader, Note, PackageInfo } from "./api.js";
import { completeForProgram, readAt, runRules, type FileCheck } from "./check-file.js";
import { Answers, Dependencies } from "./dependencies.js";
import { libraries, mayUse } from "./libraries/registry.js";
import type { Program } from "./model/command.js";
import { keyOfFinding, type PlacedFinding } from "./model/draft-finding.js";
import { withoutBundles } from "./program/bundles.js";
import { programsOf, type Programs, type ReadAt } from "./program/programs.js";
import type { Reading } from "./program/reading.js";

/** A finding that its file may not show by itself. It holds no syntax tree, so its fixes take a new reading. */
export interface PackageFinding extends Omit<PlacedFinding, "fixes"> {
  /** The file where that reading starts, and whether it starts a program. */
  origin: string;
  isEntry: boolean;
  /** The text of its own file, as it was read. */
  text: string | undefined;
}

export interface PackageOptions extends Pick<AnalyzeOptions, "rules" | "mostFindings"> {
  /** An earlier result for the same rules. Its readings are kept unless something that they rest on has changed. */
  previous?: PackageAnalysis | undefined;
}

/** Why a file is read: it starts a program, it holds one of a program's commands, or it is just a source. */
type Role = "entry" | "command" | "source";

/** What is kept of one reading. */
interface Summary {
  role: Role;
  ran: readonly string[];
  dependencies: Dependencies;
  /** Only for a part of a program. */
  reading: Reading | undefined;
  findings: PackageFinding[];
  /** Without its findings. */
  check: FileCheck | undefined;
  /** Checking the file by itself gives `check`. */
  isClean: boolean;
}

/** What reading a whole package shows: its programs, and the findings that no file shows by itself. */
export class PackageAnalysis {
  readonly package: PackageInfo;
  readonly programs: Program[];
  /** The scripts of `bin` that gave no program, and why. */
  readonly unread: Programs["unread"];
  /** What kept its programs from being read in full. */
  readonly notes: Note[];

  readonly #answers: Answers;
  readonly #options: PackageOptions;
  readonly #sources: readonly string[];
  readonly #dependencies = new Dependencies();
  readonly #summaries = new Map<string, Summary>();
  readonly #findings = new Map<string, Map<string, PackageFinding>>();
  /** For each file whose code was run, the first reading that did so. */
  readonly #runners = new Map<string, Summary>();
  #workspace: PackageAnalysis[] | undefined;

  /** `sources` are the package's files that may declare something. Those that no reading has run are read last. */
  constructor(
    info: PackageInfo,
    sources: readonly string[],
    answers: Answers,
    { previous, ...options }: PackageOptions,
  ) {
    this.package = info;
    this.#answers = answers;
    this.#options = options;
    this.#sources = sources;
    const loader = withoutBundles(this.#dependencies.loaderFor(answers), info.folder);
    loader.packageOf?.(info.folder);
    const readingAt: ReadAt = (path, isEntry) => this.#summaryAt(path, isEntry ? "entry" : "command", previous).reading;
    const { programs, unread, notes } = programsOf(info, loader, readingAt);
    [this.programs, this.unread, this.notes] = [programs, unread, notes];
    for (const [path, { check }] of this.#summaries) {
      notes.push(...(check?.notices.map((notice) => ({ ...notice, path })) ?? []), ...(check?.notes ?? []));
    }
    for (const path of sources) if (!this.#runners.has(path)) this.#summaryAt(path, "source", previous);
  }

  /** Whether a finding stands in a file, which then needs checking even if it declares nothing. */
  hasFindingsIn(path: string): boolean {
    return this.#findings.has(path);
  }

  /** The findings that stand in a file. There are none for a text that differs from the one that was read. */
  findingsIn(path: string, text: string): PackageFinding[] {
    return [...(this.#findings.get(path)?.values() ?? [])].filter((finding) => finding.text === text);
  }

  /**
   * The check of a file by itself, if the package's readings show that it finds nothing in this text. For a file that
   * was only run as a part of another reading, it has no statistics.
   */
  cleanCheckOf(path: string, text: string): FileCheck | undefined {
    const summary = this.#summaries.get(path);
    if (summary?.isClean && summary.dependencies.textOf(path) === text) return summary.check;
    if (!this.ranClean(path, text)) return undefined;
    // Classes are only read in the file where a reading starts.
    if (!summary && libraries.some((each) => each.readFile && mayUse(each, text))) return undefined;
    return { findings: [], steps: 0, notices: [], notes: [], stats: [], dependencies: [] };
  }

  /** Whether a reading has run this text of a file within all limits, and no finding stands in it. */
  ranClean(path: string, text: string): boolean {
    const runner = this.#summaries.get(path) ?? this.#runners.get(path);
    const isWhole = runner?.dependencies.textOf(path) === text && runner.check?.notices.length === 0;
    return isWhole && (runner.role === "entry" || !this.#summaries.has(path)) && !this.hasFindingsIn(path);
  }

  /** The programs of the other packages of its workspace. They are read when first asked for. */
  get workspacePrograms(): Program[] {
    const loader = this.#dependencies.loaderFor(this.#answers);
    this.#workspace ??= (loader.workspacePackages?.(this.package.folder) ?? []).flatMap((folder) => {
      const info = folder === this.package.folder ? undefined : loader.packageOf?.(folder);
      return info ? new PackageAnalysis(info, [], this.#answers, { rules: new Set() }) : [];
    });
    return this.#workspace.flatMap(({ programs }) => programs);
  }

  /** Whether it read a file with another text than this. */
  differsFrom(path: string, text: string): boolean {
    const all = [this.#dependencies, ...[...this.#summaries.values()].map(({ dependencies }) => dependencies)];
    return all.some((dependencies) => (dependencies.textOf(path) ?? text) !== text);
  }

  /** Whether reading the package again would give the same. */
  isCurrent(sources: readonly string[], answers: Answers): boolean {
    return (
      sources.join("\0") === this.#sources.join("\0") &&
      this.#dependencies.holds(answers) &&
      [...this.#summaries.values()].every(({ dependencies }) => dependencies.holds(answers)) &&
      (this.#workspace ?? []).every((other) => other.isCurrent([], answers))
    );
  }

  #summaryAt(path: string, role: Role, previous: PackageAnalysis | undefined): Summary {
    let summary = this.#summaries.get(path);
    if (summary) return summary;
    summary = previous && previous.#summaries.get(path);
    if (!summary || summary.role !== role || !summary.dependencies.holds(this.#answers)) {
      summary = this.#read(path, role);
    }
    this.#summaries.set(path, summary);
    for (const each of summary.ran) if (!this.#runners.has(each)) this.#runners.set(each, summary);
    for (const finding of summary.findings) {
      const known = this.#findings.get(finding.at.path) ?? new Map<string, PackageFinding>();
      if (!known.has(keyOfFinding(finding))) known.set(keyOfFinding(finding), finding);
      this.#findings.set(finding.at.path, known);
    }
    return summary;
  }

  #read(path: string, role: Role): Summary {
    const dependencies = new Dependencies();
    const loader = withoutBundles(dependencies.loaderFor(this.#answers), this.package.folder);
    const file = loader.load(path);
    if (!file)
      return { role, ran: [], dependencies, reading: undefined, findings: [], check: undefined, isClean: false };
    const isEntry = role === "entry";
    const reading = readAt(file, loader, isEntry);
    const { findings: all, ...check } = runRules(reading, this.#options, () => true);
    // More is known of a file as the start of a program than of the same file by itself.
    const others = all.filter(({ at }) => isEntry || at.path !== path);
    return {
      role,
      ran: reading.ran,
      dependencies,
      reading: role === "source" ? undefined : completeForProgram(reading),
      findings: others.map(({ rule, at, message, related, identity }) => {
        return { rule, at, message, related, identity, origin: path, isEntry, text: dependencies.textOf(at.path) };
      }),
      check: { ...check, findings: [] },
      isClean: !isEntry && others.length === all.length,
    };
  }
}

/**
 * Reads each program of the package at or above a folder, and then each of `sources` by itself. It gives `previous`
 * back if nothing has changed, and undefined if there is no package.json. It never throws, and never runs the code.
 */
export function readPackage(
  folder: string,
  sources: readonly string[],
  loader: ModuleLoader,
  options: PackageOptions = {},
): PackageAnalysis | undefined {
  const answers = new Answers(loader);
  if (options.previous?.isCurrent(sources, answers)) return options.previous;
  const info = loader.packageOf?.(folder);
  return info && new PackageAnalysis(info, sources, answers, options);
}
