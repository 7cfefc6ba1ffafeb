import type { ModuleLoader, SourceFile } from "@argwise/analyzer";
import { isAbsolute, resolve } from "node:path";
import { realPathOf } from "../paths.js";
import { FileCache, type Entry } from "./file-cache.js";
import { attempt, type OpenFiles } from "./files.js";
import { memoryBudget, parseWithinMemory } from "./memory.js";
import { createProject } from "./project.js";
import { resolveImport } from "./resolver.js";

/** How a loader reads. */
export interface LoaderSettings extends OpenFiles {
  /** How many characters of source stay parsed. */
  capacity?: number;
}

/** Reads imported files. It gives the same object for a file until its text changes. */
export interface Loader extends Required<ModuleLoader> {
  /** Forgets one file, or all. The loader notices changes without this. */
  invalidate(path?: string): void;
}

interface Loaded {
  text?: string;
  file?: SourceFile;
}

const CAPACITY = 4_000_000;
/** The bytes that the syntax tree of ordinary code takes for each character. */
const TREE_SIZE = 50;
/** So that empty and missing files count too. */
const ENTRY_WEIGHT = 200;

/** Makes a loader for a process of any lifetime: it checks the disk on each use, and its memory is bounded. */
export function createLoader({ capacity, ...open }: LoaderSettings = {}): Loader {
  const trees = new FileCache<Loaded>(capacity ?? Math.min(CAPACITY, memoryBudget() / TREE_SIZE));
  const project = createProject(open);
  const { files, manifests, configs, workspaces, dependencies, sources } = project;

  function read(path: string, outdated: Loaded | undefined): Entry<Loaded> {
    const changed = files.watch(path);
    const text = attempt(() => files.read(path));
    const parse = (): Loaded =>
      text === undefined ? {} : { text, file: attempt(() => parseWithinMemory(path, text)) };
    const value = outdated && outdated.text === text ? outdated : parse();
    return { value, changed, weight: ENTRY_WEIGHT + (text?.length ?? 0) / (value.file ? 1 : TREE_SIZE) };
  }

  return {
    resolve: (specifier, importer) => attempt(() => resolveImport(project, specifier, importer)),
    load: (path) => trees.get(path, (outdated) => read(path, outdated)).file,
    readText: (path) => at(path, (file) => files.text(file)),
    list: (path) => at(path, (folder) => files.list(folder)) ?? [],
    packageOf: (path) => at(path, (from) => manifests.packageOf(from)),
    workspacePackages: (path) => at(path, (from) => workspaces.packagesOf(from)) ?? [],
    versionsOf: (name, path) => at(path, (file) => dependencies.versionsOf(name, file)),
    realNameOf: (specifier, path) => at(path, (file) => dependencies.realNameOf(specifier, file)) ?? specifier,
    sourceOf(path) {
      const source = at(path, (built) => sources.of(built));
      return source && realPathOf(source);
    },
    invalidate(path) {
      if (path === undefined) trees.clear();
      else trees.delete(path);
      files.invalidate(path);
      if (path !== undefined && !/\.(?:json|ya?ml)$/.test(path)) return;
      for (const cache of [manifests, configs, workspaces]) cache.clear();
    },
  };
}

/** An untitled file has no folder, and must not get the answers of the current one. */
function at<T>(path: string, ask: (normalized: string) => T): T | undefined {
  return isAbsolute(path) ? attempt(() => ask(resolve(path))) : undefined;
}
