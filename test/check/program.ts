import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { join } from "node:path";
import { project, type Files } from "../disk/project.js";

export const CHECK = join(import.meta.dirname, "../../server/dist/check.cjs");

export interface JsonFinding {
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  rule: string;
  severity: string;
  message: string;
}

/** The environment, less what would change the program's output. */
export const plainEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(GITHUB_WORKSPACE|FORCE_COLOR|NO_COLOR|NODE_OPTIONS)$/.test(name)),
);

/** Runs the built `argwise-check`. */
export function runCheck(cwd: string, args: string[] = [], { env, ...options }: SpawnSyncOptions = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CHECK, ...args], {
    cwd,
    env: { ...plainEnv, ...env },
    maxBuffer: Infinity,
    ...options,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

/** A project, with ways to check it. */
export function checked(files: Files) {
  const made = project(files);
  const run = (...args: string[]) => runCheck(made.root, args);
  const json = (...args: string[]): JsonFinding[] => JSON.parse(run("--format", "json", ...args).stdout);
  const filesWithFindings = (...args: string[]) => json(...args).map(({ file }) => file);
  return { ...made, run, json, filesWithFindings };
}
