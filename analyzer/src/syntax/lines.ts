import type { SourceFile } from "../api.js";

type Text = Pick<SourceFile, "text">;

const lineStarts = new WeakMap<Text, number[]>();

function startsOf(file: Text): number[] {
  let starts = lineStarts.get(file);
  if (!starts) {
    starts = [0];
    for (const { index, 0: end } of file.text.matchAll(/\r\n?|[\n\u2028\u2029]/g)) starts.push(index + end.length);
    lineStarts.set(file, starts);
  }
  return starts;
}

/** How many of the sorted items come before the first that fails the test. */
export function countWhile<T>(items: readonly T[], test: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The line that holds an offset, counted from 0. */
export function lineOf(file: Text, offset: number): number {
  return countWhile(startsOf(file), (start) => start <= offset) - 1;
}

export function lineStart(file: Text, offset: number): number {
  return startsOf(file)[lineOf(file, offset)]!;
}

/** Where the next line starts, or the text ends. */
export function nextLineStart(file: Text, offset: number): number {
  return startsOf(file)[lineOf(file, offset) + 1] ?? file.text.length;
}

/** Where the line that holds an offset ends, before its line end. */
export function lineEnd(file: Text, offset: number): number {
  let end = nextLineStart(file, offset);
  while (end > offset && /[\r\n\u2028\u2029]/.test(file.text[end - 1]!)) end--;
  return end;
}

/** The white space that starts the line which holds an offset. */
export function indentAt(file: Text, offset: number): string {
  const indent = /[ \t]*/y;
  indent.lastIndex = lineStart(file, offset);
  return indent.exec(file.text)![0];
}

/** Whether only white space comes before an offset on its line. */
export function startsLine(file: Text, offset: number): boolean {
  return lineStart(file, offset) + indentAt(file, offset).length >= offset;
}

/** The line end that a file uses. */
export function newlineOf(file: Text): string {
  return /\r\n?|\n/.exec(file.text.slice(0, startsOf(file)[1]))?.[0] ?? "\n";
}
