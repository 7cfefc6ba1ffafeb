import { sliceToken, type Token } from "../../model/parsed-line.js";
import { letterAt, type Scan } from "../common/scanned-line.js";

/** Sorts words as mri does. sade uses it, and cac and citty 0.1 have copies of it. */
export function scanMri(words: readonly Token[], isSwitch: (key: string) => boolean): Scan {
  const scan: Scan = { uses: [], operands: [], tail: [] };
  const queue = [...words];
  for (let word = queue.shift(); word; word = queue.shift()) {
    const { text } = word;
    const dashes = /^-*/.exec(text)![0].length;
    if (text === "--") scan.tail = queue.splice(0);
    else if (dashes === 0) scan.operands.push(word);
    else if (text.startsWith("no-", dashes)) {
      scan.uses.push({ key: text.slice(dashes + "no-".length), at: word, values: [], isNegated: true });
    } else {
      const equals = text.indexOf("=", dashes + 1);
      const name = sliceToken(word, 0, equals < 0 ? text.length : equals);
      const joined = equals >= 0 && equals + 1 < text.length ? sliceToken(word, equals + 1) : undefined;
      const value = joined ?? (queue[0] && !queue[0].text.startsWith("-") ? queue.shift() : undefined);
      const bare = name.text.slice(dashes);
      const uses =
        dashes === 2
          ? [{ key: bare, at: name }]
          : bare.split("").map((key, index) => ({ key, at: letterAt(name, dashes + index) }));
      scan.uses.push(...uses.map((use) => ({ ...use, values: [], isNegated: false })));
      if (!value || uses.length === 0) continue;
      const last = scan.uses.at(-1)!;
      // A switch hands back what it took, unless that is `true` or `false`.
      if (isSwitch(last.key) && !/^(true|false)$/.test(value.text)) scan.operands.push(value);
      else last.values.push(value);
    }
  }
  return scan;
}
