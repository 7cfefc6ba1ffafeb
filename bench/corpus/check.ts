import { spawnSync } from "node:child_process";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "../..");
export const CHECKER = join(ROOT, "server/dist/check.cjs");
const TIME_LIMIT_MS = 300_000;

/** A finding, as `--format json` prints it. */
export interface Finding {
  file: string;
  line: number;
  column: number;
  rule: string;
  message: string;
}

/** What the figures need of a command that `--describe` prints. */
export interface DescribedCommand {
  name: string;
  options: { names: string[] }[];
  commands: DescribedCommand[];
}

export interface Description {
  programs: DescribedCommand[];
}

/** The findings in a folder. */
export function check(folder: string, ...args: string[]): Finding[] {
  return runChecker<Finding[]>(folder, ["--format", "json", ...args]) ?? [];
}

/** The programs in a folder. */
export function describe(folder: string): Description {
  return runChecker<Description>(folder, ["--describe"]) ?? { programs: [] };
}

/** A crash is printed and fails the whole run, but the other subjects are still measured. */
function runChecker<T>(cwd: string, args: string[]): T | undefined {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [CHECKER, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
    timeout: TIME_LIMIT_MS,
  });
  if ((status === 0 || status === 1) && stdout) return JSON.parse(stdout) as T;
  console.error(`argwise-check ${args.join(" ")} failed in ${cwd}:\n${error?.message ?? stderr.slice(-2000)}`);
  process.exitCode = 1;
  return undefined;
}
