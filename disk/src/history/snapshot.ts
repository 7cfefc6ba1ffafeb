import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { causeOf } from "../failure.js";
import { runGit } from "../find/run-git.js";
import { attempt } from "../modules/files.js";
import { isWithin, realPathOf } from "../paths.js";
import { MAX_FILE_BYTES } from "../text/read-source.js";
import { HistoryError, type Revision } from "./revision.js";

interface Blob {
  id: string;
  path: string;
  size: number;
  isLink: boolean;
}

/** What a program may be read from: code, settings, source maps, and scripts that start it. */
const READABLE = /(?:\.(?:[cm]?[jt]sx?|jsonc?|ya?ml|map|sh)|(?:^|\/)[^./]+)$/;
/** A commit can hold names that git itself refuses to check out. */
const UNSAFE = /(?:^|\/)(?:\.\.?|\.git|node_modules|)(?:\/|$)|[\\:]/i;
const ENTRY = /^(\d+) blob ([\da-f]+) +(\S+)\t(.*)$/s;
const LINK_MODE = "120000";
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Copies the sources of a commit to a temporary folder, which lasts as long as `work`. They come straight from git's
 * objects, so no hook or filter runs, and the work tree and the index stay as they are. Throws a {@link HistoryError}.
 */
export async function withSnapshot<T>(revision: Revision, work: (folder: string) => Promise<T>): Promise<T> {
  const folder = writing(() => realPathOf(mkdtempSync(join(tmpdir(), "argwise-since-"))));
  const remove = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    attempt(() => rmSync(folder, { recursive: true, force: true }));
  };
  function interrupt(signal: NodeJS.Signals): void {
    remove();
    process.kill(process.pid, signal);
  }
  for (const signal of SIGNALS) process.prependListener(signal, interrupt);
  try {
    extract(revision, folder);
    return await work(folder);
  } finally {
    remove();
  }
}

function extract({ root, commit }: Revision, folder: string): void {
  const entries = output(root, ["ls-tree", "-r", "-z", "-l", "--full-tree", commit]).toString().split("\0");
  const blobs = entries.flatMap((entry): Blob[] => {
    const [, mode, id = "", size, path = ""] = ENTRY.exec(entry) ?? [];
    const isWanted = READABLE.test(path) && !UNSAFE.test(path) && !(Number(size) > MAX_FILE_BYTES);
    return isWanted ? [{ id, path: join(folder, path), size: Number(size) || 0, isLink: mode === LINK_MODE }] : [];
  });
  const links = new Map<string, string>();
  for (const [{ path, isLink }, bytes] of contentsOf(root, blobs)) {
    writing(() => {
      mkdirSync(dirname(path), { recursive: true });
      if (isLink) links.set(path, bytes.toString());
      else writeFileSync(path, bytes);
    });
  }
  // Links come last, so that nothing is written through one.
  for (const [path, target] of links) {
    const isInside = isWithin(resolve(dirname(path), target), folder) && realPathOf(dirname(path)) === dirname(path);
    if (isInside) attempt(() => symlinkSync(target, path));
  }
}

/** Asks for as many blobs at a time as one large file would take. */
function* contentsOf(root: string, blobs: readonly Blob[]): Generator<[Blob, Buffer]> {
  const batches: Blob[][] = [];
  let size = Infinity;
  for (const blob of blobs) {
    if ((size += blob.size) > MAX_FILE_BYTES) {
      batches.push([]);
      size = blob.size;
    }
    batches.at(-1)?.push(blob);
  }
  for (const batch of batches) {
    const bytes = output(root, ["cat-file", "--batch"], batch.map(({ id }) => `${id}\n`).join(""));
    let offset = 0;
    for (const blob of batch) {
      const start = bytes.indexOf("\n", offset) + 1;
      if (!bytes.subarray(offset, start).includes(" blob ")) throw missingObjects(`${blob.id} is missing`);
      yield [blob, bytes.subarray(start, start + blob.size)];
      offset = start + blob.size + 1;
    }
  }
}

function output(root: string, args: readonly string[], input?: string): Buffer {
  const { status, stdout, stderr, error } = runGit(root, args, input);
  if (status === 0) return stdout;
  throw missingObjects(stderr?.toString().trim().split("\n").at(-1) || causeOf(error));
}

function missingObjects(detail: string): HistoryError {
  return new HistoryError(
    `git does not have all the files of that commit (${detail}). In a partial clone, get them with "git fetch --refetch --no-filter", or clone without a filter.`,
  );
}

function writing<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new HistoryError(
      `its files could not be copied to ${tmpdir()}: ${causeOf(error)}. Set TMPDIR to a folder that can be written.`,
    );
  }
}
