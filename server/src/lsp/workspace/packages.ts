import { readPackage, type ModuleLoader, type PackageAnalysis, type Program } from "@argwise/analyzer";
import { PackageCache } from "@argwise/disk";
import type { Document } from "./document.js";

const NO_RULES: ReadonlySet<string> = new Set();
export const NO_PROGRAMS: readonly Program[] = [];
/** How many packages stay in memory that were read for an assist, and that no finding on show rests on. */
const MOST_SPARE = 20;

/** The packages of the documents whose findings are shown, and those whose programs were asked for. */
export class Packages {
  readonly #cache: PackageCache;
  readonly #loader: ModuleLoader;
  /** The packages of which only the programs were read, the latest last. */
  readonly #partial = new Map<string, PackageAnalysis | undefined>();
  /** The package that was last read on request, so that a check of the workspace reads each one once. */
  #current: string | undefined;

  constructor(loader: Required<ModuleLoader>) {
    this.#loader = loader;
    this.#cache = new PackageCache(loader);
  }

  folderOf({ diskPath }: Document): string | undefined {
    return diskPath === undefined ? undefined : this.#cache.folderOf(diskPath);
  }

  /** A document's package as it was last read. It never waits for a reading. */
  known(document: Document): PackageAnalysis | undefined {
    return this.#cache.known(this.folderOf(document));
  }

  /** A file's package, which is read now if it never was. */
  at(path: string, rules: ReadonlySet<string>): PackageAnalysis | undefined {
    const folder = this.#cache.folderOf(path);
    const isNew = folder !== this.#current;
    this.#current = folder;
    if (folder === undefined) return undefined;
    return isNew ? this.#cache.refresh(folder, rules) : this.#cache.get(folder, rules);
  }

  /** The package at or above a path, with its programs as they are now. */
  withPrograms(path: string): PackageAnalysis | undefined {
    const folder = this.#cache.folderOf(path);
    if (folder === undefined) return undefined;
    if (this.#cache.known(folder)) return this.#cache.refresh(folder, NO_RULES, { sameFiles: true });
    const analysis = readPackage(folder, [], this.#loader, { rules: NO_RULES, previous: this.#partial.get(folder) });
    this.#partial.delete(folder);
    this.#partial.set(folder, analysis);
    return analysis;
  }

  programsAt(path: string): readonly Program[] {
    return this.withPrograms(path)?.programs ?? NO_PROGRAMS;
  }

  /** A package's programs as they were last read. Undefined if they never were. */
  knownPrograms(folder: string): readonly Program[] | undefined {
    return (this.#cache.known(folder) ?? this.#partial.get(folder))?.programs;
  }

  /** Brings a package up to date, and tells whether it changed. New files are looked for only now and then. */
  refresh(folder: string | undefined, rules: ReadonlySet<string>): boolean {
    if (folder === undefined) return false;
    const before = this.#cache.known(folder);
    return this.#cache.refresh(folder, rules, { sameFiles: !this.#cache.isDue(folder) }) !== before;
  }

  isDue(folder: string): boolean {
    return this.#cache.isDue(folder);
  }

  /** Forgets all but the packages in `folders`, and the programs of those in `invoked`. */
  keepOnly(folders: ReadonlyMap<string, unknown>, invoked: ReadonlySet<string>): void {
    const spare = [...this.#partial.keys()].filter((folder) => !invoked.has(folder));
    for (const folder of spare.slice(0, -MOST_SPARE)) this.#partial.delete(folder);
    this.#cache.keepOnly((folder) => folders.has(folder) || folder === this.#current);
  }
}
