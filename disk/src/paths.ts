import { realpathSync, statSync, type Stats } from "node:fs";
import { dirname, sep } from "node:path";

// The system's is much faster, but outside Linux it also respells letter case and drives, which editors do not.
const realpath = process.platform === "linux" ? realpathSync.native : realpathSync;

/** Remembers what the disk says of each path, for work during which no file is expected to change. */
export class StatCache {
  readonly stats = new Map<string, Stats | undefined>();
  readonly realPaths = new Map<string, string>();
}

let seen: StatCache | undefined;

/** Does synchronous work with a cache's answers. One that is already in use goes on being used. */
export function withStatCache<T>(cache: StatCache, work: () => T): T {
  const outer = seen;
  seen ??= cache;
  try {
    return work();
  } finally {
    seen = outer;
  }
}

function ask<T>(answers: Map<string, T> | undefined, path: string, look: (path: string) => T, failure: T): T {
  if (answers?.has(path)) return answers.get(path) as T;
  let answer = failure;
  try {
    answer = look(path);
  } catch {
    // Every reason for which a path cannot be reached has the same answer.
  }
  answers?.set(path, answer);
  return answer;
}

/** Follows links. Undefined for whatever cannot be reached. */
export function statOf(path: string): Stats | undefined {
  return ask(seen?.stats, path, (file) => statSync(file, { throwIfNoEntry: false }), undefined);
}

/** The path with its links followed, or as it is when it leads nowhere. */
export function realPathOf(path: string): string {
  return ask(seen?.realPaths, path, (file) => realpath(file), path);
}

/** A folder, then each one above it. */
export function ancestorsOf(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)];
}

/** Whether a path is a folder or lies in it. Both are absolute and normalized. */
export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** Globs and ignore files are written with forward slashes on every system. */
export function withSlashes(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}
