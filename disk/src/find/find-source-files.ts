import { lstatSync } from "node:fs";
import { relative, resolve } from "node:path";
import picomatch from "picomatch";
import { realPathOf, statOf, withSlashes } from "../paths.js";
import { IgnoreRules } from "./ignore-rules.js";
import { walk, type Reached, type Unreadable } from "./walk.js";

/** Where and how long to search. */
export interface FindSettings {
  cwd: string;
  signal?: AbortSignal;
  /** Says which other files to take from a folder or a glob, besides JavaScript and TypeScript. */
  also?: ((path: string) => boolean) | undefined;
}

/** What a search found. All paths are absolute. */
export interface Found {
  /** Sorted, and each real file once. */
  files: string[];
  /** Those of `files` that were asked for by name. */
  named: Set<string>;
  /** The patterns that led to no file. */
  unmatched: string[];
  unreadable: Unreadable[];
}

const SKIPPED = ["node_modules", ".git", ".hg", ".svn", ".yarn"];

/**
 * Finds the JavaScript and TypeScript in files, folders and globs; `!glob` takes files out again.
 * It skips node_modules and what git ignores, but what is named outright is always taken.
 */
export async function findSourceFiles(
  patterns: readonly string[],
  { cwd, signal, also }: FindSettings,
): Promise<Found> {
  const found: Found = { files: [], named: new Set(), unmatched: [], unreadable: [] };
  const byRealPath = new Map<string, string>();
  const { inclusions, isExcluded } = exclusionsIn(patterns, cwd);

  async function search(folder: string, pattern: string, wanted: (path: string) => boolean): Promise<Reached[]> {
    const skipped = new Set(SKIPPED.filter((name) => !pattern.split("/").includes(name)));
    const above = IgnoreRules.above(folder);
    const rules = above.matches(folder, true) ? IgnoreRules.none : above;
    const { files, unreadable } = await walk(folder, { rules, skipped, signal, also });
    found.unreadable.push(...unreadable);
    // A rule such as `dist/*` empties a folder without ignoring it.
    const emptied = files.length === 0 && folder !== resolve(cwd);
    const all = emptied ? (await walk(folder, { rules: undefined, skipped, signal, also })).files : files;
    return all.filter(({ path }) => wanted(path));
  }

  async function expand(pattern: string): Promise<Reached[]> {
    const path = resolve(cwd, pattern);
    if (statOf(path)?.isDirectory()) return search(path, "", () => true);
    if (exists(path)) {
      found.named.add(path);
      return [{ path, real: realPathOf(path) }];
    }
    const { base, glob, matches } = compile(pattern, cwd);
    return glob && statOf(base)?.isDirectory() ? search(base, glob, matches) : [];
  }

  for (const pattern of inclusions) {
    const reached = await expand(pattern);
    if (reached.length === 0) found.unmatched.push(pattern);
    for (const { path, real } of reached) {
      if (isExcluded(path)) continue;
      if (!byRealPath.has(real) || path === real) byRealPath.set(real, path);
    }
  }
  found.files = [...byRealPath.values()].sort();
  return found;
}

/** Parts the patterns that add files from those that take them out. Exclusions alone apply to the current folder. */
export function exclusionsIn(
  patterns: readonly string[],
  cwd: string,
): { inclusions: string[]; isExcluded: (path: string) => boolean } {
  const exclusions = patterns.filter((pattern) => /^![^(]/.test(pattern) && !exists(resolve(cwd, pattern)));
  const excluded = exclusions.map((pattern) => compile(pattern.slice(1), cwd).matches);
  const inclusions = patterns.filter((pattern) => !exclusions.includes(pattern));
  return {
    inclusions: patterns.length > 0 && inclusions.length === 0 ? ["."] : inclusions,
    isExcluded: (path) => excluded.some((matches) => matches(path)),
  };
}

/** A glob that matches a folder matches all that is in it. */
function compile(pattern: string, cwd: string): { base: string; glob: string; matches: (path: string) => boolean } {
  const parts = picomatch.scan(withSlashes(pattern), { unescape: true });
  const base = resolve(cwd, parts.base);
  const glob = parts.glob.replace(/\/$/, "");
  const test = picomatch(glob ? [glob, `${glob}/**/*`] : "**", { dot: true });
  return { base, glob, matches: (path) => path === base || test(withSlashes(relative(base, path))) };
}

/** A link that leads nowhere counts: reading it gives the better message. */
function exists(path: string): boolean {
  try {
    return !!lstatSync(path);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EACCES";
  }
}
