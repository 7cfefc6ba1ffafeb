import { createFilesMatcher, createPathsMatcher, parseTsconfig, type TsConfigJsonResolved } from "get-tsconfig";
import { dirname, join, resolve } from "node:path";
import type { PathConditionsMap } from "resolve-pkg-maps";
import { ancestorsOf, statOf } from "../paths.js";
import { readSource } from "../text/read-source.js";
import { FileCache, watch, type Entry } from "./file-cache.js";

/** The parts of a package.json that decide where an import leads. */
export interface Manifest {
  name?: unknown;
  private?: unknown;
  source?: unknown;
  main?: unknown;
  module?: unknown;
  exports?: PathConditionsMap;
  imports?: PathConditionsMap;
  dependencies?: Record<string, unknown>;
  peerDependencies?: Record<string, unknown>;
}

/** A tsconfig.json or jsconfig.json, with what it extends. */
export interface Config {
  folder: string;
  options: NonNullable<TsConfigJsonResolved["compilerOptions"]>;
  references: string[];
  includes(path: string): boolean;
  /** Where `paths` and `baseUrl` send a specifier. */
  targetsOf(specifier: string): string[];
}

const CAPACITY = 500;
const CONFIG_NAMES = ["tsconfig.json", "jsconfig.json"];

/** The package.json and tsconfig.json files around the sources. One that is broken counts as absent. */
export class ProjectFiles {
  readonly #manifests = new FileCache<Manifest | undefined>(CAPACITY);
  readonly #configs = new FileCache<Config | undefined>(CAPACITY);

  manifestIn(folder: string): Manifest | undefined {
    const path = join(folder, "package.json");
    return this.#manifests.get(path, () => ({ changed: watch(path), value: readManifest(path), weight: 1 }));
  }

  configIn(folder: string): Config | undefined {
    const path = CONFIG_NAMES.map((name) => join(folder, name)).find(statOf);
    return path === undefined ? undefined : this.#config(path);
  }

  /** The nearest config, or the project that it refers to for this file. Installed packages have none. */
  configFor(file: string): Config | undefined {
    if (isInstalled(file)) return undefined;
    for (const folder of ancestorsOf(dirname(file))) {
      const config = this.configIn(folder);
      if (config) return config.references.map((path) => this.#config(path)).find((p) => p?.includes(file)) ?? config;
    }
    return undefined;
  }

  clear(): void {
    this.#manifests.clear();
    this.#configs.clear();
  }

  #config(path: string): Config | undefined {
    return this.#configs.get(path, () => readConfig(path));
  }
}

/** Whether a path lies in a package that was installed, rather than in the user's own code. */
export function isInstalled(path: string): boolean {
  return /[\\/]node_modules[\\/]/.test(path);
}

function readManifest(path: string): Manifest | undefined {
  try {
    return statOf(path) && (JSON.parse(readSource(path).text) as Manifest);
  } catch {
    return undefined;
  }
}

function readConfig(path: string): Entry<Config | undefined> {
  const calls = new FileCalls();
  calls.watchers.push(watch(path));
  let value: Config | undefined;
  try {
    value = describe(path, parseTsconfig(path, calls));
  } catch {
    // Half-written, or it extends a package that is not installed yet. Relative imports still resolve.
  }
  return { value, weight: 1, changed: () => calls.watchers.some((changed) => changed()) };
}

/** get-tsconfig's cache is the one way to learn which files it follows through `extends`, and to decode them for it. */
class FileCalls extends Map<string, string> {
  readonly watchers: (() => boolean)[] = [];

  override get(call: string): string | undefined {
    const [, method, path] = /^(existsSync|readFileSync):(.*?)(?::utf8)?$/s.exec(call) ?? [];
    if (path === undefined || this.has(call)) return super.get(call);
    this.watchers.push(watch(path));
    return method === "readFileSync" ? readSource(path).text : undefined;
  }
}

function describe(path: string, config: TsConfigJsonResolved): Config {
  const folder = dirname(path);
  const references = (config.references ?? []).map((reference) => resolve(folder, reference.path));
  return {
    folder,
    options: config.compilerOptions ?? {},
    references: references.map((target) => (target.endsWith(".json") ? target : join(target, "tsconfig.json"))),
    // Without the second argument, the matcher writes a file to learn whether the file system minds letter case.
    includes: (file) => createFilesMatcher({ path, config }, process.platform === "linux")(file) !== undefined,
    targetsOf: createPathsMatcher({ path, config }) ?? (() => []),
  };
}
