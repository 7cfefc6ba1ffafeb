import { repositoryOf } from "../find/git.js";
import { git, runGit } from "../find/run-git.js";

/** Why an earlier version cannot be read from git. The message is a clause with the cause, and then the remedy. */
export class HistoryError extends Error {}

/** A commit of a repository. */
export interface Revision {
  /** The top of the work tree. */
  root: string;
  commit: string;
}

/** Finds the commit that a ref names, in the repository around a folder. Throws a {@link HistoryError}. */
export function revisionOf(ref: string, folder: string): Revision {
  const root = repositoryOf(folder);
  if (root === undefined) {
    throw new HistoryError(
      "there is no such file, and the folder is not in a git repository. Run it in a clone, or name a file that --describe has printed.",
    );
  }
  const { status, error, stdout, stderr } = runGit(root, ["rev-parse", "--is-shallow-repository"]);
  if (error)
    throw new HistoryError(`git could not be started (${error.message}). Install git, and put it on the PATH.`);
  if (status !== 0) throw new HistoryError(`git cannot read the repository. It says: ${stderr.toString().trim()}`);

  const commit = commitOf(root, ref);
  if (commit !== undefined) return { root, commit };
  const missing = "there is no such file, and git has no tag, branch or commit of that name";
  if (ref.includes("..")) throw new HistoryError(`${missing}. Name one commit, not a range.`);
  const likely = [`origin/${ref}`, `v${ref}`, ref.replace(/^v(?=\d)/, "")].find((each) => commitOf(root, each));
  if (likely !== undefined) throw new HistoryError(`${missing}. Did you mean "${likely}"?`);
  if (stdout.toString().trim() === "true") {
    throw new HistoryError(
      `${missing} in this shallow clone. Get the history with "git fetch --unshallow --tags", or give actions/checkout "fetch-depth: 0".`,
    );
  }
  throw new HistoryError(`${missing}. List the tags with "git tag", or get new ones with "git fetch --tags".`);
}

function commitOf(root: string, ref: string): string | undefined {
  // No ref starts with a dash, and git would take one for an option.
  if (ref.startsWith("-")) return undefined;
  const verified = (name: string): string | undefined =>
    git(root, "rev-parse", "--quiet", "--verify", name)?.match(/^[\da-f]+$/m)?.[0];
  // In two steps, since a ref such as `:/text` takes all that follows it.
  const object = verified(ref);
  return object && verified(`${object}^{commit}`);
}
