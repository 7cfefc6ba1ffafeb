import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { ancestorsOf, statOf } from "../paths.js";
import { git } from "./run-git.js";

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
