import { mayDeclare, type ModuleLoader } from "@argwise/analyzer";
import { readSource } from "../text/read-source.js";
import { FileCache, watch } from "./file-cache.js";

const PACKAGE = "argwise";
/** More than the imports and re-exports of values, but never fewer. The first branch passes over imports of types. */
const SPECIFIER =
  /\bimport\s+type\s*\{[^{}]*\}\s*from|\b(?:from|import|require)(?:\s|\(|\/\*[^*]*\*\/)*["'`]([^"'`\n]+)["'`]/g;
/** A longer walk would cost more than the analysis that it might save. */
const MOST_STEPS = 20;
const CAPACITY = 5000;

/** Follows imports through files' text alone, which is much cheaper than parsing them. */
export class ImportTrail {
  readonly #loader: Required<ModuleLoader>;
  /** What each file imports, or undefined if it names argwise. */
  readonly #imports = new FileCache<string[] | undefined>(CAPACITY);

  constructor(loader: Required<ModuleLoader>) {
    this.#loader = loader;
  }

  /** As the analyzer's test of that name, but not misled by imports that have nothing to do with argwise. */
  mayDeclare(path: string, text: string): boolean {
    return mayDeclare(text, (specifier) => this.leadsToArgwise(specifier, path));
  }

  /** False if nothing that the import leads to uses argwise. If that is too far to see, the project's dependencies decide. */
  leadsToArgwise(specifier: string, importer: string): boolean {
    const steps = [{ specifier, importer }];
    const seen = new Set<string>();
    for (const step of steps) {
      const path = this.#loader.resolve(step.specifier, step.importer);
      if (path === undefined || seen.has(path)) continue;
      seen.add(path);
      const next = this.#imports.get(path, () => ({ changed: watch(path), value: importsOf(path), weight: 1 }));
      if (!next) return true;
      if (steps.length + next.length > MOST_STEPS) return [importer, ...seen].some((each) => this.#mayDependOn(each));
      steps.push(...next.map((each) => ({ specifier: each, importer: path })));
    }
    return false;
  }

  #mayDependOn(path: string): boolean {
    return !this.#loader.packageOf(path) || !!this.#loader.versionsOf(PACKAGE, path);
  }
}

function importsOf(path: string): string[] | undefined {
  try {
    const { text } = readSource(path);
    if (text.includes(PACKAGE)) return undefined;
    const specifiers = [...text.matchAll(SPECIFIER)].flatMap(([, specifier]) => specifier ?? []);
    // A copy, since a slice would keep the whole text alive.
    return structuredClone([...new Set(specifiers)].filter((each) => !each.startsWith("node:")).slice(0, MOST_STEPS));
  } catch {
    // The analyzer could not read it either.
    return [];
  }
}
