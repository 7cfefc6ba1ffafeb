import type { Messages } from "../messages/catalog.js";
import { suggest } from "../messages/suggest.js";
import { report, voiceOf } from "../parse/report.js";
import { peekWord } from "../parse/response-files.js";
import type { ErrorCode, ErrorDetails } from "../parse/result.js";
import type { Token } from "../parse/scanner.js";
import { createRun, type Run, type Word } from "../parse/state.js";
import { rootScope } from "../spec/scope.js";
import { fold } from "../spec/syntax.js";
import { boolean } from "../values/text.js";
import type { ValueType } from "../values/value-type.js";
import type { Dialect } from "./dialect.js";
import { splitValues, type Entry, type RemainingWords } from "./entry.js";
import { spellName, type Match, type NameIndex } from "./name-index.js";
import { OptionError } from "./option-error.js";

/** What a parse needs of a set. */
export interface Definition {
  dialect: Dialect;
  entries: readonly Entry[];
  names: NameIndex;
  messages: Messages;
}

/** One parse of an `OptionSet`. It ends at the first mistake, since handlers have effects. */
export class Reading {
  readonly #set: Definition;
  /** That of a command without fields, which brings response files and the wording of errors. */
  readonly #run: Run;
  readonly #given = new Set<Entry>();

  constructor(set: Definition, argv: readonly string[]) {
    const scope = rootScope({ settings: { syntax: set.dialect, helpNames: [] }, fields: [] });
    this.#set = set;
    this.#run = createRun(scope, argv, { messages: set.messages });
  }

  /** Calls the handlers, and gives the words that none took. */
  finish(): string[] {
    const run = this.#run;
    const { dialect, entries, names } = this.#set;
    const rest: string[] = [];
    for (let word; (word = this.#nextWord());) {
      if (word.text === dialect.endOfOptions && (dialect.mono || !run.ended) && run.ended !== "positional") {
        run.ended = "word";
      } else if (run.ended || !this.#readOptions(word)) {
        const entry = names.defaultEntry;
        if (!dialect.interspersed) run.ended ??= "positional";
        if (entry) this.#call(entry, [this.#convert(entry.types[0]!, this.#label(entry), word)]);
        else rest.push(word.text);
      }
    }
    const missing = entries.find((entry) => entry.settings.required && !this.#given.has(entry));
    if (missing?.names.length === 0) this.#fail("missingPositional", { name: this.#label(missing) });
    if (missing) this.#fail("missingOption", { option: this.#label(missing) });
    return rest;
  }

  #nextWord(): Word | undefined {
    peekWord(this.#run);
    this.#throwReported();
    return this.#run.words.pop();
  }

  /** False for a word that is no option of the set. */
  #readOptions(word: Word): boolean {
    const { dialect, names } = this.#set;
    const tokens = names.scan(word.text);
    if (!tokens) return false;
    const decisive = tokens.at(dialect.mono ? 0 : -1)!;
    if (!decisive.target && !decisive.candidates && dialect.unknown === "positional") return false;
    for (const token of tokens) {
      if (!token.target) return this.#refuse(word, token, tokens.length === 1);
      const { entry, takesValue } = token.target;
      const values = takesValue ? this.#values(word, token) : [this.#flag(word, token, token === tokens.at(-1))];
      this.#call(entry, values);
    }
    return true;
  }

  #flag(word: Word, { target, typed: option, value, on = target!.on }: Token<Match>, isLast: boolean): unknown {
    const { dropsFlagValues, flagSeparators, flagValues } = this.#set.dialect;
    const { words } = this.#run;
    if (value !== undefined && !dropsFlagValues) {
      if (!flagSeparators || on !== undefined) this.#fail("unexpectedValue", { option, value }, word);
      return this.#convert(boolean(), option, { ...word, text: value });
    }
    const isSpelledOut = flagValues && isLast && /^(true|false)$/i.test(words.at(-1)?.text ?? "");
    return on ?? (isSpelledOut ? this.#convert(boolean(), option, words.pop()!) : true);
  }

  #values(word: Word, { target, typed: option, value }: Token<Match>): unknown[] {
    const { entry, on } = target!;
    const { arity, types } = entry;
    const { words } = this.#run;
    const pieces: Word[] = [];
    const take = (from: Word, text: string): void => {
      for (const piece of splitValues(text, entry, arity - pieces.length)) pieces.push({ ...from, text: piece });
    };
    // Mono.Options makes the whole word the value of `name+`, and gives `name-` none.
    if (on) pieces.push(word);
    else if (on === undefined && value !== undefined) take(word, value);
    while (entry.values === "required" && pieces.length < arity) {
      const next = words.at(-1);
      if (on !== undefined || !next || !this.#isValue(next)) {
        const hint = arity > 1 ? voiceOf(this.#run)("valuesPerUse", { count: arity }) : undefined;
        this.#fail("missingValue", { option }, word, hint);
      }
      take(words.pop()!, next.text);
    }
    return Array.from(
      { length: arity },
      (_, at) => pieces[at] && this.#convert(types[at] ?? types[0]!, option, pieces[at]),
    );
  }

  #isValue({ text }: Word): boolean {
    const { dialect, names } = this.#set;
    if (text === dialect.endOfOptions) return dialect.greedyValues && !dialect.mono;
    return dialect.greedyValues || !names.scan(text);
  }

  #convert(type: ValueType<unknown>, option: string, word: Word): unknown {
    // Reported and not thrown, since a type may refuse from within a `try`.
    const value = type.read(word.text, (key, details = {}) => {
      const { reason, suggestion, cause } = details as { reason: string; suggestion?: string; cause?: unknown };
      const why = key ? voiceOf(this.#run)(key, details) : reason;
      report(this.#run, "invalidValue", { option, value: word.text, reason: why, suggestion, cause }, word);
      return undefined;
    });
    this.#throwReported();
    return value;
  }

  #call(entry: Entry, values: unknown[]): void {
    const { words } = this.#run;
    const { handler, settings } = entry;
    const remaining: RemainingWords = {
      peek: () => words.at(-1)?.text,
      take: (count = Infinity) =>
        words
          .splice(Math.max(0, words.length - count))
          .reverse()
          .map(({ text }) => text),
    };
    this.#given.add(entry);
    handler(...values, ...(settings.remaining ? [remaining] : []));
  }

  #refuse(word: Word, { typed: option, candidates }: Token<Match>, isAlone: boolean): never {
    const { dialect, entries } = this.#set;
    if (candidates) {
      const names = entries.flatMap(({ names }) => names).filter((name) => candidates.includes(fold(name, dialect)));
      this.#fail("ambiguousOption", { option, candidates: names.map((name) => spellName(name, dialect)) }, word);
    }
    const visible = entries.flatMap(({ names, settings }) => (settings.hidden ? [] : names));
    const near = suggest((isAlone ? option : word.text).replace(/^[^\p{L}\d?]+/u, ""), visible);
    this.#fail("unknownOption", { option, suggestion: near && spellName(near, dialect) }, word);
  }

  #label({ names }: Entry): string {
    const name = names.find((name) => name.length > 1) ?? names[0];
    return name ? spellName(name, this.#set.dialect) : `<${voiceOf(this.#run)("valuePlaceholder")}>`;
  }

  #fail<Code extends ErrorCode>(code: Code, details: ErrorDetails[Code], at?: Word, hint?: string): never {
    report(this.#run, code, details, at, undefined, hint);
    const error = this.#run.errors[0]!;
    throw new OptionError(error.message, error);
  }

  #throwReported(): void {
    const [error] = this.#run.errors;
    if (error) throw new OptionError(error.message, error);
  }
}
