import { itemsIn, numberIn, type SourceValue } from "../flow/source-value.js";
import { libraryOf } from "../libraries/registry.js";
import { fact, UNKNOWN, type Description } from "../model/assist-results.js";
import { typedNamesOf, type CommandPath } from "../model/command-path.js";
import type { Command } from "../model/command.js";
import type { Field, Positional } from "../model/field.js";
import { showSource } from "../model/show-value.js";

/** What a hover says of an option or a positional. */
export function describeField(field: Field, path: CommandPath): Description {
  const { command } = path;
  const own = libraryOf(command).assists?.describe?.(field, path);
  if (own) return own;
  const fallback = (setting: string): string | undefined => {
    const written = fallbackOf(field, setting);
    return written && showSource(written);
  };
  const isRequired = isPositional(field) ? field.arity === "required" || field.needsWord : !!field.required;
  const facts = [
    ...fact("Read as", [!field.builtIn && field.key], true),
    ...fact("Type", [typeOf(field)]),
    ...fact("Required", [isRequired && "yes"]),
    ...fact("Default", [fallback("default")], true),
    ...fact("Without a value", [fallback("preset")], true),
    ...fact("Variable", [field.env?.text], true),
    ...fact("Conflicts with", related(field, command, "conflicts"), true),
    ...fact("Requires", related(field, command, "requires"), true),
    ...fact("Hidden", [field.hidden && "left out of help"]),
    ...fact("Deprecated", [field.deprecated && "yes"]),
  ];
  return { screen: termOf(field), prose: field.help, facts };
}

export function isPositional(field: Field): field is Positional {
  return "arity" in field;
}

export function fallbackOf({ fallbacks }: Field, setting = "default"): SourceValue | undefined {
  return fallbacks?.findLast((each) => each.setting === setting);
}

/** A field as help would list it: `-p, --port <number>` or `[files...]`. */
export function termOf(field: Field): string {
  if (isPositional(field)) {
    const name = `${field.valueName ?? field.key ?? UNKNOWN}${field.arity === "list" ? "..." : ""}`;
    return field.arity === "required" || field.needsWord ? `<${name}>` : `[${name}]`;
  }
  const spellings = [...new Set(typedNamesOf(field).map(({ spelling }) => spelling))];
  const isShort = (spelling: string): number => Number(/^\W\w$/.test(spelling));
  const names = spellings.sort((a, b) => isShort(b) - isShort(a)).join(", ") || UNKNOWN;
  const value = `${field.valueName ?? "value"}${field.variadic ? "..." : ""}`;
  return field.value === "required"
    ? `${names} <${value}>`
    : field.value === "optional"
      ? `${names} [${value}]`
      : names;
}

/** The values that a field accepts, as a user types them. Empty unless source lists them. */
export function choicesOf({ choices }: Field): string[] {
  return itemsIn(choices).flatMap(({ value }) => (value.kind === "primitive" ? String(value.value) : []));
}

function typeOf(field: Field): string | undefined {
  const choices = choicesOf(field);
  const [min, max] = [numberIn(field.range?.min), numberIn(field.range?.max)];
  const name = choices.length > 0 ? `one of ${choices.join(", ")}` : field.type;
  const details = [name, min !== undefined && `at least ${min}`, max !== undefined && `at most ${max}`];
  return name && (isList(field) ? "list of " : "") + details.filter(Boolean).join(", ");
}

/** Whether a field keeps several values. */
export function isList(field: Field): boolean {
  if (isPositional(field)) return field.arity === "list";
  return field.value !== "none" && !!(field.variadic || field.repeatable || field.valueCount);
}

function related({ references = [] }: Field, { referable }: Command, demand: string): string[] {
  return references.flatMap((each) => (each.demand === demand && referable.get(each.at.text)?.label) || []);
}
