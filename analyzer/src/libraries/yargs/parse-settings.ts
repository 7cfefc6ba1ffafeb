import { isComplete, numberIn, settingsIn, textIn, truthIn } from "../../flow/source-value.js";
import type { Command, MemberUse } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { YARGS_SYNTAX, type YargsShape } from "../common/yargs-scanner.js";
import { claimOf, expandsCase } from "./scope.js";

/** The calls of some methods on a path of commands, in the order in which yargs makes them. */
export function callsOn(path: readonly Command[], methods: RegExp): MemberUse[] {
  return path.flatMap(({ uses }) => uses.filter(({ name, args }) => args && methods.test(name)));
}

/** Whether `strict()` or one of its narrower forms is surely on. */
export function isOn(path: readonly Command[], method: RegExp): boolean {
  const last = callsOn(path, method).at(-1);
  return !!last && !last.branch && truthIn(last.args?.[0], true) === true;
}

/** Whether middleware may change the values before yargs checks them. */
export function isRewritten(path: readonly Command[]): boolean {
  return callsOn(path, /^middleware$/).some(({ args }) => truthIn(args?.[1], false) !== false);
}

/** Undefined when source does not show the configuration. */
export function syntaxOf(path: readonly Command[]): typeof YARGS_SYNTAX | undefined {
  const given = path
    .findLast(({ settings }) => settings.has("parserConfiguration"))
    ?.settings.get("parserConfiguration");
  if (!isComplete(given)) return undefined;
  const settings = settingsIn(given);
  const entries = Object.entries(YARGS_SYNTAX).map(([name, absent]) => {
    const setting = settings.get(name);
    return [name, typeof absent === "boolean" ? truthIn(setting, absent) : setting ? textIn(setting)?.text : absent];
  });
  return entries.some(([, value]) => value === undefined)
    ? undefined
    : (Object.fromEntries(entries) as typeof YARGS_SYNTAX);
}

/** The options that the last command of a path accepts, its own first. A positional can be given as an option too. */
export function optionsOn(path: readonly Command[]): Field[] {
  return path
    .toReversed()
    .flatMap(({ options, implied, positionals }, depth) =>
      [...options, ...implied, ...positionals].filter(({ global }) => depth === 0 || global !== false),
    );
}

/** The declarations that a typed key sets. yargs merges them into one option. */
export function fieldsFor(command: Command, options: readonly Field[], key: string): Field[] {
  const expands = expandsCase(command);
  const fold = (name: string): string => name.replace(/[-_]/g, "").toLowerCase();
  const isSame = (name: string, typed: string): boolean =>
    name === typed ||
    (expands && (claimOf(name) === claimOf(typed) || (typed.includes("-") && claimOf(typed.toLowerCase()) === name))) ||
    (expands && /[-_].*[-_]|^[A-Z]/.test(name) && fold(name) === fold(typed));
  const namesOf = (field: Field): string[] => [
    ...field.names.map(({ at }) => at.text.replace(/^-+(?=.)/, "")),
    ...("arity" in field ? field.label.replace(/\s|\.*[\][<>]/g, "").split("|") : []),
  ];
  const named = (typed: string): Field[] =>
    options.filter((field) => namesOf(field).some((name) => isSame(name, typed)));
  const [holder = key] = key.split(".");
  const direct = named(key).length > 0 ? named(key) : named(holder);
  return [...new Set([...direct, ...direct.flatMap(namesOf).flatMap(named)])];
}

export function shapeOf(named: readonly Field[], typed: string): YargsShape | undefined {
  if (named.length === 0) return undefined;
  // `--db.host` is known if `db` is, but has none of its settings.
  const fields = named.filter(({ key }) => !typed.includes(".") || key?.includes("."));
  const counts = fields.map(
    ({ settings }) =>
      numberIn(settings?.get("nargs")) ?? (truthIn(settings?.get("requiresArg"), false) ? 1 : undefined),
  );
  return {
    isSwitch: fields.some(({ value, type }) => value === "none" || type === "boolean"),
    isArray: fields.some(({ repeatable, type }) => repeatable && type !== "count"),
    count: counts.find((count) => count !== undefined),
  };
}

/** Whether a key belongs to an option that `config()`, `showHidden()` or `completion()` adds without being given a name. */
export function isAddedByMethod(path: readonly Command[], key: string): boolean {
  const added = {
    config: /^config$/,
    showHidden: /^(showHidden|addShowHiddenOpt)$/,
    getYargsCompletions: /^completion$/,
  };
  return Object.entries(added).some(([name, method]) => claimOf(key) === name && callsOn(path, method).length > 0);
}

/** Whether a word runs the command that `completion()` adds. */
export function isCompletionCommand(path: readonly Command[], word: string): boolean {
  return callsOn(path, /^completion$/).some(({ args }) => (textIn(args?.[0])?.text ?? "completion") === word);
}

/** Whether source shows the calls on the program itself, whose settings hold for every command below it. */
export function isRootSeen([root]: readonly Command[]): boolean {
  return !!root && (root.extent === "whole" || !!root.isParsed);
}
