import { kebabCase, nearest } from "@argwise/model";

type Test = (word: string, candidate: string) => boolean;

/** The ways in which one name stands for another, from the surest to the least sure. */
const LIKENESS: readonly Test[] = [
  isRespelling,
  isTypo,
  eitherWay(isShortened),
  (a, b) => wordsOf(a).sort().join() === wordsOf(b).sort().join(),
  eitherWay(isAbbreviated),
  eitherWay(hasWordsOf),
];

/**
 * The candidate that an author most likely meant by a word: another spelling of it, a typo, a longer or shorter form
 * (`warning` for `warn`), an abbreviation (`cfg` for `config`) or a part of it (`file` for `inputFile`).
 * It is generous, so use it to choose a fix, and `isRespelling` or `isTypo` to decide that something is a mistake.
 */
export function nearMatch(word: string, candidates: Iterable<string>): string | undefined {
  const others = [...candidates].filter((candidate) => candidate !== word);
  const gap = (candidate: string): number => Math.abs(candidate.length - word.length);
  for (const isLike of LIKENESS) {
    const [best] = others.filter((candidate) => isLike(word, candidate)).sort((a, b) => gap(a) - gap(b));
    if (best !== undefined) return best;
  }
  return nearest(word, others);
}

/** Whether two names differ only in case, dashes and underscores, as `--dry-run` and `dryRun` do. */
export function isRespelling(a: string, b: string): boolean {
  return lettersOf(a) === lettersOf(b);
}

/** Whether one letter is left out, added, changed, or swapped with its neighbour. Short words are too near each other. */
export function isTypo(word: string, candidate: string): boolean {
  const [a, b] = [lettersOf(word), lettersOf(candidate)];
  let [start, endA, endB] = [0, a.length, b.length];
  while (start < endA && a[start] === b[start]) start++;
  while (endA > start && endB > start && a[endA - 1] === b[endB - 1]) [endA, endB] = [endA - 1, endB - 1];
  const [x, y] = [a.slice(start, endA), b.slice(start, endB)];
  const isSwap = x.length === 2 && y === x[1]! + x[0]!;
  return isSwap || (b.length > 4 && x.length <= 1 && y.length <= 1);
}

function eitherWay(test: Test): Test {
  return (a, b) => test(a, b) || test(b, a);
}

function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[-_\s]/g, "");
}

function wordsOf(name: string): string[] {
  return kebabCase(name).match(/[^-_.\s]+/g) ?? [];
}

/** `cert` for `certificate`, and `outDir` for `outputDirectory`. */
function isShortened(short: string, long: string): boolean {
  const [few, many] = [wordsOf(short), wordsOf(long)];
  if (lettersOf(short).length < 2 || /^\d/.test(short)) return false;
  return few.length <= many.length && few.every((word, index) => many[index]!.startsWith(word));
}

/** `cfg` for `config`: the first letter, and some of the others in their order, but no vowel that only happens to be there. */
function isAbbreviated(short: string, long: string): boolean {
  const [[first, ...rest], whole] = [lettersOf(short), lettersOf(long)];
  if (!first || rest.length === 0 || !/\p{L}/u.test(first) || !whole.startsWith(first)) return false;
  if (rest.filter((letter) => "aeiou".includes(letter)).length * 3 > rest.length) return false;
  let from = 1;
  return rest.every((letter) => (from = whole.indexOf(letter, from) + 1) > 0);
}

/** `file` for `inputFile`. */
function hasWordsOf(short: string, long: string): boolean {
  const [few, many] = [wordsOf(short), wordsOf(long)];
  return lettersOf(short).length > 2 && few.every((word) => many.includes(word));
}
