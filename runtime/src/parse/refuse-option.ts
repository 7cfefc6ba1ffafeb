import { suggest } from "../messages/suggest.js";
import { startsWithLetter } from "../messages/unicode.js";
import { quotePosix } from "../shells/posix.js";
import type { Slot } from "../spec/layout.js";
import { childScope, findEntry, type Scope, type Target } from "../spec/scope.js";
import { takesValue } from "../spec/slot-traits.js";
import { spell } from "../spec/syntax.js";
import { MASK, MAX_ERRORS, report, voiceOf } from "./report.js";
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
  const guess = candidates
    ? { option: typed }
    : (misplaced(run, typed) ?? ofNamedSibling(run, typed) ?? misspelled(scope, word, tokens));
  const { option, slot, suggestion, hint }: Guess = guess;
  if (candidates) {
    const spelled = candidates.map((text) => spell({ text, short: false }, scope.syntax));
    report(run, "ambiguousOption", { option, candidates: spelled }, word);
  } else {
    const count = run.errors.length;
    report(run, "unknownOption", { option, suggestion }, word, undefined, hint);
    const error = run.errors[count];
    if (error && scope.layout.subcommand && hint === undefined)
      (run.strays ??= []).push({ word, option: typed, error });
  }
  for (const meant of candidates?.map((name) => scope.names.long.get(name)?.slot) ?? [slot]) {
    if (meant) run.meant.push(meant);
  }
  const next = run.words.at(-1);
  // Before a subcommand's name, the guess may be wrong and the word be the value of one of its options.
  const mayBeValue = !slot || takesValue(slot) || !!findEntry(scope, run.words.at(-2)?.text ?? "");
  if (next && value === undefined && mayBeValue && isValue(scope, next.text)) next.excused = true;
  return option !== typed;
}

/** A parent's option that stands after the subcommand. */
function misplaced(run: Run, option: string): Guess | undefined {
  for (let child = run.level.scope; child.parent; child = child.parent) {
    const slot = slotOf(child.parent, option);
    if (slot) return { option, slot, hint: voiceOf(run)("belongsBefore", { command: child.path.at(-1) }) };
  }
  return undefined;
}

/** An option that went to the default subcommand, although the next words name the subcommand that has it. */
function ofNamedSibling(run: Run, option: string): Guess | undefined {
  const parent = run.levels.at(-2);
  if (!parent || parent.uses[parent.scope.layout.subcommand!.index]) return undefined;
  for (const word of run.words.slice(-2)) {
    const entry = findEntry(parent.scope, word.text);
    const slot = entry && slotOf(childScope(parent.scope, entry), option);
    if (slot) return { option, slot, hint: voiceOf(run)("belongsAfter", { command: entry.name }, "") };
  }
  return undefined;
}

/** Rewrites the errors of options that stand before the subcommand just entered, and are its own. */
export function placeStrays(run: Run): void {
  const { scope } = run.level;
  run.strays = run.strays!.filter(({ word, option, error }) => {
    const slot = slotOf(scope, option);
    if (!slot) return true;
    run.errors.splice(run.errors.indexOf(error), 1);
    run.meant.push(slot);
    const hint = voiceOf(run)("belongsAfter", { command: scope.path.at(-1) }, "");
    report(run, "unknownOption", { option }, word, undefined, hint);
    return false;
  });
}

function slotOf(scope: Scope | undefined, option: string): Slot | undefined {
  return scope && tokensOf(scope, option)?.find(({ typed }) => typed === option)?.target?.slot;
}

/** The name that is nearest to the whole word, as for `-force`, or else to its unknown letter. */
function misspelled({ targets, syntax }: Scope, { text }: Word, tokens: Token<Target>[]): Guess {
  const spellings = new Map<string, Omit<Guess, "option">>();
  for (const { names, slot } of targets) {
    if (!slot?.hidden) for (const name of names) spellings.set(name.text, { suggestion: spell(name, syntax), slot });
  }
  const whole = text.slice(0, Math.min(...syntax.separators.map((separator) => text.indexOf(separator, 2) >>> 0)));
  const name = suggest(withoutPrefix(whole), spellings.keys());
  const option = name !== undefined && (tokens.length === 1 || name.length > 1) ? whole : tokens.at(-1)!.typed;
  const meant = option === whole ? name : suggest(withoutPrefix(option), spellings.keys());
  return { option, ...spellings.get(meant!) };
}

/** Also drops a prefix that the syntax does not have, such as a typographic dash. */
function withoutPrefix(option: string): string {
  while (option && !startsWithLetter(option) && !/^[\d?]/.test(option)) option = option.slice(1);
  return option;
}

/** Reports an option that lacks a value, and says how to give the word that follows as one. */
export function refuseBareOption(run: Run, word: Word, option: string, slot: Slot): void {
  const say = voiceOf(run);
  const next = run.words.at(-1);
  const { scope } = run.level;
  const { separators, shortSeparators } = scope.syntax;
  const { secret } = slot.settings;
  const joint = shortSeparators || option.length > 2 ? separators[0] : "";
  const example = next && joint !== undefined && option + joint + (secret ? MASK : quotePosix(next.text));
  const count = Number(slot.arity);
  const hint = count > 1 ? say("valuesPerUse", { count }) : example ? say("joinValue", { example }) : "";
  report(run, "missingValue", { option }, word, slot, hint);
  if (!next) return;
  next.excused = true;
  // Read as a bundle of short options, a part of the secret could show in another option's error.
  const [first] = (secret && tokensOf(scope, next.text)) || [];
  if (first && !(first.target && (first.typed === next.text || first.typed.length > 2))) run.words.pop();
}
