import { truthIn } from "../../flow/source-value.js";
import { holderOf, resultOf } from "../common/holders.js";
import { lenientValues, LIST_GUESSING, listedFacts } from "../common/name-list-values.js";
import type { LibraryValues } from "../values.js";

export const values: LibraryValues = {
  origins: (command) => command.uses.map((use) => resultOf(use, holderOf(lenientValues(command, command.options)))),
  facts: listedFacts,
  guessing: ({ settings }) => (settings.has("unknown") ? undefined : LIST_GUESSING),
  optionBehind: (name, { settings }) =>
    truthIn(settings.get("unknown"), false) ? undefined : { name, value: "optional" },
};
