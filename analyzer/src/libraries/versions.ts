import type { Version, Versions } from "../api.js";
import type { Env } from "../evaluate/env.js";
import type { LibraryVersion, Majors } from "../model/command.js";

const NEWEST: Majors = { min: Infinity, max: Infinity };
/** A bundle does not say which version it has copied. */
const ALL_MAJORS: Majors = { min: 0, max: Infinity };
const ALL_VERSIONS: Versions = { min: [0, 0, 0], max: undefined, installed: false };

/** The major versions of a package that a file may run with. Undefined when the file's package does not use it. */
export function majorsOf({ evaluation, file }: Env, packageName: string): Majors | undefined {
  const versions = evaluation.loader.versionsOf?.(packageName, file.path);
  if (!versions) return undefined;
  return isAny(versions) ? NEWEST : { min: versions.min[0], max: versions.max?.[0] ?? Infinity };
}

/** `*` and `latest` install the newest version. */
function isAny({ min, max }: Versions): boolean {
  return !max && min.every((part) => part === 0);
}

function hasCopy({ evaluation: { tops, copiesIn } }: Env, packages: readonly string[]): boolean {
  const copies = [...tops.values()].flatMap((top) => [...((top && copiesIn(top.file)?.values()) ?? [])]);
  return copies.some(({ specifier }) => packages.includes(specifier));
}

/** A library in the version that a file runs with, which is looked up on demand. The first of `packages` in use decides. */
export function libraryAt(env: Env, name: string, ...packages: string[]): LibraryVersion {
  let majors: Majors | undefined;
  let ranges: (Versions | undefined)[] | undefined;
  let isCopied: boolean | undefined;
  return {
    name,
    get majors() {
      for (const packageName of packages) majors ??= majorsOf(env, packageName);
      return (majors ??= hasCopy(env, packages) ? ALL_MAJORS : NEWEST);
    },
    get versions() {
      ranges ??= packages.map((packageName) => env.evaluation.loader.versionsOf?.(packageName, env.file.path));
      const declared = ranges.find((versions) => versions && !isAny(versions));
      return declared ?? (!ranges.some(Boolean) && (isCopied ??= hasCopy(env, packages)) ? ALL_VERSIONS : undefined);
    },
  };
}

/** Whether a library is at least at some version. Undefined when its range holds both earlier and later ones. */
export function isAtLeast({ versions }: LibraryVersion, major: number, minor = 0, patch = 0): boolean | undefined {
  const reaches = ([a, b, c]: Version): boolean => (a - major || b - minor || c - patch) >= 0;
  if (!versions || reaches(versions.min)) return true;
  return versions.max && !reaches(versions.max) ? false : undefined;
}

/** What holds `before` a major version, `since` it, or in `either` case, for a range that has both kinds. */
export function byMajor<T>(
  library: LibraryVersion,
  major: number,
  { before, since, either }: { before?: T; since?: T; either?: T },
): T | undefined {
  const isSince = isAtLeast(library, major);
  return isSince === undefined ? either : isSince ? since : before;
}
