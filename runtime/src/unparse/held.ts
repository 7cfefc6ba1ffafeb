import { needsAsync } from "../checks/needs-async.js";
import { enforce } from "../checks/enforce.js";
import { originOf } from "../declare/origin.js";
import { defaultOf, flagValue } from "../spec/defaults.js";
import type { Slot } from "../spec/layout.js";
import { childScope, entriesOf, isWaived, type Scope } from "../spec/scope.js";
import { isList } from "../spec/slot-traits.js";
import { same } from "./same.js";

/** An instance of an options class, or some of its fields. */
export type Values<T> = {
  readonly [Key in keyof T]?: T[Key] | (T[Key] extends readonly unknown[] ? Readonly<T[Key]> : Values<T[Key]>);
};

/** A field's value, on its way out. */
export interface Held {
  slot: Slot;
  /** For a flag, whether it is on. */
  value: unknown;
  /** Whether it would count in relations. */
  counts: boolean;
  /** Leaving it out gives the same value: always, or as long as its default function says the same again. */
  isDefault: boolean | "computed";
  /** A parse took it from its default. */
  wasDefault: boolean;
  /** It is what the `--no-` form of an option or a list gives. */
  isNegated?: boolean;
}

/** One command's values. */
export interface HeldCommand {
  scope: Scope;
  fields: Held[];
  /** A `standalone` subcommand frees it from its requirements. */
  waived: boolean;
}

export function inexpressible({ key }: Slot, why: string): Error {
  return new RangeError(`Cannot write the field "${key}": ${why}.`);
}

/** How an error refers to a value. */
export function shown({ settings }: Slot, text: string): string {
  return settings.secret ? "its value" : text;
}

/** The values of a command and of the subcommands that it holds. A field that is `undefined` is left out. */
export function heldCommands(scope: Scope, values: object): HeldCommand[] {
  const { slots, subcommand } = enforce(scope).layout;
  if (!values || typeof values !== "object") throw new TypeError("Expected an object of values.");
  const valueOf = ({ fields }: Slot): unknown =>
    fields.reduce<unknown>((holder, { name }) => {
      // A field that is called `valueOf` is not given by every object.
      const isOurs = holder != null && (Object.hasOwn(holder, name) || !(name in Object.prototype));
      return isOurs ? (holder as Record<string, unknown>)[name] : undefined;
    }, values);
  const origin = originOf(values);
  const fields = slots.flatMap((slot) => {
    const value = valueOf(slot);
    const parsed = origin?.layout?.byKey.get(slot.key);
    const wasDefault = !!parsed && (origin!.given?.[parsed.index]?.source ?? "default") === "default";
    return value === undefined ? [] : hold(slot, value, wasDefault);
  });
  const child = fields.find(({ slot }) => slot === subcommand)?.value as object | undefined;
  const below = child ? heldCommands(scopeOf(scope, child), child) : [];
  return [{ scope, fields, waived: isWaived(below.at(-1)?.scope ?? scope, scope.path.length) }, ...below];
}

function hold(slot: Slot, value: unknown, wasDefault: boolean): Held {
  const { kind, settings } = slot;
  if (kind === "subcommand") return { slot, value, counts: !wasDefault, isDefault: false, wasDefault };
  const isComputed = typeof settings.default === "function";
  if (slot.negatable && kind !== "flag" && same(value, settings.negated) && (!wasDefault || !isComputed)) {
    const isDefault = !isComputed && same(value, defaultOf(kind, settings));
    return { slot, value, counts: false, isDefault, wasDefault, isNegated: true };
  }
  if (kind === "map" && !(value instanceof Map)) throw inexpressible(slot, "it is not a Map");
  if (isList(slot) && !Array.isArray(value)) throw inexpressible(slot, "it is not an array");
  const size = kind === "map" ? (value as Map<string, unknown>).size : isList(slot) ? (value as unknown[]).length : 1;
  const isDefault = isComputed
    ? (wasDefault || size === 0) && isComputedDefault(slot, value, wasDefault)
    : same(value, defaultOf(kind, settings));
  if (kind !== "flag")
    return { slot, value, counts: size > 0 && !(kind === "counter" && value === 0), isDefault, wasDefault };
  const on = same(value, flagValue(settings, true));
  if (!on && !same(value, flagValue(settings, false)))
    throw inexpressible(slot, "it is neither of the flag's two values");
  return { slot, value: on, counts: on, isDefault, wasDefault };
}

function isComputedDefault({ kind, settings }: Slot, value: unknown, wasDefault: boolean): false | "computed" {
  try {
    return same(value, defaultOf(kind, settings)) && "computed";
  } catch {
    // The function reads other fields, which have no values here.
    return wasDefault && "computed";
  }
}

function scopeOf(scope: Scope, child: object): Scope {
  const entries = entriesOf(scope);
  const name = originOf(child)?.command;
  const entry =
    entries.find((entry) => entry.name === name && entry.spec() && child instanceof entry.spec()!.class!) ??
    entries.find((entry) => entry.spec()?.class === child.constructor) ??
    entries.find((entry) => entry.spec() && child instanceof entry.spec()!.class!);
  if (entry) return childScope(scope, entry)!;
  const unloaded = entries.find((entry) => !entry.spec());
  if (unloaded) throw needsAsync(`The subcommand "${unloaded.name}" is not loaded yet`);
  throw inexpressible(scope.layout.subcommand!, "it is not an instance of one of its subcommands");
}
