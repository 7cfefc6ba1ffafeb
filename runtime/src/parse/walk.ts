import type { EntrySpec } from "../spec/command-spec.js";
import type { Scope } from "../spec/scope.js";
import { chooseEntry, configuredOrDefault, keepsTail } from "./choose-entry.js";
import { readConfig } from "./config.js";
import { giveUp } from "./give-up.js";
import { impliedNames } from "./implied-names.js";
import { readOptions } from "./read-options.js";
import { placeStrays } from "./refuse-option.js";
import { peekWord } from "./response-files.js";
import { scanWord } from "./scanner.js";
import { createLevel, type Run } from "./state.js";
import { tokensOf } from "./words.js";

/**
 * Sorts words until they choose a subcommand, which the caller then loads and enters. Undefined when there is no more
 * to sort.
 */
export function nextEntry(run: Run): EntrySpec | undefined {
  try {
    return sortWords(run);
  } catch (error) {
    return giveUp(run, error);
  }
}

function sortWords(run: Run): EntrySpec | undefined {
  const { scope, positionals } = run.level;
  const { syntax, layout } = scope;
  const implied = scope.parent && impliedNames(run);
  for (let word; run.request?.target.special !== "help" && (word = peekWord(run));) {
    if (word.text === syntax.endOfOptions && run.ended !== "word" && (!run.ended || keepsTail(run))) {
      run.ended = "word";
      run.words.pop();
      continue;
    }
    const tokens = run.ended ? undefined : implied ? scanWord(word.text, syntax, implied) : tokensOf(scope, word.text);
    const isKnown = tokens !== undefined && tokens[tokens.length - 1]!.target !== undefined;
    if (isKnown) readOptions(run, run.words.pop()!, tokens);
    else if (run.ended === "word" && keepsTail(run)) run.tail.push(run.words.pop()!);
    else if (layout.subcommand) {
      const entry = chooseEntry(run, word, tokens);
      if (entry) return entry;
    } else if (tokens && syntax.unknown !== "positional") readOptions(run, run.words.pop()!, tokens);
    else {
      positionals.push(run.words.pop()!);
      if (!syntax.interspersed) run.ended ??= "positional";
    }
  }
  if (run.helping && !run.lost) run.request = { target: { special: "help" }, scope };
  if (run.request) return undefined;
  if (run.settings.config != null || run.levels.some(({ scope }) => scope.layout.configFiles.length > 0))
    readConfig(run);
  return layout.subcommand && configuredOrDefault(run);
}

export function enter(run: Run, scope: Scope): void {
  run.levels.push((run.level = createLevel(scope)));
  if (run.strays) placeStrays(run);
}
