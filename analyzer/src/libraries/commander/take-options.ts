import type { Field } from "../../model/field.js";
import { sliceToken, type Token } from "../../model/parsed-line.js";
import { fieldNamed, type LineRecorder } from "../common/line-recorder.js";
import { isHelpCommand, settingOf } from "./parse-settings.js";

/** The first version that takes a negative number for a value. */
const NEGATIVE_NUMBERS_SINCE = 14;
const NEGATIVE_NUMBER = /^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/;

/** What is left of a line when a command has taken its options. */
interface Remainder {
  operands: Token[];
  /** The first option that the command does not know, and what follows it. */
  unknown: Token[];
}

export function isOptionLike(text: string): boolean {
  return text.length > 1 && text.startsWith("-");
}

/** Records the options of the line's current command. Gives undefined when the parse ends there. */
export function takeOptions(line: LineRecorder, words: readonly Token[]): Remainder | undefined {
  const { command } = line;
  const positional = settingOf(command, "enablePositionalOptions", false);
  const passThrough = settingOf(command, "passThroughOptions", false);
  const combines = settingOf(command, "combineFlagAndOptionalValue", true);
  const takesNegatives =
    command.library.majors.max >= NEGATIVE_NUMBERS_SINCE &&
    !line.path.some(({ options }) => options.some(({ names }) => names.some(({ spelling }) => /^-\d$/.test(spelling))));
  const isNumber = ({ text }: Token): boolean => takesNegatives && NEGATIVE_NUMBER.test(text);
  const isValue = (token: Token | undefined): boolean => !!token && (!isOptionLike(token.text) || isNumber(token));

  const left: Remainder = { operands: [], unknown: [] };
  const queue = [...words];
  let into = left.operands;
  let list: Field | undefined;
  const takeValue = (field: Field, at: Token): void => {
    line.take("value", field, at);
    line.checkChoice(field, at);
  };

  for (let word = queue.shift(); word; word = queue.shift()) {
    if (word.text === "--") {
      into.push(...(into === left.unknown ? [word] : []), ...queue);
      break;
    }
    if (list && isValue(word)) {
      takeValue(list, word);
      continue;
    }
    list = undefined;

    const match = matchOption(command.options, word);
    if (match) {
      const { field, name, rest } = match;
      line.take("option", field, name);
      if (field.builtIn) return void line.exitEarly();
      if (!field.value || (rest && combines === undefined)) return void line.stopAt(word.word);
      const isGroup = field.value === "none" || (field.value === "optional" && !combines);
      if (rest && isGroup && !word.text.startsWith("--")) queue.unshift({ ...rest, text: `-${rest.text}` });
      else if (rest) takeValue(field, rest);
      else {
        if (field.value === "required" && queue.length === 0) return void line.missingValue(field, name);
        if (field.value === "required" || (field.value === "optional" && isValue(queue[0]))) {
          takeValue(field, queue.shift()!);
        }
        if (field.variadic) list = field;
      }
      continue;
    }

    if (isOptionLike(word.text) && !(command.subcommands.length === 0 && isNumber(word))) into = left.unknown;
    if (positional === undefined || passThrough === undefined) line.stopAt(word.word + 1);
    if ((positional || passThrough) && left.operands.length + left.unknown.length === 0) {
      if (fieldNamed(command.subcommands, word.text)) return { operands: [word], unknown: queue };
      if (isHelpCommand(command, word.text)) return { operands: [word, ...queue], unknown: [] };
      if (command.subcommands.some(({ isDefault }) => isDefault)) return { operands: [], unknown: [word, ...queue] };
    }
    into.push(word);
    if (passThrough) into.push(...queue.splice(0));
  }
  return left;
}

/** The option that a word starts with, and what follows its name there. */
function matchOption(options: readonly Field[], word: Token): { field: Field; name: Token; rest?: Token } | undefined {
  const { text } = word;
  if (!isOptionLike(text)) return undefined;
  // What is left of a group of short options has a dash that the word lacks.
  const added = text.length - (word.end - word.start);
  const written = { ...word, text: text.slice(added) };
  const whole = fieldNamed(options, text);
  if (whole) return { field: whole, name: written };

  const isLong = text.startsWith("--");
  const end = isLong ? text.indexOf("=") : 2;
  const field = end > 0 ? fieldNamed(options, text.slice(0, end)) : undefined;
  if (!field || (isLong && field.value === "none")) return undefined;
  return { field, name: sliceToken(written, 0, end - added), rest: sliceToken(written, end - added + Number(isLong)) };
}
