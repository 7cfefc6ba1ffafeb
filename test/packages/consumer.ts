import assert from "node:assert/strict";
import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { project, type Files } from "../disk/project.js";

export const ROOT = join(import.meta.dirname, "../..");
export const PACKAGES = ["runtime", "eslint-plugin", "server"] as const;

// `npm run` points its children at the checkout, whose packages and programs a user does not have.
const STEERING =
  /^(npm_(config_(prefix|local_prefix|workspaces?|omit_lockfile.*)$|package_|lifecycle_)|GIT_|NODE_(OPTIONS|PATH)$)/;
const userEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !STEERING.test(name))),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
  LANGUAGE: "en",
  NO_COLOR: "1",
  FORCE_COLOR: undefined,
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
};

export function run(cwd: string, program: string, args: string[], { env, ...options }: SpawnSyncOptions = {}) {
  const settings = { cwd, env: { ...userEnv, ...env }, ...options, encoding: "utf8" } as const;
  const { status, stdout, stderr, error } = spawnSync(program, args, settings);
  assert.ifError(error);
  return { status, stdout, stderr };
}

/** The stdout of a program that must succeed. */
export function output(cwd: string, program: string, ...args: string[]) {
  const { status, stdout, stderr } = run(cwd, program, args);
  assert.equal(status, 0, `${program} ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

let packed: Record<string, string> | undefined;

/** What `npm pack` makes in each package's folder. */
export function tarballs() {
  const pack = (folder: string) => {
    const { root, path } = project();
    return path(
      output(join(ROOT, folder), "npm", "pack", "--silent", "--pack-destination", root).trim().split("\n").at(-1)!,
    );
  };
  return (packed ??= Object.fromEntries(PACKAGES.map((folder) => [folder, pack(folder)])));
}

/** The URL of a repository that holds the work tree as it is now, and so nothing that was built. */
export function gitUrl() {
  const { root, path } = project();
  const names = output(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const name of names.filter((name) => name && existsSync(join(ROOT, name)))) cpSync(join(ROOT, name), path(name));
  const settings = ["user.name=argwise", "user.email=argwise@example.invalid", "commit.gpgsign=false"];
  output(root, "git", "init", "--quiet");
  output(root, "git", "add", ".");
  output(root, "git", ...settings.flatMap((setting) => ["-c", setting]), "commit", "--quiet", "--message", "Snapshot");
  return `git+${pathToFileURL(root).href}`;
}

/** A user's project outside the checkout, with these packages installed. */
export function consumer(packages: string[], files: Files = {}) {
  const made = project({ "package.json": { private: true, type: "module" }, ...files });
  const flags = ["--prefer-offline", "--no-audit", "--no-fund", "--strict-peer-deps", "--fetch-retries=5"];
  output(made.root, "npm", "install", ...flags, ...packages);
  return { ...made, bin: (name: string) => made.path(`node_modules/.bin/${name}`) };
}
