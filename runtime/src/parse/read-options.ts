import { nearest } from "../messages/nearest.js";
import type { Slot } from "../spec/layout.js";
import { findEntry, type Scope, type Target } from "../spec/scope.js";
import { spell } from "../spec/syntax.js";
import { MAX_ERRORS, report, voiceOf } from "./report.js";
import { peekWord } from "./response-files.js";
import { scanWord, type Token } from "./scanner.js";
import { addUse, type Level, type Run, type Word } from "./state.js";

/** Files the options of one word under their fields, with the words that are their values. */
export function readOptions(run: Run, word: Word, tokens: Token<Target>[]): void {
  const { scope } = run.level;
  const last = tokens.at(-1)!;
  if (!last.target && refuseOption(run, word, tokens)) return;
  // The word is what the user typed as an option, so it answers for itself even after another mistake.
  word.excused &&= false;
  for (const token of tokens) {
    const { target, typed: option, value } = token;
    if (!target) break;
    const { slot, negated } = target;
    if (run.lost && slot && !slot.settings.global) continue;
    const level = run.levels[target.depth ?? 0]!;
    if (slot && target.takesValue) {
      readValues(run, level, slot, word, token);
    } else if (value !== undefined && !(slot?.kind === "flag" && !negated && scope.syntax.flagSeparators)) {
      report(run, "unexpectedValue", { option, value }, word, slot);
      if (slot) addUse(level, slot, { option, at: word, text: value, failed: true });
    } else if (slot) {
      const isBare = token === last && value === undefined && token.on === undefined && !negated;
      const next = scope.syntax.flagValues && isBare && slot.kind === "flag" && run.words.at(-1);
      const text = next && /^(true|false)$/i.test(next.text) ? run.words.pop()!.text : value;
      addUse(level, slot, { option, at: word, text, on: (token.on ?? true) !== negated });
    } else if (!run.request || target.special === "help") {
      run.request = { target, scope };
    }
  }
}

function readValues(run: Run, level: Level, slot: Slot, word: Word, { typed: option, value }: Token<Target>): void {
  const { scope } = run.level;
  const arity = slot.kind === "list" ? (slot.settings.arity ?? 1) : 1;
  const wanted = arity === "many" ? 1 : arity;
  const take = (at: Word, text: string | undefined): void => addUse(level, slot, { option, at, text });
  if (slot.kind === "option" && slot.settings.implicit !== undefined) return take(word, value);
  if (value !== undefined) take(word, value);
  for (let count = value === undefined ? 0 : 1; count < wanted; count++) {
    const next = run.words.at(-1);
    if (next && (scope.syntax.greedyValues || isValue(scope, next))) {
      take(run.words.pop()!, next.text);
      continue;
    }
    const say = voiceOf(run);
    const { separators, shortSeparators } = scope.syntax;
    const joint = shortSeparators || option.length > 2 ? separators[0] : "";
    const example = next && joint !== undefined && option + joint + next.text;
    const hint = wanted > 1 ? say("valuesPerUse", { count: wanted }) : example ? say("joinValue", { example }) : "";
    report(run, "missingValue", { option }, word, slot, hint);
    if (next) next.excused = true;
    return addUse(level, slot, { option, at: word, text: undefined, failed: true });
  }
  if (arity !== "many" || value !== undefined) return;
  for (let next; (next = peekWord(run)) && isValue(scope, next) && !findEntry(scope, next.text);) {
    take(run.words.pop()!, next.text);
  }
}

/** Whether a word is neither an option nor the end of them. */
export function isValue({ syntax, names }: Scope, { text }: Pick<Word, "text">): boolean {
  return text !== syntax.endOfOptions && !scanWord(text, syntax, names);
}

/** Reports the last token. True when the whole word is the mistake, so that its letters mean nothing. */
function refuseOption(run: Run, word: Word, tokens: Token<Target>[]): boolean {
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
  const near = (text: string): string | undefined => nearest(text.replace(/^[^\p{L}\d?]+/u, ""), spellings.keys());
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
  if (next && value === undefined && slot?.kind !== "flag" && isValue(run.level.scope, next)) next.excused = true;
  return isWhole;
}
