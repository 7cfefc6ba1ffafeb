import type { Slot } from "../spec/layout.js";
import { isList } from "../spec/slot-traits.js";
import { wordOf } from "../values/standard-schema.js";
import { inexpressible, shown, type Held } from "./held.js";
import { givesBack, same } from "./same.js";

/** The text of each of a field's values, before a list's are joined. */
export function textsOf({ slot, value }: Held): string[] {
  const { separator, implicit } = slot.settings;
  if (slot.kind === "map") {
    return [...(value as Map<string, unknown>)].map(([key, item]) => {
      if (implicit !== undefined && same(item, implicit) && key && !key.includes(separator || "=")) return key;
      const text = key + (separator || "=") + textOf(slot, item);
      if (key && text.indexOf(separator || "=") === key.length) return text;
      throw inexpressible(slot, `the key "${key}" is empty or contains the separator`);
    });
  }
  if (!isList(slot)) return [textOf(slot, value)];
  return (value as unknown[]).map((item) => {
    const text = textOf(slot, item);
    if (separator && text.includes(separator))
      throw inexpressible(slot, `${shown(slot, `"${text}"`)} contains the separator`);
    return text;
  });
}

function textOf(slot: Slot, value: unknown): string {
  const { type } = slot;
  let text: string;
  try {
    text = type.format(value);
  } catch {
    throw inexpressible(slot, `${shown(slot, wordOf(value))} is not of its type`);
  }
  if (givesBack(type, value, (refuse) => type.read(text, refuse))) return text;
  throw inexpressible(slot, `${shown(slot, `"${text}"`)} would not be read as the same value`);
}
