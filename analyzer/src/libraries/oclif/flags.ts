import { suggestion } from "../../edits/edit.js";
import { isOpaque } from "../../evaluate/value.js";
import type { Command } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import type { Field, Name, Reference } from "../../model/field.js";
import { misnamedBare, misnamedShort } from "../common/misnamed.js";
import { misspelledSettings, type Vocabulary } from "../common/misspelled.js";
import { addSetting, drop, dropFrom, revalue } from "../../model/rewrite.js";
import type { Row } from "../common/table.js";
import {
  itemsIn,
  settingsIn,
  textIn,
  textsIn,
  truthIn,
  type SourceText,
  type SourceValue,
} from "../../flow/source-value.js";
import { builtOf, type Built } from "./builders.js";
import { tooNew, tooNewIn } from "./features.js";
import { charAsAlias } from "./edits.js";

const DEMANDS = new Map<string, Reference["demand"]>([
  ["exclusive", "conflicts"],
  ["dependsOn", "requires"],
  ["exactlyOne", undefined],
  ["atLeastOne", undefined],
  ["combinable", undefined],
]);

/** The type of value that each builder gives, unless it gets a `parse`. */
const TYPES = new Map<string | undefined, string>([
  ...["boolean", "help", "version"].map((builder) => [builder, "boolean"] as const),
  ...["string", "option", "custom", "enum", "build"].map((builder) => [builder, "string"] as const),
  ...["integer", "url", "file", "directory"].map((builder) => [builder, builder] as const),
]);

const VOCABULARY: Vocabulary = {
  library: "oclif",
  settings: `aliases allowNo allowStdin atLeastOne char charAliases combinable default defaultHelp delimiter dependsOn
    deprecateAliases deprecated description env exactlyOne exclusive exists helpGroup helpLabel helpValue hidden
    ignoreStdin max min multiple multipleNonGreedy name noCacheDefault options parse relationships required
    summary`.split(/\s+/),
  synonyms: { short: "char", choices: "options" },
  lists: ["aliases", "exclusive", "dependsOn"],
  short: "char",
  habits: {
    alias: "aliases",
    conflicts: "exclusive",
    requires: "dependsOn",
    implies: "dependsOn",
    defaultValue: "default",
  },
};

/** A flag that `Flags.custom` or `Flags.option` makes may have settings of its own. */
function isBuiltIn({ type }: Built): boolean {
  return type !== undefined && type !== "custom" && type !== "option" && type !== "build";
}

export function misspelledIn(built: Built): DraftFinding[] {
  return isBuiltIn(built) ? misspelledSettings(settingsIn(built.call?.settings), VOCABULARY) : [];
}

/** What flags and arguments have in common. */
export function fieldOf({ key, branch }: Row, label: string, { type, settings, isKnown }: Built): Field {
  const [fallback, required] = [settings.get("default"), settings.get("required")];
  return {
    key: key.text,
    label,
    site: key,
    joined: key,
    branch,
    names: [],
    partial: !isKnown,
    type: settings.has("parse") ? undefined : TYPES.get(type),
    help: textIn(settings.get("summary") ?? settings.get("description"))?.text,
    hidden: truthIn(settings.get("hidden"), false),
    deprecated: truthIn(settings.get("deprecated"), false),
    settings,
    fallbacks: fallback && [{ ...fallback, setting: "default", remove: () => drop(fallback) }],
    // The default of a flag with a `parse` of its own is what that would return, not a word.
    choices: settings.has("parse") ? undefined : settings.get("options"),
    range:
      type === "integer" && !settings.has("parse") ? { min: settings.get("min"), max: settings.get("max") } : undefined,
    required: required && truthIn(required, false) ? { at: required.key, undo: () => drop(required) } : undefined,
  };
}

