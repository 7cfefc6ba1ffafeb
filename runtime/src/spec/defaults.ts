import type { FieldKind } from "./command-spec.js";
import type { FieldSettings } from "./field-settings.js";

/** What a flag's field holds when it is on or off. */
export function flagValue(settings: FieldSettings, on: boolean): unknown {
  if (on) return "on" in settings ? settings.on : true;
  return "off" in settings ? settings.off : false;
}

/** A field's value when no source gives one. Collections are copied, so that no two instances share one. */
export function defaultOf(kind: FieldKind, settings: FieldSettings): unknown {
  let value = settings.default;
  if (typeof value === "function") value = (value as () => unknown)();
  if (kind === "flag") return settings.optional && value === undefined ? value : flagValue(settings, value === true);
  if (kind === "counter") return value ?? 0;
  if (kind === "list" || kind === "rest") return Array.isArray(value) ? [...(value as unknown[])] : (value ?? []);
  if (kind === "map") return new Map(value instanceof Map ? value : Object.entries(value ?? {}));
  return value;
}

/** What `--no-x` gives an option or a list. An array is copied, so that no two instances share it. */
export function negatedValue({ negated }: FieldSettings): unknown {
  return Array.isArray(negated) ? [...(negated as unknown[])] : negated;
}

/** Whether a parse needs the settings that the new instance made, since their functions may use its `this`. */
export function hasCallbacks(settings: FieldSettings): boolean {
  return settings.validate !== undefined || typeof settings.default === "function";
}
