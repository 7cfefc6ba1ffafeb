import { join } from "node:path";
import picomatch from "picomatch";
import { parse } from "yaml";
import { ancestorsOf } from "../paths.js";
import { FileCache, watch, type Entry } from "./file-cache.js";
import { attempt, type Files } from "./files.js";
import { isInstalled, stringsIn, valueAt, type Manifests } from "./manifests.js";

/** The root of an npm, Yarn, pnpm, Bun or Lerna workspace. */
export interface WorkspaceRoot {
  folder: string;
  patterns: string[];
  /** The objects that may hold `catalog` and `catalogs`. */
  settings: unknown[];
}

/** The name of each package, by its folder. */
type Members = Map<string, unknown>;

const LERNA_DEFAULT = ["packages/*"];
const CAPACITY = 200;
/** How deep `**` looks. */
const MOST_DEPTH = 6;
/** Every import that is not installed asks for the members, and looking at hundreds of files each time is too slow. */
const RECHECK_MS = 1000;

/** Finds the packages of a workspace, whether or not they are linked into node_modules. */
export class Workspaces {
  readonly #files: Files;
  readonly #manifests: Manifests;
  readonly #settings = new FileCache<unknown>(CAPACITY);
  readonly #members = new FileCache<Members>(CAPACITY);

  constructor(files: Files, manifests: Manifests) {
    this.#files = files;
    this.#manifests = manifests;
  }

  /** The nearest root at or above a path. */
  rootOf(path: string): WorkspaceRoot | undefined {
    if (isInstalled(path)) return undefined;
    for (const folder of ancestorsOf(path)) {
      const manifest = this.#manifests.in(folder);
      const pnpm = this.#settingsIn(folder, "pnpm-workspace.yaml");
      if (!manifest && pnpm === undefined) continue;
      const { workspaces } = manifest ?? {};
      const lerna = this.#settingsIn(folder, "lerna.json");
      const lists = [
        valueAt(pnpm, "packages"),
        valueAt(workspaces, "packages"),
        workspaces,
        valueAt(lerna, "packages"),
        lerna && LERNA_DEFAULT,
      ];
      const patterns = lists.find(Array.isArray);
      if (!patterns && pnpm === undefined) continue;
      const settings = [pnpm, workspaces, manifest, this.#settingsIn(folder, ".yarnrc.yml")];
      return { folder, patterns: stringsIn(patterns), settings };
    }
    return undefined;
  }

  /** The folders of the workspace's packages, sorted. The root is among them only if a pattern names it. */
  packagesOf(path: string): string[] {
    return [...this.#membersOf(path).keys()];
  }

  /** The folder of the package with this name, in the workspace around a path. */
  find(name: string, path: string): string | undefined {
    for (const [folder, member] of this.#membersOf(path)) if (member === name) return folder;
    return undefined;
  }

  clear(): void {
    this.#settings.clear();
    this.#members.clear();
  }

  /** JSON is YAML too. */
  #settingsIn(folder: string, name: string): unknown {
    const path = join(folder, name);
    if (!this.#files.isFile(path)) return undefined;
    return this.#settings.get(path, () => ({
      changed: this.#files.watch(path),
      // The failsafe schema keeps a version such as 11.10 a string.
      value: attempt((): unknown => parse(this.#files.read(path), { schema: "failsafe", logLevel: "error" })),
      weight: 1,
    }));
  }

  #membersOf(path: string): Members {
    const root = this.rootOf(path);
    if (!root) return new Map();
    return this.#members.get([root.folder, ...root.patterns].join("\0"), () => this.#search(root));
  }

  #search({ folder: root, patterns }: WorkspaceRoot): Entry<Members> {
    const globs = patterns.map((pattern) => pattern.replace(/^(!?)\.\//, "$1").replace(/\/+$/, "") || ".");
    const ignore = globs.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1));
    const watchers: (() => boolean)[] = [];
    const members: Members = new Map();

    const visit = (names: string[], depth: number, matches: (path: string) => boolean): void => {
      const folder = join(root, ...names);
      if (matches(names.join("/"))) {
        watchers.push(this.#files.watch(join(folder, "package.json")));
        const found = this.#manifests.packageOf(folder);
        if (found?.folder === folder) members.set(folder, found.manifest?.name);
      }
      if (depth === 0) return;
      watchers.push(watch(folder));
      for (const { name, isFolder } of this.#files.list(folder)) {
        if (isFolder && name !== "node_modules" && !name.startsWith(".")) visit([...names, name], depth - 1, matches);
      }
    };
    for (const pattern of globs.filter((glob) => !glob.startsWith("!"))) {
      const { base, glob } = picomatch.scan(pattern);
      const depth = glob.includes("**") ? MOST_DEPTH : glob.split("/").filter(Boolean).length;
      visit(base.split("/").filter(Boolean), depth, picomatch(pattern, { ignore }));
    }

    let checked = Date.now();
    const changed = (): boolean => {
      if (Math.abs(Date.now() - checked) < RECHECK_MS) return false;
      checked = Date.now();
      return watchers.some((each) => each());
    };
    return { value: new Map([...members].sort(([a], [b]) => (a < b ? -1 : 1))), weight: 1, changed };
  }
}
