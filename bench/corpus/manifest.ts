import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { describe, type Description } from "./check.js";

const MANIFEST = "oclif.manifest.json";

interface Manifest {
  commands: Record<string, { id: string; aliases?: string[]; flags: Record<string, unknown> }>;
}

/** Each flag in a package's `oclif.manifest.json`, with the id of its command. */
export function manifestFlags(folder: string): { command: string; flag: string }[] {
  const { commands } = JSON.parse(readFileSync(join(folder, MANIFEST), "utf8")) as Manifest;
  return (
    Object.values(commands)
      // Older manifests repeat a command under each of its aliases.
      .filter(({ id, aliases }) => !aliases?.includes(id))
      .flatMap(({ id, flags }) => Object.keys(flags).map((name) => ({ command: id, flag: `--${name}` })))
  );
}

/** Describes a copy of the package that lacks the manifest, so that the answer cannot come from it. */
export function describeWithoutManifest(folder: string, modules: string): Description {
  const scratch = mkdtempSync(join(tmpdir(), "argwise-corpus-"));
  try {
    const copy = join(scratch, "package");
    cpSync(folder, copy, { recursive: true, filter: (path) => basename(path) !== MANIFEST });
    symlinkSync(modules, join(scratch, "node_modules"), "junction");
    return describe(copy);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
