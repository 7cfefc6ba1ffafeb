import { watchHeap } from "../process/heap.js";
import type { FileFault } from "../process/text-file.js";
import type { ConfigLayer } from "./config.js";

/** How deep a config file may nest. */
export const MAX_NESTING = 100;

/**
 * Reads JSON. Unlike `JSON.parse`, it gives the line of every member and fault on every engine, refuses a key that
 * stands twice, and keeps every digit of a long integer.
 */
export function readJson(text: string): Pick<ConfigLayer, "json" | "lines"> | FileFault {
  const lines: NonNullable<ConfigLayer["lines"]> = new Map();
  const scalar = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
  let at = 0;
  let line = 1;
  let count = 0;
  let fault: FileFault | undefined;

  const fail = (reason: FileFault["reason"] = "invalidJson", details?: FileFault["details"]): never => {
    const column = at - text.slice(0, at).lastIndexOf("\n");
    const near = text.slice(Math.max(0, at - 8), at + 8).replace(/\s+/g, " ");
    fault = { reason, line, details: details ?? { column, text: near.trim() } };
    throw new SyntaxError(reason);
  };
  const next = (): string | undefined => {
    for (; /\s/.test(text[at] ?? ""); at++) if (text[at] === "\n") line++;
    return text[at];
  };
  const eat = (character: string): boolean => next() === character && ++at > 0;
  const readString = (): string => {
    if (next() !== '"') fail();
    const start = at;
    for (at++; text[at] !== '"'; at++) {
      if (text[at] === "\\" && !/^(["\\/bfnrt]|u[\da-fA-F]{4})/.test(text.slice(++at, at + 5))) fail();
      if (!(text[at]! >= " ")) fail();
    }
    return JSON.parse(text.slice(start, ++at)) as string;
  };
  const readValue = (depth: number): unknown => {
    watchHeap(++count);
    if (next() === '"') return readString();
    const close = eat("{") ? "}" : eat("[") ? "]" : undefined;
    if (!close) {
      scalar.lastIndex = at;
      const word = scalar.exec(text)?.[0] ?? fail();
      at += word.length;
      return /^-?\d{16,}$/.test(word) && !Number.isSafeInteger(+word) ? BigInt(word) : JSON.parse(word);
    }
    if (depth >= MAX_NESTING) fail("tooDeep", { limit: MAX_NESTING });
    const json = close === "]" ? [] : {};
    // Without a prototype, so that `__proto__` is a key like any other.
    const starts = (close === "]" ? [] : Object.create(null)) as Record<string, number>;
    for (let index = 0; !eat(close); index++) {
      if (index > 0 && !eat(",")) fail();
      next();
      const key = close === "}" ? readString() : index;
      if (starts[key]) fail("duplicateKey", { key });
      starts[key] = line;
      if (close === "}" && !eat(":")) fail();
      const value = readValue(depth + 1);
      if (Array.isArray(json)) json.push(value);
      else Object.defineProperty(json, key, { value, enumerable: true, writable: true, configurable: true });
    }
    lines.set(json, starts);
    return json;
  };

  try {
    const json = readValue(0);
    return next() === undefined ? { json, lines } : fail();
  } catch (error) {
    if (fault) return fault;
    throw error;
  }
}
