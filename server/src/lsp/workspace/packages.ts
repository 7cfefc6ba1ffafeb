import type { ModuleLoader, PackageAnalysis } from "@argwise/analyzer";
import { PackageCache } from "@argwise/disk";
import type { Document } from "./document.js";

/** The packages of the documents whose findings are shown. */
export class Packages {
  readonly #cache: PackageCache;
  /** The package that was last read on request, so that a check of the workspace reads each one once. */
  #current: string | undefined;

  constructor(loader: Required<ModuleLoader>) {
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

  /** Brings a package up to date, and tells whether it changed. New files are looked for only now and then. */
  refresh(folder: string | undefined, rules: ReadonlySet<string>): boolean {
    if (folder === undefined) return false;
    const before = this.#cache.known(folder);
    return this.#cache.refresh(folder, rules, { sameFiles: !this.#cache.isDue(folder) }) !== before;
  }

  isDue(folder: string): boolean {
    return this.#cache.isDue(folder);
  }

  keepOnly(folders: ReadonlyMap<string, unknown>): void {
    this.#cache.keepOnly((folder) => folders.has(folder) || folder === this.#current);
  }
}
