import { isUndefined, primitive } from "../../evaluate/value.js";
import type { SourceRef } from "../../flow/source-ref.js";
import { truthIn, type Setting, type SourceText, type SourceValue } from "../../flow/source-value.js";
import type { Field, Name } from "../../model/field.js";
import { drop, methodNameOf } from "../../model/rewrite.js";
import type { Row } from "./table.js";

/** How a user types a name that is declared without dashes. */
export function dashed(name: string): string {
  return (name.length === 1 ? "-" : "--") + name;
}

/** A name that is declared without dashes. */
export function bareName(at: SourceText, role: Name["role"], remove?: Name["remove"], text = at.text): Name {
  return { spelling: dashed(text), claim: text, at, role, remove };
}

/** What a row of a table says of its field, before the library's own settings. */
export function rowField(row: Row, label: string): Field {
  const { key, branch } = row;
  return { key: key.text, label, site: key, joined: key, branch, names: [], remove: () => drop(key) };
}

/** A default, unless it is left out. */
export function defaultIn(source: SourceValue | undefined): Field["fallbacks"] {
  if (!source || isUndefined(source.value)) return undefined;
  return [{ ...source, setting: "default", remove: () => drop(source) }];
}

/** A setting such as `required: true`. A function decides when the program runs, so it does not count. */
export function requiredIn(setting: Setting | undefined): Field["required"] {
  const isOn = setting?.value.kind === "primitive" && truthIn(setting, false);
  return isOn ? { at: setting.key, undo: () => drop(setting) } : undefined;
}

/** A switch that the library adds and acts on, such as `--help`. `site` is the call that brings it. */
export function builtInSwitch(site: SourceRef, help: string, key: string, ...aliases: string[]): Field {
  const { node, file, trail } = site;
  const at = { node, file, trail, ...methodNameOf(site), value: primitive(key, site), text: key };
  const names = [key, ...aliases].map((name) => bareName(at, "implied", undefined, name));
  const traits = { value: "none", type: "boolean", builtIn: true } as const;
  return { key, label: dashed(key), names, site, joined: site, branch: undefined, help, ...traits };
}
