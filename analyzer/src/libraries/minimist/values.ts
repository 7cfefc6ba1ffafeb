import { holderOf, resultOf } from "../common/holders.js";
import { falseWhenAbsent, lenientValues, LIST_GUESSING, listedFacts } from "../common/name-list-values.js";
import type { LibraryValues } from "../values.js";
import { stopsProgram } from "./line.js";

const FALSE_ADVICE =
  "minimist sets each name in `boolean` to false when it is not given. Take the name out of that list.";

export const values: LibraryValues = {
  origins: (command) => command.uses.map((use) => resultOf(use, holderOf(lenientValues(command, command.options)))),
  facts(field, command) {
    const facts = listedFacts(field, command);
    const isFalse = field.settings?.has("boolean") && !field.settings.has("default") && command.extent === "whole";
    return isFalse ? { ...facts, absent: falseWhenAbsent(field, FALSE_ADVICE) } : facts;
  },
  guessing: ({ settings }) =>
    settings.has("unknown") || settings.get("boolean")?.value.kind === "primitive" ? undefined : LIST_GUESSING,
  optionBehind(name, { settings }) {
    const [listener, booleans] = [settings.get("unknown"), settings.get("boolean")];
    if (listener && stopsProgram(listener.value)) return undefined;
    const isSwitch = name.length > 1 && booleans?.value.kind === "primitive" && booleans.value.value === true;
    return { name, value: isSwitch ? "none" : "optional" };
  },
};
