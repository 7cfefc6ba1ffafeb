import { DeclarationError } from "../checks/declaration-error.js";
import { readClass } from "../declare/read-class.js";
import { isBare, isNegation } from "../parse/config.js";
import type { OptionsClass } from "../spec/command-spec.js";
import type { Slot } from "../spec/layout.js";
import { rootScope } from "../spec/scope.js";
import { isList } from "../spec/slot-traits.js";
import { needsOf } from "../unparse/choose.js";
import { heldCommands, inexpressible, shown, type HeldCommand, type Values } from "../unparse/held.js";
import { givesBack } from "../unparse/same.js";
import { readJsonValue } from "../values/from-json.js";
import { wordOf } from "../values/standard-schema.js";

/** What `JSON.parse` can give. */
export type Json = string | number | boolean | null | Json[] | JsonObject;

/** A JSON object. */
export interface JsonObject {
  [key: string]: Json;
}

/** The options as plain JSON data, which `fromJson`, `config` and `configFile()` read back. */
export function toJson<T extends object>(Class: OptionsClass<T>, options: Values<NoInfer<T>>): JsonObject {
  return commandJson(heldCommands(rootScope(readClass(Class)), options));
}

function commandJson([command, ...below]: HeldCommand[]): JsonObject {
  const result: JsonObject = {};
  for (const [{ slot, value, isNegated }, need] of needsOf(command!)) {
    let json: Json | undefined;
    if (slot.kind === "subcommand") json = { [below[0]!.scope.path.at(-1)!]: commandJson(below) };
    else if (need !== "avoid") json = isNegated ? negationJson(slot) : fieldJson(slot, value);
    if (json === undefined && need === "must")
      throw inexpressible(slot, `no JSON would be read as ${shown(slot, wordOf(value))}`);
    if (json === undefined) continue;
    const groups = slot.fields.slice(0, -1);
    const holder = groups.reduce(
      (outer, { name }) => (Object.hasOwn(outer, name) ? outer[name] : (outer[name] = {})) as JsonObject,
      result,
    );
    holder[slot.field.name] = json;
  }
  return result;
}

/** Whether JSON holds a value as it is. `null` does not count, since it stands for no value. */
export function isScalar(value: unknown): value is string | number | boolean {
  return typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}

function negationJson(slot: Slot): Json | undefined {
  const { negated } = slot.settings;
  if (isScalar(negated)) return negated;
  return isNegation(slot, false) ? false : undefined;
}

/** Undefined when no JSON gives the value. A flag's value is whether it is on. */
export function fieldJson(slot: Slot, value: unknown): Json | undefined {
  if (slot.kind === "flag" || slot.kind === "counter" || isBare(slot, value)) return value as Json;
  if (slot.kind !== "map" && !isList(slot)) return valueJson(slot, value);
  const items = [...(value as Map<string, unknown>).entries()].map(
    ([key, item]) => [key, valueJson(slot, item)] as const,
  );
  if (items.some(([, json]) => json === undefined)) return undefined;
  return (slot.kind === "map" ? Object.fromEntries(items) : items.map(([, json]) => json)) as Json;
}

/** The value as JSON writes it, where that is read back the same; else its word. */
function valueJson(slot: Slot, value: unknown): Json | undefined {
  const { type } = slot;
  const forms = [
    () => (type.kind === "custom" || Object.is(value, -0) ? undefined : (JSON.parse(JSON.stringify(value)) as Json)),
    () => type.format(value),
  ];
  for (const form of forms) {
    try {
      const json = form();
      if (json == null || (slot.kind === "option" && isNegation(slot, json))) continue;
      if (givesBack(type, value, (refuse) => readJsonValue(type, json, refuse))) return json;
    } catch (error) {
      if (error instanceof DeclarationError) throw error;
      // A bigint has no JSON form, and a value of another type may have no word.
    }
  }
  return undefined;
}
