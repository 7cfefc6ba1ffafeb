import { truthIn } from "../../flow/source-value.js";
import type { Command, Subcommand } from "../../model/command.js";
import { tokensOf, type ParsedLine, type Token } from "../../model/parsed-line.js";
import { fieldNamed, LineRecorder } from "../common/line-recorder.js";
import { optionClaiming } from "../common/name-lists.js";
import { optionFor, takePositionals, takeUnknown, takeUse } from "../common/scanned-line.js";
import { scanMri } from "../mri/scanner.js";

/** sade reads a line twice. The first time, to find the command, it takes the word after any option for its value. */
export function parseLine(root: Command, words: readonly string[]): ParsedLine {
  const line = new LineRecorder(root);
  const tokens = tokensOf(words);
  const first = scanMri(tokens, () => false);
  const names = enterCommand(line, [...first.operands, ...first.tail]);
  const asked = first.uses.filter((use) => !use.isNegated && optionFor(root.implied, use));
  for (const use of asked) takeUse(line, use, optionFor(root.implied, use)!);
  if (asked.length > 0) line.exitEarly();
  else if (names)
    judge(
      line,
      tokens.filter(({ word }) => !names.some((name) => name.word === word)),
    );
  return line.finish();
}

/** Goes to the command that the most words name, and gives those words. Undefined when no command would run. */
function enterCommand(line: LineRecorder, operands: readonly Token[]): Token[] | undefined {
  const root = line.command;
  if (root.subcommands.length === 0 && root.unread.length === 0 && root.handlers.length > 0) return [];
  const entries: Subcommand[] = [];
  for (const { text } of operands) {
    const entry = fieldNamed((entries.at(-1)?.command ?? root).subcommands.toReversed(), text);
    if (!entry) break;
    entries.push(entry);
  }
  // A group that nothing declares has no site.
  const count = entries.findLastIndex(({ command }) => command?.site) + 1;
  const stray = operands[entries.length];
  if (stray && (root.extent !== "whole" || root.unread.length > 0)) line.stopAt(stray.word);
  const fallback = count === 0 ? pathToDefault(root) : undefined;
  if (fallback) for (const entry of fallback) line.enter(entry, undefined);
  else for (const [index, entry] of entries.slice(0, count || undefined).entries()) line.enter(entry, operands[index]);
  if (count > 0 || fallback) return operands.slice(0, count);
  if (stray) line.unknownCommand(stray);
  else if (root.extent === "whole" && root.unread.length === 0) line.missingCommand();
  return undefined;
}

function pathToDefault({ subcommands }: Command): Subcommand[] | undefined {
  for (const entry of subcommands) {
    const rest = entry.isDefault ? [] : !entry.hidden && entry.command && pathToDefault(entry.command);
    if (rest) return [entry, ...rest];
  }
  return undefined;
}

function judge(line: LineRecorder, words: readonly Token[]): void {
  const { command, path } = line;
  const options = [...command.inherited, ...command.options];
  const isStrict = truthIn(path[0]!.settings.get("unknown"), false);
  const isSwitch = (key: string): boolean => optionClaiming({ options }, key)?.value === "none";
  const { uses, operands, tail } = scanMri(words, isSwitch);
  for (const use of uses) {
    const field = optionFor(options, use);
    if (field) takeUse(line, use, field);
    else takeUnknown(line, use, options, isStrict ? undefined : [use.key]);
  }
  const args = [...operands, ...tail];
  const positionals = command.positionals.toSorted((a, b) => Number(b.needsWord) - Number(a.needsWord));
  const [excess] = takePositionals(line, args, positionals);
  if (excess) line.excessArgument(excess, ["_"]);
  const needed = positionals[args.length];
  if (needed?.needsWord) line.missing(needed);
}
