import {
  documentKindOf,
  readPrograms,
  type ModuleLoader,
  type PackageInfo,
  type Program,
  type Programs,
} from "@argwise/analyzer";
import { findPackages, realPathOf, withSlashes, type Found } from "@argwise/disk";
import { basename, dirname, extname, relative } from "node:path";

export const NO_PROGRAMS =
  'No program was found, because no package.json here has a "bin". To read a script that is not listed there, name its file.';

export interface FoundPrograms extends Programs {
  /** The packages that were read as a whole. */
  packages: PackageInfo[];
}

/**
 * Reads the programs that some paths lead to: those of each folder's package and workspace, and each script that is
 * named. Other packages inside a folder count only if these have no program.
 */
export function programsIn(
  patterns: readonly string[],
  found: Found,
  loader: Required<ModuleLoader>,
  cwd: string,
): FoundPrograms {
  const { own, nested } = findPackages(patterns, found, loader, cwd);
  const packages: PackageInfo[] = [];
  const read = (folder: string): Programs | never[] => {
    const info = loader.packageOf(folder);
    if (info) packages.push(info);
    return info ? readPrograms(info, loader) : [];
  };
  const scripts = [...found.named].filter((path) => basename(path) === "package.json" || !documentKindOf(path));
  const all = [...own.flatMap(read), ...scripts.map((path) => scriptAt(realPathOf(path), loader))];
  if (all.every(({ programs, unread }) => programs.length + unread.length === 0)) all.push(...nested.flatMap(read));

  // A workspace's root may offer a member's script too.
  const byScript = new Map<string, Program>();
  for (const program of all.flatMap(({ programs }) => programs)) {
    const key = [program.name, program.entries.at(-1) ?? program.folder].join("\0");
    if (!byScript.has(key)) byScript.set(key, program);
  }
  return {
    packages,
    programs: [...byScript.values()],
    unread: all.flatMap(({ unread }) => unread),
    notes: all.flatMap(({ notes }) => notes),
  };
}

/** A named file stands for its package if it is a package.json, and otherwise for the program that starts at it. */
function scriptAt(path: string, loader: Required<ModuleLoader>): Programs {
  const info: PackageInfo = loader.packageOf(path) ?? { folder: dirname(path), path, manifest: undefined };
  if (basename(path) === "package.json") return readPrograms(info, loader);
  const written = withSlashes(relative(info.folder, path));
  return readPrograms(info, loader, { name: basename(path, extname(path)), written, path });
}
