import type { Span } from "@argwise/analyzer";

/** A span of an older text, and the length of what stands there now. */
export interface Change extends Span {
  length: number;
}

const PROBES = 16;
const SHORTEST_ANCHOR = 12;

/**
 * The changes, in order, that turn `before` into `after`. Editors and formatters often replace far more than differs,
 * and whatever lies in a replaced span loses its place. Not minimal, but quick on any input.
 */
export function differences(before: string, after: string, offset = 0): Change[] {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shorter - head && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;

  const removed = before.slice(head, before.length - tail);
  const added = after.slice(head, after.length - tail);
  const start = offset + head;
  if (removed === "" && added === "") return [];

  const anchor = sharedLine(removed, added);
  if (!anchor) return [{ start, end: start + removed.length, length: added.length }];
  const [from, to] = anchor;
  return [
    ...differences(removed.slice(0, from), added.slice(0, to), start),
    ...differences(removed.slice(from), added.slice(to), start + from),
  ];
}

/** Where a line that stands once in each text lies in both, tried from the middle outwards. */
function sharedLine(before: string, after: string): [number, number] | undefined {
  for (let probe = 0; probe < PROBES; probe++) {
    const fraction = 0.5 + (probe % 2 ? -probe - 1 : probe) / (2 * PROBES);
    const start = before.lastIndexOf("\n", before.length * fraction) + 1;
    const end = before.indexOf("\n", start);
    const line = before.slice(start, end < 0 ? undefined : end).trim();
    if (line.length < SHORTEST_ANCHOR) continue;
    const [from, to] = [before.indexOf(line), after.indexOf(line)];
    if (to >= 0 && !before.includes(line, from + 1) && !after.includes(line, to + 1)) return [from, to];
  }
  return undefined;
}
