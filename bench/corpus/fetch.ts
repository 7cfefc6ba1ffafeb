import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";

/** The name in `name@version`. */
export function packageName(pinned: string): string {
  return pinned.slice(0, pinned.lastIndexOf("@"));
}

/** Unpacks `name@version` as `folder`, unless it is there. Nothing is installed, so none of its code runs. */
export function fetchPackage(pinned: string, folder: string): string {
  if (existsSync(folder)) {
    const { version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as { version: string };
    if (pinned.endsWith(`@${version}`)) return folder;
    throw new Error(`${folder} holds version ${version}, not ${pinned}. Delete it, or name another folder.`);
  }
  mkdirSync(dirname(folder), { recursive: true });
  const scratch = mkdtempSync(join(dirname(folder), ".download-"));
  try {
    const run = (program: string, ...args: string[]): string =>
      execFileSync(program, args, { cwd: scratch, encoding: "utf8" }).trim();
    run("tar", "-xzf", run("npm", "pack", pinned, "--ignore-scripts", "--prefer-offline", "--loglevel=error"));
    renameSync(join(scratch, "package"), folder);
  } finally {
    rmSync(scratch, { recursive: true });
  }
  return folder;
}

/** Unpacks packages where the programs in `folder` will find them. */
export function fetchDependencies(packages: readonly string[], folder: string): void {
  for (const pinned of packages) fetchPackage(pinned, join(folder, "node_modules", packageName(pinned)));
}
