import type { Evaluation } from "../../evaluate/env.js";
import { isUndefined } from "../../evaluate/value.js";
import type { SourceSettings } from "./declared.js";
import { data, readPart, whole, type SettingReader } from "./setting-readers.js";

/** Settings as the model holds them. */
export interface Settled<T> {
  settings: T;
  unknown?: string[];
}

/** Reads a settings object by a table of shapes. `possible` are the settings that an unknown part may hold. */
export function readSettings<T>(
  { value, slots }: SourceSettings,
  shapes: Record<string, SettingReader>,
  evaluation: Evaluation,
  possible: readonly string[] = Object.keys(shapes),
): Settled<T> {
  if (value.kind !== "object") return { settings: {} as T, ...(!isUndefined(value) && { unknown: [...possible] }) };
  const unknown = new Set(value.open ? possible.filter((key) => !value.members.has(key)) : []);
  const entries = [...value.members].flatMap(([key, member]) => {
    const cursor = { evaluation, slots, path: [], doubt: () => void unknown.add(key) };
    const isSetting = Object.hasOwn(shapes, key);
    const result = readPart(member, key, isSetting ? shapes[key]! : whole(data), cursor);
    // A key that is no setting is a mistake whatever its value.
    if (!isSetting && !member.unsure && unknown.delete(key)) return [[key, true] as const];
    return result === undefined && unknown.has(key) ? [] : [[key, result] as const];
  });
  return { settings: Object.fromEntries(entries) as T, ...(unknown.size > 0 && { unknown: [...unknown] }) };
}
