import type { Site } from "@argwise/model";
import type { Slot } from "../../evaluate/value.js";
import { isWithin, type Origin } from "../../syntax/nodes.js";
import { declaredClasses, declaredEntries, declaredFields, memberAt, slotAt } from "./declared.js";
import type { DeclaredEntry, DeclaredField, SettingPath, SourceSettings } from "./declared.js";

/** Which text stands for a setting. */
export type Side = "value" | "key";

/** The text inside `holder` that gives a slot: its own, or the spread that brings it. */
function within(slot: Slot | undefined, holder: Origin): Origin | undefined {
  return slot && [slot, ...(slot.via ?? [])].find((origin) => isWithin(origin, holder));
}

/**
 * The smallest text of a declaration that stands for one of its settings. A constant or helper that supplies the
 * setting may be right for its other users, so the mistake lies where it is used.
 */
export function originOfSetting(written: SourceSettings, path: SettingPath, side: Side = "value"): Origin | undefined {
  const { holder, call, index, init } = written;
  const member = side === "key" ? memberAt(written, path) : undefined;
  if (member && isWithin(member, holder)) return { node: member.key, file: member.file };
  for (let length = path.length; length > 0; length--) {
    const slot = slotAt(written, path.slice(0, length));
    const found = within(slot, holder) ?? (slot && [slot.value()].find((value) => isWithin(value, holder)));
    if (found) return found;
  }
  return slotAt(written, path.slice(0, 1)) && (within(call?.args.items[index], holder) ?? init);
}

function originInField(field: DeclaredField, path: SettingPath, side?: Side): Origin {
  const { holder, init } = field.settings;
  return originOfSetting(field.settings, path, side) ?? (isWithin(field.key, holder) ? field.key : init);
}

/** An entry's name, or the text in its `subcommand()` that brings the entry. */
export function originOfEntry(field: DeclaredField, entry: DeclaredEntry, path: SettingPath = [], side?: Side): Origin {
  const { member, settings, isLazy } = entry;
  const { holder } = field.settings;
  if (!isWithin(member, holder)) return within(member, holder) ?? within(field.call.args.items[0], holder) ?? field.key;
  return (isLazy && originOfSetting(settings!, path, side)) || { node: member.key, file: member.file };
}

/** The settings that a site's path leads into. The groups of an included class stand in its own `command()`. */
export function settingsAt({ command, fields, entry, setting }: Site): SourceSettings | undefined {
  const last = fields.at(-1);
  if (entry) return declaredEntries.get(entry)?.settings;
  const isGroup = !!last?.included && setting.length > 1 && (setting[0] === "oneOf" || setting[0] === "anyOf");
  if (last && !isGroup) return declaredFields.get(last)?.settings;
  return declaredClasses.get(last?.included ?? command)?.command;
}

/** Where a site is declared, in whichever class and file that is. */
export function originOfSite(site: Site, side?: Side): Origin | undefined {
  const field = site.fields.length > 0 ? declaredFields.get(site.fields.at(-1)!) : undefined;
  if (field && site.entry) return originOfEntry(field, declaredEntries.get(site.entry)!, site.setting, side);
  const written = settingsAt(site);
  if (field && written === field.settings) return originInField(field, site.setting, side);
  const isAction = site.setting[0] === "actions" && site.setting.length === 2;
  return written && (originOfSetting(written, site.setting, isAction ? "key" : side) ?? written.init);
}
