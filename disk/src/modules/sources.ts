import { basename, dirname, join, relative, resolve } from "node:path";
import picomatch from "picomatch";
import { ancestorsOf, isWithin, statOf, withSlashes } from "../paths.js";
import { BuildEntries } from "./build-entries.js";
import { filesFor, isCode, isScript, isTypeScript, sourceFilesFor } from "./candidates.js";
import { attempt, type Files } from "./files.js";
import { isInstalled, stringsIn, valueAt, type Manifests } from "./manifests.js";
import type { Config, Tsconfigs } from "./tsconfigs.js";

/** A build that turns the files of one folder into those of another. */
interface Build {
  source: string;
  output: string;
  /** JavaScript in this source folder may be another program's, so only TypeScript is taken before the output. */
  isGuess?: boolean;
}

const BUILD_FOLDER = /^((?:dist|distribution|build|out|lib)(?:-\w+)?)(?:\/(esm?|cjs|mjs|commonjs|node|src))?(?:\/|$)/;

/** Maps built files back to their source, since the output may be missing, outdated or minified. */
export class Sources {
  readonly #files: Files;
  readonly #manifests: Manifests;
  readonly #configs: Tsconfigs;

  constructor(files: Files, manifests: Manifests, configs: Tsconfigs) {
    this.#files = files;
    this.#manifests = manifests;
    this.#configs = configs;
  }

  /** The source of a file or folder, or else the built one itself, if it exists. */
  of(built: string): string | undefined {
    const builds = this.#buildsOf(built);
    const sure = builds.filter(({ isGuess }) => !isGuess);
    const folders = isCode(built) ? [] : [...moved(built, sure), built, ...moved(built, builds)];
    return (
      // A script such as `bin/run` often has a folder or a `bin/run.js` beside it.
      (builds.length === 0 && !isCode(built) && this.#files.isFile(built) ? built : undefined) ??
      folders.find((folder) => statOf(folder)?.isDirectory()) ??
      this.#fileIn(built, builds) ??
      [...filesFor(built, !isInstalled(built)), built].find((path) => this.#files.isFile(path))
    );
  }

  /** The source of a file. Undefined when it is not built from another. */
  ofFile(built: string): string | undefined {
    return this.#fileIn(built, this.#buildsOf(built));
  }

  /**
   * As {@link ofFile}, for a file that exists and is imported by its path. An importer in the output folder means its
   * neighbour, and one in the source folder shows that the "output" is written by hand.
   */
  ofImported(built: string, importer: string): string | undefined {
    const builds = this.#buildsOf(built);
    const isInside = ({ source, output, isGuess }: Build): boolean =>
      isWithin(importer, output) || (!isGuess && !isWithin(output, source) && isWithin(importer, source));
    return builds.length === 0 || builds.some(isInside) ? undefined : this.#fileIn(built, builds);
  }

  #fileIn(built: string, builds: Build[]): string | undefined {
    if (isInstalled(built)) return undefined;
    const entries = new BuildEntries(this.#files, this.#homesOf(built));
    const named = builds.length > 0 ? entries.named(built) : undefined;
    if (named !== undefined) return named;
    for (const { source, output, isGuess } of builds) {
      for (const path of sourceFilesFor(join(source, relative(output, built)))) {
        if (this.#files.isFile(path) && (!isGuess || isTypeScript(path) || !statOf(built))) return path;
      }
    }
    return this.#bySourceMap(built) ?? (builds.length > 0 ? entries.likely(built) : undefined);
  }

  /** A bundle has many sources. Its entry has the `#!` line, or the bundle's own name. */
  #bySourceMap(built: string): string | undefined {
    const path = `${built}.map`;
    if (!this.#files.isFile(path)) return undefined;
    const map = attempt((): unknown => JSON.parse(this.#files.text(path) ?? ""));
    const [root = ""] = stringsIn([valueAt(map, "sourceRoot")]);
    const all = stringsIn(valueAt(map, "sources")).map((source) => resolve(dirname(built), root, source));
    const own = all.filter((source) => isCode(source) && !isInstalled(source) && this.#files.isFile(source));
    if (all.length === 1) return own[0];
    const stemOf = (file: string): string => basename(file).replace(/\.\w+$/, "");
    const scripts = own.filter((source) => isScript(this.#files.text(source) ?? ""));
    return scripts.at(-1) ?? own.findLast((source) => stemOf(source) === stemOf(built));
  }

  /** The builds whose output holds a path: by the package's tsconfigs, then by the custom of `src` beside `dist`. */
  #buildsOf(built: string): Build[] {
    if (isInstalled(built)) return [];
    const builds = this.#homesOf(built).flatMap((home) => [
      ...this.#configs.building(home).flatMap(configuredBuilds),
      ...customaryBuilds(home, built),
    ]);
    return builds.filter(({ source, output }) => source !== output && isWithin(built, output));
  }

  /** An output folder may have a package.json of its own, so the package above it counts too. */
  #homesOf(built: string): string[] {
    const nearest = this.#manifests.packageOf(built)?.folder;
    if (nearest === undefined) return ancestorsOf(dirname(built));
    const outer = this.#manifests.packageOf(dirname(nearest))?.folder;
    if (outer === undefined) return [nearest];
    const isNamed = this.#manifests.in(nearest)?.name !== undefined;
    return isNamed && !BUILD_FOLDER.test(`${basename(nearest)}/`) ? [nearest] : [nearest, outer];
  }
}

function moved(built: string, builds: Build[]): string[] {
  return builds.map(({ source, output }) => join(source, relative(output, built)));
}

/** Without `rootDir`, TypeScript takes the folder that all the sources share, which one of these usually is. */
function configuredBuilds({ folder, options: { outDir, rootDir }, include }: Config): Build[] {
  if (typeof outDir !== "string") return [];
  const included = include.map((pattern) => picomatch.scan(pattern).base).filter((base) => !isCode(base));
  const roots = typeof rootDir === "string" ? [rootDir] : [...(included.length === 1 ? included : []), "src", "."];
  return roots.map((root) => ({ source: resolve(folder, root), output: resolve(folder, outDir) }));
}

function customaryBuilds(home: string, built: string): Build[] {
  const [, top, format] = BUILD_FOLDER.exec(withSlashes(relative(home, built))) ?? [];
  if (top === undefined) return [];
  return [join(home, top), ...(format ? [join(home, top, format)] : [])].flatMap((output) => [
    { source: join(home, "src"), output },
    { source: join(home, "source"), output },
    { source: join(home, "lib"), output, isGuess: true },
    { source: home, output, isGuess: true },
  ]);
}
