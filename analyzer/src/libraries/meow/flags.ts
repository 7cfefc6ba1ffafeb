import { suggestion } from "../../edits/edit.js";
import { isOpaque, stringOf } from "../../evaluate/value.js";
import {
  isComplete,
  settingsIn,
  textIn,
  textsIn,
  truthIn,
  type Setting,
  type SourceValue,
} from "../../flow/source-value.js";
import { leaveUnread, type Command, type LibraryVersion } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import type { Field } from "../../model/field.js";
import { drop, dropFrom, rename } from "../../model/rewrite.js";
import { bareName, dashed, defaultIn, requiredIn, rowField } from "../common/fields.js";
import { misnamed, misnamedBare } from "../common/misnamed.js";
import { misspelledSettings } from "../common/misspelled.js";
import { mistypedDefault } from "../common/mistyped-default.js";
import { tableIn, type Row } from "../common/table.js";
import { has, since } from "./features.js";
import { camelCase, kebabCase } from "./keys.js";

/** The settings that early versions do not have. */
const LATE = ["isRequired", "isMultiple", "shortFlag", "aliases", "choices"] as const;
/** The keys of `flags` that set the parser up. */
const NOT_FLAGS = ["--", "stopEarly", "_"];

export function readFlags(command: Command, table: SourceValue | undefined): void {
  const { library, findings } = command;
  const { rows, repeated, open } = tableIn(table);
  if (open) leaveUnread(command, table!);
  findings.push(...repeated);
  for (const row of rows.filter(({ key }) => !NOT_FLAGS.includes(key.text))) {
    const written = settingsIn(row);
    const settings = new Map(written);
    for (const name of LATE) if (has(library, name) === false) settings.delete(name);
    const option = optionOf(row, settings);
    command.options.push(option);
    findings.push(...misnamedIn(option, library), ...uselessSettings(option, written, library));
    const { type, repeatable: isMultiple = false } = option;
    const fallback = settings.get("default");
    if (fallback && has(library, "typeChecks") && (type === "string" || type === "number" || type === "boolean")) {
      // An empty default of a list counts as none.
      const isLeftOut = isMultiple && fallback.value.kind === "primitive" && !fallback.value.value;
      const multiple = has(library, "isMultiple") ? "isMultiple" : undefined;
      const expected = { type, isMultiple, multiple, typeAt: settings.get("type"), hasNumbers: true } as const;
      const mistake = mistypedDefault(option.label, fallback, expected, "meow throws on every run.");
      if (mistake && !isLeftOut && !option.partial) findings.push(mistake);
    }
  }
}

function optionOf(row: Row, settings: Map<string, Setting>): Field {
  const { key } = row;
  const name = key.text.length === 1 ? key.text : kebabCase(key.text);
  const lists = ["shortFlag", "alias", "aliases"].flatMap((name) => settings.get(name) ?? []);
  const aliases = lists.flatMap((list) =>
    textsIn(list).texts.map((at) => bareName(at, "alias", () => dropFrom(list, at), at.text.replace(/^-+/, ""))),
  );
  const written = stringOf(settings.get("type")?.value) ?? stringOf(row.value);
  const [, type, suffix] = /^(string|number|boolean)?(-?array)?$/.exec(written ?? "") ?? [];
  const isMultiple = truthIn(settings.get("isMultiple"), false);
  const isTypeKnown = !settings.has("type") || !isOpaque(settings.get("type")!.value);
  const isKnown = isComplete(row) || row.value.kind === "primitive";
  const repeatable = !!suffix || !!isMultiple;
  return {
    ...rowField(row, dashed(name)),
    key: camelCase(key.text),
    names: [bareName(key, "main", undefined, name), ...aliases.filter(({ claim }) => claim !== name && claim !== "")],
    settings,
    partial: !isKnown || !isTypeKnown || isMultiple === undefined || lists.some((list) => textsIn(list).open),
    type,
    value:
      type === "boolean" ? "none" : type || repeatable ? "required" : isKnown && isTypeKnown ? "optional" : undefined,
    repeatable,
    // meow has no setting for help, but programs that build their help text keep it here.
    help: textIn(settings.get("description"))?.text,
    fallbacks: defaultIn(settings.get("default")),
    choices: settings.get("choices"),
    required: requiredIn(settings.get("isRequired")),
  };
}

function misnamedIn({ names }: Field, library: LibraryVersion): DraftFinding[] {
  return names.flatMap(({ at }) => {
    if (at.isKey && /^[\w-]*-[\w-]*$/.test(at.text) && has(library, "keyChecks")) {
      const consequence = "holds a dash. meow throws on every run, because it wants the keys of `flags` in camel case.";
      return misnamed(at, consequence, camelCase(at.text.replace(/^-+/, "")));
    }
    // yargs-parser drops the dashes of an alias when it adds the camel-case spellings.
    if (/^-+[\w-]+$/.test(at.text) && has(library, "yargsParser") !== false) return [];
    const withDashes = `meow takes names without dashes, so this one does not stand for ${dashed(at.text.replace(/^-+/, ""))}.`;
    return (
      misnamedBare(
        at,
        withDashes,
        "meow takes all of it for one name, which a user cannot type as one argument.",
        shortSettingOf(library),
      ) ?? []
    );
  });
}

export function shortSettingOf(library: LibraryVersion): string {
  return has(library, "shortFlag") === false ? "alias" : "shortFlag";
}

function uselessSettings({ label }: Field, settings: Map<string, Setting>, library: LibraryVersion): DraftFinding[] {
  const short = shortSettingOf(library);
  const vocabulary = {
    library: "meow",
    settings: ["type", "default", "alias", ...LATE],
    synonyms: { short, required: "isRequired", multiple: "isMultiple", defaultValue: "default" },
  };
  const useless = (setting: Setting, message: string, meant?: string): DraftFinding => ({
    rule: "no-useless-settings",
    at: setting.key,
    message,
    fixes: () => [
      meant && !settings.has(meant) ? suggestion(`Change it to ${meant}`, rename(setting.key, meant)) : undefined,
      suggestion(`Remove ${setting.key.text}`, drop(setting)),
    ],
  });
  const found = misspelledSettings(settings, vocabulary);
  const alias = settings.get("alias");
  if (alias && has(library, "shortFlag")) {
    const meant = alias.value.kind === "array" ? "aliases" : "shortFlag";
    const message = `${label} has \`alias\`, which meow ${since("shortFlag")} renamed to \`${meant}\`. meow throws on every run.`;
    found.push(useless(alias, message, meant));
  }
  for (const name of LATE.filter((name) => has(library, name) === false)) {
    const setting = settings.get(name);
    const meant = name === "shortFlag" || name === "aliases" ? "alias" : undefined;
    const message = `meow has \`${name}\` only since version ${since(name)}. The version in use silently ignores it.`;
    // A program that has `alias` as well is written for either version.
    if (setting && !(meant && alias)) found.push(useless(setting, message, meant));
  }
  return found;
}
