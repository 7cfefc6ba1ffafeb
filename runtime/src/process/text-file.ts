import type { MessageKey } from "../messages/default-messages.js";
import { builtin } from "./host.js";

/** Why a file cannot be used. */
export interface FileFault {
  reason: MessageKey;
  line?: number;
  details?: Record<string, unknown>;
}

/** The most bytes in a config file, and in all the response files of one parse. */
export const MAX_BYTES = 16 * 1024 * 1024;

/** Reads UTF-8 or UTF-16, with or without a byte-order mark, and ends every line with `\n`. */
export function readTextFile(path: string, allowance: number): { text: string; size: number } | FileFault {
  let bytes;
  try {
    bytes = readBytes(path, allowance);
  } catch (error) {
    const { code = String(error) } = error as { code?: string };
    return {
      reason: code === "ENOENT" ? "notFound" : code === "EISDIR" ? "notAFile" : "unreadable",
      details: { cause: code },
    };
  }
  if (bytes.length > allowance) return { reason: "tooManyBytes", details: { limit: MAX_BYTES } };
  const decode = (fatal: boolean): string => withLineFeeds(new TextDecoder(encodingOf(bytes), { fatal }).decode(bytes));
  let text;
  let fault;
  try {
    text = decode(true);
    fault = text.indexOf("\0");
  } catch {
    text = decode(false);
    fault = text.indexOf("\ufffd");
  }
  return fault < 0 ? { text, size: bytes.length } : { reason: "undecodable", line: lineAt(text, fault) };
}

/** In parts, since one replacement with millions of matches needs many times the memory of the text. */
function withLineFeeds(text: string): string {
  return text.replace(/[^]{1,65536}\n?/g, (part) => part.split(/\r\n?/).join("\n"));
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = 0; at < offset; at++) if (text[at] === "\n") line++;
  return line;
}

/** Stops past the allowance, since a pipe or a device has no size to ask for. */
function readBytes(path: string, allowance: number): Uint8Array {
  const fs = builtin("fs");
  const descriptor = fs.openSync(path, "r");
  try {
    let bytes = new Uint8Array(4096);
    let size = 0;
    for (let count = 1; count > 0 && size <= allowance; size += count) {
      if (size === bytes.length) {
        const full = bytes;
        (bytes = new Uint8Array(size * 2)).set(full);
      }
      count = fs.readSync(descriptor, bytes, size, bytes.length - size, null);
    }
    return bytes.subarray(0, size);
  } finally {
    fs.closeSync(descriptor);
  }
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows in the zero bytes of its ASCII characters. A stray zero in UTF-8 is far rarer.
  if (bytes.length % 2) return "utf-8";
  if (bytes.length > 0 && !bytes[0] !== !bytes[1]) return bytes[0] ? "utf-16le" : "utf-16be";
  let balance = 0;
  bytes.forEach((byte, at) => (balance += byte ? 0 : at % 2 ? 1 : -1));
  if (Math.abs(balance) * 16 <= bytes.length) return "utf-8";
  return balance > 0 ? "utf-16le" : "utf-16be";
}
