import { closeSync, constants, fstatSync, openSync, readFileSync } from "node:fs";
import { causeOf } from "../failure.js";
import { decode, type Source } from "./decode.js";

/** Larger files are not read at all. The parser has a lower limit, for the files that may hold declarations. */
export const MAX_FILE_BYTES = 32 * 1024 * 1024;

/** Reads and decodes a file. The message of what it throws gives the cause, and leaves naming the file to the caller. */
export function readSource(path: string): Source {
  try {
    return decode(readBytes(path));
  } catch (error) {
    throw new Error(`Cannot read this file: ${causeOf(error)}.`, { cause: error });
  }
}

function readBytes(path: string): Buffer {
  // Without O_NONBLOCK, opening a named pipe waits for a writer.
  const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? "it is a folder" : "it is not a regular file");
    if (stats.size > MAX_FILE_BYTES) throw new Error(`it is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB`);
    return readFileSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
