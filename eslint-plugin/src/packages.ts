import type { PackageAnalysis } from "@argwise/analyzer";
import { createLoader, isWithin, PackageCache } from "@argwise/disk";

/** A linter may go back and forth between packages, but it must not hold a whole monorepo. */
const MOST_PACKAGES = 8;

/** The file that is being linted, whose text may be unsaved or half fixed. */
let linted = { path: "", text: "" };

export const loader = createLoader({ openText: (path) => (path === linted.path ? linted.text : undefined) });
const cache = new PackageCache(loader);
/** For each package, most recent last: the files that were linted since it was last compared with the disk. */
const visits = new Map<string, Set<string>>();

/** Lets `work` see a file with the linter's text, and gives it the file's package. */
export function withPackage<T>(
  file: { path: string; text: string },
  rules: ReadonlySet<string>,
  work: (found: PackageAnalysis | undefined) => T,
): T {
  linted = file;
  try {
    const folder = cache.folderOf(file.path);
    return work(folder === undefined ? undefined : currentPackage(folder, rules));
  } finally {
    linted = { path: "", text: "" };
  }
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
