import { sliceToken, type Token } from "../../model/parsed-line.js";
import type { Scan, ScannedOption } from "./scanned-line.js";

/** How yargs-parser reads the words after an option's name. */
export interface YargsShape {
  isSwitch: boolean;
  isArray: boolean;
  /** How many values it needs, from `nargs` or `requiresArg`. */
  count: number | undefined;
}

export interface YargsUse extends ScannedOption {
  lacksValue: boolean;
}

export interface YargsScan extends Scan {
  uses: YargsUse[];
}

/** The settings of yargs-parser that decide which word is what, with their defaults. */
export const YARGS_SYNTAX = {
  "boolean-negation": true,
  "greedy-arrays": true,
  "halt-at-non-option": false,
  "nargs-eats-options": false,
  "negation-prefix": "no-",
  "short-option-groups": true,
  "unknown-options-as-args": false,
};

const NEGATIVE = /^-(\d+(\.\d+)?|\.\d+)$/;
const UNDECLARED: YargsShape = { isSwitch: false, isArray: false, count: undefined };

/** Sorts words as yargs-parser does. `shapeOf` gives undefined for a key that nothing declares. */
export function scanYargs(
  words: readonly Token[],
  shapeOf: (key: string) => YargsShape | undefined,
  syntax = YARGS_SYNTAX,
): YargsScan {
  const scan: YargsScan = { uses: [], operands: [], tail: [] };
  const queue = [...words];
  const negation = `--${syntax["negation-prefix"]}`;
  const isNegation = (text: string): boolean =>
    syntax["boolean-negation"] && text.startsWith(negation) && text.length > negation.length;

  function isUnknownAsArgument(text: string): boolean {
    if (!syntax["unknown-options-as-args"] || !/^-+[^-]/.test(text) || NEGATIVE.test(text)) return false;
    const key = text.replace(/^-+|=[^]*/g, "");
    const keys = [key, key.replace(/(\W|\d)[^]*/, ""), isNegation(text) ? text.slice(negation.length) : key];
    return !keys.some(shapeOf) && (text.startsWith("--") || ![...key].every(shapeOf));
  }
  const isValue = ({ text }: Token): boolean => !text.startsWith("-") || NEGATIVE.test(text);
  const isListed = (word: Token): boolean => isValue(word) || isUnknownAsArgument(word.text);

  function add(key: string, at: Token, values: Token[] = [], isNegated = false): YargsUse {
    const use = { key, at, values, isNegated, lacksValue: false };
    scan.uses.push(use);
    return use;
  }

  function addWithValues(key: string, at: Token, joined?: Token): void {
    const { isSwitch, isArray, count } = shapeOf(key) ?? UNDECLARED;
    const use = add(key, at, joined && [joined]);
    const takeWhile = (most: number, test: (word: Token) => boolean): void => {
      while (use.values.length < most && queue[0] && test(queue[0])) use.values.push(queue.shift()!);
    };
    const isTruth = ({ text }: Token): boolean => /^(true|false)$/.test(text);
    if (isArray) takeWhile(syntax["greedy-arrays"] ? Infinity : 1, isSwitch ? isTruth : isListed);
    else if (count !== undefined) {
      takeWhile(count, (word) => syntax["nargs-eats-options"] || !/^-\D/.test(word.text) || isListed(word));
    } else if (isSwitch) takeWhile(1, isTruth);
    else takeWhile(1, (word) => isValue(word) || (word.text === "-" && !at.text.startsWith("--")));
    if (isArray && count !== undefined && count > 1) queue.unshift(...use.values.splice(count));
    const mayTakeOption = syntax["unknown-options-as-args"] && queue.length > 0;
    use.lacksValue = !(isArray && isSwitch) && !mayTakeOption && use.values.length < (count ?? 0);
  }

  function addGroup(word: Token): void {
    for (let index = 1; index < word.text.length; index++) {
      const key = word.text[index]!;
      const at = sliceToken(word, index === 1 ? 0 : index, index + 1);
      const rest = sliceToken(word, index + 1);
      if (rest.text === "") return addWithValues(key, at);
      if (rest.text.startsWith("=")) return addWithValues(key, at, sliceToken(rest, 1));
      const isNumber =
        /[a-z]/i.test(key) && /^-?\d+(\.\d*)?(e-?\d+)?$/.test(rest.text) && !shapeOf(rest.text)?.isSwitch;
      if (isNumber || /^(-$|\W.)/.test(rest.text)) return void add(key, at, [rest]);
      add(key, at);
    }
  }

  for (let word = queue.shift(); word; word = queue.shift()) {
    const { text } = word;
    const isShort = /^-[^-]/.test(text) && !NEGATIVE.test(text);
    const isWhole =
      /^--[^=]/.test(text) || (syntax["short-option-groups"] ? isShort && /^-.\../.test(text) : /^-[^-]/.test(text));
    const equals = text.indexOf("=");
    const dashes = text.startsWith("--") ? 2 : 1;
    if (isUnknownAsArgument(text) || /^---+(=|$)/.test(text)) scan.operands.push(word);
    else if (isWhole && equals > dashes) {
      addWithValues(text.slice(dashes, equals), sliceToken(word, 0, equals), sliceToken(word, equals + 1));
    } else if (isNegation(text)) add(text.slice(negation.length), word, [], true);
    else if (isWhole) addWithValues(text.slice(dashes), word);
    else if (isShort) addGroup(word);
    else if (/^-\d$/.test(text) && shapeOf(text.slice(1))?.isSwitch) add(text.slice(1), word);
    else if (text === "--") scan.tail = queue.splice(0);
    else if (syntax["halt-at-non-option"]) scan.tail = [word, ...queue.splice(0)];
    else scan.operands.push(word);
  }
  return scan;
}
