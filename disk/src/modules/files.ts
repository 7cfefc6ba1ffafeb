import type { FolderEntry } from "@argwise/analyzer";
import { readdirSync } from "node:fs";
import { join, sep } from "node:path";
import { statOf } from "../paths.js";
import { readSource } from "../text/read-source.js";
import { FileCache, watch } from "./file-cache.js";

/** What an editor has open. It is read instead of the disk. */
export interface OpenFiles {
  /** The unsaved text of a file that is open. */
  openText?: ((path: string) => string | undefined) | undefined;
  /** The open files, so that a folder lists one that is not saved yet. */
  openPaths?: (() => string[]) | undefined;
}

const MOST_CHARACTERS = 4_000_000;
const MOST_ENTRIES = 50_000;
/** So that empty and missing files count too. */
const TEXT_WEIGHT = 200;

/** Files and folders as the user sees them: open documents, over what is on disk. */
export class Files {
  readonly #open: OpenFiles;
  readonly #texts = new FileCache<string | undefined>(MOST_CHARACTERS);
  readonly #folders = new FileCache<FolderEntry[]>(MOST_ENTRIES);

  constructor(open: OpenFiles) {
    this.#open = open;
  }

  isFile(path: string): boolean {
    return this.#open.openText?.(path) !== undefined || !!statOf(path)?.isFile();
  }

  /** Tells whether a file's text may have changed since this call. */
  watch(path: string): () => boolean {
    const open = this.#open.openText?.(path);
    const changedOnDisk = open === undefined ? watch(path) : undefined;
    return () => this.#open.openText?.(path) !== open || !!changedOnDisk?.();
  }

  /** Not cached. Throws as `readSource` does. */
  read(path: string): string {
    return this.#open.openText?.(path) ?? readSource(path).text;
  }

  /** Cached. Undefined for a file that cannot be read. */
  text(path: string): string | undefined {
    return this.#texts.get(path, () => {
      const changed = this.watch(path);
      const value = this.isFile(path) ? attempt(() => this.read(path)) : undefined;
      return { value, changed, weight: TEXT_WEIGHT + (value?.length ?? 0) };
    });
  }

  /** Sorted by name. A link counts as what it leads to. Empty for a folder that cannot be read. */
  list(folder: string): FolderEntry[] {
    const saved = this.#folders.get(folder, () => {
      const changed = watch(folder);
      const value = attempt(() => entriesOf(folder)) ?? [];
      return { value, changed, weight: 1 + value.length };
    });
    const entries = new Map(saved.map((entry) => [entry.name, entry]));
    const prefix = join(folder, sep);
    for (const path of this.#open.openPaths?.() ?? []) {
      const [name, ...below] = path.startsWith(prefix) ? path.slice(prefix.length).split(sep) : [];
      if (name && !entries.has(name)) entries.set(name, { name, isFolder: below.length > 0 });
    }
    return [...entries.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** Forgets one path, or all. */
  invalidate(path?: string): void {
    if (path === undefined) this.#texts.clear();
    else this.#texts.delete(path);
    this.#folders.clear();
  }
}

function entriesOf(folder: string): FolderEntry[] {
  return readdirSync(folder, { withFileTypes: true }).map((entry) => ({
    name: entry.name,
    isFolder: entry.isSymbolicLink() ? !!statOf(join(folder, entry.name))?.isDirectory() : entry.isDirectory(),
  }));
}

/** To the analyzer, whatever fails for any reason is just unknown. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
