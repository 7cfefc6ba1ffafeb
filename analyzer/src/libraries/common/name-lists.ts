import { suggestion } from "../../edits/edit.js";
import { isUndefined } from "../../evaluate/value.js";
import { isComplete, itemsIn, settingsIn, textIn, type SourceText, type SourceValue } from "../../flow/source-value.js";
import { leaveUnread, type Command } from "../../model/command.js";
import type { Field, Name } from "../../model/field.js";
import { drop, dropFrom } from "../../model/rewrite.js";
import { bareName, dashed, defaultIn } from "./fields.js";
import { fixedTogether, misnamedBare } from "./misnamed.js";
import { misspelledSettings, type Vocabulary } from "./misspelled.js";
import { tableIn, type Row } from "./table.js";

/** How a parser in minimist's manner reads its settings: `{ string: ["out"], alias: { o: "out" }, default: {…} }`. */
export interface Dialect extends Vocabulary {
  /** The settings that list names, such as `string` and `boolean`. */
  lists: readonly string[];
  /** The settings other than `alias` and `default` that are tables by name. */
  tables?: readonly string[];
  /** A default of `true` or `false` makes an option a switch. */
  typesByDefault?: boolean;
  /** It understands a name in `alias` that is written with its dashes. */
  forgivesDashes?: boolean;
  /** What it does with an option that is in both `string` and `boolean`. */
  withBothTypes: string;
}

/** These name the positionals. */
const NOT_OPTIONS = ["_", "--"];

const mentions = new WeakMap<Field, SourceText[]>();

/** Every string and key that names an option in such settings. Its `names` hold only the first for each name. */
export function mentionsOf(option: Field): SourceText[] {
  return mentions.get(option) ?? [];
}

/** The mentions of a command's options, but for their `names`. */
export function repeatedNames({ options }: Command): { at: SourceText; field: Field }[] {
  return options.flatMap((field) =>
    mentionsOf(field).flatMap((at) => (field.names.some((name) => name.at.node === at.node) ? [] : { at, field })),
  );
}

function mention(option: Field, ...texts: SourceText[]): Field {
  mentions.set(option, [...mentionsOf(option), ...texts]);
  return option;
}

/** Adds the options that such settings declare. An option's `settings` tell which lists and tables have it. */
export function readNameLists(command: Command, source: SourceValue | undefined, dialect: Dialect): void {
  const settings = settingsIn(source);
  const add = (at: SourceText, row?: Row): Field | undefined =>
    NOT_OPTIONS.includes(at.text)
      ? undefined
      : mention(optionClaiming(command, at.text) ?? addOption(command, [at], row), at);
  const rowsOf = (name: string): Row[] => {
    const table = settings.get(name);
    const { rows, repeated, open } = tableIn(table);
    if (open) leaveUnread(command, table!);
    command.findings.push(...repeated);
    return rows;
  };

  if (!isComplete(source)) leaveUnread(command, source!);
  for (const [name, setting] of settings) command.settings.set(name, setting);
  command.findings.push(...misspelledSettings(settings, dialect));
  const known = new Set(command.options);
  for (const row of rowsOf("alias")) addAliases(command, row, dialect);
  for (const name of dialect.lists) {
    const list = settings.get(name);
    if (list?.value.kind === "primitive" && !textIn(list)) continue;
    if (list?.value.kind === "array" && list.value.open) leaveUnread(command, list);
    for (const item of itemsIn(list)) {
      // yargs-parser takes `{ key: "tags", string: true }` in `array`.
      const at = textIn(item) ?? textIn(settingsIn(item).get("key"));
      if (at) add(at)?.settings?.set(name, item);
      else leaveUnread(command, item);
    }
  }
  for (const name of ["default", ...(dialect.tables ?? [])]) {
    for (const row of rowsOf(name)) add(row.key, row)?.settings?.set(name, row);
  }
  for (const option of command.options) if (!known.has(option)) settle(option, command, dialect);
}

/** The option that a name reaches. Of two that claim it, that is the later one. */
export function optionClaiming({ options }: Pick<Command, "options">, name: string): Field | undefined {
  return options.findLast(({ names }) => names.some(({ claim }) => claim === name));
}

function addOption(command: Command, texts: readonly SourceText[], row: Row | undefined): Field {
  const [site] = texts as [SourceText];
  const names = texts.map((at) => bareName(at, "alias"));
  const field = { key: undefined, label: "", site, joined: site, branch: row?.branch, names, settings: new Map() };
  command.options.push(field);
  return field;
}

