import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const ROOT = join(import.meta.dirname, "../..");

const top = realpathSync(mkdtempSync(join(tmpdir(), "argwise-bench-")));
process.once("exit", () => rmSync(top, { recursive: true }));
process.once("SIGINT", () => process.exit(130));
// Outside the checkout, every package is found as a user's would be: by its name, in node_modules.
symlinkSync(join(ROOT, "node_modules"), join(top, "node_modules"), "junction");
writeFileSync(join(top, "package.json"), '{ "type": "module" }');
for (const name of ["probes", "programs"]) cpSync(join(ROOT, "bench", name), join(top, name), { recursive: true });

/** Writes files into a new folder from which the checkout's packages can be imported. */
export function scratch(files: Record<string, string> = {}): string {
  const folder = mkdtempSync(join(top, "project-"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** The path of one of the scripts that measure from inside a process. */
export function probePath(name: string): string {
  return join(top, "probes", name);
}

/** Runs a probe in a new process, and returns the JSON that it prints. */
export function probe<T>(name: string, args: string[], cwd = top): T {
  return JSON.parse(runNode([probePath(name), ...args], cwd).stdout) as T;
}

/** Runs Node, and measures the whole process. Status 1 is allowed, since a linter that has findings ends with it. */
export function runNode(args: string[], cwd: string): { stdout: string; ms: number; megabytes: number } {
  const started = performance.now();
  const { status, output } = spawnSync(process.execPath, ["--require", probePath("peak-memory.cjs"), ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const ms = performance.now() - started;
  const [, stdout, stderr, megabytes] = output;
  if ((status !== 0 && status !== 1) || stderr) throw new Error(`node ${args.join(" ")} failed:\n${stderr}`);
  return { stdout: stdout ?? "", ms, megabytes: Number(megabytes) };
}
