import { isComplete, settingsIn, textIn, truthIn } from "../../flow/source-value.js";
import type { Command, Subcommand } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { tokensOf, type ParsedLine, type Token } from "../../model/parsed-line.js";
import { fieldNamed, LineRecorder } from "../common/line-recorder.js";
import {
  optionFor,
  takePositionals,
  takeUnknown,
  takeUse,
  type Scan,
  type ScannedOption,
} from "../common/scanned-line.js";
import { scanMri } from "../mri/scanner.js";
import { isAtLeast } from "../versions.js";
import { allowsUnknown } from "./command.js";
import { isNegation, keyOf } from "./options.js";

/** The first version that refuses arguments which no positional takes. */
const REFUSES_EXCESS_SINCE = 7;
/** Where the program keeps the words that nothing declares. */
const LEFT_OVER = ["args", "rawArgs"];

/** cac reads the line with the options of each command in turn, and takes the last one that it then starts with. */
export function parseLine(root: Command, words: readonly string[]): ParsedLine {
  const line = new LineRecorder(root);
  const tokens = tokensOf(words);
  const optionsOf = (entry?: Subcommand): Field[] => [...root.options, ...(entry?.command?.options ?? [])];
  const scanFor = (entry?: Subcommand): Scan => scanMri(tokens, (key) => isSwitch(key, optionsOf(entry)));
  const named = root.subcommands.findLast((entry) => fieldNamed([entry], scanFor(entry).operands[0]?.text ?? ""));
  const entry = named ?? root.subcommands.findLast(({ isDefault }) => isDefault);
  const options = optionsOf(entry);
  const { uses, operands } = scanFor(entry);
  const [first] = operands;
  const mayHaveMore =
    root.extent !== "whole" || root.unread.length > 0 || root.subcommands.some(({ partial }) => partial);
  if (!named && mayHaveMore) line.stopAt(0);
  if (entry) line.enter(entry, named && first);

  const fieldOf = (use: ScannedOption): Field | undefined =>
    optionFor(options, { ...use, key: keyOf(use.key) }) ??
    // `--no-x` declares `--x` too.
    optionFor(options, { key: keyOf(use.key), isNegated: true });
  const exits = uses.some((use) => {
    const field = fieldOf(use);
    return field?.builtIn && !use.isNegated && (field.key === "help" || !named);
  });
  const isChecked = !exits && !!entry && runsAction(line.command, root);
  for (const use of uses) {
    const field = fieldOf(use);
    const isRefused = isChecked && !allowsUnknown(line.command);
    if (field) takeUse(line, use, field);
    else takeUnknown(line, use, options, isRefused ? undefined : [keyOf(use.key).split(".")[0]!]);
    const isOnlyUse = uses.every((other) => other === use || fieldOf(other)?.key?.split(".")[0] !== field?.key);
    if (field && isChecked && isOnlyUse && lacksValue(use, field, options)) line.missingValue(field, use.at);
    if (field && !named) checkSwallowed(line, use, field);
  }
  if (exits) line.exitEarly();
  if (entry) judgeArguments(line, named ? operands.slice(1) : operands, isChecked);
  else if (first && root.subcommands.length > 0 && !hearsUnknownCommands(root)) line.unknownCommand(first, LEFT_OVER);
  return line.finish();
}

/** cac lists its switches in camel case, so `--dry-run` is not one to its parser, and takes the next word. */
function isSwitch(key: string, options: readonly Field[]): boolean {
  const has = (claim: string, test: (option: Field) => boolean): boolean =>
    options.some((option) => test(option) && option.names.some((name) => name.claim === claim));
  const takesNone = ({ value }: Field): boolean => value === "none";
  return has(key, takesNone) || (has(`no-${key}`, takesNone) && !has(key, (option) => !takesNone(option)));
}

/** cac checks a line only when it runs an action. */
function runsAction({ handlers }: Command, { uses }: Command): boolean {
  const runs = uses.some(({ name, args }) => {
    const settings = args?.[1];
    if (name !== "parse") return name === "runMatchedCommand";
    return isComplete(settings) && truthIn(settingsIn(settings).get("run"), true);
  });
  return runs && handlers.length > 0;
}

function lacksValue({ key, values, isNegated }: ScannedOption, field: Field, options: readonly Field[]): boolean {
  if (field.value !== "required" || field.repeatable || key.includes(".") || values.length > 0) return false;
  return !isNegated || !options.some((other) => other.key === field.key && isNegation(other));
}

function checkSwallowed(line: LineRecorder, { at, values: [value] }: ScannedOption, field: Field): void {
  if (field.value !== "none" || !value || value.word === at.word || line.path.length > 1) return;
  if (!fieldNamed(line.command.subcommands, value.text)) return;
  const reason = `cac takes "${value.text}" for the value of ${at.text}, so the command must come first`;
  line.report("unexpected-value", value, reason, { field, keptAs: [] });
}

function hearsUnknownCommands({ uses }: Command): boolean {
  const listeners = uses.filter(({ name }) => /^(on|once|add(Event)?Listener)$/.test(name));
  return listeners.some(({ args }) => (textIn(args?.[0])?.text ?? "command:*") === "command:*");
}

function judgeArguments(line: LineRecorder, args: readonly Token[], isChecked: boolean): void {
  const { command } = line;
  const positionals = command.positionals.toSorted((a, b) => Number(b.needsWord) - Number(a.needsWord));
  const [excess] = takePositionals(line, args, positionals);
  const isRefused = isChecked && isAtLeast(command.library, REFUSES_EXCESS_SINCE);
  if (excess) line.excessArgument(excess, isRefused ? undefined : LEFT_OVER);
  const needed = positionals[args.length];
  if (needed?.needsWord && isChecked) line.missing(needed);
}
