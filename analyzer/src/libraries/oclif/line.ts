import { settingsIn, textIn, truthIn } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { sliceToken, tokensOf, type ParsedLine, type Token } from "../../model/parsed-line.js";
import { textOf } from "../../syntax/nodes.js";
import { handlersOf } from "../common/class-members.js";
import { fieldNamed, LineRecorder } from "../common/line-recorder.js";
import { findCommand } from "./find-command.js";

/** The first version that refuses an unknown flag even when the command is not strict. */
const REFUSES_FLAGS_SINCE = 2;
/** Any use of `this.argv` but a search in it, or showing it to a hook. */
const MAY_CHANGE_ARGV = /(?<!\bargv: )\bthis\.argv\b(?!\.(?:includes|length)\b)/;

/** oclif finds the command by the first words, and gives that command all the others. */
export function parseLine(root: Command, words: readonly string[]): ParsedLine {
  const line = new LineRecorder(root, { inheritsOptions: false });
  const tokens = tokensOf(words);
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  const request = tokens.slice(0, end).find(({ text, word }) => {
    const field = fieldNamed(root.implied, text);
    return field?.builtIn && (word === 0 || field.label !== "--version");
  });
  const rest = request && words[0]!.startsWith("-") ? [] : findCommand(line, tokens);
  if (request) {
    line.take("option", fieldNamed(root.implied, request.text)!, request, root);
    line.exitEarly();
  } else if (rest && !line.command.needsSubcommand) parseCommand(line, rest);
  return line.finish();
}

function parseCommand(line: LineRecorder, words: Token[]): void {
  const { command } = line;
  const { settings, options, implied, positionals, handlers } = command;
  const isStrict = truthIn(settings.get("strict"), true);
  const hasEnd = truthIn(settings.get("--"), true);
  // A command that never parses takes any words, and may read them from `this.argv`.
  const parses = options.length + positionals.length > 0 || handlers.some((each) => /\bparse\b/.test(textOf(each)));
  if (isRewritten(line.path, isStrict)) return line.stopAt(words[0]?.word ?? Infinity);
  if (words[0] && (!parses || isStrict === undefined || hasEnd === undefined)) return line.stopAt(words[0].word);
  const flags = [...options, ...implied.filter(({ builtIn }) => !builtIn)];
  const refusesFlags = hasEnd && (command.library.majors.min >= REFUSES_FLAGS_SINCE || (isStrict && !positionals[0]));
  const match = (text: string): Field | undefined =>
    fieldNamed(flags, text.startsWith("--") ? text.split("=")[0]! : text.slice(0, 2));

  const args: Token[] = [];
  let list: Field | undefined;
  let isPastFlags = false;
  for (let word = words.shift(); word; word = words.shift()) {
    const isFlag = !isPastFlags && /^-./.test(word.text);
    const field = isFlag ? match(word.text) : undefined;
    if (isFlag && word.text === "--") isPastFlags = !!hasEnd;
    else if (field) {
      takeFlag(line, field, word, words, match);
      if (field.value === "required") list = field.variadic ? field : undefined;
    } else if (isFlag && refusesFlags && Number.isNaN(Number(word.text))) {
      line.unknownOption(nameIn(word), [...flags, ...implied], undefined, word.text.split("=")[0]);
      line.stopAt(word.word + 1);
    } else if (list && !isPastFlags) takeValue(line, list, word);
    else args.push(word);
  }
  takeArguments(line, args, !!isStrict);
  checkFlags(line);
}

/** Whether the program's own code may change the words before the parse, or accept more than oclif does. */
function isRewritten(path: readonly Command[], isStrict: boolean | undefined): boolean {
  const { owner, handlers } = path.at(-1)!;
  return (
    settingsIn(path[0]?.settings.get("hooks")).has("preparse") ||
    handlers.some((each) => MAY_CHANGE_ARGV.test(textOf(each))) ||
    (!isStrict && !!owner && handlersOf(owner, ["parse"]).length > 0)
  );
}

/** The name at the start of a word. What is left of a group of short flags has a dash that the word lacks. */
function nameIn(word: Token): Token {
  const added = word.text.length - (word.end - word.start);
  const length = word.text.startsWith("--") ? word.text.split("=")[0]!.length : 2;
  return sliceToken({ ...word, text: word.text.slice(added) }, 0, length - added);
}

function takeFlag(
  line: LineRecorder,
  field: Field,
  word: Token,
  queue: Token[],
  match: (text: string) => unknown,
): void {
  const name = nameIn(word);
  const isLong = word.text.startsWith("--");
  const text = word.text.slice(isLong ? name.text.length : 2);
  const rest = { ...word, start: name.end, text };
  const joined = text.startsWith("=") ? sliceToken(rest, 1) : text ? rest : undefined;
  line.take("option", field, name);
  if (field.builtIn) line.exitEarly();
  if (!field.value || field.settings?.has("allowStdin")) line.stopAt(word.word + 1);
  if (field.value !== "required") {
    // What follows the `=` of a switch becomes a word of its own.
    if (joined) queue.unshift(isLong ? joined : { ...rest, text: `-${text}` });
    return;
  }
  const value = joined ?? queue.shift();
  if (value && !(/^-./.test(value.text) && match(value.text))) takeValue(line, field, value);
  else if (!value && !field.settings?.has("allowStdin")) line.missingValue(field, name);
  else line.stopAt(word.word + 1);
}

function takeValue(line: LineRecorder, field: Field, at: Token): void {
  line.take("value", field, at);
  if (textIn(field.settings?.get("delimiter")) || field.settings?.has("allowStdin")) return;
  line.checkChoice(field, at);
  if (field.type === "integer" && !/^-?\d+$/.test(at.text)) {
    line.report("invalid-value", at, `${field.label} needs an integer, not "${at.text}"`, { field });
  }
}

function takeArguments(line: LineRecorder, args: Token[], isStrict: boolean): void {
  const { positionals } = line.command;
  for (const [index, field] of positionals.entries()) {
    const count = field.arity === "list" ? Math.max(1, args.length - (positionals.length - index - 1)) : 1;
    const taken = args.splice(0, count);
    for (const at of taken) {
      line.take("positional", field, at);
      line.checkChoice(field, at);
    }
    if (taken.length === 0 && field.needsWord && !field.fallbacks?.length) line.missing(field);
  }
  if (args[0] && isStrict) line.excessArgument(args[0]);
}

function checkFlags(line: LineRecorder): void {
  const { command } = line;
  line.checkConflicts(command);
  for (const field of command.options) {
    const isSet = line.has(field) || field.env || field.fallbacks?.length || field.partial;
    if (field.required && !field.branch && !isSet) line.missing(field);
  }
}
