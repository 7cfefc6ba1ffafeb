import type { ModuleLoader } from "@argwise/analyzer";
import { resolve } from "node:path";
import { isInstalled } from "../modules/manifests.js";
import { isWithin, realPathOf, statOf } from "../paths.js";
import { exclusionsIn, type Found } from "./find-source-files.js";

/** The folders of the packages that some paths lead to, sorted. */
export interface FoundPackages {
  /** The package at or above each folder that was named, and the members of its workspace inside that folder. */
  own: string[];
  /** The other packages in which files were found. Beside `own`, they are mostly examples and test data. */
  nested: string[];
}

/** Finds the packages of the folders and globs that gave `found`. A file that was named does not bring its package. */
export function findPackages(
  patterns: readonly string[],
  found: Found,
  loader: Required<ModuleLoader>,
  cwd: string,
): FoundPackages {
  const { inclusions, isExcluded } = exclusionsIn(patterns, cwd);
  const folders = inclusions.map((pattern) => resolve(cwd, pattern)).filter((path) => statOf(path)?.isDirectory());
  const packageOf = (path: string): string | never[] => loader.packageOf(path)?.folder ?? [];
  const membersIn = (folder: string): string[] =>
    loader.workspacePackages(folder).filter((member) => isWithin(member, folder) && !isExcluded(member));
  const own = new Set(folders.map(realPathOf).flatMap((folder) => [packageOf(folder), membersIn(folder)].flat()));
  const files = found.files.filter((path) => !found.named.has(path));
  const isInFolder = (path: string): boolean => folders.some((folder) => isWithin(path, folder));
  // What a glob matches was asked for as well.
  for (const folder of files
    .filter((path) => !isInFolder(path))
    .map(realPathOf)
    .flatMap(packageOf))
    own.add(folder);
  const nested = new Set(files.map(realPathOf).flatMap(packageOf));
  return {
    own: [...own].sort(),
    nested: [...nested].filter((folder) => !own.has(folder) && !isInstalled(folder)).sort(),
  };
}
