import { suggest } from "../messages/suggest.js";
import type { Refuse, ValueType } from "./value-type.js";

type Member = string | number | boolean;

/** One of the given members. Another letter case is accepted when only one member matches. */
export function choice<const T extends readonly Member[]>(...members: T): ValueType<T[number]>;
/** One of an array's members. */
export function choice<const T extends readonly Member[]>(members: T): ValueType<T[number]>;
/** A member of an enum, or of an object like one. The user types a string member's value, or a number's name. */
export function choice<const T extends Record<string, Member>>(members: T): ValueType<T[keyof T]>;
export function choice(...members: unknown[]): ValueType<unknown> {
  const first = members[0];
  const choices =
    first && typeof first === "object" && !Array.isArray(first)
      ? enumChoices(first as Record<string, Member>)
      : (Array.isArray(first) ? first : members).map(named);
  const read = (word: string, refuse: Refuse): unknown => {
    for (const member of choices) if (member[0] === word) return member[1];
    return readLoosely(word, choices, refuse);
  };
  const format = (value: unknown): string => choices.find((member) => member[1] === value)?.[0] ?? String(value);
  return { kind: "choice", choices, read, format, readJson: (json, refuse) => read(format(json), refuse) };
}

function named(member: unknown): readonly [string, unknown] {
  return [typeof member === "string" ? member : String(member), member];
}

function readLoosely(word: string, choices: readonly (readonly [string, unknown])[], refuse: Refuse): unknown {
  const alike = choices.filter(([name]) => name.toLowerCase() === word.toLowerCase());
  if (alike.length === 1) return alike[0]![1];
  const names = choices.map(([name]) => name);
  return refuse("expectedChoice", { choices: names, suggestion: suggest(word, names) });
}

function enumChoices(members: Record<string, Member>): (readonly [string, Member])[] {
  // A numeric enum also maps each number back to its name.
  const isReverse = (key: string, value: Member): boolean =>
    typeof value === "string" && typeof members[value] === "number" && String(members[value]) === key;
  return Object.entries(members)
    .filter(([key, value]) => !isReverse(key, value))
    .map(([key, value]) => [typeof value === "string" ? value : key, value]);
}
