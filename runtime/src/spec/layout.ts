import type { LocalizedText } from "../messages/locale.js";
import { typeOf } from "../values/standard-schema.js";
import type { ValueType } from "../values/value-type.js";
import { isUnknown, type CommandSpec, type FieldKind, type FieldSpec } from "./command-spec.js";
import { hasCallbacks } from "./defaults.js";
import type { FieldSettings } from "./field-settings.js";
import { isRequired, valueNameOf } from "./slot-traits.js";
import { isNegatable, listOf, namesOf, type Name } from "./names.js";
import { variablesOf } from "./variables.js";

/** A field that holds a value, in its place among the command's own and included fields. */
export interface Slot {
  index: number;
  /** Its name, after those of the groups that include it: `db.host`. */
  key: string;
  field: FieldSpec;
  /** The `include()` fields that lead to it, and itself. */
  fields: readonly FieldSpec[];
  kind: FieldKind;
  settings: FieldSettings;
  type: ValueType<unknown>;
  names: Name[];
  /** How messages refer to a positional: `<file>`. Undefined for an option, and where it depends on the language. */
  placeholder: string | undefined;
  /** The environment variables that it reads, in order, with the prefix of its group. */
  variables: string[];
  hidden: boolean;
  /** It has a `validate`. Asking the settings is slower, since each field's have a shape of their own. */
  validates: boolean;
  /** It has a `--no-` form. */
  negatable: boolean;
  /** The heading in help. */
  heading: LocalizedText | undefined;
  /** The words that each use takes. An option with an `implicit` value needs none. */
  arity: number | "many";
}

/** One `conflicts` or `requires` list, or one group of a `oneOf` or `anyOf`. */
export interface Relation {
  kind: "conflicts" | "requires" | "oneOf" | "anyOf";
  /** The field that has the list. A group has none. */
  owner: Slot | undefined;
  /** Where the list stands: its field, or the `include()` fields that lead to its `command()`. */
  fields: readonly FieldSpec[];
  setting: readonly (string | number)[];
  /** The key of the slot that each entry names. */
  keys: string[];
  /** The slots among those that exist. */
  members: Slot[];
}

/** A command with its included groups flattened. */
export interface Layout {
  slots: Slot[];
  byKey: Map<string, Slot>;
  options: Slot[];
  /** Those that share the positional words, in order. */
  positionals: Slot[];
  /** The `rest()` for the words after `--`. */
  afterEnd: Slot | undefined;
  subcommand: Slot | undefined;
  configFiles: Slot[];
  relations: Relation[];
  /** Those that a parse has to look at once more: required or deprecated, or with functions of the author's. */
  demanding: Slot[];
  /** Source may hide further fields. */
  partial: boolean;
  envPrefix: string | undefined;
}

const layouts = new WeakMap<CommandSpec, Layout>();

/** `envPrefix` is the one that holds for the command, which may be a parent's. */
export function layoutOf(spec: CommandSpec, envPrefix = spec.settings.envPrefix): Layout {
  const isOwn = envPrefix === spec.settings.envPrefix;
  let layout = isOwn ? layouts.get(spec) : undefined;
  if (!layout) {
    layout = {
      slots: [],
      byKey: new Map(),
      options: [],
      positionals: [],
      afterEnd: undefined,
      subcommand: undefined,
      configFiles: [],
      relations: [],
      demanding: [],
      partial: false,
      envPrefix,
    };
    flatten(layout, spec, [], "", "");
    const { byKey } = layout;
    for (const relation of layout.relations) relation.members = relation.keys.flatMap((key) => byKey.get(key) ?? []);
    if (isOwn) layouts.set(spec, layout);
  }
  return layout;
}

function flatten(layout: Layout, spec: CommandSpec, groups: FieldSpec[], base: string, prefix: string): void {
  const relate = (names: readonly string[], setting: Relation["setting"], owner?: Slot): void => {
    const kind = setting[0] as Relation["kind"];
    const keys = listOf(names).map((name) => base + name);
    layout.relations.push({ kind, owner, fields: owner?.fields ?? groups, setting, keys, members: [] });
  };
  layout.partial ||= isUnknown(spec, "fields");
  for (const field of spec.fields) {
    const { kind, settings, included } = field;
    const fields = [...groups, field];
    const key = base + field.name;
    if (kind === "include") {
      layout.partial ||= !included || isUnknown(field, "prefix");
      if (included)
        flatten(layout, included, fields, `${key}.`, prefix + (settings.prefix ? `${settings.prefix}-` : ""));
      continue;
    }
    const named = kind !== "positional" && kind !== "rest" && kind !== "subcommand";
    const known = !groups.some((group) => isUnknown(group, "prefix"));
    const names = named && known ? namesOf(field, prefix) : [];
    const slot: Slot = {
      index: layout.slots.length,
      key,
      field,
      fields,
      kind,
      settings,
      type: typeOf(settings.type),
      names,
      placeholder:
        named || typeof settings.valueName === "object" ? undefined : `<${valueNameOf({ settings, field })}>`,
      variables: known && (settings.env ?? layout.envPrefix) ? variablesOf(field, names, prefix, layout.envPrefix) : [],
      hidden: !!settings.hidden || groups.some((group) => group.settings.hidden),
      validates: !!settings.validate,
      negatable: isNegatable(field),
      heading: groups.reduceRight((own, { settings }) => own ?? settings.group ?? settings.help, settings.group),
      arity: kind === "list" ? (settings.arity ?? 1) : kind === "option" && settings.implicit !== undefined ? 0 : 1,
    };
    layout.slots.push(slot);
    if (isRequired(slot) || settings.deprecated || hasCallbacks(settings)) layout.demanding.push(slot);
    layout.byKey.set(key, slot);
    if (kind === "configFile") layout.configFiles.push(slot);
    if (named) layout.options.push(slot);
    else if (kind === "subcommand") layout.subcommand ??= slot;
    else if (kind === "rest" && settings.afterEnd) layout.afterEnd ??= slot;
    else layout.positionals.push(slot);
    if (settings.conflicts) relate(settings.conflicts, ["conflicts"], slot);
    if (settings.requires) relate(settings.requires, ["requires"], slot);
  }
  for (const kind of ["oneOf", "anyOf"] as const) {
    listOf(spec.settings[kind]).forEach((names, at) => relate(names, [kind, at]));
  }
}
