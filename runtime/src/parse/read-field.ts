import type { Source } from "../declare/origin.js";
import { flagValue } from "../spec/defaults.js";
import type { Slot } from "../spec/layout.js";
import { isList, labelOf } from "../spec/slot-traits.js";
import { readJsonValue } from "../values/from-json.js";
import { boolean } from "../values/text.js";
import { isOpaque, type Refuse, type ValueType } from "../values/value-type.js";
import { usesInConfig } from "./config.js";
import { report, voiceOf } from "./report.js";
import type { Given, Run, Use } from "./state.js";

const truth = boolean();
const count: ValueType<number> = {
  kind: "integer",
  read: (word, refuse) =>
    /^\d{1,15}$/.test(word) ? +word : /^-\d+$/.test(word) ? refuse("tooSmall", { min: 0 }) : refuse("expectedInteger"),
  format: String,
};

/** A field's value from the highest source that has one. */
export function readField(run: Run, slot: Slot): Given | undefined {
  const { level } = run;
  const { kind, settings, env } = slot;
  let source: Source = "argument";
  let uses = level.uses[slot.index];
  if (!uses) {
    const text = env && !run.sealed && run.env[env];
    const layer = level.config?.[slot.index]?.[0];
    if (text) uses = [{ option: env, at: undefined, text }];
    else if (layer) uses = usesInConfig(run, slot, layer);
    else return undefined;
    source = text ? "env" : "config";
  }
  const { option = labelOf(slot, level.scope.syntax), at } = uses[0] ?? {};
  const given: Given = { source, option, at, value: undefined, counts: uses.length > 0, items: [] };
  const read = (use: Use, type = slot.type): unknown => readUse(run, slot, given, use, type);

  if (kind === "flag") {
    let on;
    for (const use of uses) on = use.text === undefined ? use.on : (sideOf(slot, use.json) ?? read(use, truth));
    given.value = flagValue(settings, (given.counts = on !== false));
  } else if (kind === "counter") {
    let total = source === "argument" ? Number(settings.default ?? 0) : 0;
    for (const use of uses) total = use.text === undefined ? (use.on ? total + 1 : 0) : Number(read(use, count) ?? 1);
    given.counts = (given.value = total) > 0;
    if (total > settings.max!)
      report(run, "tooManyValues", { option, max: settings.max!, count: total }, uses.at(-1)!.at, slot);
  } else if (kind === "map") {
    const pairs = (given.value = new Map<string, unknown>());
    const separator = settings.separator || "=";
    for (const use of uses) {
      const cut = use.key === undefined && !use.failed ? use.text!.indexOf(separator) : Infinity;
      if (cut < 1) refuser(run, slot, use)("expectedPair", { separator });
      else if (cut === Infinity) pairs.set(use.key!, read(use));
      else pairs.set(use.text!.slice(0, cut), read({ ...use, text: use.text!.slice(cut + separator.length) }));
    }
  } else if (isList(slot)) {
    const { separator, min = 0, max = Infinity } = settings;
    if (separator && source !== "config")
      uses = uses.flatMap((use) => use.text?.split(separator).map((text) => ({ ...use, text })) ?? use);
    const { length } = (given.value = uses.map((use) => read(use)));
    if (length > max) report(run, "tooManyValues", { option, max, count: length }, uses[max]?.at, slot);
    if (length < min && !uses.at(-1)?.failed && !run.incomplete)
      report(run, "tooFewValues", { option, min, count: length }, at, slot);
  } else {
    const [, again] = uses;
    if (again && level.scope.syntax.repeats === "error" && !uses.some((use) => use.failed)) {
      report(run, "duplicateOption", { option: again.option }, again.at, slot);
    }
    for (const use of uses) {
      if (given.items.length > 0) given.items = [];
      given.value = use.text === undefined ? settings.implicit : read(use);
    }
  }
  return given;
}

/** Config may give a flag as one of its two values. */
function sideOf({ settings }: Slot, json: unknown): boolean | undefined {
  if (json === undefined || typeof json === "boolean") return json;
  return json === settings.on || (json === settings.off ? false : undefined);
}

function readUse(run: Run, slot: Slot, given: Given, use: Use, type: ValueType<unknown>): unknown {
  if (use.failed || (run.dry && isOpaque(type))) return use.text;
  const { json } = use;
  const refuse = refuser(run, slot, use);
  const value = json === undefined ? type.read(use.text!, refuse) : readJsonValue(type, json, refuse);
  if (slot.settings.validate && !use.refused) given.items.push([value, use]);
  return value;
}

function refuser(run: Run, slot: Slot, use: Use): Refuse {
  return (key, details = {}) => {
    const { reason, suggestion, cause } = details as { reason: string; suggestion?: string; cause?: unknown };
    const why = key ? voiceOf(run)(key, details) : reason;
    const error = {
      option: use.option,
      value: use.text!,
      reason: why,
      suggestion,
      cause: cause instanceof Error ? cause : undefined,
    };
    report(run, "invalidValue", error, use.at, slot);
    use.refused = true;
    return undefined;
  };
}
