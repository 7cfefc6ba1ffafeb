import { isFieldSetting, unknownSettings, type Problem, type Site } from "@argwise/model";
import type { Fix } from "../api.js";
import type { ArgwiseCall } from "../libraries/argwise/builders.js";
import { memberAt, type SettingPath, type Written } from "../libraries/argwise/declared.js";
import { settingsAt } from "../libraries/argwise/places.js";
import { MAKER_SETTINGS } from "../libraries/argwise/vocabulary.js";
import { automatic, suggestion } from "../edits/edit.js";
import { removeItem } from "../edits/lists.js";
import { replaceKey } from "../edits/strings.js";
import type { Env } from "../evaluate/env.js";
import { evaluate } from "../evaluate/evaluate.js";
import { itemAt } from "../evaluate/value.js";
import {
  changeSettings,
  codeOf,
  removePart,
  renameSetting,
  setCode,
  setString,
} from "../libraries/argwise/edits/settings.js";
import { isWithin, placeOf, stringIn, unwrap } from "../syntax/nodes.js";
import type { Mistake, Rule } from "./rule.js";

export const noUselessSettings: Rule = {
  id: "no-useless-settings",
  level: "warn",
  description: "Disallow settings that have no effect",
  fixable: true,
  marksKeyOf: ["required-default", "message", "takes-next", "optional-default", "unknown-setting"],
  advise: ({ problem, site }) => ({ fixes: () => fixesFor(problem, site, settingsAt(site)!) }),
  inspect: ({ calls, top }) => calls.flatMap((call) => strangersIn(call, top)),
};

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
      const isInert = !meant && fields.length > 0 && !isFieldSetting(subject!);
      const instead = meant ? rename(written, setting, meant) : requireOne(site, written);
      return [instead, remove(written, setting, isInert)];
    }
  }
}

/** A list is made required by its `min`. */
function requireOne({ fields, setting }: Site, written: Written): Fix | undefined {
  const { kind, settings } = fields.at(-1) ?? {};
  if ((kind !== "list" && kind !== "rest") || setting[0] !== "required") return undefined;
  const isMeant = settings!.required === true && settings!.min === undefined;
  return isMeant ? suggestion('Use "min: 1"', changeSettings(written, { required: undefined, min: "1" })) : undefined;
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

/** A value type or `lazy()` keeps no settings that it does not know, so only source shows them. */
function strangersIn({ node, name }: ArgwiseCall, top: Env): Mistake[] {
  const known = MAKER_SETTINGS.get(name);
  const call = known && evaluate(node, top);
  const settings = call?.kind === "call" ? itemAt(call.args, name === "lazy" ? 1 : 0) : undefined;
  if (settings?.kind !== "object") return [];
  const problems = unknownSettings([...settings.members.keys()], known!, `${name}()`);
  return problems.flatMap(({ subject, message, suggestion: meant }) => {
    const member = settings.members.get(subject)!;
    // A constant may serve something else too.
    if (!isWithin(member, call!)) return [];
    const key = { node: member.key, file: member.file };
    const fixes = (): (Fix | undefined)[] => [
      meant ? suggestion(`Change it to "${meant}"`, replaceKey(key, member.property, meant)) : undefined,
      suggestion(`Remove "${subject}"`, removeItem({ ...key, node: member.property })),
    ];
    return { at: placeOf(key), message, fixes };
  });
}
