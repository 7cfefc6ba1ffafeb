import { nearest } from "../messages/nearest.js";
import { unicode } from "../messages/unicode.js";
import type { Slot } from "../spec/layout.js";
import type { Target } from "../spec/scope.js";
import { spell } from "../spec/syntax.js";
import { MAX_ERRORS, report, voiceOf } from "./report.js";
import type { Token } from "./scanner.js";
import type { Run, Word } from "./state.js";
import { isValue } from "./words.js";

/** Reports the last token. True when the whole word is the mistake, so that its letters mean nothing. */
export function refuseOption(run: Run, word: Word, tokens: Token<Target>[]): boolean {
  const { typed, value, candidates } = tokens.at(-1)!;
  const { targets, syntax } = run.level.scope;
  if (run.lost || run.errors.length >= MAX_ERRORS) return false;
  run.sawUnknown = true;
  const spellings = new Map<string, [string, Slot | undefined]>();
  for (const { names, slot } of targets) {
    if (!slot?.hidden) for (const name of names) spellings.set(name.text, [spell(name, syntax), slot]);
  }
  const cut = Math.min(...syntax.separators.map((separator) => word.text.indexOf(separator, 2) >>> 0));
  const whole = word.text.slice(0, cut);
  const near = (text: string): string | undefined =>
    nearest(text.replace(unicode("^[^\\p{L}\\d?]+"), ""), spellings.keys());
  const wholeName = near(whole);
  const isWhole = wholeName !== undefined && (tokens.length === 1 || wholeName.length > 1);
  const [suggestion, slot] = spellings.get((isWhole ? wholeName : near(typed))!) ?? [];
  if (candidates) {
    const spelled = candidates.map((text) => spell({ text, short: false }, syntax));
    report(run, "ambiguousOption", { option: typed, candidates: spelled }, word);
  } else {
    report(run, "unknownOption", { option: isWhole ? whole : typed, suggestion }, word);
  }
  for (const meant of candidates?.map((name) => run.level.scope.names.long.get(name)!.slot) ?? [slot]) {
    if (meant) run.meant.push(meant);
  }
  const next = run.words.at(-1);
  if (next && value === undefined && slot?.kind !== "flag" && isValue(run.level.scope, next.text)) next.excused = true;
  return isWhole;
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
