import { builderSettings, type FieldKind, type FieldSettings, type FieldSpec } from "@argwise/model";
import type { FieldWrite } from "../../evaluate/instances.js";
import { exportPath, isOpaque, itemAt, type CallValue, type ClassValue, type Value } from "../../evaluate/value.js";
import { contains, isFunction, type Node } from "../../syntax/nodes.js";
import { enclosing } from "../../syntax/outline.js";
import { argwiseName, isFieldBuilder, madeBy } from "./builders.js";
import { isBuiltIn } from "./command-settings.js";
import { declaredFields, type DeclaredField, type SourceSettings } from "./declared.js";
import { readEntries, type SpecOf } from "./entries.js";
import { readSettings } from "./settings.js";
import {
  amount,
  data,
  either,
  exactly,
  hook,
  listOf,
  localized,
  standIn,
  text,
  truth,
  whole,
  type SettingReader,
} from "./setting-readers.js";
import { valueType } from "./value-types.js";

const names = listOf(text);

/** That there is a function is known, but not what it gives. An import counts as one. */
const callback: SettingReader = (value, cursor) => {
  cursor.doubt();
  return value.kind === "function" || value.kind === "external" ? standIn : undefined;
};

const fallback: SettingReader = (value, cursor) => {
  if (value.kind === "function") return callback(value, cursor);
  if (value.kind !== "call" || exportPath(value.callee, "globalThis") !== "Map") return whole(data)(value, cursor);
  const pairs = value.args.items.length === 0 ? [] : whole(listOf(listOf(data)))(itemAt(value.args, 0), cursor);
  return pairs && new Map(pairs as [unknown, unknown][]);
};

const READERS: Record<keyof FieldSettings, SettingReader> = {
  help: localized,
  hidden: truth,
  long: either(text, exactly(false)),
  short: either(text, truth),
  aliases: names,
  env: either(text, exactly(false), whole(names)),
  defaultHelp: localized,
  global: truth,
  conflicts: names,
  requires: names,
  group: localized,
  deprecated: either(localized, truth),
  type: valueType,
  valueName: localized,
  validate: callback,
  message: localized,
  secret: truth,
  complete: hook,
  min: amount,
  max: amount,
  default: fallback,
  required: truth,
  implicit: whole(data),
  takesNext: truth,
  negated: whole(data),
  optional: truth,
  negatable: truth,
  on: whole(data),
  off: whole(data),
  separator: text,
  arity: either(amount, exactly("many")),
  afterEnd: truth,
  prefix: text,
  fromConfig: truth,
};

/** What a write makes of a property: a field, surely none, or something that may be one. */
export function readWrite(write: FieldWrite, owner: ClassValue, specOf: SpecOf): DeclaredField | "plain" | "unknown" {
  const value = write.value();
  const kind = madeBy(value);
  if (value.kind !== "call" || !isFieldBuilder(kind)) return mayBeField(value, write.node) ? "unknown" : "plain";
  return runsInConstruction(value, owner) ? readField(write, kind, value, owner, specOf) : "unknown";
}

function mayBeField(value: Value, node: Node): boolean {
  // A builder that is not called is a finding, and what depends on its field should not be another.
  if (value.kind === "external") return isFieldBuilder(argwiseName(value));
  if (value.kind === "call") return !value.isNew && !isBuiltIn(value.callee) && !madeBy(value);
  return isOpaque(value) && !/^(Literal|TemplateLiteral|(Binary|Unary|Update)Expression)$/.test(node.type);
}

/** A builder describes a field only while the class is constructed, so one that ran before the class gives none. */
function runsInConstruction(call: CallValue, { node, file, env }: ClassValue): boolean {
  const outline = env.evaluation.tops.get(call.file.path)!.outline;
  const isRunner = (outer: Node): outer is Node => isFunction(outer) || outer.type === "PropertyDefinition";
  const runner = enclosing(call.node, outline, isRunner);
  if (runner?.type === "PropertyDefinition" && runner.static) return false;
  return !!runner && !(call.file === file && contains(runner, node));
}

function readField(
  write: FieldWrite,
  kind: FieldKind,
  call: CallValue,
  owner: ClassValue,
  specOf: SpecOf,
): DeclaredField {
  const index = kind === "include" || kind === "subcommand" ? 1 : 0;
  const holder = { node: write.property, file: owner.file };
  const written: SourceSettings = {
    holder,
    init: write,
    call,
    index,
    value: itemAt(call.args, index),
    slots: new Map(),
  };
  const settled = readSettings<FieldSettings>(written, READERS, owner.env.evaluation, builderSettings[kind]);
  const spec: FieldSpec = { name: write.name, kind, ...settled };
  if (kind === "include") {
    const included = specOf(itemAt(call.args, 0));
    if (included) spec.included = included;
  } else if (kind === "subcommand") {
    const { entries, unknown } = readEntries(itemAt(call.args, 0), owner.env.evaluation, specOf);
    spec.entries = entries;
    if (unknown.length > 0) spec.unknown = [...(spec.unknown ?? []), ...unknown];
  }
  const field = { spec, owner, key: { node: write.key, file: write.file }, settings: written, call };
  declaredFields.set(spec, field);
  return field;
}
