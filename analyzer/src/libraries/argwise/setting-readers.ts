import { spend, type Evaluation } from "../../evaluate/env.js";
import { isUndefined, stringOf, type Slot, type Value } from "../../evaluate/value.js";
import type { SettingPath, SourceSettings } from "./declared.js";

/** The reading of one setting. */
export interface Cursor {
  evaluation: Evaluation;
  slots: SourceSettings["slots"];
  path: SettingPath;
  /** Says that the result is not all of the setting. */
  doubt(): void;
}

/** Gives a setting, or a part of one, as the model holds it. Undefined when it is unknown or ill-typed. */
export type SettingReader<T = unknown> = (value: Value, cursor: Cursor) => T | undefined;

/** Stands for a function of the author's, which is never run. */
export const standIn = (): true => true;

export const text: SettingReader<string> = stringOf;

export const truth: SettingReader<boolean> = (value) =>
  value.kind === "primitive" && typeof value.value === "boolean" ? value.value : undefined;

export const amount: SettingReader<number> = (value) =>
  value.kind === "primitive" && typeof value.value === "number" ? value.value : undefined;

export function exactly<const T>(...allowed: T[]): SettingReader<T> {
  return (value) => allowed.find((one) => value.kind === "primitive" && value.value === one);
}

export function either(...shapes: SettingReader[]): SettingReader {
  return (value, cursor) => shapes.reduce<unknown>((result, shape) => result ?? shape(value, cursor), undefined);
}

/** Reads a member or item, and notes where it stands. */
export function readPart<T>(slot: Slot, step: string | number, shape: SettingReader<T>, cursor: Cursor): T | undefined {
  const path = [...cursor.path, step];
  const isAffordable = spend(cursor.evaluation, path.length);
  const result = isAffordable ? shape(slot.value(), { ...cursor, path }) : undefined;
  if (result !== undefined || typeof step === "string") cursor.slots.set(path.join("/"), slot);
  if (result === undefined && !(isAffordable && isUndefined(slot.value()))) cursor.doubt();
  return result;
}

/** The known items of a list. As in the runtime, a lone string counts as a list of one. */
export function listOf<T>(shape: SettingReader<T>): SettingReader<T[]> {
  return (value, cursor) => {
    if (value.kind !== "array") {
      const lone = stringOf(value) ? shape(value, cursor) : undefined;
      return lone === undefined ? undefined : [lone];
    }
    if (value.open) cursor.doubt();
    const list: T[] = [];
    for (const slot of value.items) {
      const item = readPart(slot, list.length, shape, cursor);
      if (item === undefined) cursor.doubt();
      else list.push(item);
    }
    return list;
  };
}

/** The known members of an object. Those that have no shape are skipped. */
export function recordOf(shapeFor: (key: string) => SettingReader | undefined): SettingReader<Record<string, unknown>> {
  return (value, cursor) => {
    if (value.kind !== "object") return undefined;
    if (value.open) cursor.doubt();
    const entries = [...value.members].flatMap(([key, member]) => {
      const shape = shapeFor(key);
      const part = shape && readPart(member, key, shape, cursor);
      return part === undefined ? [] : [[key, part] as const];
    });
    return Object.fromEntries(entries);
  };
}

export function objectOf(shapes: Record<string, SettingReader>): SettingReader<Record<string, unknown>> {
  return recordOf((key) => (Object.hasOwn(shapes, key) ? shapes[key] : undefined));
}

/** For a setting of which a part would mislead. */
export function whole<T>(shape: SettingReader<T>): SettingReader<T> {
  return (value, cursor) => {
    let isWhole = true;
    const result = shape(value, { ...cursor, doubt: () => (isWhole = false) });
    return isWhole ? result : undefined;
  };
}

/** A text of the author's: a string, or a string for each language. */
export const localized: SettingReader = either(text, whole(recordOf(() => text)));

/** A function that nothing in the model depends on. */
export const hook: SettingReader = (value) => (value.kind === "function" ? standIn : undefined);

/** No setting nests deeper, but a cyclic or doubling constant may. */
const DEEPEST = 6;

/** Any primitive, or arrays and objects of them. */
export const data: SettingReader = (value, cursor) => {
  if (value.kind === "primitive") return value.value;
  if (cursor.path.length > DEEPEST) return undefined;
  return value.kind === "array" ? listOf(data)(value, cursor) : recordOf(() => data)(value, cursor);
};
