import type { Command, Subcommand } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { sliceToken, tokensOf, type ParsedLine, type Token } from "../../model/parsed-line.js";
import { fieldNamed, LineRecorder } from "../common/line-recorder.js";
import { hasAction, isHelpCommand, listensTo, settingOf } from "./parse-settings.js";
import { isOptionLike, takeOptions } from "./take-options.js";

/** The first version that checks the arguments of a command without an action. */
const CHECKS_ALWAYS_SINCE = 8;
/** The first version that refuses unknown commands. */
const REFUSES_COMMANDS_SINCE = 5;
/** The first version that refuses excess arguments by default. */
const REFUSES_EXCESS_SINCE = 13;
/** Where a command keeps the words that nothing declares. */
const LEFT_OVER = ["args", "rawArgs"];

/** Each command takes its own options out of the whole line, and hands the rest to its subcommand. */
export function parseLine(root: Command, words: readonly string[]): ParsedLine {
  const line = new LineRecorder(root);
  parseCommand(line, [], tokensOf(words));
  const parsed = line.finish();
  // Old versions skip their checks in many cases, so only a word that nothing takes is certain there.
  const isOld = root.library.majors.min < REFUSES_COMMANDS_SINCE;
  return isOld
    ? { ...parsed, problems: parsed.problems.filter(({ kind }) => /^(unknown|excess)-/.test(kind)) }
    : parsed;
}

function parseCommand(line: LineRecorder, given: Token[], words: Token[]): void {
  const { command } = line;
  const taken = takeOptions(line, words);
  if (!taken) return;
  const { unknown } = taken;
  const operands = [...given, ...taken.operands];
  const [first, second] = operands;

  const named = first && fieldNamed(command.subcommands, first.text);
  if (named) return dispatch(line, named, first, operands.slice(1), unknown);
  if (first && isHelpCommand(command, first.text)) {
    const topic = second && fieldNamed(command.subcommands, second.text);
    if (topic) line.enter(topic, second);
    else if (second && !isHelpCommand(command, second.text))
      line.unknownCommand(second, command.library.majors.min < REFUSES_COMMANDS_SINCE ? LEFT_OVER : undefined);
    return line.exitEarly();
  }

  const help = unknown.find(({ text }) => fieldNamed(command.implied, text));
  if (help) {
    line.take("option", fieldNamed(command.implied, help.text)!, help);
    // The help of this command is shown, which is not the one that the line asks for.
    if (first && lacksCommand(command)) line.unknownCommand(first, []);
    return line.exitEarly();
  }

  const fallback = command.subcommands.findLast(({ isDefault }) => isDefault);
  const legacy = first && !hasAction(command) ? fieldNamed(command.subcommands, "*") : undefined;
  const entry = fallback ?? legacy;
  if (!entry) return finishCommand(line, operands, unknown);
  if (first && command.extent !== "whole") line.stopAt(first.word);
  dispatch(line, entry, undefined, operands, unknown);
}

function dispatch(line: LineRecorder, entry: Subcommand, at: Token | undefined, given: Token[], rest: Token[]): void {
  const next = (given[0] ?? rest[0])?.word ?? Infinity;
  const child = line.enter(entry, at, next);
  if (!child) return;
  // A program of its own parses its words anew. One that was not found has no parse of its own.
  if (!entry.executable) parseCommand(line, given, rest);
  else if (child.isParsed) parseCommand(line, [], [...given, ...rest]);
  else line.stopAt(next);
}

/** Whether the first argument of a command can only be the name of a subcommand. */
function lacksCommand(command: Command): boolean {
  const { subcommands, positionals } = command;
  const catchesAll = subcommands.some(({ isDefault, key }) => isDefault || key === "*");
  const isOldWithArguments = command.library.majors.min < REFUSES_COMMANDS_SINCE && positionals.length > 0;
  return (
    subcommands.length > 0 &&
    !catchesAll &&
    !isOldWithArguments &&
    !hasAction(command) &&
    !listensTo(command, "command:*")
  );
}

