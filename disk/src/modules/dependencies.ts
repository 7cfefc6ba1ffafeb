import type { Versions } from "@argwise/analyzer";
import { dirname, join, resolve } from "node:path";
import { ancestorsOf, realPathOf, statOf } from "../paths.js";
import { isRecord, valueAt, type Manifests } from "./manifests.js";
import { installedVersion, versionsIn } from "./version-range.js";
import type { Workspaces } from "./workspaces.js";

/** One entry of a package.json's dependencies, with any `catalog:` looked up. */
interface Dependency {
  /** What the code imports. */
  key: string;
  /** The package behind the key, which differs under an alias. */
  name: string;
  range: string;
  /** Where the package.json is. */
  folder: string;
}

const GROUPS = ["dependencies", "optionalDependencies", "devDependencies", "peerDependencies"];
const EXTRA_TYPINGS = "@commander-js/extra-typings";
const ALIAS = /^(?:npm|workspace):((?:@[^/@]+\/)?[^/@]+)@(.*)$|^npm:((?:@[^/@]+\/)?[^/@]+)$/;
const LOCAL = /^(?:file:|link:|portal:|workspace:(?=\.))(.*)$/;
/** Deno's `npm:name@range/path` too. */
const SPECIFIER = /^(?:npm:)?((?:@[^/]+\/)?[^/@]+)(?:@([^/]*))?(\/.*)?$/;

/** Answers which package, and which version of it, a file gets. */
export class Dependencies {
  readonly #manifests: Manifests;
  readonly #workspaces: Workspaces;

  constructor(manifests: Manifests, workspaces: Workspaces) {
    this.#manifests = manifests;
    this.#workspaces = workspaces;
  }

  /** The package's folder in a node_modules above the file. */
  installedFolder(key: string, file: string): string | undefined {
    return ancestorsOf(dirname(file))
      .map((folder) => join(folder, "node_modules", key))
      .find(statOf);
  }

  /** The folder that installing would link: a workspace package, or a `file:` or `link:` dependency. */
  linkedFolder(key: string, file: string): string | undefined {
    const declared = this.#declared(file, key).find((dependency) => dependency.key === key);
    const [, path] = LOCAL.exec(declared?.range ?? "") ?? [];
    if (declared && path !== undefined) return resolve(declared.folder, path);
    const name = declared?.name ?? key;
    // pnpm and Yarn let a package depend on the root, which no pattern names.
    const root = declared?.range.startsWith("workspace:") ? this.#workspaces.rootOf(dirname(file)) : undefined;
    if (root && this.#manifests.in(root.folder)?.name === name) return root.folder;
    return this.#workspaces.find(name, dirname(file));
  }

  /** See `ModuleLoader.realNameOf`. */
  realNameOf(specifier: string, file: string): string {
    const [, key, , subpath = ""] = SPECIFIER.exec(specifier) ?? [];
    if (key === undefined || /^[.#]|:/.test(key)) return specifier;
    if (specifier.startsWith("npm:")) return key + subpath;
    return (this.#declared(file, key).find((dependency) => dependency.key === key)?.name ?? key) + subpath;
  }

  /** See `ModuleLoader.versionsOf`. */
  versionsOf(specifier: string, file: string): Versions | undefined {
    const [, name = specifier, range] = SPECIFIER.exec(specifier) ?? [];
    if (range !== undefined) return versionsIn(range);
    return this.#versionsOf(name, file) ?? (name === "commander" ? this.#peerOfTypings(file) : undefined);
  }

  #peerOfTypings(file: string): Versions | undefined {
    const folder = this.installedFolder(EXTRA_TYPINGS, file);
    if (folder !== undefined) {
      // pnpm links a peer only beside the package that asks for it.
      const peer = this.#versionsOf("commander", join(realPathOf(folder), "package.json"));
      if (peer) return peer;
    }
    const typings = this.#versionsOf(EXTRA_TYPINGS, file);
    if (!typings) return undefined;
    // Only the major version of the typings is sure to be commander's.
    return { min: [typings.min[0], 0, 0], max: typings.max && [typings.max[0], Infinity, Infinity], installed: false };
  }

  #versionsOf(name: string, file: string): Versions | undefined {
    const all = this.#declared(file, name);
    const key = all.find((dependency) => dependency.key === name)?.key ?? all[0]?.key ?? name;
    const versionIn = (folder: string | undefined): Versions | undefined =>
      folder === undefined ? undefined : installedVersion(this.#manifests.in(folder)?.version);
    const ranges = all.filter((dependency) => dependency.key === key).map(({ range }) => range);
    return (
      versionIn(this.installedFolder(key, file)) ??
      ranges.map(versionsIn).find(Boolean) ??
      versionIn(this.linkedFolder(key, file))
    );
  }

  /** The entries with this key or this package, from the file's own package and then from its workspace's root. */
  #declared(file: string, wanted: string): Dependency[] {
    const root = this.#workspaces.rootOf(dirname(file));
    const folders = new Set<string>();
    for (const folder of ancestorsOf(dirname(file))) {
      const manifest = this.#manifests.in(folder);
      if (manifest) folders.add(folder);
      // One without a name may only set the module type of a folder.
      if (manifest?.name !== undefined) break;
    }
    if (root) folders.add(root.folder);

    return [...folders].flatMap((folder) => {
      const manifest = this.#manifests.in(folder);
      const entries = GROUPS.map((group) => manifest?.[group]).flatMap((all) =>
        isRecord(all) ? Object.entries(all) : [],
      );
      return entries.flatMap(([key, written]) => {
        const spec = typeof written === "string" ? fromCatalog(key, written, root?.settings ?? []) : "";
        const [, aliased, range = spec, bare] = ALIAS.exec(spec) ?? [];
        const name = aliased ?? bare ?? key;
        return spec && (key === wanted || name === wanted) ? { key, name, range, folder } : [];
      });
    });
  }
}

function fromCatalog(key: string, spec: string, settings: unknown[]): string {
  if (!spec.startsWith("catalog:")) return spec || "*";
  const catalog = spec.slice("catalog:".length).trim() || "default";
  const entries = settings.flatMap((each) => [
    catalog === "default" ? valueAt(each, "catalog", key) : undefined,
    valueAt(each, "catalogs", catalog, key),
  ]);
  return entries.find((entry) => typeof entry === "string") ?? spec;
}
