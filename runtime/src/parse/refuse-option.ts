import { nearest } from "../messages/nearest.js";
import { unicode } from "../messages/unicode.js";
import type { Slot } from "../spec/layout.js";
import type { Scope, Target } from "../spec/scope.js";
import { takesValue } from "../spec/slot-traits.js";
import { spell } from "../spec/syntax.js";
import { MAX_ERRORS, report, voiceOf } from "./report.js";
import type { Token } from "./scanner.js";
import type { Run, Word } from "./state.js";
import { isValue, tokensOf } from "./words.js";

/** What the user probably meant by a word. */
interface Guess {
  /** The part of the word that is at fault. */
  option: string;
  slot?: Slot | undefined;
  suggestion?: string | undefined;
  hint?: string;
}

/** Reports the last token. True when the whole word is the mistake, so that its letters mean nothing. */
export function refuseOption(run: Run, word: Word, tokens: Token<Target>[]): boolean {
  const { typed, value, candidates } = tokens.at(-1)!;
  const { scope } = run.level;
  if (run.lost || run.errors.length >= MAX_ERRORS) return false;
  run.sawUnknown = true;
  const guess = candidates ? { option: typed } : (misplaced(run, typed) ?? misspelled(scope, word, tokens));
  const { option, slot, suggestion, hint }: Guess = guess;
  if (candidates) {
    const spelled = candidates.map((text) => spell({ text, short: false }, scope.syntax));
    report(run, "ambiguousOption", { option, candidates: spelled }, word);
  } else report(run, "unknownOption", { option, suggestion }, word, undefined, hint);
  for (const meant of candidates?.map((name) => scope.names.long.get(name)?.slot) ?? [slot]) {
    if (meant) run.meant.push(meant);
  }
  const next = run.words.at(-1);
  if (next && value === undefined && (!slot || takesValue(slot)) && isValue(scope, next.text)) next.excused = true;
  return option !== typed;
}

/** A parent's option that stands after the subcommand. */
function misplaced(run: Run, option: string): Guess | undefined {
  for (let child = run.level.scope; child.parent; child = child.parent) {
    const slot = tokensOf(child.parent, option)?.find(({ typed }) => typed === option)?.target?.slot;
    if (slot) return { option, slot, hint: voiceOf(run)("belongsBefore", { command: child.path.at(-1) }) };
  }
  return undefined;
}

/** The name that is nearest to the whole word, as for `-force`, or else to its unknown letter. */
function misspelled({ targets, syntax }: Scope, { text }: Word, tokens: Token<Target>[]): Guess {
  const spellings = new Map<string, Omit<Guess, "option">>();
  for (const { names, slot } of targets) {
    if (!slot?.hidden) for (const name of names) spellings.set(name.text, { suggestion: spell(name, syntax), slot });
  }
  const near = (option: string): string | undefined =>
    nearest(option.replace(unicode("^[^\\p{L}\\d?]+"), ""), spellings.keys());
  const whole = text.slice(0, Math.min(...syntax.separators.map((separator) => text.indexOf(separator, 2) >>> 0)));
  const name = near(whole);
  const option = name !== undefined && (tokens.length === 1 || name.length > 1) ? whole : tokens.at(-1)!.typed;
  return { option, ...spellings.get(near(option)!) };
}

/** Reports an option that lacks a value, and says how to give the word that follows as one. */
export function refuseBareOption(run: Run, word: Word, option: string, slot: Slot): void {
  const say = voiceOf(run);
  const next = run.words.at(-1);
  const { separators, shortSeparators } = run.level.scope.syntax;
  const joint = shortSeparators || option.length > 2 ? separators[0] : "";
  const example = next && joint !== undefined && option + joint + next.text;
  const count = Number(slot.arity);
  const hint = count > 1 ? say("valuesPerUse", { count }) : example ? say("joinValue", { example }) : "";
  report(run, "missingValue", { option }, word, slot, hint);
  if (next) next.excused = true;
}
