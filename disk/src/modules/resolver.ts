import { libraryPackages } from "@argwise/analyzer";
import { isBuiltin } from "node:module";
import { dirname, isAbsolute, join, resolve, sep } from "node:path";
import { resolveExports, resolveImports, type PathConditionsMap } from "resolve-pkg-maps";
import { ancestorsOf, realPathOf, statOf } from "../paths.js";
import { filesFor, sourcesFor } from "./candidates.js";
import { isInstalled, type ProjectFiles } from "./project-files.js";

/** Finds the real path behind an import as TypeScript and Node do, but prefers source to output and skips `.d.ts`. */
export class Resolver {
  readonly #project: ProjectFiles;
  readonly #isFile: (path: string) => boolean;

  constructor(project: ProjectFiles, isFile: (path: string) => boolean) {
    this.#project = project;
    this.#isFile = isFile;
  }

  resolve(specifier: string, importer: string): string | undefined {
    if (!isAbsolute(importer)) return undefined;
    for (const path of this.#candidates(specifier, realPathOf(importer))) {
      if (this.#isFile(path)) return realPathOf(path);
    }
    return undefined;
  }

  *#candidates(specifier: string, importer: string): Generator<string> {
    if (/^\.\.?(?:\/|$)/.test(specifier) || isAbsolute(specifier)) {
      const target = resolve(dirname(importer), specifier);
      const isFolder = /(?:^|\/)\.{0,2}$/.test(specifier);
      for (const path of filesFor(target, importer)) if (!isFolder || path.startsWith(target + sep)) yield path;
      if (this.#project.manifestIn(target)) yield* this.#inPackage(target, "", importer);
      return;
    }
    for (const target of this.#project.configFor(importer)?.targetsOf(specifier) ?? []) {
      yield* filesFor(resolve(target), importer);
      if (this.#project.manifestIn(target)) yield* this.#inPackage(resolve(target), "", importer);
    }
    yield* specifier.startsWith("#") ? this.#byImports(specifier, importer) : this.#byName(specifier, importer);
  }

  *#byImports(specifier: string, importer: string): Generator<string> {
    const home = this.#packageOf(importer);
    if (home === undefined) return;
    for (const target of this.#mapped(resolveImports, this.#project.manifestIn(home)?.imports, specifier, importer)) {
      yield* target.startsWith(".") ? this.#filesIn(home, target, importer) : this.#byName(target, importer);
    }
  }

  *#byName(specifier: string, importer: string): Generator<string> {
    const [, name, subpath = ""] = /^((?:@[^/]+\/)?[^/]+)(?:\/(.*))?$/.exec(specifier) ?? [];
    if (name === undefined || isBuiltin(specifier)) return;
    const home = this.#packageOf(importer);
    const own = home === undefined ? undefined : this.#project.manifestIn(home);
    const folders = ancestorsOf(dirname(importer)).map((folder) => join(folder, "node_modules", name));
    const folder = own?.name === name && own.exports ? home : folders.find(statOf);
    const real = folder && realPathOf(folder);
    if (real && (real === home || this.#mayDeclare(real))) yield* this.#inPackage(real, subpath, importer);
  }

  /** Without this, every `class extends Component` would have a framework parsed. */
  #mayDeclare(folder: string): boolean {
    if (!isInstalled(folder)) return true;
    const { private: isPrivate, dependencies, peerDependencies } = this.#project.manifestIn(folder) ?? {};
    // No registry has a private package, so it is a copy of the author's own.
    if (isPrivate === true) return true;
    return libraryPackages.some((name) => (dependencies?.[name] ?? peerDependencies?.[name]) !== undefined);
  }

  *#inPackage(folder: string, subpath: string, importer: string): Generator<string> {
    const { exports, source, main, module } = this.#project.manifestIn(folder) ?? {};
    const entries = [source, main, module, "index", "src/index"].filter((entry) => typeof entry === "string");
    const targets = exports ? this.#mapped(resolveExports, exports, subpath, importer) : subpath ? [subpath] : entries;
    for (const target of targets) yield* this.#filesIn(folder, target, importer);
  }

  /** The output of a workspace package may be missing, outdated or minified, so its source comes first. */
  *#filesIn(folder: string, target: string, importer: string): Generator<string> {
    const path = resolve(folder, target);
    if (!isInstalled(path)) yield* sourcesFor(path, folder, this.#project.configIn(folder));
    yield* filesFor(path, importer);
  }

  #mapped(lookUp: typeof resolveImports, map: PathConditionsMap | undefined, key: string, importer: string): string[] {
    const custom = this.#project.configFor(importer)?.options.customConditions ?? [];
    const kinds = /\.c[jt]s$/.test(importer) ? ["require", "import"] : ["import", "require"];
    // "types" comes last, for the packages that point it at their source.
    return [...kinds, "types"].flatMap((kind) => {
      try {
        return map ? lookUp(map, key, [...custom, "source", "node", kind]) : [];
      } catch {
        return [];
      }
    });
  }

  #packageOf(file: string): string | undefined {
    return ancestorsOf(dirname(file)).find((folder) => this.#project.manifestIn(folder));
  }
}
