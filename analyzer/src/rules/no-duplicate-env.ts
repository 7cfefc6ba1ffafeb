import { kebabCase, layoutOf } from "@argwise/model";
import { ownFieldAt } from "../libraries/argwise/blame.js";
import { suggestion } from "../edits/edit.js";
import { freeName } from "../model/free-names.js";
import { removeSetting, setString } from "../libraries/argwise/edits/settings.js";
import type { Rule } from "./rule.js";

export const noDuplicateEnv: Rule = {
  id: "no-duplicate-env",
  level: "warn",
  description: "Disallow two fields that read one variable",
  advise: ({ problem: { subject }, site, other, owner }) => ({
    fixes() {
      const field = ownFieldAt(site, owner) ?? ownFieldAt(other, owner);
      if (!field) return [];
      const { spec, settings } = field;
      // `APP_KEEP` on `keepAll` gives `APP_KEEP_ALL`.
      const [prefix = ""] = /^[^_]+_/.exec(subject!) ?? [];
      const own = kebabCase(spec.name).toUpperCase().replace(/\W/g, "_");
      const isTaken = (name: string): boolean =>
        layoutOf(owner.spec).slots.some(({ variables }) => variables.includes(name));
      const name = freeName([own.startsWith(prefix) ? own : prefix + own], isTaken, "_");
      return [
        suggestion(
          `Use ${name} for "${spec.name}"`,
          setString(settings, Array.isArray(spec.settings.env) ? ["env", 0] : ["env"], name),
        ),
        suggestion(`Remove "env" from "${spec.name}"`, removeSetting(settings, "env")),
      ];
    },
  }),
};
