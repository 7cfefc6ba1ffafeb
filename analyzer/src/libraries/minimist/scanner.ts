import { truthIn } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import { sliceToken, type Token } from "../../model/parsed-line.js";
import { optionClaiming } from "../common/name-lists.js";
import { letterAt, type Scan } from "../common/scanned-line.js";

/** Sorts words as minimist does, with a command's options and settings. */
export function scanMinimist(words: readonly Token[], command: Command): Scan {
  const { settings } = command;
  const booleans = settings.get("boolean")?.value;
  const areAllSwitches = booleans?.kind === "primitive" && booleans.value === true;
  const end = words.findIndex(({ text }) => text === "--");
  const queue = words.slice(0, end < 0 ? undefined : end);
  const scan: Scan = { uses: [], operands: [], tail: end < 0 ? [] : words.slice(end + 1) };
  const add = (key: string, at: Token, value?: Token, isNegated = false): void =>
    void scan.uses.push({ key, at, values: value ? [value] : [], isNegated });

  function addWithNext(key: string, at: Token, isSwitch: boolean): void {
    const next = queue[0]?.text;
    const isValue =
      next !== undefined && !/^--?[^-]/.test(next) && !isSwitch && optionClaiming(command, key)?.value !== "none";
    add(key, at, isValue || next === "true" || next === "false" ? queue.shift() : undefined);
  }

  function addGroup(word: Token): void {
    for (let index = 1; index < word.text.length; index++) {
      const [key, at, rest] = [word.text[index]!, letterAt(word, index), sliceToken(word, index + 1)];
      const isLetter = /[a-z]/i.test(key);
      if (rest.text === "") return addWithNext(key, at, false);
      if (isLetter && rest.text.startsWith("=")) return add(key, at, sliceToken(rest, 1));
      if ((isLetter && /\d\.?$/.test(rest.text)) || /^(-$|\W.)/.test(rest.text)) return add(key, at, rest);
      add(key, at);
    }
  }

  for (let word = queue.shift(); word; word = queue.shift()) {
    const { text } = word;
    const equals = text.indexOf("=");
    if (/^--[^=]+=/.test(text)) add(text.slice(2, equals), sliceToken(word, 0, equals), sliceToken(word, equals + 1));
    else if (/^--no-./.test(text)) add(text.slice("--no-".length), word, undefined, true);
    else if (/^--./.test(text)) addWithNext(text.slice(2), word, areAllSwitches);
    else if (/^-[^-]/.test(text)) addGroup(word);
    else scan.operands.push(word, ...(truthIn(settings.get("stopEarly"), false) === false ? [] : queue.splice(0)));
  }
  return scan;
}