function addAliases(command: Command, row: Row, { forgivesDashes }: Dialect): void {
  const items = itemsIn(row);
  const texts = [row.key, ...items.flatMap((item) => textIn(item) ?? [])].map((at) =>
    forgivesDashes ? { ...at, text: at.text.replace(/^-+/, "") } : at,
  );
  const holders = new Set(texts.flatMap(({ text }) => optionClaiming(command, text) ?? []));
  const [option = addOption(command, texts.slice(0, 1), row), ...others] = [...holders].filter((holder) =>
    isSame(holder, texts),
  );
  command.options = command.options.filter((each) => !others.includes(each));
  mention(option, ...others.flatMap(mentionsOf), ...texts);
  for (const name of [...others.flatMap(({ names }) => names), ...texts.map((at) => bareName(at, "alias"))]) {
    if (!option.names.some(({ claim }) => claim === name.claim)) option.names.push(name);
  }
  for (const name of option.names.filter(({ at }) => texts.includes(at))) {
    name.remove = () => (name.at.isKey ? drop(name.at) : dropFrom(row, name.at, () => drop(row.key)));
  }
  option.settings?.set("alias", row);
  const isOpen = texts.length <= items.length || (row.value.kind === "array" && row.value.open);
  if (isOpen && !isUndefined(row.value)) option.partial = true;
}

/** Two rows of `alias` that share only a letter are two options, unless their long names are spellings of one word. */
function isSame({ names }: Field, texts: readonly SourceText[]): boolean {
  const longOf = (all: string[]): string[] =>
    all.filter((name) => name.length > 1).map((name) => name.toLowerCase().replace(/[-_]/g, ""));
  const [earlier, later] = [longOf(names.map(({ claim }) => claim)), longOf(texts.map(({ text }) => text))];
  if (earlier.length === 0 || later.length === 0) return true;
  return earlier.some((a) => later.some((b) => a.startsWith(b) || b.startsWith(a)));
}

/** Works out an option's key and value, once all the settings have named it. */
function settle(option: Field, { findings }: Command, dialect: Dialect): void {
  const { library } = dialect;
  const { names, settings = new Map<string, SourceValue>() } = option;
  const isListed = ({ claim }: Name): boolean =>
    [...settings.values()].some((item) => item !== settings.get("alias") && textIn(item)?.text === claim);
  const long = names.filter(({ claim }) => claim.length > 1);
  const main = long.find(isListed) ?? long[0] ?? names[0]!;
  option.names = [{ ...main, role: "main", remove: undefined }, ...names.filter((name) => name !== main)];
  option.key = main.claim;
  option.label = main.spelling;
  option.fallbacks = defaultIn(settings.get("default"));

  const fallback = option.fallbacks?.[0]?.value;
  const shown = fallback?.kind === "primitive" ? typeof fallback.value : undefined;
  const implied =
    shown === "string" || shown === "number" || (shown === "boolean" && dialect.typesByDefault) ? shown : undefined;
  option.type = ["count", "boolean", "string", "number"].find((name) => settings.has(name)) ?? implied;
  const takesValue = !!option.type || ["array", "narg", "normalize"].some((name) => settings.has(name));
  option.value = /^(boolean|count)$/.test(option.type ?? "") ? "none" : takesValue ? "required" : "optional";
  option.variadic = settings.has("array") && option.value !== "none";
  option.repeatable = settings.has("array") || settings.has("count");

  const mistakes = names.flatMap(({ at }) => {
    const withDashes = `${library} takes names without dashes, so this one does not stand for ${dashed(at.text.replace(/^-+/, ""))}.`;
    return (
      misnamedBare(
        at,
        withDashes,
        `${library} takes all of it for one name, which a user cannot type as one argument.`,
      ) ?? []
    );
  });
  findings.push(...fixedTogether(mistakes));
  const [asString, asBoolean] = [settings.get("string"), settings.get("boolean")];
  if (!asString || !asBoolean) return;
  findings.push({
    rule: "no-useless-settings",
    at: asBoolean,
    other: { at: asString, message: "It is declared a string here" },
    message: `${option.label} is in both \`string\` and \`boolean\`. ${dialect.withBothTypes}`,
    fixes: () => [
      suggestion("Remove it from boolean", drop(asBoolean)),
      suggestion("Remove it from string", drop(asString)),
    ],
  });
}
