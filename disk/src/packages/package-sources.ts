import type { ModuleLoader } from "@argwise/analyzer";
import { join } from "node:path";
import { IgnoreRules } from "../find/ignore-rules.js";
import { isCode } from "../modules/candidates.js";
import { FileCache, watch } from "../modules/file-cache.js";
import { attempt } from "../modules/files.js";
import { ImportTrail } from "../modules/import-trail.js";
import { realPathOf } from "../paths.js";
import { readSource } from "../text/read-source.js";

/** A package.json may lie in a home folder. What is past this is still checked, one file at a time. */
const MOST_ENTRIES = 20_000;

/** Lists the files of a package that may declare a command line. */
export class PackageSources {
  readonly #loader: Required<ModuleLoader>;
  readonly #trail: ImportTrail;
  readonly #declaring = new FileCache<boolean>(MOST_ENTRIES * 2);
  /** Working these out asks git, so it is done once for each package. */
  readonly #ignored = new Map<string, IgnoreRules>();

  constructor(loader: Required<ModuleLoader>) {
    this.#loader = loader;
    this.#trail = new ImportTrail(loader);
  }

  /** Leaves out what git ignores, hidden folders, linked folders, other packages, and built files that have a source. */
  of(root: string): string[] {
    const found: string[] = [];
    if (!this.#ignored.has(root)) this.#ignored.set(root, rulesAbove(root));
    const folders = [{ folder: root, above: this.#ignored.get(root)! }];
    let seen = 0;
    for (const { folder, above } of folders) {
      const entries = this.#loader.list(folder);
      const has = (name: string): boolean => entries.some((entry) => entry.name === name);
      if (folder !== root && has("package.json")) continue;
      if ((seen += entries.length) > MOST_ENTRIES) break;
      const rules = above.enter(folder, has);
      for (const { name, isFolder } of entries) {
        const path = join(folder, name);
        if ((isFolder ? /^(\.|node_modules$)/.test(name) : !isCode(name)) || rules.ignores(path, isFolder)) continue;
        if (!isFolder && this.#mayDeclare(path) && !this.#isBuilt(path)) found.push(realPathOf(path));
        else if (isFolder && realPathOf(path) === path) folders.push({ folder: path, above: rules });
      }
    }
    return found;
  }

  #isBuilt(path: string): boolean {
    const source = this.#loader.sourceOf(path);
    return source !== undefined && source !== realPathOf(path);
  }

  #mayDeclare(path: string): boolean {
    return this.#declaring.get(path, () => ({
      changed: watch(path),
      value: attempt(() => this.#trail.mayDeclare(path, readSource(path).text)) ?? false,
      weight: 1,
    }));
  }
}

/** A package that is itself ignored is being checked all the same. */
function rulesAbove(folder: string): IgnoreRules {
  const rules = IgnoreRules.above(folder);
  return rules.matches(folder, true) ? IgnoreRules.none : rules;
}
