import { kebabCase } from "@argwise/model";
import { truthIn } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { tokensOf, type ParsedLine, type Token } from "../../model/parsed-line.js";
import { fieldNamed, isExtensible, LineRecorder } from "../common/line-recorder.js";
import { scanYargs, type YargsScan, type YargsUse } from "../common/yargs-scanner.js";
import {
  callsOn,
  fieldsFor,
  isAddedByMethod,
  isCompletionCommand,
  isOn,
  isRewritten,
  optionsOn,
  shapeOf,
  syntaxOf,
} from "./parse-settings.js";
import { claimOf } from "./scope.js";

/** The first version in which a strict program without commands surely refuses arguments. */
const REFUSES_ARGUMENTS_SINCE = 18;
/** yargs may read the words after `--` a second time, and then show help for these. */
const HELP_IN_TAIL = /^(help|-h|--help|--version)$/;
/** What a switch's value may be without a surprise: anything but `true` turns it off. */
const SWITCH_VALUE = /^(true|false|0|no|off)$/;

/** yargs reads the whole line again for each command that it enters, with the options known by then. */
export function parseLine(root: Command, words: readonly string[]): ParsedLine {
  const line = new LineRecorder(root);
  const tokens = tokensOf(words);
  let asksForHelp = false;
  for (let depth = 0; ;) {
    const { command, path } = line;
    const syntax = syntaxOf(path);
    if (!syntax) line.stopAt(0);
    const options = optionsOn(path);
    const scan = scanYargs(tokens, (key) => shapeOf(fieldsFor(command, options, key), key), syntax);
    const operands = scan.operands.slice(depth);
    const helpWord = operands.at(-1)?.text === "help" && fieldsFor(command, options, "help").some(isBuiltIn);
    if (helpWord) operands.pop();
    asksForHelp ||= helpWord || scan.tail.some(({ text }) => HELP_IN_TAIL.test(text));

    const [first] = operands;
    const named = first && fieldNamed(command.subcommands.toReversed(), first.text);
    const entry = named ?? command.subcommands.findLast(({ isDefault }) => isDefault);
    const mayBeHidden = isExtensible(command) || command.unread.length > 0;
    if (first && !named && (mayBeHidden || isCompletionCommand(path, first.text))) line.stopAt(0);
    // An option that source does not show may be a switch, which leaves the next word for a command.
    const stray = scan.uses.find(({ key }) => fieldsFor(command, options, key).length === 0);
    if (stray && mayBeHidden && !named) line.stopAt(stray.at.word);
    // Each command then sorts the words in its own way, and yargs checks a mix of the results.
    const isPassedOn =
      stray || scan.uses.some(({ key }) => key.includes(".")) || operands.some(({ text }) => text.startsWith("-"));
    if (isPassedOn && syntax?.["unknown-options-as-args"]) line.stopAt(0);

    if (!entry) judge(line, { ...scan, operands }, options, depth, asksForHelp);
    if (!entry || !line.enter(entry, named && first, 0)) return line.finish();
    if (named) depth++;
  }
}

function isBuiltIn({ builtIn }: Field): boolean {
  return !!builtIn;
}

