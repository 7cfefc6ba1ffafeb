import { loadSoundTree } from "../declare/load-tree.js";
import { identityOf } from "../spec/command-settings.js";
import type { CommandSpec, OptionsClass } from "../spec/command-spec.js";
import { defaultOf } from "../spec/defaults.js";
import type { Slot } from "../spec/layout.js";
import { childScope, entriesOf, isRecurrence, type Scope } from "../spec/scope.js";
import { isList } from "../spec/slot-traits.js";
import type { ValueType } from "../values/value-type.js";
import { fieldJson, type JsonObject } from "./to-json.js";

type Schema = Record<string, unknown>;

/** A JSON Schema (draft 7) of a class's config files. It requires no key, since an argument may give the value. */
export async function jsonSchema(Class: OptionsClass): Promise<JsonObject> {
  const [root] = await loadSoundTree(Class);
  const { properties, ...schema } = commandSchema(root!);
  const whole = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: identityOf(root!.spec.settings).name,
    ...schema,
    properties: { $schema: { type: "string" }, ...(properties as Schema) },
  };
  // This drops the keywords that have no value.
  return JSON.parse(JSON.stringify(whole)) as JsonObject;
}

function commandSchema(scope: Scope): Schema {
  if (isRecurrence(scope)) return { type: "object" };
  return { description: identityOf(scope.spec.settings).summary, ...groupSchema(scope, scope.spec, "") };
}

function groupSchema(scope: Scope, spec: CommandSpec, base: string): Schema {
  return objectOf(
    spec.fields.map(({ name, included, settings }) => {
      const slot = scope.layout.byKey.get(base + name)!;
      const schema = included ? groupSchema(scope, included, `${base}${name}.`) : fieldSchema(scope, slot);
      const { help, deprecated } = settings;
      const note = typeof deprecated === "string" ? deprecated : deprecated && "Deprecated.";
      return [name, { description: [help, note].filter(Boolean).join("\n\n") || undefined, ...schema }];
    }),
  );
}

function fieldSchema(scope: Scope, slot: Slot): Schema {
  const { kind, settings, type } = slot;
  if (kind === "subcommand")
    return objectOf(entriesOf(scope).map((entry) => [entry.name, commandSchema(childScope(scope, entry)!)]));
  const isFixed = settings.default !== undefined && typeof settings.default !== "function";
  const fallback = isFixed
    ? fieldJson(slot, kind === "flag" ? settings.default : defaultOf(kind, settings))
    : undefined;
  if (kind === "flag") return { type: "boolean", default: fallback };
  if (kind === "counter") return { type: "integer", minimum: 0, maximum: finite(settings.max), default: fallback };
  if (kind === "map") return { type: "object", additionalProperties: valueSchema(type), default: fallback };
  if (!isList(slot)) return { ...valueSchema(type), default: fallback };
  return {
    type: "array",
    items: valueSchema(type),
    minItems: settings.min,
    maxItems: finite(settings.max),
    default: fallback,
  };
}

function valueSchema({ kind, choices, min, max }: ValueType<unknown>): Schema {
  if (choices)
    return {
      enum: [...new Set(choices.flatMap(([word, value]) => (word === String(value) ? [value] : [value, word])))],
    };
  if (kind === "integer" || kind === "number") return { type: kind, minimum: finite(min), maximum: finite(max) };
  if (kind === "boolean") return { type: kind };
  if (kind === "bigint") return { anyOf: [{ type: "string" }, { type: "integer" }] };
  if (kind === "duration") return { anyOf: [{ type: "string" }, { type: "number" }] };
  return kind === "schema" ? {} : { type: "string" };
}

function objectOf(members: [string, Schema][]): Schema {
  return { type: "object", properties: Object.fromEntries(members), additionalProperties: false };
}

function finite(bound: number | undefined): number | undefined {
  return Number.isFinite(bound) ? bound : undefined;
}
