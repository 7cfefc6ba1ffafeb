import { readPackage, type ModuleLoader, type PackageAnalysis, type Program } from "@argwise/analyzer";
import { isInstalled } from "../modules/manifests.js";
import { findingsWithinMemory } from "../modules/memory.js";
import { StatCache, withStatCache } from "../paths.js";
import { PackageSources } from "./package-sources.js";

/** Looking for changes takes a look at every file of a package, so it gets at most this share of the time. */
const LOOKING_SHARE = 1 / 20;
const NO_RULES: ReadonlySet<string> = new Set();

interface Entry {
  analysis: PackageAnalysis | undefined;
  rules: ReadonlySet<string>;
  sources: readonly string[];
  /** When the next look at the disk is affordable. */
  dueAt: number;
}

/** Reads each package once, and again only those parts that rest on a file which has changed. */
export class PackageCache {
  readonly #loader: Required<ModuleLoader>;
  readonly #sources: PackageSources;
  readonly #entries = new Map<string, Entry>();
  /** The packages that were read only because a command line runs one of their programs. */
  readonly #invoked = new Map<string, PackageAnalysis | undefined>();

  constructor(loader: Required<ModuleLoader>) {
    this.#loader = loader;
    this.#sources = new PackageSources(loader);
  }

  /** The folder of a file's package. An installed package is nobody's to check as a whole. */
  folderOf(path: string): string | undefined {
    return isInstalled(path) ? undefined : this.#loader.packageOf(path)?.folder;
  }

  /** A package as it was last read, if it was. */
  known(folder: string | undefined): PackageAnalysis | undefined {
    return folder === undefined ? undefined : this.#entries.get(folder)?.analysis;
  }

  /** A package as it was last read. It is read now if it never was, or not with all of these rules. */
  get(folder: string, rules: ReadonlySet<string>): PackageAnalysis | undefined {
    const entry = this.#entries.get(folder);
    return entry && isSubset(rules, entry.rules) ? entry.analysis : this.refresh(folder, rules);
  }

  /**
   * A package as it is now: the same object as before if nothing that it rests on has changed. With `sameFiles`, it
   * does not look for files that have come or gone.
   */
  refresh(folder: string, wanted: ReadonlySet<string>, { sameFiles = false } = {}): PackageAnalysis | undefined {
    return withStatCache(new StatCache(), () => this.#refresh(folder, wanted, sameFiles));
  }

  #refresh(folder: string, wanted: ReadonlySet<string>, sameFiles: boolean): PackageAnalysis | undefined {
    const started = performance.now();
    const last = this.#entries.get(folder);
    const isEnough = !!last && isSubset(wanted, last.rules);
    const rules = isEnough ? last.rules : new Set([...wanted, ...(last?.rules ?? [])]);
    const sources = sameFiles && last ? last.sources : this.#sources.of(folder);
    const listed = performance.now();
    const previous = isEnough ? last.analysis : undefined;
    const analysis = readPackage(folder, sources, this.#loader, {
      rules,
      previous,
      mostFindings: findingsWithinMemory(),
    });
    const now = performance.now();
    const looking = (analysis === previous ? now : listed) - started;
    this.#entries.set(folder, {
      analysis,
      rules,
      sources,
      dueAt: sameFiles && last ? last.dueAt : now + looking / LOOKING_SHARE,
    });
    return analysis;
  }

  /** The programs of a package as they are now. Of a package that was never read as a whole, only they are read. */
  programsIn(folder: string): readonly Program[] {
    const entry = this.#entries.get(folder);
    if (entry) return this.refresh(folder, entry.rules, { sameFiles: true })?.programs ?? [];
    const options = { rules: NO_RULES, previous: this.#invoked.get(folder) };
    const analysis = withStatCache(new StatCache(), () => readPackage(folder, [], this.#loader, options));
    this.#invoked.set(folder, analysis);
    return analysis?.programs ?? [];
  }

  /** Whether enough time has passed since a package was last compared with the disk. */
  isDue(folder: string): boolean {
    return performance.now() >= (this.#entries.get(folder)?.dueAt ?? 0);
  }

  /** Forgets the packages that a host has no more use for. */
  keepOnly(isNeeded: (folder: string) => boolean): void {
    for (const folder of this.#entries.keys()) if (!isNeeded(folder)) this.#entries.delete(folder);
  }
}

function isSubset(some: ReadonlySet<string>, all: ReadonlySet<string>): boolean {
  return some === all || [...some].every((rule) => all.has(rule));
}
