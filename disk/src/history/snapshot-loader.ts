import type { Version, Versions } from "@argwise/analyzer";
import { join, relative } from "node:path";
import { createLoader, type Loader } from "../modules/loader.js";
import { isInstalled } from "../modules/manifests.js";
import { isWithin } from "../paths.js";

/**
 * Reads a copy of an earlier commit of the repository at `root`. Nothing is installed there, so it borrows the packages
 * of the work tree. The workspace's own packages come from the copy.
 */
export function createSnapshotLoader(snapshot: string, root: string): Loader {
  const loader = createLoader();
  const inWorkTree = (path: string): string => (isWithin(path, snapshot) ? join(root, relative(snapshot, path)) : path);
  return {
    ...loader,
    resolve(specifier, importer) {
      const own = loader.resolve(specifier, importer);
      if (own !== undefined || specifier.startsWith(".")) return own;
      const borrowed = loader.resolve(specifier, inWorkTree(importer));
      return borrowed !== undefined && isInstalled(borrowed) ? borrowed : undefined;
    },
    versionsOf(name, path) {
      const [declared, current] = [path, inWorkTree(path)].map((from) => loader.versionsOf(name, from));
      return current?.installed && (!declared || admits(declared, current.min)) ? current : declared;
    },
  };
}

function admits({ min, max }: Versions, version: Version): boolean {
  const isAtMost = (a: Version, b: Version): boolean => {
    const index = a.findIndex((part, at) => part !== b[at]);
    return index < 0 || a[index]! < b[index]!;
  };
  return isAtMost(min, version) && (!max || isAtMost(version, max));
}
