import type { ModuleLoader, SourceFile } from "@argwise/analyzer";
import { statOf } from "../paths.js";
import { readSource } from "../text/read-source.js";
import { FileCache, watch, type Entry } from "./file-cache.js";
import { memoryBudget, parseWithinMemory } from "./memory.js";
import { ProjectFiles } from "./project-files.js";
import { Resolver } from "./resolver.js";

/** How a loader reads. */
export interface LoaderSettings {
  /** The unsaved text of a file that is open in an editor, which is read instead of the disk. */
  openText?: (path: string) => string | undefined;
  /** How many characters of source stay parsed. */
  capacity?: number;
}

/** Reads imported files. It gives the same object for a file until its text changes. */
export interface Loader extends ModuleLoader {
  /** Forgets one file, or all. The loader notices changes without this. */
  invalidate(path?: string): void;
}

interface Loaded {
  text?: string;
  file?: SourceFile;
}

const CAPACITY = 2_000_000;
/** The bytes that the syntax tree of ordinary code takes for each character. */
const TREE_SIZE = 50;
/** So that empty and missing files count too. */
const ENTRY_WEIGHT = 200;

/** Makes a loader for a process of any lifetime: it checks the disk on each use, and its memory is bounded. */
export function createLoader({ openText, capacity }: LoaderSettings = {}): Loader {
  const files = new FileCache<Loaded>(capacity ?? Math.min(CAPACITY, memoryBudget() / TREE_SIZE));
  const project = new ProjectFiles();
  const resolver = new Resolver(project, (path) => openText?.(path) !== undefined || !!statOf(path)?.isFile());

  function read(path: string, outdated: Loaded | undefined): Entry<Loaded> {
    const open = openText?.(path);
    const changedOnDisk = open === undefined ? watch(path) : undefined;
    const text = open ?? attempt(() => readSource(path).text);
    const parse = (): Loaded =>
      text === undefined ? {} : { text, file: attempt(() => parseWithinMemory(path, text)) };
    const value = outdated && outdated.text === text ? outdated : parse();
    return {
      value,
      weight: ENTRY_WEIGHT + (text?.length ?? 0) / (value.file ? 1 : TREE_SIZE),
      changed: () => openText?.(path) !== open || !!changedOnDisk?.(),
    };
  }

  return {
    resolve: (specifier, importer) => attempt(() => resolver.resolve(specifier, importer)),
    load: (path) => files.get(path, (outdated) => read(path, outdated)).file,
    invalidate(path) {
      if (path === undefined) files.clear();
      else files.delete(path);
      if (path === undefined || path.endsWith(".json")) project.clear();
    },
  };
}

/** To the analyzer, an import that fails for any reason is just unknown. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