function judge(line: LineRecorder, scan: YargsScan, options: Field[], depth: number, asksForHelp: boolean): void {
  const { uses, operands, tail } = scan;
  const { command, path } = line;
  const given = new Set(uses.flatMap(({ key }) => fieldsFor(command, options, key)));
  const skips =
    asksForHelp ||
    [...given].some(({ builtIn, settings }) => builtIn || truthIn(settings?.get("skipValidation"), false));
  const isChecked = !skips && !isRewritten(path) && callsOn(path, /^skipValidation$/).length === 0;
  if (skips) line.exitEarly();
  const isStrict = isChecked && isOn(path, /^strict$/);

  for (const use of uses) {
    const fields = fieldsFor(command, options, use.key);
    if (fields.length > 0) takeOption(line, use, fields, isChecked);
    else if (isAddedByMethod(path, use.key)) line.stopAt(use.at.word);
    else {
      const refuses = isStrict || (isChecked && isOn(path, /^strictOptions$/));
      const [key = use.key] = use.key.split(".");
      const keptAs = refuses ? undefined : [...new Set([key, use.key, claimOf(key), kebabCase(key)])];
      const name = use.at.text.startsWith("-") ? use.at.text : `-${use.at.text}`;
      line.unknownOption(
        use.at,
        options.filter((field) => !("arity" in field)),
        keptAs,
        name,
      );
    }
  }

  const [excess] = takePositionals(line, operands, isChecked);
  if (excess) {
    const hasCommands = depth > 0 || command.subcommands.length > 0;
    const demands = callsOn(path, /^(demand|demandCommand|required?)$/).length > 0;
    const refusesAny = path.length > 1 || (!demands && command.library.majors.min >= REFUSES_ARGUMENTS_SINCE);
    const refuses = isStrict ? hasCommands || refusesAny : hasCommands && isChecked && isOn(path, /^strictCommands$/);
    const keptAs = refuses ? undefined : ["_"];
    // Later releases of the version before refuse it too.
    const mayBeRefused = isStrict && !refuses && command.library.majors.max >= REFUSES_ARGUMENTS_SINCE - 1;
    if (command.subcommands.length > 0 && excess === operands[0]) line.unknownCommand(excess, keptAs);
    else line.excessArgument(excess, keptAs, { mayBeRefused });
  }
  if (!isChecked) return;

  for (const each of path) line.checkConflicts(each);
  const hasOtherSources =
    callsOn(path, /^(env|config|pkgConf)$/).length > 0 || options.some(({ settings }) => settings?.has("config"));
  for (const option of hasOtherSources || tail.length > 0 ? [] : options) {
    if (!option.required || option.branch || option.key === undefined || "arity" in option) continue;
    const isSet = (field: Field): boolean =>
      given.has(field) || line.has(field) || !!field.fallbacks?.length || field.type === "count" || "arity" in field;
    // A later declaration that is not global takes the option away from the commands below.
    const isLocal = path
      .slice(0, -1)
      .some(({ options }) => options.some(({ key, global }) => key === option.key && global === false));
    if (!isLocal && !fieldsFor(command, options, option.key).some(isSet)) line.missing(option);
  }
}

function takeOption(line: LineRecorder, use: YargsUse, fields: Field[], isChecked: boolean): void {
  const field = fields[0]!;
  const owner = line.path.findLast((each) => optionsOn([each]).includes(field));
  const [value] = use.values;
  line.take("option", field, use.at, owner);
  for (const at of use.values) {
    line.take("value", field, at, owner);
    if (isChecked && fields.length === 1 && !use.key.includes(".")) line.checkChoice(field, at);
  }
  // An option that may be a switch decides what the next word is.
  if (fields.some(({ value, settings }) => !value && settings?.has("type"))) line.stopAt(use.at.word + 1);
  if (use.lacksValue && isChecked) line.missingValue(field, use.at);
  if (value && field.type === "boolean" && !use.key.includes(".") && !SWITCH_VALUE.test(value.text)) {
    const reason = `${field.label} is a switch, and any value but "true" turns it off`;
    line.report("unexpected-value", value, reason, { field, keptAs: [] });
  }
}

/** Gives the operands that are left. yargs fills the required positionals first, wherever they stand. */
function takePositionals(line: LineRecorder, operands: readonly Token[], isChecked: boolean): Token[] {
  const left = [...operands];
  const { positionals } = line.command;
  for (const field of positionals.toSorted((a, b) => Number(!a.needsWord) - Number(!b.needsWord))) {
    const taken = left.splice(0, field.arity === "list" ? Infinity : 1);
    if (taken.length === 0 && field.needsWord && field.arity && isChecked) line.missing(field);
    for (const at of taken) {
      line.take("positional", field, at);
      if (isChecked) line.checkChoice(field, at);
    }
  }
  return left;
}
