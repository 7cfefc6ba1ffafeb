import { isRequired, isUnknown, labelOf, localize, spell, takesValue, valueNameOf } from "@argwise/model";
import type { Name as Spelling, Slot, Syntax } from "@argwise/model";
import { arrayOf, isUndefined, itemAt, primitive, type Value } from "../../evaluate/value.js";
import { trailTo } from "../../flow/classes.js";
import type { SourceRef, Step } from "../../flow/source-ref.js";
import { itemsIn, settingsIn, sourceValue, textIn, trailInto } from "../../flow/source-value.js";
import type { Setting, SourceText, SourceValue } from "../../flow/source-value.js";
import type { Field, Name, Positional } from "../../model/field.js";
import { drop } from "../../model/rewrite.js";
import { isWithin } from "../../syntax/nodes.js";
import { declaredClasses, declaredFields, type DeclaredClass, type SourceSettings } from "./declared.js";

const slots = new WeakMap<Field, Slot>();

/** The runtime's own view of a field. */
export function slotOf(field: Field): Slot | undefined {
  return slots.get(field);
}

/** A field's name, with the way to it through base classes and `include()`. */
export function refTo({ fields, field }: Slot, start: DeclaredClass): SourceRef {
  const trail: Step[] = [];
  let holder = start;
  for (const each of fields) {
    const { owner, key } = declaredFields.get(each)!;
    trail.push(...trailTo(owner, holder.value));
    if (each === field) break;
    trail.push({ ...key, checked: true });
    holder = declaredClasses.get(each.included!)!;
  }
  const { node, file } = declaredFields.get(field)!.key;
  return { node, file, trail };
}

/** The members of a settings object. `trail` is the way to what holds it. */
export function settingsOf({ init, holder, value }: SourceSettings, trail: readonly Step[]): Map<string, Setting> {
  const { node, file } = isWithin(value, holder) ? value : init;
  return settingsIn({ node, file, trail, value });
}

export function fieldOf(slot: Slot, owner: DeclaredClass, syntax: Syntax): Field {
  const field = Object.assign(commonTo(slot, owner, syntax), optionTraits(slot));
  const written = declaredFields.get(slot.field)!.settings;
  const { site, settings } = field;
  const key = {
    text: slot.field.name,
    isKey: true,
    value: primitive(slot.field.name, site),
    item: written.holder,
    ...site,
  };
  field.names = slot.names.map((name, index): Name => {
    const spelling = spell(name, syntax);
    const role = name.negated ? "implied" : index === 0 ? "main" : "alias";
    return { spelling, claim: spelling, at: textOf(name, settings) ?? key, role };
  });
  slots.set(field, slot);
  return field;
}

export function positionalOf(slot: Slot, owner: DeclaredClass, syntax: Syntax): Positional {
  const isSure = !["required", "default"].some(
    (setting) => isUnknown(slot.field, setting) && !(setting in slot.settings),
  );
  const single = isRequired(slot) ? "required" : "optional";
  const field: Positional = {
    ...commonTo(slot, owner, syntax),
    arity: slot.kind === "rest" ? "list" : isSure ? single : undefined,
    needsWord: isSure && isRequired(slot),
    setArity: () => undefined,
    movable: undefined,
  };
  slots.set(field, slot);
  return field;
}

function commonTo(slot: Slot, owner: DeclaredClass, syntax: Syntax): Field & { settings: Map<string, Setting> } {
  const site = refTo(slot, owner);
  const settings = settingsOf(declaredFields.get(slot.field)!.settings, site.trail);
  const [type, fallback, implicit] = ["type", "default", "implicit"].map((name) => settings.get(name));
  const demand = settings.get(slot.kind === "list" ? "min" : "required");
  const typeSettings = settingsIn(argumentOf(type));
  // A variable that comes from `envPrefix` is written nowhere.
  const [variable] = slot.variables;
  const variableAt = textIn(settings.get("env")) ?? textIn(itemsIn(settings.get("env"))[0]);
  const isNumeric = slot.type.kind === "integer" || slot.type.kind === "number";
  return {
    key: slot.key,
    label: labelOf(slot, syntax),
    site,
    joined: site,
    branch: undefined,
    names: [],
    // What a function does is never known, and hides no setting.
    partial: !!slot.field.unknown?.some(
      (setting) => !/^(validate|default|complete|help|defaultHelp|message|type)$/.test(setting),
    ),
    type: typeNameOf(slot),
    valueName: takesValue(slot) ? valueNameOf(slot) : undefined,
    help: localize(slot.settings.help),
    ...(variable && { env: { ...(variableAt ?? { ...site, value: primitive(variable, site) }), text: variable } }),
    hidden: slot.hidden,
    deprecated: !!slot.settings.deprecated,
    settings,
    references: [],
    fallbacks: [["default", fallback] as const, ["preset", implicit] as const].flatMap(([setting, source]) =>
      source && !isUndefined(source.value) ? { ...source, setting, remove: () => drop(source) } : [],
    ),
    choices: type && choicesOf(slot, type),
    ...(isNumeric && { range: { min: typeSettings.get("min"), max: typeSettings.get("max") } }),
    required: demand && isRequired(slot) ? { at: demand.key, undo: () => drop(demand) } : undefined,
  };
}

function optionTraits(slot: Slot): Partial<Field> {
  const { kind, arity, field, settings } = slot;
  const value = !takesValue(slot) ? "none" : arity === 0 ? "optional" : "required";
  return {
    value: kind === "option" && isUnknown(field, "implicit") ? undefined : value,
    valueCount: arity !== "many" && arity > 1 ? arity : undefined,
    variadic: arity === "many",
    repeatable: kind === "list" || kind === "map" || kind === "counter",
    global: !!settings.global,
  };
}

function typeNameOf({ kind, type, field }: Slot): string | undefined {
  if (kind === "flag" || kind === "counter") return kind === "flag" ? "boolean" : "count";
  if (kind === "configFile") return "file";
  if (isUnknown(field, "type") || type.kind === "custom" || type.kind === "schema") return undefined;
  if (type.kind !== "choice") return type.kind;
  return type.choices?.every(([, value]) => typeof value === "string") ? "string" : "choice";
}

function textOf(
  { setting: [name, index] }: Spelling,
  settings: ReadonlyMap<string, SourceValue>,
): SourceText | undefined {
  const setting = settings.get(String(name));
  return textIn(typeof index === "number" ? itemsIn(setting)[index] : setting);
}

function argumentOf(source: SourceValue | undefined): SourceValue | undefined {
  const first = source?.value.kind === "call" ? source.value.args.items[0] : undefined;
  return first && sourceValue(first, trailInto(source!));
}

/** `choice()` takes its words as arguments, in an array, or as the keys of an object. */
function choicesOf({ type: { choices } }: Slot, type: SourceValue): SourceValue | undefined {
  if (!choices || type.value.kind !== "call") return undefined;
  const { args } = type.value;
  const first = itemAt(args, 0);
  if (first.kind === "array") return argumentOf(type);
  const words = (): Value[] => choices.map(([word]) => primitive(word, first));
  return { ...type, item: undefined, value: first.kind === "object" ? arrayOf(words(), first) : args };
}
