import { kebabCase } from "@argwise/model";
import { settingsIn, truthIn } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { holderOf, resultOf, resultWith } from "../common/holders.js";
import { lenientValues, LIST_GUESSING, listedFacts, storedNamesOf } from "../common/name-list-values.js";
import type { LibraryValues } from "../values.js";
import { keysOf } from "./keys.js";

/** Whether a setting of `configuration` is on. Undefined when source does not show it. */
function isOn({ settings }: Command, name: string, absent: boolean): boolean | undefined {
  const configuration = settings.get("configuration");
  const isKnown = !configuration || configuration.value.kind === "object";
  return isKnown ? truthIn(settingsIn(configuration).get(name), absent) : undefined;
}

export const values: LibraryValues = {
  origins(command) {
    // A name in camel case gets an alias with dashes.
    const spellingsOf = (field: Field): string[] =>
      storedNamesOf(field).flatMap((name) => [...keysOf(name, command), ...(name.length > 1 ? [kebabCase(name)] : [])]);
    const argv = holderOf(lenientValues(command, command.options, spellingsOf));
    return command.uses.map((use) => resultOf(use, use.name === "detailed" ? resultWith(command, { argv }) : argv));
  },
  facts(field, command) {
    const facts = listedFacts(field, command);
    const negates = isOn(command, "boolean-negation", true) && isOn(command, "negation-prefix", false) === false;
    const readsFiles = command.settings.has("config");
    return {
      ...facts,
      actsAlone: facts.actsAlone || readsFiles,
      lostNegation: negates ? facts.lostNegation : undefined,
    };
  },
  guessing: ({ settings }) => (settings.has("configuration") ? undefined : LIST_GUESSING),
  optionBehind(key, command) {
    if (isOn(command, "unknown-options-as-args", false)) return undefined;
    const expands = key.length > 1 && /^[a-z][a-zA-Z]*$/.test(key) && isOn(command, "camel-case-expansion", true);
    return { name: expands ? key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`) : key, value: "optional" };
  },
};
