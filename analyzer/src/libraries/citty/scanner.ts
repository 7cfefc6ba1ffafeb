import { sliceToken, type Token } from "../../model/parsed-line.js";
import { letterAt, type Scan } from "../common/scanned-line.js";

/** Sorts words as citty 0.2 does: it takes out the negations, and gives the rest to a lenient `util.parseArgs`. */
export function scanLeniently(words: readonly Token[], takesValue: (key: string) => boolean): Scan {
  const scan: Scan = { uses: [], operands: [], tail: [] };
  const end = words.find(({ text }) => text === "--")?.word ?? Infinity;
  const negations = words.filter(({ text, word }) => word < end && text.startsWith("--no-"));
  const queue = words.filter((word) => !negations.includes(word));
  const add = (key: string, at: Token, value: Token | undefined, isNegated = false): void =>
    void scan.uses.push({ key, at, values: value ? [value] : [], isNegated });

  for (const at of negations) add(at.text.slice("--no-".length), at, undefined, true);
  for (let word = queue.shift(); word; word = queue.shift()) {
    const { text } = word;
    const equals = text.indexOf("=", 3);
    if (text === "--") scan.tail = queue.splice(0);
    else if (!/^-./.test(text)) scan.operands.push(word);
    else if (!text.startsWith("--")) {
      for (let index = 1; index < text.length; index++) {
        const key = text[index]!;
        const rest = index + 1 < text.length ? sliceToken(word, index + 1) : undefined;
        add(key, letterAt(word, index), takesValue(key) ? (rest ?? queue.shift()) : undefined);
        if (takesValue(key)) break;
      }
    } else if (equals > 0) add(text.slice(2, equals), sliceToken(word, 0, equals), sliceToken(word, equals + 1));
    else add(text.slice(2), word, takesValue(text.slice(2)) ? queue.shift() : undefined);
  }
  return scan;
}
