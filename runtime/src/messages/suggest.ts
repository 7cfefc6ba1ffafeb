import { editDistance, nearest } from "./nearest.js";

/** Parts of a name that reverse its meaning when one stands for the other: `no/` is "no" against nothing. */
const OPPOSITES = "no/ un/ dis/ de/ in/ out/ en/dis en/de in/ex im/ex in/de in/out min/max up/down";

/** What a user probably meant. It is never the opposite, since following `--delete` for `--no-delete` would do harm. */
export function suggest(word: string, candidates: Iterable<string>): string | undefined {
  return nearest(word, candidates, isOpposite);
}

/** Whether one name says the opposite of the other, as `no-delete` and `delete`, or `import` and `export` do. */
export function isOpposite(a: string, b: string): boolean {
  return isReversed(a, b) || isReversed(b, a);
}

/** Whether exchanging one such part makes the names clearly more alike. */
function isReversed(name: string, other: string): boolean {
  return OPPOSITES.split(" ").some((pair) => {
    const [part, opposite] = pair.split("/") as [string, string];
    return name.includes(part) && editDistance(name.replace(part, opposite), other) + 2 <= editDistance(name, other);
  });
}