function finishCommand(line: LineRecorder, operands: Token[], unknown: Token[]): void {
  const { command } = line;
  const { min } = command.library.majors;
  const [first] = operands;
  const isHandled = hasAction(command);
  if (first && !isHandled && listensTo(command, "command:*")) return line.stopAt(first.word);
  if (first && lacksCommand(command)) {
    return line.unknownCommand(first, min < REFUSES_COMMANDS_SINCE ? LEFT_OVER : undefined);
  }
  // The first argument may name a command that source does not show.
  if (first && command.unread.some(({ kind }) => kind === "command")) line.stopAt(first.word);

  const [stray] = unknown;
  if (stray && settingOf(command, "allowUnknownOption", false) === false) {
    const visible = [...line.path.flatMap(({ options }) => options), ...command.implied];
    const known = /^--[^=]+=/.test(stray.text) ? fieldNamed(visible, stray.text.split("=")[0]!) : undefined;
    const isOld = min < REFUSES_COMMANDS_SINCE;
    // Old versions surely refuse an unknown option only when no argument is left.
    const keptAs = isOld && (first || command.parent || !isOneOption(unknown)) ? ["rawArgs"] : undefined;
    if (known?.value !== "none") unknownOption(line, stray, visible, keptAs);
    else if (!isOld) line.report("unexpected-value", stray, `${known.label} takes no value`, { field: known });
    // Whether it takes a value is not known, so neither is what the later words are.
    return takeArguments(line, operands, false);
  }

  for (const each of line.path) checkOptions(line, each);
  if (!isHandled && command.subcommands.length > 0 && !first) line.missingCommand();
  takeArguments(line, [...operands, ...unknown], isHandled || min >= CHECKS_ALWAYS_SINCE);
}

/** Whether some words are an option and at most its value. */
function isOneOption([name, value, more]: readonly Token[]): boolean {
  if (!name || !value) return true;
  return !more && value.word === name.word + 1 && !value.text.startsWith("-") && !name.text.includes("=");
}

function unknownOption(line: LineRecorder, stray: Token, visible: Field[], keptAs: string[] | undefined): void {
  const equals = stray.text.startsWith("--") ? stray.text.indexOf("=") : -1;
  // What is left of a group of short options has a dash that the word lacks.
  const at = stray.start > 0 ? { ...stray, text: stray.text.slice(1) } : stray;
  line.unknownOption(equals > 0 ? sliceToken(at, 0, equals) : at, visible, keptAs, stray.text.split("=")[0]);
}

function checkOptions(line: LineRecorder, command: Command): void {
  line.checkConflicts(command);
  for (const option of command.options) {
    const isSet = (other: Field): boolean =>
      other.key === option.key
        ? line.has(other) || !!other.env || !!other.fallbacks?.length
        : line.has(other) && !!other.references?.some(({ at }) => at.text === option.key);
    if (option.required && !option.branch && !command.options.some(isSet)) line.missing(option);
  }
}

function takeArguments(line: LineRecorder, args: Token[], isChecked: boolean): void {
  const { command } = line;
  const { positionals } = command;
  const last = positionals.at(-1);
  for (const [index, at] of args.entries()) {
    const field = positionals[index] ?? (last?.arity === "list" ? last : undefined);
    if (field) {
      line.take("positional", field, at);
      if (isChecked) line.checkChoice(field, at);
      continue;
    }
    const allowed = settingOf(command, "allowExcessArguments", command.library.majors.min < REFUSES_EXCESS_SINCE);
    if (allowed === false && isChecked) line.excessArgument(at);
    else if (allowed && !isOptionLike(at.text)) line.excessArgument(at, LEFT_OVER);
    break;
  }
  const needed = positionals.slice(args.length).find(({ needsWord }) => needsWord);
  if (needed && isChecked) line.missing(needed);
}
