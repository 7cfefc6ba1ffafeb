import type { Source } from "../declare/origin.js";
import { watchHeap } from "../process/heap.js";
import { flagValue, negatedValue } from "../spec/defaults.js";
import type { Slot } from "../spec/layout.js";
import { fitsArity } from "../spec/slot-traits.js";
import { integer } from "../values/numbers.js";
import { boolean } from "../values/text.js";
import { usesInConfig } from "./config.js";
import { readValue, refuseValue } from "./read-value.js";
import { labelIn, report, voiceOf } from "./report.js";
import { type Given, type Run, type Use } from "./state.js";
import { firstVariable } from "./variables.js";

type Reader = (run: Run, slot: Slot, given: Given, uses: Use[]) => unknown;

/** A field's value from the highest source that has one. */
export function readField(run: Run, slot: Slot): Given | undefined {
  const { level } = run;
  const { index } = slot;
  const uses = level.uses[index];
  if (uses) return readUses(run, slot, "argument", uses);
  const variable = slot.variables.length > 0 && firstVariable(run, slot);
  if (variable) return readUses(run, slot, "env", [variable]);
  const layer = level.config?.[index]?.[0];
  return layer && readUses(run, slot, "config", usesInConfig(run, slot, layer));
}

function readUses(run: Run, slot: Slot, source: Source, uses: Use[]): Given {
  const { kind } = slot;
  const first = uses[0];
  const option = first ? first.option : labelIn(run, slot);
  const given: Given = {
    source,
    option,
    at: first?.named ?? first?.at,
    value: undefined,
    counts: !!first,
    items: slot.validates ? [] : undefined,
  };
  if (kind === "flag") given.value = readFlag(run, slot, given, uses);
  else if (kind === "counter") given.value = readCounter(run, slot, given, uses);
  else if (slot.negatable) given.value = readNegatable(run, slot, given, uses);
  else if (kind === "list" || kind === "rest") given.value = readList(run, slot, given, uses);
  else if (kind === "map") given.value = readMap(run, slot, given, uses);
  else given.value = readSingle(run, slot, given, uses);
  return given;
}

const readFlag: Reader = (run, slot, given, uses) => {
  const { settings } = slot;
  for (let at = 0; at < uses.length; at++) {
    const use = uses[at]!;
    const { text, json } = use;
    // Config may give a flag as one of its two values.
    const isSide = json !== undefined && typeof json !== "boolean" && (json === settings.on || json === settings.off);
    const on =
      text === undefined ? use.on : isSide ? json === settings.on : readValue(run, slot, given, use, boolean());
    given.counts = on !== false;
  }
  return flagValue(settings, given.counts);
};

/** `--no-x` undoes the uses before it, and a later use undoes `--no-x`. Like a flag that is off, it does not count. */
const readNegatable: Reader = (run, slot, given, uses) => {
  const later = uses.slice(uses.findLastIndex(({ on }) => on !== undefined) + 1);
  if (later.length === 0 && uses.length > 0) {
    given.counts = false;
    return negatedValue(slot.settings);
  }
  given.option = later[0]?.option ?? given.option;
  return (slot.kind === "list" ? readList : readSingle)(run, slot, given, later);
};

const readSingle: Reader = (run, slot, given, uses) => {
  if (uses.length > 1 && run.level.scope.syntax.repeats === "error" && !uses.some((use) => use.failed)) {
    const { option, named, at } = uses[1]!;
    report(run, "duplicateOption", { option }, named ?? at, slot);
  }
  let value;
  for (let at = 0; at < uses.length; at++) {
    const use = uses[at]!;
    given.items &&= [];
    value = use.text === undefined ? slot.settings.implicit : readValue(run, slot, given, use);
  }
  return value;
};

const readList: Reader = (run, slot, given, uses) => {
  const { separator, min = 0, max = Infinity } = slot.settings;
  const parts = separator && given.source !== "config" ? splitUses(uses, separator) : uses;
  const count = parts.length;
  const values = Array<unknown>(count);
  for (let at = 0; at < count; at++) {
    values[at] = readValue(run, slot, given, parts[at]!);
    watchHeap(at);
  }
  const { option, at } = given;
  if (count > max) report(run, "tooManyValues", { option, max, count }, parts[max]?.at, slot);
  if (count < min && !parts.at(-1)?.failed && !run.incomplete)
    report(run, "tooFewValues", { option, min, count }, at, slot);
  else if (given.source !== "argument" && count <= max) checkArity(run, slot, parts);
  return values;
};

/** Words come in whole uses, and so must the values from a variable or config. */
function checkArity(run: Run, slot: Slot, uses: Use[]): void {
  const last = uses.at(-1);
  if (fitsArity(slot, uses.length) || last!.failed) return;
  const option = last!.json === undefined ? last!.option : last!.option.replace(/\.\d+$/, "");
  report(run, "missingValue", { option }, last!.at, slot, voiceOf(run)("valuesPerUse", { count: slot.arity }));
}

function splitUses(uses: Use[], separator: string): Use[] {
  const parts: Use[] = [];
  for (const use of uses)
    for (const text of use.text?.split(separator) ?? [undefined]) watchHeap(parts.push({ ...use, text }));
  return parts;
}

const readCounter: Reader = (run, slot, given, uses) => {
  const { max = Infinity, default: start } = slot.settings;
  let count = given.source === "argument" ? Number(start ?? 0) : 0;
  for (const use of uses) {
    if (use.text === undefined) count = use.on ? count + 1 : 0;
    else count = Number(readValue(run, slot, given, use, integer({ min: 0 })) ?? 1);
  }
  if (count > max) report(run, "tooManyValues", { option: given.option, max, count }, uses.at(-1)!.at, slot);
  given.counts = count !== 0;
  return count;
};

const readMap: Reader = (run, slot, given, uses) => {
  const pairs = new Map<string, unknown>();
  const separator = slot.settings.separator || "=";
  for (const use of uses) {
    const { text = "", key, failed } = use;
    const cut = text.indexOf(separator);
    if (failed) continue;
    watchHeap(pairs.size + 1);
    if (key !== undefined) pairs.set(key, readValue(run, slot, given, use));
    else if (cut < 0 && text && slot.settings.implicit !== undefined) pairs.set(text, slot.settings.implicit);
    else if (cut < 1) refuseValue(run, slot, use, "expectedPair", { separator });
    else
      pairs.set(text.slice(0, cut), readValue(run, slot, given, { ...use, text: text.slice(cut + separator.length) }));
  }
  return pairs;
};
