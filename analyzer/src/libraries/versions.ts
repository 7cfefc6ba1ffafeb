import type { Env } from "../evaluate/env.js";
import type { LibraryVersion, Majors } from "../model/command.js";

const NEWEST: Majors = { min: Infinity, max: Infinity };

/** The major versions of a package that a file may run with. Undefined when the file's package does not use it. */
export function majorsOf({ evaluation, file }: Env, packageName: string): Majors | undefined {
  const versions = evaluation.loader.versionsOf?.(packageName, file.path);
  if (!versions) return undefined;
  // `*` and `latest` install the newest version.
  if (!versions.max && versions.min.every((part) => part === 0)) return NEWEST;
  return { min: versions.min[0], max: versions.max?.[0] ?? Infinity };
}

/** A library in the version that a file runs with, which is looked up on demand. The first of `packages` in use decides. */
export function libraryAt(env: Env, name: string, ...packages: string[]): LibraryVersion {
  let majors: Majors | undefined;
  return {
    name,
    get majors() {
      for (const packageName of packages) majors ??= majorsOf(env, packageName);
      return (majors ??= NEWEST);
    },
  };
}
