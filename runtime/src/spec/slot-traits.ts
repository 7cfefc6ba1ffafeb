import { localize } from "../messages/locale.js";
import type { Say } from "../messages/translate.js";
import type { Slot } from "./layout.js";
import { kebabCase } from "./names.js";
import { spell, type Syntax } from "./syntax.js";

export function isPositional({ kind }: Slot): boolean {
  return kind === "positional" || kind === "rest";
}

export function isList({ kind }: Slot): boolean {
  return kind === "list" || kind === "rest";
}

export function takesValue({ kind }: Slot): boolean {
  return kind !== "flag" && kind !== "counter" && kind !== "subcommand";
}

/** Whether a parse fails when no source gives the field. */
export function isRequired(slot: Slot): boolean {
  const { required, min = 0, default: fallback } = slot.settings;
  if (slot.kind === "option") return required === true;
  if (slot.kind === "positional") return required ?? fallback === undefined;
  if (slot.kind === "subcommand") return required !== false && fallback === undefined;
  return isList(slot) && min > 0 && fallback === undefined;
}

/** The most words that a positional field takes. */
export function capacityOf({ kind, settings }: Slot): number {
  return kind === "rest" ? (settings.max ?? Infinity) : 1;
}

/** What stands for the field's value in help. */
export function valueNameOf({ settings, field }: Pick<Slot, "settings" | "field">, say?: Say): string {
  return (say?.own ?? localize)(settings.valueName ?? kebabCase(field.name));
}

/** How messages refer to a field: `--force`, or `<file>`. */
export function labelOf(slot: Slot, syntax: Syntax, say?: Say): string {
  return slot.names[0] ? spell(slot.names[0], syntax) : `<${valueNameOf(slot, say)}>`;
}

/** Whether so many values make whole uses of a list. With a separator, a word may hold any number. */
export function fitsArity({ arity, settings }: Slot, count: number): boolean {
  return !(count % Number(arity)) || !!settings.separator;
}
