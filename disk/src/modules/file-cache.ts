import { statOf } from "../paths.js";

/** File systems keep times as coarse as this, so a file this young may change again and keep its stamp. */
const SETTLING_MS = 2000;

/** Tells whether a path has changed since `watch` was called. It errs towards yes. */
export function watch(path: string): () => boolean {
  const before = statOf(path);
  if (before && Math.abs(Date.now() - before.ctimeMs) < SETTLING_MS) return () => true;
  return () => {
    const now = statOf(path);
    return (
      now?.mtimeMs !== before?.mtimeMs ||
      now?.ctimeMs !== before?.ctimeMs ||
      now?.size !== before?.size ||
      now?.ino !== before?.ino
    );
  };
}

/** What was made from one or more files. */
export interface Entry<T> {
  value: T;
  /** Its share of the cache's capacity. */
  weight: number;
  changed(): boolean;
}

/** Keeps what was made from files until they change, and drops the least recently used beyond its capacity. */
export class FileCache<T> {
  readonly #entries = new Map<string, Entry<T>>();
  readonly #capacity: number;
  #weight = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  /** `make` gets the outdated value, which it may keep if the change made no difference. */
  get(path: string, make: (outdated: T | undefined) => Entry<T>): T {
    const known = this.#entries.get(path);
    const entry = known && !known.changed() ? known : make(known?.value);
    this.delete(path);
    const isFull = (): boolean => this.#weight + entry.weight > this.#capacity;
    // Finding a map's first key is slow after many deletions.
    for (const oldest of isFull() ? this.#entries.keys() : []) {
      if (!isFull()) break;
      this.delete(oldest);
    }
    this.#entries.set(path, entry);
    this.#weight += entry.weight;
    return entry.value;
  }

  delete(path: string): void {
    this.#weight -= this.#entries.get(path)?.weight ?? 0;
    this.#entries.delete(path);
  }

  clear(): void {
    this.#entries.clear();
    this.#weight = 0;
  }
}
