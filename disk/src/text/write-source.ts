import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { causeOf } from "../failure.js";
import { realPathOf } from "../paths.js";
import type { Source } from "./decode.js";
import { readSource } from "./read-source.js";

/**
 * Replaces the text that `source` was read from, in the same encoding. Whenever the process ends, the file is
 * wholly old or wholly new. It throws, and leaves the file alone, if the file has changed since it was read.
 */
export function writeSource(path: string, source: Source, text: string): void {
  const real = realPathOf(path);
  // The name is that of no source file, so one that a crash leaves behind is never checked or compiled.
  const draft = join(dirname(real), `.argwise-${randomUUID()}.tmp`);
  try {
    const stats = fs.statSync(real);
    // A rename heeds the folder's permissions only, so the file's own are checked here.
    if ((stats.mode & 0o222) === 0) throw new Error("it is read-only");
    fs.accessSync(real, fs.constants.W_OK);
    writeLike(stats, draft, source.encode(text));
    if (readSource(real).text !== source.text) throw new Error("another program has just changed it");
    fs.renameSync(draft, real);
  } catch (error) {
    if (fs.existsSync(draft)) fs.rmSync(draft);
    throw new Error(`Cannot write this file: ${causeOf(error)}. It is left as it was.`, { cause: error });
  }
}

function writeLike({ mode, uid, gid }: fs.Stats, path: string, bytes: Uint8Array): void {
  const descriptor = fs.openSync(path, "wx", 0o600);
  try {
    fs.writeFileSync(descriptor, bytes);
    try {
      fs.fchownSync(descriptor, uid, gid);
    } catch {
      // Only root may give a file away. Anyone else comes to own it, as after saving it in an editor.
    }
    fs.fchmodSync(descriptor, mode);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
