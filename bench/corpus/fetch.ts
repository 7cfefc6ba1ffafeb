import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";

/** Unpacks `name@version` in `parent/name`, unless it is there. Nothing is installed, so none of its code runs. */
export function fetchPackage(pinned: string, parent: string): string {
  const at = pinned.lastIndexOf("@");
  const folder = join(parent, pinned.slice(0, at));
  if (existsSync(folder)) {
    const { version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as { version: string };
    if (version === pinned.slice(at + 1)) return folder;
    throw new Error(`${folder} holds version ${version}, not ${pinned}. Delete it, or name another folder.`);
  }
  mkdirSync(dirname(folder), { recursive: true });
  const scratch = mkdtempSync(join(parent, ".download-"));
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
