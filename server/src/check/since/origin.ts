import { DescriptionError, parseDescription, type Description } from "@argwise/analyzer";
import { causeOf, decode, HistoryError, revisionOf, type Revision } from "@argwise/disk";
import { readFileSync, statSync } from "node:fs";

/** What `--since` names: a saved description, or a commit. */
export type Origin = { description: Description } | { revision: Revision };

/** Why `--since` cannot be used. The message is a clause with the cause, and then the remedy. */
export type OriginError = DescriptionError | HistoryError;

export function isOriginError(error: unknown): error is OriginError {
  return error instanceof DescriptionError || error instanceof HistoryError;
}

/** A file that is a description comes before a ref of the same name. Throws an {@link OriginError}. */
export function originOf(since: string, folder: string): Origin {
  if (since.trim() === "") {
    throw new HistoryError("it is empty. Name a tag, a branch, a commit, or a file that --describe has printed.");
  }
  if (!isFile(since)) {
    try {
      return { revision: revisionOf(since, folder) };
    } catch (error) {
      if (!/\.json$/i.test(since)) throw error;
      throw new DescriptionError("there is no such file. Make it with: argwise-check --describe > FILE");
    }
  }
  try {
    return { description: parseDescription(textOf(since)) };
  } catch (error) {
    try {
      return { revision: revisionOf(since, folder) };
    } catch {
      throw error;
    }
  }
}

/** A pipe counts, as in `--since <(git show v1:cli.json)`. */
function isFile(path: string): boolean {
  try {
    const stats = statSync(path);
    return stats.isFile() || stats.isFIFO() || stats.isSocket();
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EACCES";
  }
}

function textOf(path: string): string {
  try {
    return decode(readFileSync(path)).text;
  } catch (error) {
    throw new DescriptionError(`it cannot be read: ${causeOf(error)}.`);
  }
}
