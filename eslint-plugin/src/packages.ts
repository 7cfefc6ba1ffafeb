import { ProgramIndex, type PackageAnalysis } from "@argwise/analyzer";
import { createLoader, isWithin, PackageCache, StatCache, withStatCache } from "@argwise/disk";

/** A linter may go back and forth between packages, but it must not hold a whole monorepo. */
const MOST_PACKAGES = 8;
/** How long the answer holds to the question which programs a file can run, unless a new run starts. */
const INDEX_LIFE_MS = 3000;

/** The file that is being linted, whose text may be unsaved or half fixed. */
let linted = { path: "", text: "" };

export const loader = createLoader({ openText: (path) => (path === linted.path ? linted.text : undefined) });
const cache = new PackageCache(loader);
/** For each package, most recent last: the files that were linted since it was last compared with the disk. */
const visits = new Map<string, Set<string>>();
let indexed: { index: ProgramIndex; files: Set<string>; since: number } | undefined;

/** Lets `work` see a file with the linter's text. */
export function withText<T>(file: { path: string; text: string }, work: () => T): T {
  linted = file;
  try {
    return withStatCache(new StatCache(), work);
  } finally {
    linted = { path: "", text: "" };
  }
}

/** The package of the file that is being linted. */
export function lintedPackage(rules: ReadonlySet<string>): PackageAnalysis | undefined {
  const folder = cache.folderOf(linted.path);
  return folder === undefined ? undefined : currentPackage(folder, rules);
}

/** The programs that the file which is being linted may run. */
export function currentPrograms(): ProgramIndex {
  const now = performance.now();
  if (!indexed || indexed.files.has(linted.path) || now > indexed.since + INDEX_LIFE_MS) {
    indexed = { index: new ProgramIndex(loader, (folder) => cache.programsIn(folder)), files: new Set(), since: now };
  }
  indexed.files.add(linted.path);
  return indexed.index;
}

/** A linter does not say when a run starts. A file that comes again shows it, and so does a pause. */
function currentPackage(folder: string, rules: ReadonlySet<string>): PackageAnalysis | undefined {
  const { path, text } = linted;
  const seen = visits.get(folder) ?? new Set<string>();
  const isStale = seen.has(path) || cache.isDue(folder) || !!cache.known(folder)?.differsFrom(path, text);
  visits.delete(folder);
  visits.set(folder, (isStale ? new Set<string>() : seen).add(path));
  for (const oldest of visits.keys())
    if (visits.size > MOST_PACKAGES && !isWithin(folder, oldest)) visits.delete(oldest);
  cache.keepOnly((each) => visits.has(each));
  return isStale ? cache.refresh(folder, rules) : cache.get(folder, rules);
}
