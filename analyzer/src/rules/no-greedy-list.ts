import { settingsAt } from "../libraries/argwise/places.js";
import { suggestion } from "../edits/edit.js";
import { changeSettings, codeOf, removeSetting } from "../libraries/argwise/edits/settings.js";
import type { Rule } from "./rule.js";

export const noGreedyList: Rule = {
  id: "no-greedy-list",
  level: "warn",
  description: "Disallow a list that swallows the positionals after it",
  advise: ({ problem: { at } }) => ({
    fixes() {
      const written = settingsAt(at)!;
      const split = changeSettings(written, { arity: undefined, separator: codeOf(written, ",") });
      return [
        suggestion("Take one word for each use", removeSetting(written, "arity")),
        at.fields.at(-1)!.settings.separator ? undefined : suggestion("Split one word at commas", split),
      ];
    },
  }),
};
