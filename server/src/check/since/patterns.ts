import { HistoryError, isWithin, realPathOf, withSlashes } from "@argwise/disk";
import { existsSync, statSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";

function isExclusion(pattern: string): boolean {
  return /^![^(]/.test(pattern) && !existsSync(pattern);
}

function inclusionsIn(patterns: readonly string[]): string[] {
  const inclusions = patterns.filter((pattern) => !isExclusion(pattern));
  return inclusions.length > 0 ? inclusions : ["."];
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** The real paths of the folders that some paths name. */
export function foldersIn(patterns: readonly string[]): string[] {
  return inclusionsIn(patterns)
    .filter(isFolder)
    .map((folder) => realPathOf(resolve(folder)));
}

/** The folder in which to look for a repository: that of the first path. */
export function startOf(patterns: readonly string[]): string {
  let path = resolve(inclusionsIn(patterns)[0] ?? ".");
  while (!isFolder(path) && dirname(path) !== path) path = dirname(path);
  return realPathOf(path);
}

/** The same paths and globs, as seen from the top of their repository. */
export function movePatterns(patterns: readonly string[], root: string): string[] {
  const moved = (pattern: string): string => `./${withSlashes(relative(root, realPathOf(resolve(pattern))))}`;
  const outside = inclusionsIn(patterns).find((pattern) => !isWithin(realPathOf(resolve(pattern)), root));
  if (outside !== undefined) {
    throw new HistoryError(`"${outside}" is outside the repository ${root}. Compare one repository at a time.`);
  }
  const exclusions = patterns.filter(isExclusion).map((pattern) => `!${moved(pattern.slice(1))}`);
  return [...inclusionsIn(patterns).map(moved), ...exclusions];
}
