import { truthIn } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { sliceToken, tokensOf, type ParsedLine, type Token } from "../../model/parsed-line.js";
import { fieldNamed, LineRecorder } from "../common/line-recorder.js";
import { optionClaiming } from "../common/name-lists.js";
import { letterAt, takePositionals, takeUnknown, takeUse, type Scan } from "../common/scanned-line.js";
import { isAtLeast } from "../versions.js";
import { ARRAY_MEMBERS } from "./values.js";

const OPTION = /^--?\w/;

/** A setting of version 2, which a command takes from the program unless it has its own. */
export function isOn({ settings, parent, library }: Command, name: string): boolean | undefined {
  const setting = settings.get(name) ?? parent?.settings.get(name);
  return setting && isAtLeast(library, 2) !== false ? isAtLeast(library, 2) && truthIn(setting, false) : false;
}

/** Only the first word can name a command, which then has all the others to itself. */
export function parseLine(root: Command, words: readonly string[]): ParsedLine {
  const line = new LineRecorder(root);
  const tokens = tokensOf(words);
  const [first] = tokens;
  const entry = first && fieldNamed(root.subcommands, first.text);
  if (entry) line.enter(entry, tokens.shift());
  else if (
    first &&
    !OPTION.test(first.text) &&
    (root.unread.length > 0 || root.subcommands.some(({ partial }) => partial))
  )
    line.stopAt(0);

  const { command } = line;
  const options = [...command.implied, ...command.options];
  // This function may leave any word to the program.
  if (command.settings.has("ignoreArgv")) line.stopAt(entry ? 1 : 0);
  const named = (key: string): Field | undefined =>
    optionClaiming({ options }, key) ?? options.find((option) => option.key === key);
  const { uses, operands, tail } = scan(tokens, (key) => named(key)?.value === "required");
  const exits = uses.some(({ key }) => named(key)?.builtIn || named(key)?.key === "help");
  const negates = isOn(command, "booleanFlagNegation") !== false;
  for (const use of uses) {
    const positive = negates && use.key.startsWith("no-") ? named(use.key.slice("no-".length)) : undefined;
    const field = named(use.key) ?? (positive?.value === "none" ? positive : undefined);
    if (field) takeUse(line, use, field);
    else takeUnknown(line, use, options, isOn(command, "strictFlags") && !exits ? undefined : ["unknownFlags"]);
  }
  if (exits) line.exitEarly();

  const before = command.positionals.filter(({ afterDashes }) => !afterDashes);
  const after = command.positionals.filter(({ afterDashes }) => afterDashes);
  const args = after.length > 0 ? operands : [...operands, ...tail];
  const [excess] = takePositionals(line, args, before);
  takePositionals(line, tail, after);
  // The value of an unknown option is among the arguments.
  const isStray = excess && operands.includes(excess) && uses.every(({ key }) => named(key));
  const keptAs = ["_", String(before.length), ...ARRAY_MEMBERS];
  if (isStray && excess === first && command.subcommands.length > 0) line.unknownCommand(excess, keptAs);
  else if (isStray) line.excessArgument(excess, keptAs);
  const needed = [before[args.length], after[tail.length]].find((positional) => positional?.needsWord);
  if (needed) line.missing(needed);
  return line.finish();
}

/** Sorts words as type-flag does, which parses for cleye. A value is joined to its name by `=`, `:` or `.`. */
function scan(words: readonly Token[], takesValue: (key: string) => boolean): Scan {
  const result: Scan = { uses: [], operands: [], tail: [] };
  const queue = [...words];
  for (let word = queue.shift(); word; word = queue.shift()) {
    if (word.text === "--") result.tail = queue.splice(0);
    else if (!OPTION.test(word.text)) result.operands.push(word);
    else {
      const name = sliceToken(word, 0, /^[^=:.]*/.exec(word.text)![0].length);
      const named = name.text.startsWith("--")
        ? [{ key: name.text.slice(2), at: name }]
        : name.text
            .slice(1)
            .split("")
            .map((key, index) => ({ key, at: letterAt(name, index + 1) }));
      result.uses.push(...named.map((use) => ({ ...use, values: [], isNegated: false })));
      const last = result.uses.at(-1)!;
      const isNextFree = !!queue[0] && queue[0].text !== "--" && !OPTION.test(queue[0].text);
      if (name.end < word.end) last.values.push(sliceToken(word, name.text.length + 1));
      else if (takesValue(last.key) && isNextFree) last.values.push(queue.shift()!);
    }
  }
  return result;
}
