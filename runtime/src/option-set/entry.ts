import { listOf } from "../spec/names.js";
import { typeOf } from "../values/standard-schema.js";
import type { StandardSchema, ValueType } from "../values/value-type.js";
import { readPrototype, refusePrototype, type Prototype } from "./prototype.js";

export type AnyType<T = unknown> = ValueType<T> | StandardSchema<T>;

/** What `OptionSet.add` takes after the handler. */
export interface EntrySettings {
  /** Turns a word into a value. A list gives each of the option's values its own type, and sets the arity. */
  type?: AnyType | readonly AnyType[] | undefined;
  /** How many values the option takes. By default, 1. */
  arity?: number | undefined;
  /** The parse fails when the option is not given. */
  required?: boolean | undefined;
  /** Leaves the option out of `describe()` and of suggestions. */
  hidden?: boolean | undefined;
  /** Gives the handler the `RemainingWords`, after its values. */
  remaining?: boolean | undefined;
}

/** The words after an option and its values. The parse goes on with those that the handler leaves. */
export interface RemainingWords {
  /** The next word, which stays where it is. */
  peek(): string | undefined;
  /** Takes the next `count` words, or all of them, as they were typed. */
  take(count?: number): string[];
}

/** One option of a set. */
export interface Entry extends Prototype {
  description: string;
  handler: (...values: unknown[]) => unknown;
  settings: EntrySettings;
  arity: number;
  /** One for each value, or one for all. */
  types: ValueType<unknown>[];
}

export function createEntry(prototype: string, description: string, handler: unknown, settings: EntrySettings): Entry {
  const { names, isDefault, values, separators } = readPrototype(prototype);
  const refuse = (fault: string): never => refusePrototype(prototype, "no-useless-settings", fault);
  const types = listOf(settings.type as readonly AnyType[] | undefined).map(typeOf);
  const { arity = types.length || 1 } = settings;
  if (typeof description !== "string" || typeof handler !== "function") refuse("needs a description, then a handler");
  if (!Number.isInteger(arity) || arity < 1) refuse(`has the arity ${arity}, which is not a whole number above 0`);
  if (Array.isArray(settings.type) && types.length !== arity) refuse(`has ${types.length} types for ${arity} values`);
  if (isDefault && (arity > 1 || (names.length === 0 && values !== "none")))
    refuse('gives values to "<>", which takes one argument at a time');
  if (values === "none" && (arity > 1 || (types.length > 0 && !isDefault)))
    refuse('takes no value, so an arity or a type has no effect; end it with "=" or ":"');
  if (arity === 1 && separators.length > 0) refuse("has separators, which need an arity above 1");
  return {
    names,
    isDefault,
    values,
    separators: separators.length > 0 ? separators.filter(Boolean) : [":", "="],
    description,
    handler: handler as Entry["handler"],
    settings,
    arity,
    types: types.length > 0 ? types : [typeOf(undefined)],
  };
}

/** Cuts a word into at most `count` values. Of two separators at one place, the one listed first wins. */
export function splitValues(word: string, { separators }: Entry, count: number): string[] {
  const values: string[] = [];
  let start = 0;
  for (let at = 0; at < word.length && values.length < count - 1;) {
    const separator = separators.find((text) => word.startsWith(text, at));
    if (!separator) at++;
    else {
      values.push(word.slice(start, at));
      start = at += separator.length;
    }
  }
  return [...values, word.slice(start)];
}
