import { kebabCase } from "@argwise/model";
import type { Field } from "../model/field.js";
import { isRespelling } from "../model/near-match.js";

/** A name without its dashes, slashes or brackets. */
export function stemOf(text: string): string {
  return text.replace(/^[-+/<[\s]+|[.>\]=\s]+$/g, "");
}

export function camelCase(name: string): string {
  return name.replace(/-+(.)/g, (_, next: string) => next.toUpperCase());
}

/** What each key and spelling becomes, from the same fields as they are read before and after a change. */
export class Renaming {
  /** Only those that change. */
  readonly spellings = new Map<string, string>();
  readonly #all = new Map<string, string>();
  readonly #keys = new Map<string, string>();

  constructor(pairs: readonly (readonly [before: Field, after: Field])[]) {
    const learn = (before: string, after: string): void =>
      void (this.#keys.has(before) || this.#keys.set(before, after));
    for (const [before, after] of pairs) {
      // A field of a group has a key such as `db.host`, and is `host` inside the group.
      const [old, fresh] = [before, after].map(({ key = "" }) => key.split("."));
      for (const index of old!.keys()) learn(old!.slice(index).join("."), fresh!.slice(index).join("."));
      for (const [index, { spelling }] of before.names.entries()) this.#all.set(spelling, after.names[index]!.spelling);
    }
    for (const [before, after] of this.#all) {
      if (before !== after) this.spellings.set(before, after);
      for (const form of [String, camelCase, kebabCase]) learn(form(stemOf(before)), form(stemOf(after)));
      learn(before, after);
    }
  }

  /** The new form of a name in code: a key, or a spelling with or without its dashes. */
  inCode(text: string): string {
    return this.#keys.get(text) ?? text;
  }

  /** The new form of a name on a command line, which may be abbreviated, negated, or one letter of a group. */
  inLine(text: string): string {
    const exact = this.#all.get(text);
    if (exact !== undefined) return exact;
    const spellings = [...this.#all.keys()];
    const letter = text.length === 1 ? spellings.find((each) => stemOf(each) === text) : undefined;
    if (letter) return stemOf(this.#all.get(letter)!);
    const near = spellings.find((each) => isRespelling(each, text)) ?? spellings.find((each) => each.startsWith(text));
    if (near) return this.spellings.get(near) ?? text;
    const [, dashes, positive] = /^(\W+)no-(.+)/.exec(text) ?? [];
    return positive ? this.inLine(dashes + positive).replace(/^\W+/, "$&no-") : text;
  }
}
