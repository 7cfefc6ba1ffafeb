import { spawnSync } from "node:child_process";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { ancestorsOf, statOf } from "../paths.js";

/** In a hook, git sets these for the hook's own repository, and they would steer a call for any other. */
const STEERING = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX)$/;

/** The top of the repository that a folder lies in. */
export function repositoryOf(folder: string): string | undefined {
  return ancestorsOf(folder).find((each) => statOf(join(each, ".git")));
}

/** The ignore files of a repository that are outside its work tree, the weakest first. */
export function excludeFilesOf(root: string): string[] {
  const configured = git(root, "config", "--path", "--get", "core.excludesFile")?.replace(/\n$/, "");
  const personal = configured ?? join(process.env.XDG_CONFIG_HOME || join(homedir(), ".config"), "git/ignore");
  // In a linked work tree or a submodule, .git is a file that points to the folder.
  const isLinked = statOf(join(root, ".git"))?.isFile();
  const own = (isLinked && git(root, "rev-parse", "--git-path", "info/exclude")?.trimEnd()) || ".git/info/exclude";
  return [resolve(root, personal), resolve(root, own)];
}

/** The tracked files that match an ignore pattern, and the folders that lead to them. */
export function trackedThoughIgnored(root: string): Set<string> {
  const names = git(root, "ls-files", "-z", "--cached", "--ignored", "--exclude-standard")?.split("\0") ?? [];
  return new Set(names.filter(Boolean).flatMap((name) => ancestorsOf(join(root, name))));
}

/** Undefined when git is missing or fails. */
function git(root: string, ...args: string[]): string | undefined {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !STEERING.test(name)));
  // Checking a project runs nothing of its own: not its fsmonitor hook, not a fetch from its remote, and not a git.exe
  // in the current folder, where Windows looks first.
  const { status, stdout } = spawnSync("git", ["-C", root, "-c", "core.fsmonitor=", ...args], {
    cwd: dirname(process.execPath),
    env: { ...env, GIT_NO_LAZY_FETCH: "1" },
    encoding: "utf8",
    maxBuffer: Infinity,
    windowsHide: true,
  });
  return status === 0 ? stdout : undefined;
}
