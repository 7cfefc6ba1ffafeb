import { isMendedBySubclasses } from "../libraries/argwise/blame.js";
import { settingsAt } from "../libraries/argwise/places.js";
import { suggestion } from "../edits/edit.js";
import { removePart, setString } from "../libraries/argwise/edits/settings.js";
import type { Rule } from "./rule.js";

export const validReferences: Rule = {
  id: "valid-references",
  level: "error",
  description: "Require references to name another field",
  advise(blame, { relations }) {
    if (isMendedBySubclasses(blame, relations)) return undefined;
    const { problem, site } = blame;
    const { subject, suggestion: meant } = problem;
    const written = settingsAt(site)!;
    return {
      fixes: () => [
        meant ? suggestion(`Change it to "${meant}"`, setString(written, site.setting, meant)) : undefined,
        suggestion(`Remove "${subject}"`, removePart(written, site.setting)),
      ],
    };
  },
};
