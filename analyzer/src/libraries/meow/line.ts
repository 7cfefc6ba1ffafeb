import { truthIn } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { sliceToken, tokensOf, type ParsedLine, type Token } from "../../model/parsed-line.js";
import { fieldNamed, LineRecorder } from "../common/line-recorder.js";
import { optionFor, takeUnknown, takeUse, type Scan } from "../common/scanned-line.js";
import { scanYargs, YARGS_SYNTAX } from "../common/yargs-scanner.js";
import { scanMinimist } from "../minimist/scanner.js";
import { has } from "./features.js";
import { camelCase } from "./keys.js";

/** Whether meow refuses the options that nothing declares. */
export function isStrict({ library, settings }: Command): boolean {
  return !!has(library, "allowUnknownFlags") && truthIn(settings.get("allowUnknownFlags"), true) === false;
}

/** meow keeps any option unless it is told not to. What the other words mean is up to the program. */
export function parseLine(root: Command, words: readonly string[]): ParsedLine {
  const line = new LineRecorder(root);
  const { library, subcommands } = root;
  const options = [...root.implied, ...root.options];
  const { uses, operands, tail } = scan(tokensOf(words), root, options);
  for (const use of uses) {
    const field = optionFor(options, use) ?? optionNamed(use.key, options);
    if (!field) {
      takeUnknown(line, use, options, [camelCase(use.key.split(".")[0]!), camelCase(use.key), use.key]);
      continue;
    }
    takeUse(line, use, field);
    if (field.builtIn && (words.length === 1 || !has(library, "unnormalizedFlags"))) line.exitEarly();
    if (field.type === "string" && has(library, "choices"))
      for (const value of use.values) line.checkChoice(field, value);
  }
  for (const word of isStrict(root) ? operands.filter(({ text }) => /^-+[^-\d.]/.test(text)) : []) {
    line.unknownOption(sliceToken(word, 0, /^[^=]*/.exec(word.text)![0].length), options);
  }
  const [name] = subcommands.length > 0 && operands.length === 0 && !words.includes("--") ? tail : [];
  const entry = name && fieldNamed(subcommands, name.text);
  if (name && !entry) line.unknownCommand(name);
  for (const option of has(library, "isRequired") ? root.options : []) {
    const { required, fallbacks, branch, partial, type } = option;
    // A switch is false when it is left out.
    if (required && !fallbacks && !branch && !partial && type !== "boolean" && !line.has(option)) line.missing(option);
  }
  if (entry) line.enter(entry, name);
  return line.finish();
}

/** A long name is understood in camel case too. */
function optionNamed(key: string, options: readonly Field[]): Field | undefined {
  return options.findLast(({ names }) => names.some(({ claim }) => camelCase(claim) === camelCase(key)));
}

function scan(words: readonly Token[], root: Command, options: readonly Field[]): Scan {
  if (has(root.library, "yargsParser") === false) return scanMinimist(words, root);
  const syntax = {
    ...YARGS_SYNTAX,
    "greedy-arrays": false,
    "halt-at-non-option": root.subcommands.length > 0,
    "unknown-options-as-args": isStrict(root),
  };
  return scanYargs(
    words,
    (key) => {
      // `--help` and `--version` are switches only where unknown options are refused.
      const field = optionNamed(key, isStrict(root) ? options : root.options);
      return field && { isSwitch: field.value === "none", isArray: !!field.repeatable, count: undefined };
    },
    syntax,
  );
}
