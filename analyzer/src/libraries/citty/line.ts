import type { Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { tokensOf, type ParsedLine, type Token } from "../../model/parsed-line.js";
import { fieldNamed, LineRecorder } from "../common/line-recorder.js";
import { optionClaiming } from "../common/name-lists.js";
import { optionFor, takePositionals, takeUnknown, takeUse, type Scan } from "../common/scanned-line.js";
import { scanMri } from "../mri/scanner.js";
import { hasRichCommands, usesParseArgs } from "./features.js";
import { spellingsOf } from "./keys.js";
import { scanLeniently } from "./scanner.js";

/** Each command parses all the words after its own name, and hands those after its subcommand's name on. */
export function parseLine(root: Command, words: readonly string[]): ParsedLine {
  const line = new LineRecorder(root);
  const tokens = tokensOf(words);
  if (usesParseArgs(root.library) === undefined) line.stopAt(0);
  for (let rest: Token[] | undefined = tokens; rest;) rest = parseCommand(line, rest);
  for (const { options } of line.path) {
    const isNeeded = ({ required, fallbacks, branch, partial, choices }: Field): boolean =>
      !!required && !fallbacks && !branch && !partial && !choices;
    // Of several commands that declare a name, each gets its value.
    const isGiven = ({ names }: Field): boolean =>
      line.path.some((each) =>
        names.some(({ claim }) =>
          each.options.some((other) => line.has(other) && other === optionClaiming(each, claim)),
        ),
      );
    for (const option of options) if (isNeeded(option) && !isGiven(option)) line.missing(option);
  }
  const asked = tokens.find(({ text }) => {
    const field = fieldNamed(root.implied, text);
    return field && (field.key === "help" || tokens.length === 1);
  });
  if (asked) {
    line.forgetProblems();
    line.take("option", fieldNamed(root.implied, asked.text)!, asked, root);
    line.exitEarly();
  }
  return line.finish();
}

/** Gives the words for the subcommand that it enters. */
function parseCommand(line: LineRecorder, words: Token[]): Token[] | undefined {
  const { command } = line;
  const { subcommands, unread, settings, positionals } = command;
  const hasCommands = subcommands.length > 0 || unread.some(({ kind }) => kind === "command");
  const name = hasCommands ? commandWordIn(line, words) : undefined;
  const fallback = subcommands.find(({ isDefault }) => isDefault);
  if (!name && fallback) return line.enter(fallback, undefined, words[0]?.word) && words;

  const own = name ? words.slice(0, words.indexOf(name)) : words;
  const usesOuter = takeOptions(line, own);
  if (name) {
    const entry = subcommands.find(({ key }) => key === name.text) ?? fieldNamed(subcommands, name.text);
    if (entry) return line.enter(entry, name) && words.slice(own.length + 1);
    // `setup` runs first, and one that looks at the positionals may deal with the word itself.
    if (settings.has("setup") && positionals.length > 0) line.stopAt(name.word);
    else line.unknownCommand(name);
    return void line.stopAt(name.word + 1);
  }

  const { operands, tail } = scan(words, command.options, command);
  const args = [...operands, ...tail];
  const [excess] = takePositionals(line, args);
  if (excess && !usesOuter) line.excessArgument(excess, ["_", "rawArgs"]);
  const needed = positionals.slice(args.length).find(({ needsWord, branch }) => needsWord && !branch);
  if (needed && command.extent === "whole") line.missing(needed);
  if (hasCommands && !settings.has("run") && !settings.has("default") && command.extent === "whole")
    line.missingCommand();
  return undefined;
}

/** The first word without a dash. Since 0.2.2, the value of one of the command's own options does not count. */
function commandWordIn(line: LineRecorder, words: readonly Token[]): Token | undefined {
  const { options, library, extent } = line.command;
  const skipsValues = hasRichCommands(library);
  for (let index = 0; index < words.length; index++) {
    const { text, word } = words[index]!;
    if (!text.startsWith("-")) return words[index];
    if (skipsValues === false) continue;
    const field = optionNamed(text.replace(/^--?/, ""), options, true);
    const isPassed = text === "--" || (field?.type === "string" && field.settings?.has("type"));
    if ((isPassed && !skipsValues) || (!field && extent !== "whole")) line.stopAt(word);
    if (text === "--") return undefined;
    if (isPassed) index++;
  }
  return undefined;
}

/** Records the options among some words, which every command so far parses. Tells whether an outer one declares any. */
function takeOptions(line: LineRecorder, words: readonly Token[]): boolean {
  const { command, path } = line;
  const options = path.flatMap((each) => each.options);
  const isNew = !!usesParseArgs(command.library);
  const { uses } = scan(words, options, command);
  const fields = uses.map((use) => optionFor(options, use) ?? optionNamed(use.key, options, true));
  for (const [index, use] of uses.entries()) {
    const field = fields[index];
    // 0.1 stores a value under the name as typed. A read finds another spelling only if no default is in the way.
    const isHidden = !isNew && !!field?.fallbacks && !optionFor(options, use);
    if (field && !isHidden) takeUse(line, use, field);
    else takeUnknown(line, use, options, [...(isHidden ? [use.key] : spellingsOf(use.key)), "rawArgs"]);
    const isLast = fields.lastIndexOf(field) === index;
    if (field && isNew && isLast && use.values[0] && command.options.includes(field))
      line.checkChoice(field, use.values[0]);
  }
  return fields.some((field) => field && !command.options.includes(field));
}

function optionNamed(key: string, options: Field[], isAnySpelling: boolean): Field | undefined {
  const isRespelled = (option: Field): boolean => spellingsOf(option.key ?? "").includes(key);
  return optionClaiming({ options }, key) ?? (isAnySpelling ? options.findLast(isRespelled) : undefined);
}

function scan(words: readonly Token[], options: Field[], { library }: Command): Scan {
  return usesParseArgs(library)
    ? scanLeniently(words, (key) => optionNamed(key, options, true)?.value === "required")
    : scanMri(words, (key) => optionNamed(key, options, false)?.value === "none");
}
