import { DeclarationError } from "../checks/declaration-error.js";
import { loadSoundTree } from "../declare/load-tree.js";
import { localize } from "../messages/locale.js";
import { isBare, isNegation } from "../parse/config.js";
import { identityOf } from "../spec/command-settings.js";
import type { CommandSpec, OptionsClass } from "../spec/command-spec.js";
import { defaultOf } from "../spec/defaults.js";
import type { Slot } from "../spec/layout.js";
import { childScope, entriesOf, isRecurrence, type Scope } from "../spec/scope.js";
import { isList } from "../spec/slot-traits.js";
import { integer } from "../values/numbers.js";
import { boolean } from "../values/text.js";
import { fieldJson, isScalar, type JsonObject } from "./to-json.js";
import { finite, formsOf, type Schema } from "./value-schema.js";

/** `null` stands for no value, wherever a key stands. */
const OBJECT = ["object", "null"];

/** A JSON Schema (draft 7) of a class's config files. It requires no key, since an argument may give the value. */
export async function jsonSchema(Class: OptionsClass): Promise<JsonObject> {
  const [root] = await loadSoundTree(Class);
  const { properties, ...schema } = commandSchema(root!);
  const whole = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: identityOf(root!.spec.settings).name,
    ...schema,
    type: "object",
    properties: { $schema: {}, ...(properties as Schema) },
  };
  // This drops the keywords that have no value.
  return JSON.parse(JSON.stringify(whole)) as JsonObject;
}

function commandSchema(scope: Scope): Schema {
  if (isRecurrence(scope)) return { type: OBJECT };
  return { description: localize(identityOf(scope.spec.settings).summary), ...groupSchema(scope, scope.spec, "") };
}

function groupSchema(scope: Scope, spec: CommandSpec, base: string): Schema {
  return objectOf(
    spec.fields.map(({ name, included, settings }) => {
      const slot = scope.layout.byKey.get(base + name)!;
      const schema = included ? groupSchema(scope, included, `${base}${name}.`) : fieldSchema(scope, slot);
      const { help, deprecated } = settings;
      const note = deprecated === true ? "Deprecated." : localize(deprecated || undefined);
      return [name, { description: [localize(help), note].filter(Boolean).join("\n\n") || undefined, ...schema }];
    }),
  );
}

function fieldSchema(scope: Scope, slot: Slot): Schema {
  const { kind, settings } = slot;
  if (kind === "subcommand")
    return objectOf(entriesOf(scope).map((entry) => [entry.name, commandSchema(childScope(scope, entry)!)]));
  const isShown = settings.default !== undefined && typeof settings.default !== "function" && !settings.secret;
  const forms = fieldForms(slot);
  const extras = [...new Set(kind === "flag" ? [settings.on, settings.off] : [true, false, settings.negated])].filter(
    (json) => isScalar(json) && (kind === "flag" || isNegation(slot, json) || isBare(slot, json)),
  );
  if (extras.length > 0) forms.push({ enum: extras });
  const [only, second] = forms;
  return {
    ...(only?.type && !second ? { ...only, type: [only.type, "null"] } : anyOf([...forms, { type: "null" }])),
    default: isShown ? defaultJson(slot) : undefined,
  };
}

function fieldForms(slot: Slot): Schema[] {
  const { kind, settings, type } = slot;
  if (kind === "flag") return formsOf(boolean());
  if (kind === "counter") return formsOf(integer({ min: 0, max: settings.max }));
  if (kind === "map") return [{ type: "object", additionalProperties: anyOf(formsOf(type)) }];
  if (!isList(slot)) return formsOf(type);
  return [{ type: "array", items: anyOf(formsOf(type)), minItems: settings.min, maxItems: finite(settings.max) }];
}

function defaultJson(slot: Slot): unknown {
  const { kind, settings } = slot;
  try {
    return fieldJson(slot, kind === "flag" ? settings.default : defaultOf(kind, settings));
  } catch (error) {
    // An async schema cannot be asked here whether it would read the default back.
    if (error instanceof DeclarationError) return undefined;
    throw error;
  }
}

function anyOf(forms: Schema[]): Schema {
  return forms.length > 1 ? { anyOf: forms } : (forms[0] ?? { not: {} });
}

function objectOf(members: [string, Schema][]): Schema {
  return { type: OBJECT, properties: Object.fromEntries(members), additionalProperties: false };
}
