import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { dirname } from "node:path";

/** In a hook, git sets these for the hook's own repository, and they would steer a call for any other. */
const STEERING = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX)$/;

/** Runs git in a repository, without a shell. */
export function runGit(root: string, args: readonly string[], input?: string): SpawnSyncReturns<Buffer> {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !STEERING.test(name)));
  // Checking a project runs nothing of its own: not its fsmonitor hook, not a fetch from its remote, and not a git.exe
  // in the current folder, where Windows looks first.
  return spawnSync("git", ["-C", root, "-c", "core.fsmonitor=", ...args], {
    cwd: dirname(process.execPath),
    env: { ...env, GIT_NO_LAZY_FETCH: "1" },
    input,
    maxBuffer: Infinity,
    windowsHide: true,
  });
}

/** What git prints. Undefined when git is missing or fails. */
export function git(root: string, ...args: string[]): string | undefined {
  const { status, stdout } = runGit(root, args);
  return status === 0 ? stdout.toString() : undefined;
}
