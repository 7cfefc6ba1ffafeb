import { suggest } from "../messages/suggest.js";
import type { MessageKey } from "../messages/default-messages.js";
import { watchHeap } from "../process/heap.js";
import type { CommandSpec, EntrySpec } from "../spec/command-spec.js";
import { defaultOf } from "../spec/defaults.js";
import type { Slot } from "../spec/layout.js";
import { entriesOf } from "../spec/scope.js";
import { isList } from "../spec/slot-traits.js";
import { wordOf } from "../values/standard-schema.js";
import { hasSecrets, MASK, MAX_ERRORS, report, reportFile, voiceOf } from "./report.js";
import type { Place } from "./result.js";
import { type Run, type Use } from "./state.js";
import { firstVariable } from "./variables.js";

/** A config, or a part of one. */
export interface ConfigLayer extends Place {
  json: unknown;
  /** The keys that lead to it, joined by dots. */
  path?: string;
  /** For a file: the line of each member of each object and array. */
  lines?: Map<object, Record<string, number>>;
}

/** Files config under the fields, for each command on the path that has not had its turn. */
export function readConfig(run: Run): void {
  run.levels.forEach((level, depth) => {
    if (level.config) return;
    const { layout, spec, path } = (run.level = level).scope;
    const parent = run.levels[depth - 1];
    const { config } = run.settings;
    level.config = [];
    for (const slot of layout.configFiles) absorb(run, spec, "", readFile(run, slot));
    if (!parent && config != null) absorb(run, spec, "", { json: config });
    for (const sections of parent?.config![parent.scope.layout.subcommand!.index] ?? []) {
      absorb(run, spec, "", memberOf(sections, path.at(-1)!));
    }
  });
  run.level = run.levels.at(-1)!;
}

/** The subcommand of the highest config that has a section for just one. */
export function configuredEntry(run: Run): EntrySpec | undefined {
  const sections = choosingSections(run);
  const named = entriesOf(run.level.scope).filter((entry) => sections && memberOf(sections, entry.name));
  return named.length === 1 ? named[0] : undefined;
}

/** The sections that may choose a subcommand. Those that `fromJson` reads always do, since it has no arguments. */
export function choosingSections({ level: { scope, config }, sealed }: Run): ConfigLayer | undefined {
  const { index, settings } = scope.layout.subcommand!;
  return settings.fromConfig === false && !sealed ? undefined : config?.[index]?.[0];
}

/** Whether a JSON value stands for the `--no-` form of an option or a list. */
export function isNegation(slot: Slot, json: unknown): boolean {
  const isFalse = json === false && (slot.kind === "list" || slot.type.kind !== "boolean");
  return slot.negatable && slot.kind !== "flag" && (isFalse || json === slot.settings.negated);
}

/** Whether a JSON value stands for an option without a value, which `implicit: true` allows for any type. */
export function isBare({ kind, settings, type }: Slot, json: unknown): boolean {
  return json === true && settings.implicit === true && kind === "option" && type.kind !== "boolean";
}

/** What config gives for a field, as its uses. */
export function usesInConfig(run: Run, slot: Slot, layer: ConfigLayer): Use[] {
  const useOf = (at: ConfigLayer, key?: string): Use => ({
    option: at.path!,
    at,
    text: wordOf(at.json),
    json: at.json,
    key,
  });
  if (isNegation(slot, layer.json)) return [{ option: layer.path!, at: layer, text: undefined, on: false }];
  if (isBare(slot, layer.json)) return [{ option: layer.path!, at: layer, text: undefined }];
  if (slot.kind !== "map" && !isList(slot)) return [useOf(layer)];
  const fits =
    slot.kind === "map" ? isObject(run, layer) : Array.isArray(layer.json) || refuse(run, layer, "expectedList");
  if (!fits) return [{ ...useOf(layer), failed: true }];
  const uses: Use[] = [];
  const add = (part: string, key?: string): void => watchHeap(uses.push(useOf(partOf(layer, part), key)));
  if (slot.kind === "map") for (const key of Object.keys(layer.json as object)) add(key, key);
  else (layer.json as unknown[]).forEach((_, at) => add(String(at)));
  return uses;
}

function readFile(run: Run, slot: Slot): ConfigLayer | undefined {
  if (run.dry || run.sealed) return undefined;
  const use = run.level.uses[slot.index]?.at(-1);
  const named = use ? use.text : firstVariable(run, slot)?.text;
  const path = use || named ? named : (defaultOf(slot.kind, slot.settings) as string | undefined);
  run.incomplete ||= !!use?.failed;
  if (path === undefined) return undefined;
  const layer = slot.field.readConfig!((run.file = path));
  if (!("reason" in layer)) return layer;
  if (named !== undefined || layer.reason !== "notFound") reportFile(run, "configFile", path, layer, use?.at);
  return undefined;
}

function absorb(run: Run, spec: CommandSpec, base: string, layer: ConfigLayer | undefined): void {
  if (!layer || !isObject(run, layer)) return;
  const { scope, config } = run.level;
  refuseOthers(run, layer, spec.fields);
  for (const { name, included, entries } of spec.fields) {
    const member = memberOf(layer, name);
    if (included) absorb(run, included, `${base}${name}.`, member);
    else if (member && (!entries || isObject(run, member))) {
      if (entries) refuseOthers(run, member, entries);
      (config![scope.layout.byKey.get(base + name)!.index] ??= []).push(member);
    }
  }
}

function refuseOthers(run: Run, layer: ConfigLayer, known: readonly { name: string }[]): void {
  const names = new Set(known.map(({ name }) => name));
  for (const key of Object.keys(layer.json as object)) {
    if (names.has(key) || (key === "$schema" && !layer.path)) continue;
    if (run.errors.length >= MAX_ERRORS) break;
    const member = partOf(layer, key);
    const suggestion = suggest(key, names);
    run.incomplete ||= !!suggestion;
    report(run, "unknownOption", { option: member.path!, suggestion }, member);
  }
}

/** `null` stands for no value. */
function memberOf(layer: ConfigLayer, key: string): ConfigLayer | undefined {
  const member = Object.hasOwn(layer.json as object, key) ? partOf(layer, key) : undefined;
  return member?.json == null ? undefined : member;
}

function partOf({ json, path, file, lines }: ConfigLayer, key: string): ConfigLayer {
  const line = lines?.get(json as object)?.[key];
  return { json: (json as Record<string, unknown>)[key], path: path ? `${path}.${key}` : key, file, line, lines };
}

function isObject(run: Run, layer: ConfigLayer): boolean {
  return Object.prototype.toString.call(layer.json) === "[object Object]" || refuse(run, layer, "expectedObject");
}

function refuse(run: Run, layer: ConfigLayer, why: MessageKey): false {
  run.incomplete = true;
  const details = {
    option: layer.path ?? "config",
    value: hasSecrets(run) ? MASK : wordOf(layer.json),
    reason: voiceOf(run)(why),
  };
  report(run, "invalidValue", details, layer);
  return false;
}
