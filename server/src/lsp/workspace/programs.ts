import { readPackage, type ModuleLoader, type PackageAnalysis, type Program } from "@argwise/analyzer";

const NO_RULES = new Set<string>();
const NONE: readonly Program[] = [];

/** The programs of each package, for the assists. They need no findings, so no rule runs and no other file is read. */
export class Programs {
  readonly #loader: ModuleLoader;
  readonly #byFolder = new Map<string, PackageAnalysis | undefined>();

  constructor(loader: ModuleLoader) {
    this.#loader = loader;
  }

  /** The package at or above a path. It is the same object until a file that it read changes. */
  packageAt(path: string): PackageAnalysis | undefined {
    const folder = this.#loader.packageOf?.(path)?.folder;
    if (folder === undefined) return undefined;
    const analysis = readPackage(folder, [], this.#loader, { rules: NO_RULES, previous: this.#byFolder.get(folder) });
    this.#byFolder.set(folder, analysis);
    return analysis;
  }

  at(path: string): readonly Program[] {
    return this.packageAt(path)?.programs ?? NONE;
  }
}
