import { builderSettings, type Problem, type Site } from "@argwise/model";
import type { Fix } from "../api.js";
import { memberAt, type SettingPath, type Written } from "../declarations/declared.js";
import { settingsAt } from "../declarations/places.js";
import { automatic, suggestion } from "../edits/edit.js";
import { codeOf, removePart, renameSetting, setCode, setString } from "../fixes/settings.js";
import { isWithin, stringIn, unwrap } from "../syntax/nodes.js";
import type { Rule } from "./rule.js";

export const noUselessSettings: Rule = {
  id: "no-useless-settings",
  level: "warn",
  description: "Disallow settings that have no effect",
  fixable: true,
  marksKeyOf: ["required-default", "message", "unknown-setting"],
  advise: ({ problem, site }) => ({ fixes: () => fixesFor(problem, site, settingsAt(site)!) }),
};

const FIELD_SETTINGS = new Set<string>(Object.values(builderSettings).flat());

function fixesFor({ kind, subject, suggestion: meant }: Problem, site: Site, written: Written): (Fix | undefined)[] {
  const { setting, fields } = site;
  switch (kind) {
    case "required-default":
      // An option's default still shows in an instance that the author makes with `new`.
      return [remove(written, setting, fields.at(-1)!.kind === "subcommand"), remove(written, ["default"], false)];
    case "message":
      return [remove(written, setting, true)];
    case "unknown-preset":
      return meant ? [suggestion(`Change it to "${meant}"`, setString(written, setting, meant))] : [];
    default: {
      // Code may read a command's settings, and another builder's setting shows what the author is after.
      const isInert = !meant && fields.length > 0 && !FIELD_SETTINGS.has(subject!);
      return [meant ? rename(written, setting, meant) : undefined, remove(written, setting, isInert)];
    }
  }
}

function rename(written: Written, path: SettingPath, key: string): Fix | undefined {
  const member = memberAt(written, path);
  const lone = /^(aliases|conflicts|requires)$/.test(key) ? stringIn(member?.node) : undefined;
  const asList = lone === undefined ? [] : setCode(written, path, codeOf(written, [lone]));
  return suggestion(`Change it to "${key}"`, renameSetting(written, path, key), asList);
}

function remove(written: Written, path: SettingPath, isInert: boolean): Fix | undefined {
  const member = memberAt(written, path);
  if (!member || !isWithin(member, written.holder)) return undefined;
  // Any other expression may have an effect, or be the last use of an import.
  const isLiteral = unwrap(member.node).type === "Literal" || stringIn(member.node) !== undefined;
  return (isInert && isLiteral ? automatic : suggestion)(`Remove "${path.at(-1)}"`, removePart(written, path));
}
