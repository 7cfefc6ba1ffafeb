import type { Slot } from "../spec/layout.js";
import { findEntry, type Target } from "../spec/scope.js";
import { refuseBareOption, refuseOption } from "./refuse-option.js";
import { report } from "./report.js";
import { peekWord } from "./response-files.js";
import type { Token } from "./scanner.js";
import { addUse, useOf, type Level, type Run, type Word } from "./state.js";
import { isValue } from "./words.js";

/** Files the options of one word under their fields, with the words that are their values. */
export function readOptions(run: Run, word: Word, tokens: Token<Target>[]): void {
  const { scope } = run.level;
  const last = tokens[tokens.length - 1]!;
  if (!last.target && refuseOption(run, word, tokens)) return;
  // The word is what the user typed as an option, so it answers for itself even after another mistake.
  word.excused &&= false;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at]!;
    const { target, typed: option, value } = token;
    if (!target) break;
    const { slot, negated } = target;
    if (run.lost && slot && !slot.settings.global) {
      // It may be the parent's or the unknown subcommand's, so it is neither read nor missed.
      if (!run.meant.includes(slot)) run.meant.push(slot);
      continue;
    }
    const level = run.levels[target.depth]!;
    if (target.takesValue) {
      readValues(run, level, slot!, word, token);
    } else if (value !== undefined && !(slot?.kind === "flag" && !negated && scope.syntax.flagSeparators)) {
      report(run, "unexpectedValue", { option, value }, word, slot);
      if (slot) addUse(level, slot, { option, at: word, text: value, failed: true });
    } else if (slot) {
      const mayTake =
        scope.syntax.flagValues && slot.kind === "flag" && token === last && token.on === undefined && !negated;
      const takes = mayTake && value === undefined && /^(true|false)$/i.test(run.words.at(-1)?.text ?? "");
      const text = takes ? run.words.pop()!.text : value;
      addUse(level, slot, useOf(option, word, text, undefined, (token.on ?? true) !== negated));
    } else if (!run.request || target.special === "help") {
      run.request = { target, scope: level.scope };
    }
  }
}

function readValues(run: Run, level: Level, slot: Slot, word: Word, { typed: option, value }: Token<Target>): void {
  const { scope } = run.level;
  const { arity } = slot;
  const isJoined = value !== undefined;
  if (!arity && !isJoined && slot.settings.takesNext && isSpareValue(run)) {
    const next = run.words.pop()!;
    return addUse(level, slot, useOf(option, next, next.text, word));
  }
  if (isJoined || !arity) addUse(level, slot, useOf(option, word, value));
  for (let count = isJoined ? 1 : 0; count < (arity === "many" ? 1 : arity); count++) {
    const next = run.words.at(-1);
    if (!next || !(scope.syntax.greedyValues || isValue(scope, next.text))) {
      refuseBareOption(run, word, option, slot);
      return addUse(level, slot, { option, at: word, text: undefined, failed: true });
    }
    addUse(level, slot, useOf(option, run.words.pop(), next.text, word));
  }
  if (arity !== "many" || isJoined) return;
  while (isSpareValue(run)) {
    const next = run.words.pop()!;
    addUse(level, slot, useOf(option, next, next.text));
  }
}

/** Whether an option that needs no further value may take the next word. */
function isSpareValue(run: Run): boolean {
  const { scope } = run.level;
  const next = peekWord(run);
  return !!next && isValue(scope, next.text) && !findEntry(scope, next.text);
}
