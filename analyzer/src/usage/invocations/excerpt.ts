import type { Span } from "../../api.js";

/** Text that was taken from a file, perhaps without its indentation or escapes, and that knows where it came from. */
export interface Excerpt {
  text: string;
  /** For each character, its offset in the file. -1 for one that is not written there. */
  offsets: readonly number[];
}

/** Stands for each character of something that the reader or a template fills in. */
export const HOLE = "\uE000";

/** A stretch of a file, with `\n` for every kind of line end. */
export function excerptOf(fileText: string, start = 0, end = fileText.length): Excerpt {
  const text = fileText.slice(start, end);
  const whole = { text, offsets: Array.from({ length: text.length }, (_, index) => start + index) };
  return replaceIn(whole, /\r\n?/g, () => "\n", true);
}

/** Text that is not written in the file. */
export function inserted(text: string): Excerpt {
  return { text, offsets: Array<number>(text.length).fill(-1) };
}

export function sliceExcerpt({ text, offsets }: Excerpt, start: number, end = text.length): Excerpt {
  return { text: text.slice(start, end), offsets: offsets.slice(start, end) };
}

export function joinExcerpts(pieces: readonly Excerpt[]): Excerpt {
  return { text: pieces.map(({ text }) => text).join(""), offsets: pieces.flatMap(({ offsets }) => offsets) };
}

/** Replaces the matches of a global pattern. With `isWritten`, the new text counts as standing where the old one did. */
export function replaceIn(
  excerpt: Excerpt,
  pattern: RegExp,
  replacement: (match: string) => string,
  isWritten = false,
): Excerpt {
  const pieces: Excerpt[] = [];
  let done = 0;
  for (const { 0: match, index } of excerpt.text.matchAll(pattern)) {
    const text = replacement(match);
    const offsets = Array<number>(text.length).fill(isWritten ? excerpt.offsets[index]! : -1);
    pieces.push(sliceExcerpt(excerpt, done, index), { text, offsets });
    done = index + match.length;
  }
  return pieces.length === 0 ? excerpt : joinExcerpts([...pieces, sliceExcerpt(excerpt, done)]);
}

/** Overwrites each character of the matches of a global pattern. */
export function mask({ text, offsets }: Excerpt, pattern: RegExp, character = HOLE): Excerpt {
  return { text: text.replace(pattern, (match) => character.repeat(match.length)), offsets };
}

/** Each line with its line end. */
export function linesOf(excerpt: Excerpt): Excerpt[] {
  return [...excerpt.text.matchAll(/[^\n]*\n|[^\n]+/g)].map(({ 0: line, index }) =>
    sliceExcerpt(excerpt, index, index + line.length),
  );
}

/** Where a stretch stands in the file. Undefined when it is not written there. */
export function spanOf({ offsets }: Excerpt, start: number, end: number): Span | undefined {
  const [first = -1, last = -1] = [offsets[start], offsets[Math.max(start, end - 1)]];
  return first < 0 || last < 0 ? undefined : { start: first, end: last + 1 };
}

const ESCAPE = /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|[^])/gi;
const ESCAPED: Record<string, string | undefined> = { n: "\n", r: "", t: "\t", "\n": "" };

/** Resolves the backslash escapes that JavaScript, JSON and YAML share. */
export function unescape(excerpt: Excerpt): Excerpt {
  const resolve = (escape: string): string => {
    const point = escape.length > 2 ? parseInt(escape.replace(/^\\.\{?/, ""), 16) : undefined;
    return point === undefined ? (ESCAPED[escape[1]!] ?? escape[1]!) : String.fromCodePoint(Math.min(point, 0x10ffff));
  };
  return replaceIn(excerpt, ESCAPE, resolve, true);
}
