/** The candidate that a word most likely misspells or cuts short, when one is near. */
export function nearest(
  word: string,
  candidates: Iterable<string>,
  isBarred?: (typed: string, name: string) => boolean,
): string | undefined {
  const typed = word.toLowerCase();
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const name = candidate.toLowerCase();
    const allowed = Math.min(3, Math.floor(Math.max(typed.length, name.length) / 3));
    let distance = Math.abs(typed.length - name.length) > allowed ? Infinity : editDistance(typed, name);
    if (distance > allowed) distance = typed.length > 2 && name.startsWith(typed) ? 4 : Infinity;
    if (distance < least && !isBarred?.(typed, name)) [best, least] = [candidate, distance];
  }
  return best;
}

/** Counts insertions, deletions, replacements and swaps of neighbours. */
export function editDistance(a: string, b: string): number {
  let before: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = above[j - 1]! + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(above[j]! + 1, row[j - 1]! + 1, replaced, swapped ? before[j - 2]! + 1 : Infinity);
    }
    [before, above] = [above, row];
  }
  return above[b.length]!;
}
