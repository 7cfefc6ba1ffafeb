import type { FieldKind } from "./command-spec.js";
import type { FieldSettings } from "./field-settings.js";

/** What a flag's field holds when it is on or off. */
export function flagValue(settings: FieldSettings, on: boolean): unknown {
  const side = on ? "on" : "off";
  return side in settings ? settings[side] : on;
}

/** A field's value when no source gives one. Collections are copied, so that no two instances share one. */
export function defaultOf(kind: FieldKind, settings: FieldSettings): unknown {
  const value = typeof settings.default === "function" ? (settings.default as () => unknown)() : settings.default;
  if (kind === "flag") return flagValue(settings, value === true);
  if (kind === "counter") return value ?? 0;
  if (kind === "list" || kind === "rest") return Array.isArray(value) ? [...(value as unknown[])] : (value ?? []);
  if (kind === "map") return new Map(value instanceof Map ? value : Object.entries(value ?? {}));
  return value;
}
