import { suggest } from "../messages/suggest.js";
import type { EntrySpec } from "../spec/command-spec.js";
import {
  childScope,
  defaultEntry,
  entriesOf,
  findEntry,
  hasHelpCommand,
  type Scope,
  type Target,
} from "../spec/scope.js";
import { fold } from "../spec/syntax.js";
import { configuredEntry } from "./config.js";
import { readOptions } from "./read-options.js";
import { report } from "./report.js";
import type { Token } from "./scanner.js";
import { addUse, type Run, type Word } from "./state.js";

/** How deep subcommands may lie. Only a class that is its own subcommand gets there. */
export const MAX_PATH = 100;

/** Deals with a word that is none of a parent command's options. The default subcommand gets the word as well. */
export function chooseEntry(run: Run, word: Word, tokens: Token<Target>[] | undefined): EntrySpec | undefined {
  const { scope } = run.level;
  const isOpen = !run.lost && scope.path.length < MAX_PATH;
  const entry = isOpen && !tokens ? findEntry(scope, word.text) : undefined;
  const asksHelp = isOpen && !run.ended && fold(word.text, scope.syntax) === "help" && hasHelpCommand(scope);
  const fallback = isOpen && !run.helping && defaultEntry(scope);
  if (fallback && (tokens || run.ended || (!entry && !asksHelp && mayTakeWord(scope, fallback)))) return fallback;

  run.words.pop();
  if (entry) addUse(run.level, scope.layout.subcommand!, { option: entry.name, at: word, text: undefined });
  else if (tokens) readOptions(run, word, tokens);
  else if (asksHelp) run.helping = true;
  else if (!run.lost) refuseCommand(run, word);
  return entry;
}

/** The subcommand to take when the words named none. */
export function configuredOrDefault(run: Run): EntrySpec | undefined {
  const { level, lost, incomplete } = run;
  if (lost || incomplete || level.scope.path.length >= MAX_PATH) return undefined;
  return configuredEntry(run) ?? defaultEntry(level.scope);
}

/** Whether a command on the path wants the words after `--` for itself. */
export function keepsTail(run: Run): boolean {
  return run.levels.some(({ scope }) => scope.layout.afterEnd);
}

/** A word that the default subcommand has no use for is more likely a misspelled command. */
function mayTakeWord(scope: Scope, entry: EntrySpec): boolean {
  const child = childScope(scope, entry);
  return !child || child.layout.partial || child.layout.positionals.length > 0 || !!child.layout.subcommand;
}

function refuseCommand(run: Run, word: Word): void {
  const names = entriesOf(run.level.scope).flatMap((entry) => (entry.hidden ? [] : [entry.name, ...entry.aliases]));
  // The word after an unknown option may be its value, and the command may yet come.
  run.lost = !word.excused;
  if (run.lost) report(run, "unknownCommand", { command: word.text, suggestion: suggest(word.text, names) }, word);
}
