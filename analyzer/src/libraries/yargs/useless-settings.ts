import { enclose, replace, suggestion } from "../../edits/edit.js";
import type { Call } from "../../flow/frame.js";
import { settingsIn, textIn, type SourceValue } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import { methodNameOf } from "../../model/rewrite.js";
import { stringIn } from "../../syntax/nodes.js";
import { misspelledSettings, type Vocabulary } from "../common/misspelled.js";
import { isAtLeast } from "../versions.js";

const rule = "no-useless-settings";
const VOCABULARY: Vocabulary = {
  library: "yargs",
  settings: `alias array boolean choices coerce config configParser conflicts count default defaultDescription demand
    demandOption deprecate deprecated desc describe description global group hidden implies nargs normalize number
    require required requiresArg skipValidation string type`.split(/\s+/),
  synonyms: { aliases: "alias", requires: "implies" },
  habits: { short: "alias", shortFlag: "alias", char: "alias", defaultValue: "default", multiple: "array" },
};

/** What yargs ignores of the settings that an option is given. */
export function uselessSettings(source: SourceValue, { library }: Command): DraftFinding[] {
  // Only a text that is written in place is surely no shorthand of the program's own.
  if (!textIn(source) || stringIn(source.node) === undefined || !isAtLeast(library, 9)) {
    return misspelledSettings(settingsIn(source), VOCABULARY);
  }
  const key = /^(string|number|boolean|array|count)$/.test(textIn(source)?.text ?? "") ? "type" : "describe";
  const braces = enclose(source, `{ ${key}: `, " }");
  const message = "yargs takes an object of settings here, and silently ignores a text.";
  return [{ rule, at: source, message, fixes: () => [suggestion(`Make it the option's \`${key}\``, braces)] }];
}

/** `describe("name", { … })`. */
export function settingsAsText(call: Call, at: SourceValue): DraftFinding {
  const method = methodNameOf(call);
  return {
    rule,
    at,
    message: "describe() takes a text, so yargs silently ignores these settings. Give them to option().",
    fixes: () => [suggestion("Call option() instead", method && replace(method, "option"))],
  };
}
