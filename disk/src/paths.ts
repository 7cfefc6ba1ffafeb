import { realpathSync, statSync, type Stats } from "node:fs";
import { dirname, sep } from "node:path";

// The system's is much faster, but outside Linux it also respells letter case and drives, which editors do not.
const realpath = process.platform === "linux" ? realpathSync.native : realpathSync;

/** Follows links. Undefined for whatever cannot be reached. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The path with its links followed, or as it is when it leads nowhere. */
export function realPathOf(path: string): string {
  try {
    return realpath(path);
  } catch {
    return path;
  }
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
