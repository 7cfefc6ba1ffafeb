import { isUnknown, type FieldSpec } from "./command-spec.js";

/** One spelling of an option, without its prefix. */
export interface Name {
  text: string;
  short: boolean;
  /** The `no-` form of a name. */
  negated?: boolean;
  /** The setting that it comes from. Empty when it comes from the field's name. */
  setting: readonly (string | number)[];
}

/** `dryRun` gives `dry-run`, `URLPath` gives `url-path`, and `userIDs` gives `user-ids`. */
export function kebabCase(name: string): string {
  if (name === name.toLowerCase() && !name.includes("_")) return name;
  const isUpper = (at: number): boolean => name.charAt(at) !== name.charAt(at).toLowerCase();
  const isLower = (at: number): boolean => name.charAt(at) !== name.charAt(at).toUpperCase();
  let result = "";
  for (let at = 0; at < name.length; at++) {
    const separates = name[at] === "_";
    const startsWord =
      separates || (isUpper(at) && (!isUpper(at - 1) || (isLower(at + 1) && name.slice(at + 1) !== "s")));
    if (startsWord && result && !result.endsWith("-")) result += "-";
    if (!separates) result += name.charAt(at);
  }
  return (result.endsWith("-") ? result.slice(0, -1) : result).toLowerCase();
}

export function isOneCharacter(text: string): boolean {
  return text.length < 3 && [...text].length === 1;
}

/** A name from a list such as `aliases`, where one character makes a short name. */
export function listedName(text: string, setting: Name["setting"]): Name {
  return { text, short: isOneCharacter(text), setting };
}

const NONE: readonly never[] = [];

/** Reads a list setting, forgiving a lone value where no type checker insists on the brackets. */
export function listOf<T>(setting: readonly T[] | undefined): readonly T[] {
  return Array.isArray(setting) ? (setting as T[]) : setting ? [setting as T] : NONE;
}

/** Every spelling of a named field, the main long one first. A group's `prefix` drops the short ones. */
export function namesOf(field: FieldSpec, prefix: string): Name[] {
  const { long, short, aliases } = field.settings;
  let names: Name[] = [];
  if (typeof long === "string") names.push({ text: long, short: false, setting: ["long"] });
  else if (long !== false && !isUnknown(field, "long")) {
    names.push({ text: kebabCase(field.name), short: false, setting: [] });
  }
  if (short || short === "") {
    const text = short === true ? ([...field.name.replace(/^[_$]+/, "")][0] ?? "") : String(short);
    names.push({ text, short: true, setting: ["short"] });
  }
  listOf(aliases).forEach((alias, at) => names.push(listedName(String(alias), ["aliases", at])));
  if (prefix) names = names.filter((name) => !name.short).map((name) => ({ ...name, text: prefix + name.text }));
  if (isNegatable(field)) {
    for (const name of names.filter((name) => !name.short)) {
      names.push({ ...name, text: `no-${name.text}`, negated: true });
    }
  }
  return names;
}

/** Whether a field has a `--no-` form. */
export function isNegatable(field: FieldSpec): boolean {
  const { kind, settings } = field;
  if (kind !== "flag") return settings.negated !== undefined && (kind === "option" || kind === "list");
  return (settings.negatable ?? (settings.default === true || !!settings.optional)) && !isUnknown(field, "negatable");
}
