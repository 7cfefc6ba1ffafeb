import { libraryPackages } from "@argwise/analyzer";
import { isBuiltin } from "node:module";
import { dirname, extname, isAbsolute, join, relative, resolve } from "node:path";
import { resolveExports, resolveImports, type PathConditionsMap } from "resolve-pkg-maps";
import { ancestorsOf, isWithin, realPathOf } from "../paths.js";
import { filesFor, isScript, isTypeScript } from "./candidates.js";
import { isInstalled, stringsIn } from "./manifests.js";
import type { Project } from "./project.js";
import type { Config } from "./tsconfigs.js";

/** Finds the real path behind an import as TypeScript and Node do, but prefers source to output and skips `.d.ts`. */
export function resolveImport(project: Project, specifier: string, importer: string): string | undefined {
  if (!isAbsolute(importer)) return undefined;
  const found = new Resolver(project, realPathOf(importer)).resolve(specifier);
  return found && realPathOf(found);
}

/** Resolves for one importer. Each method gives a file that exists. */
class Resolver {
  readonly #project: Project;
  readonly #importer: string;
  readonly #config: Config | undefined;

  constructor(project: Project, importer: string) {
    this.#project = project;
    this.#importer = importer;
    this.#config = project.configs.for(importer);
  }

  resolve(specifier: string): string | undefined {
    if (/^\.\.?(?:\/|$)/.test(specifier) || isAbsolute(specifier)) {
      const target = resolve(dirname(this.#importer), specifier);
      const isFolder = /(?:^|\/)\.{0,2}$/.test(specifier);
      return first([target, ...this.#inOtherRoots(target)], (path) => this.#byPath(path, isFolder));
    }
    return (
      first(this.#config?.targetsOf(specifier) ?? [], (target) => this.#byPath(resolve(target), false)) ??
      (specifier.startsWith("#") ? this.#byImports(specifier) : this.#byName(specifier))
    );
  }

  /** `rootDirs` makes several folders look like one. */
  #inOtherRoots(target: string): string[] {
    const config = this.#config;
    const roots = config ? stringsIn(config.options.rootDirs).map((root) => resolve(config.folder, root)) : [];
    const [own] = roots.filter((root) => isWithin(target, root)).sort((a, b) => b.length - a.length);
    return own === undefined ? [] : roots.map((root) => join(root, relative(own, target)));
  }

  #byPath(target: string, isFolder: boolean): string | undefined {
    const { manifests, sources } = this.#project;
    const found =
      (isFolder ? undefined : this.#file(target)) ??
      (manifests.in(target) && this.#byMain(target)) ??
      this.#file(join(target, "index"));
    if (found === undefined) return sources.ofFile(isFolder ? join(target, "index") : target);
    return isTypeScript(found) ? found : (sources.ofImported(found, this.#importer) ?? found);
  }

  #file(target: string): string | undefined {
    const { files } = this.#project;
    // TypeScript would stop at the suffixes. The plain name is what runs without a bundler.
    const suffixes = [...new Set([...stringsIn(this.#config?.options.moduleSuffixes), ""])];
    for (const path of filesFor(target, isTypeScript(this.#importer), suffixes)) if (files.isFile(path)) return path;
    return extname(target) === "" && isScript(files.text(target) ?? "") ? target : undefined;
  }

  #byImports(specifier: string): string | undefined {
    const home = this.#home();
    if (home === undefined) return undefined;
    return first(this.#mapped(resolveImports, this.#project.manifests.in(home)?.imports, specifier), (target) =>
      target.startsWith(".") ? this.#entry(home, target) : this.#byName(target),
    );
  }

  #byName(specifier: string): string | undefined {
    const [, name, subpath = ""] = /^((?:@[^/]+\/)?[^/]+)(?:\/(.*))?$/.exec(specifier) ?? [];
    if (name === undefined || isBuiltin(specifier)) return undefined;
    const { manifests, dependencies } = this.#project;
    const home = this.#home();
    const own = home === undefined ? undefined : manifests.in(home);
    const folder =
      own?.name === name && own.exports
        ? home
        : (dependencies.installedFolder(name, this.#importer) ?? dependencies.linkedFolder(name, this.#importer));
    const real = folder && realPathOf(folder);
    return real && (real === home || this.#mayDeclare(real)) ? this.#inPackage(real, subpath) : undefined;
  }

  /** Without this, every `class extends Component` would have a framework parsed. */
  #mayDeclare(folder: string): boolean {
    if (!isInstalled(folder)) return true;
    const { private: isPrivate, dependencies, peerDependencies } = this.#project.manifests.in(folder) ?? {};
    // No registry has a private package, so it is a copy of the author's own.
    if (isPrivate === true) return true;
    return libraryPackages.some((name) => (dependencies?.[name] ?? peerDependencies?.[name]) !== undefined);
  }

  #inPackage(folder: string, subpath: string): string | undefined {
    const { exports } = this.#project.manifests.in(folder) ?? {};
    if (exports) return first(this.#mapped(resolveExports, exports, subpath), (target) => this.#entry(folder, target));
    return subpath ? this.#entry(folder, subpath) : this.#byMain(folder);
  }

  /** Node ignores `exports` in a folder that is imported by its path. A bundler does not, so they come last. */
  #byMain(folder: string): string | undefined {
    const { source, main, module, exports } = this.#project.manifests.in(folder) ?? {};
    const entries = [...stringsIn([source, main, module]), "index", ...this.#mapped(resolveExports, exports, "")];
    return first([...entries, "src/index"], (entry) => this.#entry(folder, entry));
  }

  #entry(folder: string, target: string): string | undefined {
    const path = resolve(folder, target);
    return this.#project.sources.ofFile(path) ?? this.#file(path) ?? this.#file(join(path, "index"));
  }

  #mapped(lookUp: typeof resolveImports, map: PathConditionsMap | undefined, key: string): string[] {
    const custom = this.#config?.options.customConditions ?? [];
    const kinds = /\.c[jt]s$/.test(this.#importer) ? ["require", "import"] : ["import", "require"];
    // "types" comes last, for the packages that point it at their source.
    return [...kinds, "types"].flatMap((kind) => {
      try {
        return map ? lookUp(map, key, [...custom, "source", "node", kind]) : [];
      } catch {
        return [];
      }
    });
  }

  #home(): string | undefined {
    return ancestorsOf(dirname(this.#importer)).find((folder) => this.#project.manifests.in(folder));
  }
}

function first(targets: string[], find: (target: string) => string | undefined): string | undefined {
  for (const target of targets) {
    const found = find(target);
    if (found !== undefined) return found;
  }
  return undefined;
}