export function addFlag(command: Command, row: Row): void {
  const built = builtOf(row);
  const { settings } = built;
  for (const name of tooNewIn(built, command.library)) {
    settings.delete(name);
    if (isBuiltIn(built)) command.findings.push(...tooNew(name, built));
  }
  const field: Field = { ...fieldOf(row, `--${row.key.text}`, built), ...traitsOf(built) };
  const add = (spelling: string, at: SourceText, role: Name["role"], remove?: Name["remove"]): void => {
    field.names.push({ spelling, claim: spelling, at, role, remove });
  };
  const addLong = (at: SourceText, remove?: Name["remove"]): void => {
    const dashes = `oclif adds the dashes itself, so a user would have to type --${at.text}.`;
    const mistake = misnamedBare(at, dashes, "A user cannot type it as one argument.", "char");
    if (mistake) command.findings.push(mistake);
    add(`--${at.text}`, at, remove ? "alias" : "main", remove);
    if (truthIn(settings.get("allowNo"), false)) add(`--no-${at.text}`, at, "implied");
  };
  addLong(row.key);
  for (const name of ["char", "charAliases", "aliases"]) {
    const list = settings.get(name);
    const { texts, open } = textsIn(list);
    field.partial ||= open && (isOpaque(list!.value) || list!.value.kind === "array");
    for (const at of texts) {
      const remove: Name["remove"] = () => dropFrom(list!, at);
      const mistake =
        name === "char" && misnamedShort(at, "oclif looks at one character at a time, so it never matches.");
      if (mistake) {
        const fixes: DraftFinding["fixes"] = () => [charAsAlias(at, field, command), ...(mistake.fixes?.() ?? [])];
        command.findings.push({ ...mistake, fixes });
      } else if (at.text.length === 1) add(`-${at.text}`, at, "alias", remove);
      else addLong(at, remove);
    }
  }
  field.env = textIn(settings.get("env"));
  field.references = referencesOf(built);
  command.findings.push(...listSettings(built), ...misspelledIn(built));
  command.options.push(field);
  command.referable.set(row.key.text, field);
}

function traitsOf({ type, settings }: Built): Partial<Field> {
  // A flag can also be a plain object, whose `type` is "boolean" or "option".
  const kind = type ?? textIn(settings.get("type"))?.text;
  if (kind === undefined) return {};
  if (TYPES.get(kind) === "boolean") return { value: "none", type: "boolean", builtIn: kind !== "boolean" };
  const repeatable = !!truthIn(settings.get("multiple"), false);
  return {
    value: "required",
    valueName: textIn(settings.get("helpValue"))?.text.replace(/^<(.*)>$/, "$1"),
    repeatable,
    variadic: repeatable && truthIn(settings.get("multipleNonGreedy"), false) === false,
  };
}

/** The settings that only a flag with `multiple` has. */
function listSettings({ settings, isKnown, call }: Built): DraftFinding[] {
  const multiple = settings.get("multiple");
  if (!isKnown || !call?.settings || truthIn(multiple, false) !== false) return [];
  return [...settingsIn(call.settings).values()]
    .filter(
      (setting) =>
        /^(delimiter|multipleNonGreedy)$/.test(setting.key.text) && truthIn(settings.get(setting.key.text), false),
    )
    .map((setting) => ({
      rule: "no-useless-settings",
      at: setting.key,
      message: `\`${setting.key.text}\` is for a flag with \`multiple\`. Without that, oclif ignores it.`,
      fixes: () => [
        suggestion(
          "Add multiple: true",
          multiple ? revalue(multiple, true) : addSetting(call.at, call.settings, "multiple: true"),
        ),
        suggestion(`Remove ${setting.key.text}`, drop(setting)),
      ],
    }));
}

function referencesOf({ settings }: Built): Reference[] {
  const inList = (list: SourceValue | undefined, setting: string, demand?: Reference["demand"]): Reference[] =>
    itemsIn(list).flatMap((item) => {
      // `{ name, when }` holds only under a condition.
      const at = textIn(item) ?? textIn(settingsIn(item).get("name"));
      const remove: Reference["remove"] = () =>
        dropFrom(list!, item, setting === "relationships" ? () => drop(item) : undefined);
      return at ? { at, setting, demand: textIn(item) && demand, remove } : [];
    });
  const related = itemsIn(settings.get("relationships")).flatMap((relationship) => {
    const parts = settingsIn(relationship);
    const type = textIn(parts.get("type"))?.text;
    return inList(
      parts.get("flags"),
      "relationships",
      type === "all" ? "requires" : type === "none" ? "conflicts" : undefined,
    );
  });
  return [...[...DEMANDS].flatMap(([setting, demand]) => inList(settings.get(setting), setting, demand)), ...related];
}
