import type { Site } from "@argwise/model";
import { combine, type Change } from "../../../edits/edit.js";
import { stringOf } from "../../../evaluate/value.js";
import { stringIn } from "../../../syntax/nodes.js";
import { declaredFields, memberAt, slotAt, type SettingPath, type SourceSettings } from "../declared.js";
import { settingsAt } from "../places.js";
import { codeOf, removePart, renameSetting, setCode } from "./settings.js";

/** Gives a setting another key. A lone string becomes a list where the new setting takes one. */
export function renameSettingAt(written: SourceSettings, path: SettingPath, key: string): Change {
  const lone = /^(aliases|conflicts|requires)$/.test(key) ? stringIn(memberAt(written, path)?.node) : undefined;
  const asList = lone === undefined ? [] : setCode(written, path, codeOf(written, [lone]));
  return combine(renameSetting(written, path, key), asList);
}

/** Two fields often name each other in `conflicts`, and either entry keeps the conflict alive. So both go. */
export function removeConflictMirror(site: Site, removal: Change): Change {
  const { fields, setting, command } = site;
  const name = setting[0] === "conflicts" ? stringOf(slotAt(settingsAt(site)!, setting)?.value()) : undefined;
  const siblings = (fields.at(-2)?.included ?? command).fields;
  const rival = siblings.find((field) => field.name === name && field !== fields.at(-1));
  const index = rival?.settings.conflicts?.indexOf(fields.at(-1)!.name) ?? -1;
  return index < 0 ? removal : combine(removal, removePart(declaredFields.get(rival!)!.settings, ["conflicts", index]));
}
