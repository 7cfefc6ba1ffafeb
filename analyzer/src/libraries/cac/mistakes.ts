import { enclose, insert, suggestion } from "../../edits/edit.js";
import { exportPath, isOpaque, isUndefined } from "../../evaluate/value.js";
import { settingsIn, textIn, type SourceText, type SourceValue } from "../../flow/source-value.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import type { Field } from "../../model/field.js";
import { drop } from "../../model/rewrite.js";
import { placeOf } from "../../syntax/nodes.js";
import { misnamed } from "../common/misnamed.js";
import { ignoredSetting, misspelledSettings } from "../common/misspelled.js";

const VOCABULARY = { library: "cac", settings: ["default", "type"], synonyms: { defaultValue: "default" } };
/** What other parsers have, and what a user would expect to be enforced. */
const FOREIGN = ["required", "choices", "alias"];

/** What is wrong with a string of flags. `words` are the names as cac splits them. */
export function misnamedFlags(flags: SourceText, words: readonly SourceText[]): DraftFinding[] {
  const late = /^([^<[]*?)\s*[<[][^>\]]*[>\]],?\s*(--?\w[^]*)$/.exec(flags.text);
  if (late) {
    const consequence =
      "has a name after a value. cac reads names only up to the first bracket, so it does not know the later one.";
    return [misnamed(flags, consequence, `${late[1]}, ${late[2]}`)];
  }
  return words.flatMap((word) => {
    const { text } = word;
    if (/[\s|]-/.test(text)) {
      const consequence = "has no comma between its flags. cac takes all of it for one name, which never matches.";
      return misnamed(word, consequence, text.split(/[\s|]+/).join(", "));
    }
    if (text.endsWith("=")) {
      return misnamed(
        word,
        `ends in "=". cac takes that for a part of the name, which then never matches.`,
        `${text.slice(0, -1)} `,
      );
    }
    if (!/^-[^-.][^.]/.test(text)) return [];
    const consequence = `has one dash and several letters. cac reads each letter as an option, so only -${text} matches.`;
    return misnamed(word, consequence, `-${text}`, words.length > 1 ? text.slice(0, 2) : undefined);
  });
}

/** What cac ignores of the arguments that follow an option's flags. */
export function uselessSettings(
  { label }: Field,
  help: SourceValue | undefined,
  config: SourceValue | undefined,
): DraftFinding[] {
  const rule = "no-useless-settings";
  if (help?.value.kind === "object" && !config) {
    const message = `The settings of ${label} stand in the place of its description. cac silently ignores them.`;
    const fixes: DraftFinding["fixes"] = () => [
      suggestion("Add an empty description", insert(help.file, placeOf(help).start, '"", ')),
    ];
    return [{ rule, at: help, message, fixes }];
  }
  if (config && config.value.kind !== "object" && !isOpaque(config.value) && !isUndefined(config.value)) {
    const isDefault = config.value.kind !== "function";
    // Without a default, the value is just as falsy.
    if (config.value.kind === "primitive" && !config.value.value) return [];
    const message = `cac takes an object of settings after the description of ${label}, and silently ignores this ${isDefault ? "default" : "function"}.`;
    const fixes: DraftFinding["fixes"] = () => [
      isDefault ? suggestion("Make it the default", enclose(config, "{ default: ", " }")) : undefined,
      suggestion("Remove it", drop(config)),
    ];
    return [{ rule, at: config, message, fixes }];
  }
  const settings = settingsIn(config);
  // A table that is not written in the call may also serve the program's own checks.
  const isInline = config?.node.type === "ObjectExpression";
  const foreign = isInline ? FOREIGN.flatMap((name) => settings.get(name) ?? []) : [];
  const type = isInline ? settings.get("type") : undefined;
  // A function of the author's own is left alone, since some programs patch cac to call it.
  const isConstructor = !!type && exportPath(type.value, "globalThis") !== undefined;
  const ignoredType: DraftFinding[] =
    type && (isConstructor || textIn(type))
      ? [
          {
            rule,
            at: type.key,
            message: `cac reads \`type\` only when it is an array, which makes ${label} a list. It silently ignores this one.`,
            fixes: () => [suggestion("Remove type", drop(type))],
          },
        ]
      : [];
  return [
    ...ignoredType,
    ...misspelledSettings(settings, VOCABULARY),
    ...foreign.map((setting) => ignoredSetting(setting, "cac", undefined)),
  ];
}
