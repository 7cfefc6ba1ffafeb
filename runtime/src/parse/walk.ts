import { nearest } from "../messages/nearest.js";
import type { EntrySpec } from "../spec/command-spec.js";
import { childScope, entriesOf, findEntry, hasHelpCommand, type Scope } from "../spec/scope.js";
import { fold } from "../spec/syntax.js";
import { configuredEntry, readConfig } from "./config.js";
import { readOptions } from "./read-options.js";
import { report } from "./report.js";
import { peekWord } from "./response-files.js";
import { scanWord } from "./scanner.js";
import { addUse, createLevel, type Run, type Word } from "./state.js";

/**
 * Sorts words until they choose a subcommand, which the caller then loads and enters. Undefined when there is no more
 * to sort.
 */
export function nextEntry(run: Run): EntrySpec | undefined {
  const { scope, positionals } = run.level;
  const { syntax, layout } = scope;
  const fallback = defaultEntry(scope);
  for (let word; run.request?.target.special !== "help" && (word = peekWord(run));) {
    if (word.text === syntax.endOfOptions && run.ended !== "word" && (!run.ended || keepsTail(run))) {
      run.ended = "word";
      run.words.pop();
      continue;
    }
    const tokens = run.ended ? undefined : scanWord(word.text, syntax, scope.names);
    const isUnknown = tokens && !tokens.at(-1)!.target;
    const isTail = run.ended === "word" && keepsTail(run);
    const entry = layout.subcommand && !tokens && !isTail && !run.lost && findEntry(scope, word.text);
    const asksHelp = !tokens && !entry && hasHelpCommand(scope) && !run.ended && fold(word.text, syntax) === "help";
    if (
      fallback &&
      !run.helping &&
      !run.lost &&
      !isTail &&
      (run.ended || isUnknown || !(tokens || entry || asksHelp))
    ) {
      if (tokens || run.ended || mayTakeWord(scope, fallback)) return fallback;
    }

    run.words.pop();
    if (entry) {
      addUse(run.level, layout.subcommand!, { option: entry.name, at: word, text: undefined });
      return entry;
    }
    if (tokens && !(isUnknown && syntax.unknown === "positional" && !layout.subcommand)) readOptions(run, word, tokens);
    else if (asksHelp && !run.lost) run.helping = true;
    else if (isTail) run.tail.push(word);
    else if (layout.subcommand) refuseCommand(run, word);
    else {
      positionals.push(word);
      if (!syntax.interspersed) run.ended ??= "positional";
    }
  }
  if (run.helping && !run.lost) run.request = { target: { special: "help" }, scope };
  if (run.request) return undefined;
  readConfig(run);
  return layout.subcommand && !run.lost && !run.incomplete ? (configuredEntry(run.level) ?? fallback) : undefined;
}

export function enter(run: Run, scope: Scope): void {
  run.levels.push((run.level = createLevel(scope)));
}

function defaultEntry(scope: Scope): EntrySpec | undefined {
  const name = scope.layout.subcommand?.settings.default;
  return name === undefined ? undefined : entriesOf(scope).find((entry) => entry.name === name);
}

function keepsTail(run: Run): boolean {
  return run.levels.some(({ scope }) => scope.layout.afterEnd);
}

/** A word that the default subcommand has no use for is more likely a misspelled command. */
function mayTakeWord(scope: Scope, entry: EntrySpec): boolean {
  const child = childScope(scope, entry);
  return !child || child.layout.partial || child.layout.positionals.length > 0 || !!child.layout.subcommand;
}

function refuseCommand(run: Run, word: Word): void {
  if (run.lost) return;
  const visible = entriesOf(run.level.scope).filter((entry) => !entry.hidden);
  const suggestion = nearest(
    word.text,
    visible.flatMap((entry) => [entry.name, ...entry.aliases]),
  );
  // The word after an unknown option may be its value, and the command may yet come.
  run.lost = !word.excused;
  report(run, "unknownCommand", { command: word.text, suggestion }, word);
}
