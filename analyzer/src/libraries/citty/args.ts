import type { Change } from "../../edits/edit.js";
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
import { leaveUnread, type Command } from "../../model/command.js";
import type { Field, Positional } from "../../model/field.js";
import { addSetting, drop, dropFrom, revalue } from "../../model/rewrite.js";
import { bareName, dashed, defaultIn, requiredIn, rowField } from "../common/fields.js";
import { misnamedBare } from "../common/misnamed.js";
import { misspelledSettings } from "../common/misspelled.js";
import { mistypedDefault } from "../common/mistyped-default.js";
import { tableIn, type Row } from "../common/table.js";
import { usesParseArgs } from "./features.js";

export const VOCABULARY = {
  library: "citty",
  settings: ["type", "description", "negativeDescription", "valueHint", "alias", "default", "required", "options"],
  synonyms: { short: "alias", shortFlag: "alias", aliases: "alias", choices: "options", defaultValue: "default" },
};

/** Reads a command's `args`, which holds its options and its positionals. */
export function readArgs(command: Command, table: SourceValue | undefined): void {
  const { rows, repeated, open } = tableIn(table);
  if (open) leaveUnread(command, table!);
  command.findings.push(...repeated);
  for (const row of rows) {
    const settings = settingsIn(row);
    command.findings.push(...misspelledSettings(settings, VOCABULARY));
    if (stringOf(settings.get("type")?.value) === "positional") command.positionals.push(positionalOf(row, settings));
    else command.options.push(optionOf(row, settings, command));
  }
}

function fieldOf(row: Row, label: string, settings: Map<string, Setting>): Field {
  return {
    ...rowField(row, label),
    settings,
    partial: !isComplete(row),
    help: textIn(settings.get("description"))?.text,
    valueName: textIn(settings.get("valueHint"))?.text,
    fallbacks: defaultIn(settings.get("default")),
    required: requiredIn(settings.get("required")),
  };
}

/** A positional is required unless it has a default or `required: false`. */
function positionalOf(row: Row, settings: Map<string, Setting>): Positional {
  const field = fieldOf(row, row.key.text.toUpperCase(), settings);
  const [required, fallback] = [settings.get("required"), settings.get("default")];
  const mayHaveDefault = field.partial || (!!fallback && isOpaque(fallback.value));
  const isRequired = truthIn(required, true);
  const isOptional = isRequired === false || (!!field.fallbacks && !mayHaveDefault);
  const arity = isOptional ? "optional" : isRequired && !mayHaveDefault ? "required" : undefined;
  const setArity = (wanted: "required" | "optional"): Change => {
    if (wanted === "required") return fallback || !required ? undefined : drop(required);
    return required ? revalue(required, false) : addSetting(row, row, "required: false");
  };
  return { ...field, type: "string", arity, needsWord: arity === "required", setArity, movable: row.key.item };
}

function optionOf(row: Row, settings: Map<string, Setting>, { library, findings }: Command): Field {
  const option = fieldOf(row, dashed(row.key.text), settings);
  const list = settings.get("alias");
  const { texts, open } = textsIn(list);
  option.names = [bareName(row.key, "main"), ...texts.map((at) => bareName(at, "alias", () => dropFrom(list!, at)))];
  for (const { at } of option.names) {
    const withDashes = `citty takes names without dashes, so this one does not stand for ${dashed(at.text.replace(/^-+/, ""))}.`;
    const mistake = misnamedBare(
      at,
      withDashes,
      "citty takes all of it for one name, which a user cannot type as one argument.",
      "alias",
    );
    if (mistake) findings.push(mistake);
  }

  const setting = settings.get("type");
  const written = stringOf(setting?.value);
  const [fallback] = option.fallbacks ?? [];
  const isNew = usesParseArgs(library);
  option.partial ||= open || (!!setting && isOpaque(setting.value));
  // 0.1 goes by the default's type where it has no other.
  const shown = isNew === false && fallback?.value.kind === "primitive" ? typeof fallback.value.value : undefined;
  const type = written === "enum" ? "string" : (written ?? shown);
  option.type = /^(string|boolean)$/.exec(type ?? "")?.[0];
  if (type || !option.partial) option.value = type === "boolean" ? "none" : type || isNew ? "required" : "optional";
  if (written === "enum") option.choices = settings.get("options");

  if (isNew && fallback && !option.partial) {
    const expected = {
      type: written === "boolean" ? "boolean" : "string",
      isMultiple: false,
      typeAt: setting,
    } as const;
    const consequence = "citty then silently ignores every option of the command, and takes them all for positionals.";
    const mistake = mistypedDefault(option.label, fallback, expected, consequence);
    if (mistake) findings.push(mistake);
  }
  return option;
}
