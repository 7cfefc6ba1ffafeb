import type { SourceFile } from "../api.js";
import { parseSource, SourceError } from "./parse-source.js";

const MOST_BROKEN_LINES = 3;
const MOST_OPEN_BRACKETS = 12;

/**
 * Parses half-typed code by finishing what is open at the cursor. Offsets up to the cursor are those of `text`.
 * The parser itself says which bracket it wants next, so nothing here needs to know the grammar.
 */
export function recoverSyntax(path: string, text: string, cursor: number): SourceFile | undefined {
  const attempt = (candidate: string): SourceFile | number => {
    try {
      return parseSource(path, candidate);
    } catch (error) {
      if (error instanceof SourceError) return error.offset;
      throw error;
    }
  };
  const reach = (candidate: string): number => {
    const result = attempt(candidate);
    return typeof result === "number" ? result : Infinity;
  };

  const lineStart = startOfLine(text, cursor);
  let result = attempt(text);
  for (let round = 0; typeof result === "number" && result < lineStart && round < MOST_BROKEN_LINES; round++) {
    // The parser often notices a mistake only on the next line.
    const before = text.slice(0, startOfLine(text, result)).trimEnd().length;
    const [here, above] = [blankLine(text, result), blankLine(text, before)];
    text = reach(above) > reach(here) ? above : here;
    result = attempt(text);
  }
  if (typeof result !== "number") return result;

  const [head, tail] = [text.slice(0, cursor), text.slice(cursor)];
  const quote = openQuote(head.slice(lineStart));
  const stubs = quote ? [quote, `${quote}:0`] : ["", "0", "_"];
  const opening = stubs.map((stub) => head + stub).find((start) => [..."]})"].some((end) => accepts(start + end)));
  if (opening === undefined) return undefined;

  function accepts(start: string): boolean {
    return reach(start) >= start.length;
  }

  const laterLines = tail.slice(tail.search(/[\r\n]|$/));
  const afterString = quote ? tail.replace(new RegExp(`^[^\\r\\n${quote}]*${quote}`), "") : tail;
  const rests = [...new Set([tail, afterString, laterLines])].flatMap((rest) => [rest, `,${rest}`]);
  let closed = opening;
  for (let depth = 0; depth < MOST_OPEN_BRACKETS; depth++) {
    for (const rest of rests) {
      result = attempt(closed + rest);
      if (typeof result !== "number") return result;
    }
    const closer = [..."]})"].find((each) => accepts(closed + each));
    if (!closer) break;
    closed += closer;
  }
  // Something further down is broken too. What stands above the cursor is still worth knowing.
  result = attempt(closed);
  return typeof result === "number" ? undefined : result;
}

/** The quote of the string that is open at the end of a line. */
export function openQuote(line: string): string | undefined {
  return /["'`]/.exec(line.replace(/(["'`])(?:\\.|(?!\1)[^\\])*\1|(["'`]).*|\/\/.*|\/\*.*?\*\//g, "$2"))?.[0];
}

function startOfLine(text: string, offset: number): number {
  const before = text.slice(0, offset);
  return Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r")) + 1;
}

function blankLine(text: string, offset: number): string {
  const start = startOfLine(text, offset);
  return text.slice(0, start) + text.slice(start).replace(/^[^\r\n]*/, (line) => " ".repeat(line.length));
}
