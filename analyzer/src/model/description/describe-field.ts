import { isUndefined, type Value } from "../../evaluate/value.js";
import { itemsIn, numberIn, textsIn, type SourceValue } from "../../flow/source-value.js";
import type { Command } from "../command.js";
import type { Field, Name, Positional, Reference } from "../field.js";
import type { DescribedField, DescribedOption, DescribedPositional, Json, UnknownSetting } from "./format.js";

/** A default that is nested deeper, or that holds itself, counts as unknown. */
const MOST_DEPTH = 8;

/** An option as JSON, without its place. `command` declares it. */
export function describeOption(field: Field, command: Command): DescribedOption {
  const names = namesOf(field);
  const others = (demand: Reference["demand"]): string[] | undefined => {
    const references = field.references?.filter((reference) => reference.demand === demand) ?? [];
    const targets = references.flatMap(({ at }) => command.referable.get(at.text) ?? []);
    return unlessEmpty(targets.flatMap((target) => (target === field ? [] : namesOf(target).slice(0, 1))));
  };
  return {
    names,
    negations: unlessEmpty(field.names.map(({ spelling }) => spelling).filter((name) => !names.includes(name))),
    key: field.key,
    value: field.value,
    builtIn: !!field.builtIn,
    undeclared: field.undeclared || undefined,
    valueName: field.valueName,
    valueCount: field.valueCount,
    required: (!!field.required && !field.branch) || undefined,
    variadic: field.variadic || undefined,
    repeatable: field.repeatable || undefined,
    global: field.global || undefined,
    conflicts: others("conflicts"),
    requires: others("requires"),
    ...settingsOf(field),
  };
}

/** A positional as JSON, without its place. */
export function describePositional(field: Positional): DescribedPositional {
  const { key, label, arity, needsWord } = field;
  const shown = /^[<[`]?(?:\.\.\.)?([^\s<>[\]|`]+?)\.*(?:[>\]|`]|$)/.exec(label)?.[1];
  return {
    // Some libraries show the key in capitals.
    name: (shown === key?.toUpperCase() ? key : shown) ?? key ?? "",
    key,
    required: arity && (arity === "list" ? !!needsWord : (needsWord ?? arity === "required")),
    variadic: arity && arity === "list",
    afterDashes: field.afterDashes || undefined,
    ...settingsOf(field),
  };
}

/** A field's spellings, the main one first, without those that the library derives from them. */
export function namesOf({ names }: Field): string[] {
  const written = names.filter(({ role }) => role !== "implied");
  const isMain = ({ role, spelling }: Name): number => Number(written[0] ? role === "main" : spelling.length > 2);
  const sorted = (written[0] ? written : names).toSorted((a, b) => isMain(b) - isMain(a));
  return [...new Set(sorted.map(({ spelling }) => spelling))];
}

/** A list without repeats, or undefined for an empty one, which JSON leaves out. */
export function unlessEmpty<T>(items: readonly T[]): T[] | undefined {
  return items.length > 0 ? [...new Set(items)] : undefined;
}

function settingsOf(field: Field): DescribedField {
  const unknown: UnknownSetting[] = [];
  function read<T>(
    setting: UnknownSetting,
    source: SourceValue | undefined,
    convert: (source: SourceValue) => T | undefined,
  ): T | undefined {
    if (!source || isUndefined(source.value)) return undefined;
    const value = convert(source);
    if (value === undefined) unknown.push(setting);
    return value;
  }
  const variables = variablesOf(field);
  if (variables.open) unknown.push("env");
  const fallback = field.fallbacks?.find(({ setting }) => setting === "default");
  return {
    type: field.type,
    default: read("default", fallback, ({ value }) => jsonOf(value, MOST_DEPTH)),
    choices: read("choices", field.choices, choicesIn),
    min: read("min", field.range?.min, finiteIn),
    max: read("max", field.range?.max, finiteIn),
    env: unlessEmpty([...(field.env ? [field.env] : []), ...variables.texts].map(({ text }) => text)),
    unknown: unlessEmpty(unknown),
    partial: field.partial || undefined,
    hidden: field.hidden || undefined,
    deprecated: field.deprecated || undefined,
    help: field.help || undefined,
  };
}

/** A field may name several variables, of which the model has the first. */
function variablesOf({ env, settings }: Field): ReturnType<typeof textsIn> {
  const setting = settings?.get("env");
  const { texts, open } = textsIn(setting?.value.kind === "primitive" ? undefined : setting);
  return { texts: env ? texts : [], open };
}

function finiteIn(source: SourceValue): number | undefined {
  const value = numberIn(source);
  return Number.isFinite(value) ? value : undefined;
}

function choicesIn(source: SourceValue): string[] | undefined {
  if (source.value.kind === "array" && source.value.open) return undefined;
  const items = itemsIn(source);
  const words = items.flatMap(({ value }) => (value.kind === "primitive" ? String(value.value) : []));
  return words.length === items.length ? unlessEmpty(words) : undefined;
}

function jsonOf(value: Value, depth: number): Json | undefined {
  if (value.kind === "primitive") {
    const { value: data } = value;
    return typeof data === "bigint" || (typeof data === "number" && !Number.isFinite(data)) ? undefined : data;
  }
  if ((value.kind !== "array" && value.kind !== "object") || value.open || depth === 0) return undefined;
  const entries: [string | number, Json][] = [];
  for (const [key, slot] of value.kind === "array" ? value.items.entries() : value.members) {
    const data = slot.condition ? undefined : jsonOf(slot.value(), depth - 1);
    if (data === undefined) return undefined;
    entries.push([key, data]);
  }
  return value.kind === "array" ? entries.map(([, data]) => data) : Object.fromEntries(entries);
}
