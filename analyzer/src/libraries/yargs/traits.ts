import { primitive, stringOf } from "../../evaluate/value.js";
import { numberIn, textIn, truthIn, type SourceText } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { claimOf, spell, type Option, type Scope } from "./scope.js";

const TYPES = ["count", "boolean", "number", "string"];

/** Works out what an option's settings come to. */
export function addTraits(option: Option): void {
  const { settings } = option;
  const written = stringOf(settings.get("type")?.value);
  const has = (name: string): boolean => written === name || truthIn(settings.get(name), false) === true;
  const type = TYPES.find(has) ?? (has("normalize") || has("config") ? "string" : option.type);
  const fallback = option.fallbacks?.[0]?.value;
  const hasValueAsDefault = fallback?.kind === "primitive" && /^(string|number)$/.test(typeof fallback.value);
  const takesValue = !!type || has("array") || has("requiresArg") || has("nargs") || settings.has("choices");
  const isTypeKnown = !option.partial && (written !== undefined || !settings.has("type"));
  if (type === "boolean" || type === "count" || numberIn(settings.get("nargs")) === 0) option.value = "none";
  else if (takesValue) option.value = "required";
  else if (isTypeKnown) option.value = hasValueAsDefault ? "required" : "optional";
  option.type = settings.has("coerce") && option.value !== "none" ? undefined : type;
  option.variadic = has("array") && !settings.has("nargs");
  option.repeatable = has("array") || type === "count";
  option.global = !option.isLocal;
  option.help = textIn(settings.get("describe") ?? settings.get("description") ?? settings.get("desc"))?.text;
  option.hidden = truthIn(settings.get("hidden"), false);
  option.deprecated = truthIn(settings.get("deprecated") ?? settings.get("deprecate"), false);
}

/** `--help` and `--version`, unless the program turns them off, renames them or adds to them. */
export function builtInsOf({ options, uses, site }: Command): Field[] {
  return ["help", "version"].flatMap((key): Field[] => {
    const use = uses.findLast(({ name, args }) => args && (name === key || (key === "help" && name === "addHelpOpt")));
    const [first, second] = use?.args ?? [];
    const isOff = first?.value.kind === "primitive" && first.value.value === false;
    const isRenamed = !!textIn(first) && (key === "help" || !!second);
    const at = use ?? site ?? uses[0];
    if (isOff || isRenamed || !at) return [];
    // An option of that name that takes a value is meant as the program's own.
    const own = options.filter(({ names, value }) => value !== "required" && names.some(({ claim }) => claim === key));
    const traits = { builtIn: true, global: true, value: "none", type: "boolean" } as const;
    for (const option of own) Object.assign(option, traits);
    if (own.length > 0) return [];
    const text = { node: at.node, file: at.file, trail: at.trail, value: primitive(key, at), text: key };
    const names = [{ spelling: spell(key), claim: key, at: text, role: "implied" as const }];
    const help = key === "help" ? "Show help" : "Show version number";
    return [{ key, label: spell(key), names, site: text, joined: text, branch: undefined, help, ...traits }];
  });
}

/** To yargs a positional is an option too. It stays among them only if it has other names, or names other options. */
export function movePositionals({ declared }: Scope, described: readonly SourceText[]): void {
  declared.options = declared.options.filter((option) => {
    const isNamed = (name: string | undefined): boolean => claimOf(name ?? "") === claimOf(option.key ?? "");
    const positional = declared.positionals.find(({ key }) => isNamed(key));
    if (!positional) return true;
    const { help, type, choices, fallbacks, required, settings, names, deprecated } = option;
    Object.assign(positional, { help, type, choices, fallbacks, required, settings, names, deprecated });
    return names.length > 1 || !!option.references?.length || !described.some(({ text }) => isNamed(text));
  });
}
