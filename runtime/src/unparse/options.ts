import { isValue } from "../parse/words.js";
import { scanWord } from "../parse/scanner.js";
import type { Name } from "../spec/names.js";
import { findEntry, type Scope } from "../spec/scope.js";
import { spell } from "../spec/syntax.js";
import { inexpressible, shown, type Held } from "./held.js";
import { same } from "./same.js";
import { textsOf } from "./texts.js";
import type { UnparseSettings } from "./unparse.js";

/** The words that give one option. */
export interface Phrase {
  /** The name that it sorts by. */
  name: string;
  words: string[];
  /** What the parser must find in them: the text of each use. */
  uses: (string | undefined)[];
}

/** The most times that a counter is written. */
const MAX_COUNT = 1_000_000;

/** With `closed`, the phrase cannot take the word that follows it. */
export function phraseOf(scope: Scope, held: Held, settings: UnparseSettings, closed: boolean): Phrase {
  const { slot, value } = held;
  const { syntax } = scope;
  const ranked = slot.names.toSorted((a, b) => (+a.short - +b.short) * (settings.preferShortName ? -1 : 1));
  const names = ranked.filter(({ negated }) => !negated);
  const name = names[0]!;
  const negation = ranked.find(({ negated }) => negated);
  const bare = (name: Name, times = 1, suffix = ""): Phrase => ({
    name: name.text,
    words: Array<string>(times).fill(spell(name, syntax) + suffix),
    uses: Array<undefined>(times).fill(undefined),
  });
  const join = (text: string): string | undefined => joined(scope, names, text);

  if (slot.kind === "counter") {
    const times = (value as number) - Number(slot.settings.default ?? 0);
    if (times >= 0 && times <= MAX_COUNT) return bare(name, times);
    throw inexpressible(slot, times < 0 ? "it is below its default" : `it is above ${MAX_COUNT}`);
  }
  if (slot.kind === "flag") {
    const text = String(value);
    if (!value && negation) return bare(negation);
    if (value && !(closed && syntax.flagValues)) return bare(name);
    const word = syntax.flagSeparators && join(text);
    if (word || syntax.flagValues)
      return { name: name.text, words: word ? [word] : [spell(name, syntax), text], uses: [text] };
    if (syntax.flagSuffixes) return bare(name, 1, "-");
    throw inexpressible(slot, "no argument turns the flag off");
  }

  if (held.isNegated && negation) return bare(negation);
  const { takesNext, arity = 1, separator } = slot.settings;
  const isValueOptional = slot.arity === 0;
  if (isValueOptional && same(value, slot.settings.implicit) && !(closed && takesNext)) return bare(name);
  const texts = textsOf(held);
  if (texts.length === 0) throw inexpressible(slot, "no argument can make it empty");
  const isSpare = (text: string): boolean =>
    isValue(scope, text) && !findEntry(scope, text) && !(syntax.responseFiles && text[0] === "@");
  const standsAlone = (text: string): boolean =>
    isValueOptional ? !!takesNext && isSpare(text) : syntax.greedyValues || isValue(scope, text);
  const uses =
    slot.kind === "list" && separator ? pack(texts, separator, arity === "many" ? 1 : arity, standsAlone) : texts;
  if (arity !== "many" && uses.length % arity) throw inexpressible(slot, `it takes ${arity} values at a time`);

  const words: string[] = [];
  let isOpen = false;
  uses.forEach((text, at) => {
    if ((isOpen && isSpare(text)) || (arity !== "many" && at % arity)) return void words.push(text);
    const joins =
      !standsAlone(text) ||
      (arity === "many"
        ? closed || (uses.length === 1 && settings.useEqualToken && !name.short)
        : settings.useEqualToken && !name.short);
    const word = joins && join(text);
    if (!word && !standsAlone(text))
      throw inexpressible(slot, `${shown(slot, `"${text}"`)} can neither follow its name nor be joined to it`);
    words.push(...(word ? [word] : [spell(name, syntax), text]));
    isOpen = arity === "many" && !word;
  });
  return { name: name.text, words, uses };
}

/** One word of a name and a value, which the scanner reads as just those. */
function joined({ syntax, names: table }: Scope, names: Name[], text: string): string | undefined {
  const joints = [...syntax.separators.toSorted((a, b) => +(b === "=") - +(a === "=")), ""];
  for (const name of names) {
    for (const joint of joints) {
      const word = spell(name, syntax) + joint + text;
      const [token] = scanWord(word, syntax, table) ?? [];
      if (token?.target && token.value === text && token.typed === spell(name, syntax)) return word;
    }
  }
  return undefined;
}

/** Joins a list's values by its separator, into as many words as its uses take. */
function pack(texts: string[], separator: string, arity: number, standsAlone: (text: string) => boolean): string[] {
  if (arity > 1 && texts.length % arity === 0 && texts.every((text, at) => at % arity === 0 || standsAlone(text)))
    return texts;
  const words: string[] = [];
  for (const text of texts) {
    if (words.length === 0 || (words.length < arity && standsAlone(text))) words.push(text);
    else words[words.length - 1] += separator + text;
  }
  return same(
    words.flatMap((word) => word.split(separator)),
    texts,
  )
    ? words
    : texts;
}
