import { shareWords } from "../parse/positionals.js";
import { scanWord } from "../parse/scanner.js";
import { defaultOf } from "../spec/defaults.js";
import type { Slot } from "../spec/layout.js";
import type { Scope } from "../spec/scope.js";
import { isPositional } from "../spec/slot-traits.js";
import { needsOf, type Need } from "./choose.js";
import { inexpressible, type Held, type HeldCommand } from "./held.js";
import { phraseOf, type Phrase } from "./options.js";
import { textsOf } from "./texts.js";
import type { UnparseSettings } from "./unparse.js";

/** What to write for one command. */
export interface Plan {
  scope: Scope;
  options: string[];
  positionals: string[];
  /** The words after the end of the options. */
  tail: string[];
  /** What the parser must find for each field that is written. */
  uses: Map<Slot, Phrase["uses"]>;
}

/** With `closed`, the last option cannot take the word that follows it. */
export function planOf(command: HeldCommand, settings: UnparseSettings, closed: boolean): Plan {
  const { scope } = command;
  const needs = needsOf(command);
  const uses = new Map<Slot, Phrase["uses"]>();
  const phrases = new Map<Held, Phrase>();
  let tail: string[] = [];
  for (const [held, need] of needs) {
    const { slot } = held;
    if (slot.kind === "subcommand" || !isWanted(held, need, settings)) continue;
    if (slot === scope.layout.afterEnd) uses.set(slot, (tail = attempt(need, () => listed(held)) ?? []));
    const phrase = !isPositional(slot) && attempt(need, () => phraseOf(scope, held, settings, false));
    if (phrase) phrases.set(held, phrase);
  }
  const byName = (a: Phrase, b: Phrase): number =>
    compare(a.name.toLowerCase(), b.name.toLowerCase()) || compare(a.name, b.name);
  const last = [...phrases].sort(([, a], [, b]) => byName(a, b)).at(-1)?.[0];
  if (closed && last) phrases.set(last, phraseOf(scope, last, settings, true));
  for (const [{ slot }, phrase] of phrases) uses.set(slot, phrase.uses);

  const options = (settings.groupSwitches && !closed ? grouped(scope, phrases) : [...phrases.values()]).sort(byName);
  const positionals = positionalsOf(scope, needs, settings).flatMap(([slot, texts]) => (uses.set(slot, texts), texts));
  return { scope, options: options.flatMap(({ words }) => words), positionals, tail, uses };
}

function isWanted(
  { slot, counts, isDefault, wasDefault }: Held,
  need: Need,
  { skipDefault }: UnparseSettings,
): boolean {
  if (need !== "may") return need === "must";
  // The variable that gave a value may be set differently for the next parse, and a function may answer differently.
  if (isDefault === "computed" || (slot.variables.length > 0 && !wasDefault && !skipDefault)) return true;
  return counts && !skipDefault;
}

/** A default that cannot be written is left out, which gives the same value. */
function attempt<T>(need: Need, write: () => T): T | undefined {
  try {
    return write();
  } catch (error) {
    if (need === "must") throw error;
    return undefined;
  }
}

function listed(held: Held): string[] {
  const texts = textsOf(held);
  if (texts.length === 0 && !held.isDefault) throw inexpressible(held.slot, "no argument can make it empty");
  return texts;
}

function compare(a: string, b: string): number {
  return +(a > b) - +(a < b);
}

/** Bundles the bare flags and counters that have short names. */
function grouped({ syntax, names }: Scope, phrases: Map<Held, Phrase>): Phrase[] {
  const letters: string[] = [];
  const others = [...phrases].flatMap(([{ slot, counts }, phrase]) => {
    const short = slot.names.find(({ short }) => short);
    if (!short || !counts || (slot.kind !== "flag" && slot.kind !== "counter")) return phrase;
    letters.push(short.text.repeat(phrase.uses.length));
    return [];
  });
  const name = letters.sort().join("");
  const word = (syntax.shortPrefixes.includes("-") ? "-" : syntax.shortPrefixes[0]) + name;
  const tokens = scanWord(word, syntax, names);
  const isBundle =
    tokens?.length === [...name].length && tokens.every(({ target, value }) => target && value === undefined);
  return isBundle ? [...others, { name, words: [word], uses: [] }] : [...phrases.values()];
}

/** Writes as many of the defaults as the settings ask for, or as it takes for each word to reach its field. */
function positionalsOf(scope: Scope, needs: Map<Held, Need>, settings: UnparseSettings): [Slot, string[]][] {
  const slots = scope.layout.positionals;
  const bySlot = new Map([...needs].map(([held, need]) => [held.slot, [held, need] as const]));
  const rows = slots.map((slot) => {
    const value = typeof slot.settings.default === "function" ? undefined : defaultOf(slot.kind, slot.settings);
    const [held, need] = bySlot.get(slot) ?? [
      { slot, value, counts: true, isDefault: true, wasDefault: true },
      "avoid",
    ];
    const texts = (held.value !== undefined && attempt(need, () => listed(held))) || [];
    return { slot, texts, need, isWanted: isWanted(held, need, settings) };
  });
  const written = (end: number): [Slot, string[]][] =>
    rows.map(({ slot, texts, need }, at) => [slot, at < end || need === "must" ? texts : []]);
  const misfit = (end: number): number => {
    const counts = written(end).map(([, texts]) => texts.length);
    const shares = shareWords(
      slots,
      counts.reduce((sum, count) => sum + count, 0),
    );
    return counts.findLastIndex((count, at) => count > shares[at]!);
  };
  const unwanted = rows.findIndex(({ isWanted, texts }) => !isWanted && texts.length > 0);
  const wanted = unwanted < 0 ? rows.length : unwanted;
  const ends = Array.from({ length: rows.length + 1 }, (_, at) => (at <= wanted ? wanted - at : at));
  const end = ends.find((end) => misfit(end) < 0);
  if (end !== undefined) return written(end);
  throw inexpressible(slots[misfit(0)]!, "its arguments would go to another positional");
}
