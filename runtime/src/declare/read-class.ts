import { DeclarationError } from "../checks/declaration-error.js";
import type { CommandSettings } from "../spec/command-settings.js";
import type { CommandSpec, FieldSpec, OptionsClass } from "../spec/command-spec.js";
import { construct, descriptionOf, specs, type Description } from "./construction.js";

const reading = new Set<OptionsClass>();

/** What a live class declares. It is constructed for this once. */
export function readClass(Class: OptionsClass): CommandSpec {
  let spec = specs.get(Class);
  if (!spec) specs.set(Class, (spec = { settings: commandSettingsOf(Class), fields: readFields(Class), class: Class }));
  return spec;
}

export function commandSettingsOf(Class: OptionsClass): CommandSettings {
  if (typeof Class !== "function") throw new TypeError(`Expected an options class, but got ${typeof Class}.`);
  return (Class as { command?: CommandSettings }).command ?? {};
}

function readFields(Class: OptionsClass): FieldSpec[] {
  if (reading.has(Class))
    throw new DeclarationError([{ rule: "valid-references", message: "A group includes itself." }]);
  reading.add(Class);
  try {
    const fields: FieldSpec[] = [];
    // An initializer such as `copy = this.name` holds a second reference to one description.
    const seen = new Set<Description>();
    const instance = construct(Class, "describe");
    for (const [name, value] of Object.entries(instance)) {
      const description = descriptionOf(value);
      if (description && !seen.has(description) && seen.add(description)) fields.push({ name, ...description });
    }
    const frozen = fields.find(({ name }) => !Reflect.set(instance, name, Reflect.get(instance, name)));
    if (frozen) throw notWritable(frozen.name);
    return fields;
  } catch (cause) {
    if (!(cause instanceof TypeError)) throw cause;
    const message = `Constructing the class failed (${cause.message}). If it reads a declared field, use a getter.`;
    throw new DeclarationError([{ rule: "no-early-read", message }], { cause });
  } finally {
    reading.delete(Class);
  }
}

function notWritable(name: string): DeclarationError {
  const message = `\`${name}\` is read-only, so a parse cannot set it. Freeze the options after the parse, not in the constructor.`;
  return new DeclarationError([{ rule: "not-writable", message }]);
}
