import { isOneCharacter, namesOf, type Problem, type Site } from "@argwise/model";
import type { Fix } from "../api.js";
import { culpritOf } from "../libraries/argwise/blame.js";
import { settingsAt } from "../libraries/argwise/places.js";
import { automatic, suggestion, type Change } from "../edits/edit.js";
import { entryAt, renameEntry } from "../libraries/argwise/edits/commands.js";
import { removePart, removeSetting, renameSetting, setString, withAlias } from "../libraries/argwise/edits/settings.js";
import type { Rule } from "./rule.js";

export const validNames: Rule = {
  id: "valid-names",
  level: "error",
  description: "Require names that can be typed",
  fixable: true,
  advise: (blame) => ({ fixes: () => fixesFor(blame.problem, culpritOf(blame)) }),
};

const DASHES = /^[-\u2010-\u2015]+/;

function fixesFor({ kind, subject = "" }: Problem, site: Site): (Fix | undefined)[] {
  const written = settingsAt(site);
  if (kind === "nameless") return [suggestion('Remove "long: false"', removeSetting(written!, "long"))];
  const bare = subject.replace(DASHES, "");
  // A name such as `out <file>` or `level=N` has its value's name after it.
  const [head = ""] = bare.trim().split(/[\s=:]+(?:[<[]|[A-Z]+$)/);
  const name = head
    .split(/[\s=:]+/)
    .filter(Boolean)
    .join("-");
  if (!name)
    return site.setting.length > 0 ? [suggestion("Remove it", written && removePart(written, site.setting))] : [];

  if (site.setting[0] === "short" && !isOneCharacter(name)) {
    const isKnown = namesOf(site.fields.at(-1)!, "").some(({ text, short }) => !short && text === name);
    const [initial] = name;
    return [
      isKnown ? undefined : suggestion(`Make "${name}" an alias`, withAlias(written!, name, { short: undefined })),
      suggestion(`Change it to "${initial}"`, rename(site, initial!)),
    ];
  }
  // The runtime refuses a class with such a name, so no working program can change.
  if (name === bare && kind === "leading-dash") return [automatic("Remove the dashes", rename(site, name))];
  return [suggestion(`Change it to "${name}"`, rename(site, name))];
}

function rename(site: Site, name: string): Change {
  const { setting } = site;
  const written = settingsAt(site);
  if (site.entry && setting.length === 0) return renameEntry(entryAt(site)!, name);
  if (setting[0] === "actions") return renameSetting(written!, setting, name);
  return written && setString(written, setting.length > 0 ? setting : ["long"], name);
}
