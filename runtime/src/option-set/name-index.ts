import { scanWord, type NameTable, type Token } from "../parse/scanner.js";
import { isOneCharacter } from "../spec/names.js";
import { fold, spell, type Syntax } from "../spec/syntax.js";
import type { Dialect } from "./dialect.js";
import type { Entry } from "./entry.js";
import { refusePrototype } from "./prototype.js";

/** What a name stands for. */
export interface Match {
  entry: Entry;
  takesValue: boolean;
  /** Set on the `name+` and `name-` forms, which Mono.Options gives to every option. */
  on?: boolean;
}

/** The names of a set, in the form that the scanner reads. */
export class NameIndex {
  readonly #dialect: Dialect;
  readonly #names: NameTable<Match> = { long: new Map(), short: new Map() };
  readonly #suffixed: NameTable<Match> = { long: new Map(), short: new Map() };
  readonly #passes: [Syntax, NameTable<Match>][];
  defaultEntry: Entry | undefined;

  constructor(dialect: Dialect) {
    this.#dialect = dialect;
    // Mono.Options tries the whole name, then a suffix, then a bundle, within which `=` and `+` are plain characters.
    const plain = { ...dialect, flagSuffixes: false };
    this.#passes = dialect.mono
      ? [
          [{ ...plain, bundling: false }, this.#names],
          [{ ...plain, bundling: false, abbreviations: false }, this.#suffixed],
          [{ ...plain, shortSeparators: false }, this.#names],
        ]
      : [[dialect, this.#names]];
  }

  /** Throws, and adds nothing, when a name is taken or cannot be typed. */
  add(prototype: string, entry: Entry): void {
    const dialect = this.#dialect;
    const names = entry.names.map((name) => fold(name, dialect));
    const repeat = (name: string): never =>
      refusePrototype(prototype, "no-duplicate-names", `has the name "${name}", which is already taken`);
    if (entry.isDefault && this.defaultEntry) repeat("<>");
    names.forEach((name, at) => {
      const separator = dialect.separators.find((text) => name.includes(text));
      if (names.indexOf(name) < at || this.#names[lengthOf(name)].has(name)) repeat(entry.names[at]!);
      if (separator) refusePrototype(prototype, "valid-names", `has "${separator}" in a name, which starts a value`);
    });

    if (entry.isDefault) this.defaultEntry = entry;
    const takesValue = entry.values !== "none";
    for (const name of names) {
      this.#names[lengthOf(name)].set(name, { entry, takesValue });
      for (const suffix of dialect.flagSuffixes ? "+-" : "")
        this.#suffixed[lengthOf(name)].set(name + suffix, { entry, takesValue, on: suffix === "+" });
    }
  }

  /** The options in a word, or undefined for a value. */
  scan(word: string): Token<Match>[] | undefined {
    let tokens;
    for (const [syntax, names] of this.#passes) {
      tokens = scanWord(word, syntax, names);
      if (tokens?.[0]!.target) break;
    }
    return tokens;
  }
}

function lengthOf(name: string): "short" | "long" {
  return isOneCharacter(name) ? "short" : "long";
}

/** A name as it would be typed. */
export function spellName(text: string, syntax: Syntax): string {
  return spell({ text, short: isOneCharacter(text) }, syntax);
}
