import { createFilesMatcher, createPathsMatcher, parseTsconfig, type TsConfigJsonResolved } from "get-tsconfig";
import { dirname, join, resolve } from "node:path";
import stripJsonComments from "strip-json-comments";
import { ancestorsOf, statOf } from "../paths.js";
import { FileCache, type Entry } from "./file-cache.js";
import { attempt, type Files } from "./files.js";
import { isInstalled } from "./manifests.js";
import type { Workspaces } from "./workspaces.js";

/** A tsconfig.json or jsconfig.json, with what it extends. */
export interface Config {
  folder: string;
  options: NonNullable<TsConfigJsonResolved["compilerOptions"]>;
  include: string[];
  references: string[];
  includes(path: string): boolean;
  /** Where `paths` and `baseUrl` send a specifier. */
  targetsOf(specifier: string): string[];
}

const CAPACITY = 500;
const CONFIG_NAMES = ["tsconfig.json", "jsconfig.json"];

/** The tsconfig.json files around the sources. One that is broken counts as absent. */
export class Tsconfigs {
  readonly #files: Files;
  readonly #workspaces: Workspaces;
  readonly #configs = new FileCache<Config | undefined>(CAPACITY);

  constructor(files: Files, workspaces: Workspaces) {
    this.#files = files;
    this.#workspaces = workspaces;
  }

  /** The nearest config, or the project that it refers to for this file. Installed packages have none. */
  for(file: string): Config | undefined {
    if (isInstalled(file)) return undefined;
    for (const folder of ancestorsOf(dirname(file))) {
      const path = CONFIG_NAMES.map((name) => join(folder, name)).find(statOf);
      const [config, ...referenced] = path === undefined ? [] : this.#withReferences([path]);
      if (config) return referenced.find((project) => project.includes(file)) ?? config;
    }
    return undefined;
  }

  /** Every config that may build the package in a folder, such as tsconfig.build.json. */
  building(folder: string): Config[] {
    const names = this.#files.list(folder).flatMap(({ name }) => /^tsconfig[.-].+\.json$/.exec(name) ?? []);
    const all = new Set(["tsconfig.build.json", "tsconfig.json", ...names, "src/tsconfig.json"]);
    return this.#withReferences([...all].map((name) => join(folder, name)).filter(statOf));
  }

  clear(): void {
    this.#configs.clear();
  }

  /** These configs, then those that they refer to at any depth, each once. */
  #withReferences(paths: string[]): Config[] {
    const queue = new Set(paths);
    const configs: Config[] = [];
    for (const path of queue) {
      const config = this.#configs.get(path, () =>
        readConfig(path, this.#files, (base) => this.#inWorkspace(base, path)),
      );
      if (config) configs.push(config);
      for (const reference of config?.references ?? []) queue.add(reference);
    }
    return configs;
  }

  /** The file that `extends` means, in a workspace package that is not installed yet. */
  #inWorkspace(base: string, from: string): string | undefined {
    const [, name, subpath = ""] = /^((?:@[^/]+\/)?[^./][^/]*)(\/.*)?$/.exec(base) ?? [];
    const folder = name && this.#workspaces.find(name, dirname(from));
    if (!folder) return undefined;
    const target = join(folder, subpath);
    return [target, `${target}.json`, join(target, "tsconfig.json")].find((path) => this.#files.isFile(path));
  }
}

type Locate = (base: string) => string | undefined;

function readConfig(path: string, files: Files, locate: Locate): Entry<Config | undefined> {
  const calls = new FileCalls(files);
  calls.watchers.push(files.watch(path));
  const value = attempt(() => describe(path, parseWithoutMissing(path, calls, locate)));
  return { value, weight: 1, changed: () => calls.watchers.some((changed) => changed()) };
}

/** As TypeScript does, this goes on without a base that is missing, such as a package that is not installed yet. */
function parseWithoutMissing(path: string, calls: FileCalls, locate: Locate): TsConfigJsonResolved {
  try {
    return parseTsconfig(path, calls);
  } catch (error) {
    const [, base] = /^File '(.*)' not found\.$/s.exec((error as Error).message) ?? [];
    if (base === undefined || calls.missing.has(base)) throw error;
    calls.missing.set(base, locate(base));
    return parseWithoutMissing(path, calls, locate);
  }
}

/** get-tsconfig's cache is the one way to learn which files it follows through `extends`, and to decode them for it. */
class FileCalls extends Map<string, string> {
  readonly watchers: (() => boolean)[] = [];
  /** The values of `extends` that were not found, each with the file to take instead, if there is one. */
  readonly missing = new Map<unknown, string | undefined>();
  readonly #files: Files;

  constructor(files: Files) {
    super();
    this.#files = files;
  }

  override get(call: string): string | undefined {
    const [, method, path] = /^(existsSync|readFileSync):(.*?)(?::utf8)?$/s.exec(call) ?? [];
    if (path === undefined || this.has(call)) return super.get(call);
    this.watchers.push(this.#files.watch(path));
    return method === "readFileSync" ? this.#withoutMissing(this.#files.read(path)) : undefined;
  }

  #withoutMissing(text: string): string {
    if (this.missing.size === 0 || !text.includes('"extends"')) return text;
    const config = JSON.parse(stripJsonComments(text, { trailingCommas: true })) as { extends?: unknown };
    const bases = [config.extends ?? []]
      .flat()
      .flatMap((base) => (this.missing.has(base) ? (this.missing.get(base) ?? []) : base));
    return JSON.stringify({ ...config, extends: bases });
  }
}

function describe(path: string, config: TsConfigJsonResolved): Config {
  const folder = dirname(path);
  const options = config.compilerOptions ?? {};
  const references = (config.references ?? []).map((reference) => resolve(folder, reference.path));
  // The matcher refuses `paths` such as "src/*" without a `baseUrl`, which a missing base may have set.
  const withBase = { ...config, compilerOptions: { baseUrl: ".", ...options } };
  const targetsOf = attempt(() => createPathsMatcher({ path, config }) ?? (() => []));
  let matcher: ReturnType<typeof createFilesMatcher> | undefined;
  return {
    folder,
    options,
    include: config.include ?? [],
    references: references.map((target) => (target.endsWith(".json") ? target : join(target, "tsconfig.json"))),
    // Without the second argument, the matcher writes a file to learn whether the file system minds letter case.
    includes: (file) => !!(matcher ??= createFilesMatcher({ path, config }, process.platform === "linux"))(file),
    targetsOf: targetsOf ?? createPathsMatcher({ path, config: withBase }) ?? (() => []),
  };
}
