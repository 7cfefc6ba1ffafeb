import { choice, integer, type CommandSpec, type FieldSettings, type FieldSpec, type Site } from "@argwise/model";
import { isOpaque, type Primitive } from "../evaluate/value.js";
import { itemsIn, numberIn, type SourceValue } from "../flow/source-value.js";
import type { Command } from "./command.js";
import type { Fallback, Field, Positional, Reference } from "./field.js";
import { partyOf, partyOfFallback, partyOfName, partyOfReference, partyOfSetting } from "./parties.js";
import type { Party } from "./problem.js";

/** Some fields of a command as the runtime's checks take them, with the way back. */
export interface FieldsSpec {
  spec: CommandSpec;
  partyAt: (site: Site) => Party;
}

/** A field of a spec, and what each of its settings stands for. */
type Row = [field: FieldSpec, partyAt: (setting: Site["setting"]) => Party];

function specOf(rows: readonly Row[]): FieldsSpec {
  const ways = new Map(rows);
  return {
    spec: { settings: { helpNames: [] }, fields: [...ways.keys()] },
    partyAt: ({ fields, setting }) => ways.get(fields[0]!)!(setting),
  };
}

/** The names of options or of subcommands. Each claim stands as an alias, which the checks compare as it is. */
export function namesToSpec(fields: readonly Field[], command: Command): FieldsSpec {
  return specOf(
    fields.map((field, index): Row => {
      const settings = { long: false as const, aliases: field.names.map(({ claim }) => claim) };
      const partyAt: Row[1] = ([, alias]) => partyOfName(field.names[alias as number]!, field, command);
      return [{ name: String(index), kind: "option", settings }, partyAt];
    }),
  );
}

/** The order of positionals, and the options that may take their arguments. */
export function positionalsToSpec(
  all: readonly Positional[],
  command: Command,
  requiredMayFollow: boolean,
): FieldsSpec {
  const known = all.filter(({ arity }) => arity);
  const firstList = known.findIndex(({ arity }) => arity === "list");
  const positionals = known.map((field, index): Row => {
    // Where a list leaves no argument for those after it, being required does not help them.
    const isPastList = firstList >= 0 && index > firstList;
    const [kind, settings]: [FieldSpec["kind"], FieldSettings] =
      field.arity === "list"
        ? ["rest", { min: field.needsWord && !isPastList ? 1 : 0 }]
        : ["positional", { required: field.arity === "required" && (!isPastList || requiredMayFollow) }];
    return [{ name: field.label, kind, settings }, () => partyOf(field, command)];
  });
  const lists = command.options
    .filter(({ variadic }) => variadic)
    .map((field): Row => [
      { name: field.label, kind: "list", settings: { long: false, arity: "many" } },
      () => partyOf(field, command),
    ]);
  return specOf([...positionals, ...lists]);
}

/** What options ask of each other, and the environment variables that they read. */
export function relationsToSpec(options: readonly Field[], command: Command): FieldsSpec {
  const names = new Map<Field | undefined, string>();
  const counts = new Map<string, number>();
  for (const field of options) {
    const label = field.label.replaceAll("`", "");
    counts.set(label, (counts.get(label) ?? 0) + 1);
    names.set(field, counts.get(label) === 1 ? label : `${label} (${counts.get(label)})`);
  }
  // The last row holds the references that belong to no option.
  return specOf(
    [...options, undefined].map((field): Row => {
      const references = { conflicts: [] as Reference[], requires: [] as Reference[] };
      const keys = { conflicts: [] as string[], requires: [] as string[] };
      for (const reference of (field ?? command).references ?? []) {
        const { at, demand } = reference;
        const named = command.referable.get(at.text);
        const target = named && named.key === field?.key ? field : named;
        const holds = demand && target && (demand === "conflicts" || !maySupplyItself(target));
        const key = command.referable.has(at.text) ? holds && names.get(target) : `?${at.text}`;
        if (!key) continue;
        references[demand ?? "requires"].push(reference);
        keys[demand ?? "requires"].push(key);
      }
      const required = !!field?.required && !maySupplyItself(field);
      const settings = { long: false as const, required, env: field?.env?.text, ...keys };
      const partyAt: Row[1] = ([setting, index]) => {
        if (setting === "conflicts" || setting === "requires") {
          return partyOfReference(references[setting][index as number]!, field, command);
        }
        return setting === "env" ? partyOfSetting("env", field!.env!, field!, command) : requirement(field!, command);
      };
      return [{ name: names.get(field) ?? "", kind: "option", settings }, partyAt];
    }),
  );
}

/** Whether a field may have a value even when it is not given. */
function maySupplyItself({ fallbacks, partial }: Field): boolean {
  return !!partial || !!fallbacks?.length;
}

function requirement(field: Field, command: Command): Party {
  return { ...partyOf(field, command), at: field.required?.at ?? field.site, setting: "required" };
}

/** What each field says of its own value: one row for its bounds, and one for each default or item of one. */
export function valuesToSpec(fields: readonly Field[], command: Command): FieldsSpec {
  return specOf(fields.flatMap((field) => valueRows(field, command)));
}

function valueRows(field: Field, command: Command): Row[] {
  const row = (settings: FieldSettings, partyAt: Row[1]): Row => [
    { name: field.label.replaceAll("`", ""), kind: "option", settings: { long: false, ...settings } },
    partyAt,
  ];
  const { range, fallbacks = [] } = field;
  const choices = choicesOf(field);
  const type = choices
    ? choice(choices.map(String))
    : range && integer({ min: numberIn(range.min), max: numberIn(range.max) });
  const boundAt: Row[1] = ([, bound]) => partyOfSetting(String(bound), range![bound as "min" | "max"]!, field, command);
  const rows = type && range ? [row({ type }, boundAt)] : [];
  for (const fallback of fallbacks) {
    const partyAt = (item: SourceValue): Party => partyOfFallback(item, fallback, field, command);
    if (field.required && fallback.setting === "default" && isFixed(fallback)) {
      const either: Row[1] = ([setting]) => (setting === "default" ? partyAt(fallback) : requirement(field, command));
      rows.push(row({ required: true, default: "" }, either));
    }
    for (const item of type ? itemsIn(fallback) : []) {
      if (item.value.kind !== "primitive" || item.value.value === undefined) continue;
      // Choices are typed as text, so 1 and "1" count as one.
      const given = choices ? String(item.value.value) : item.value.value;
      rows.push(row({ type, default: given }, () => partyAt(item)));
    }
  }
  return rows;
}

function isFixed({ value }: Fallback): boolean {
  return value.kind === "primitive" ? value.value != null : value.kind !== "function" && !isOpaque(value);
}

/** A field's choices. Undefined unless source shows every one. */
export function choicesOf({ choices }: Field): Primitive[] | undefined {
  if (choices?.value.kind !== "array" || choices.value.open) return undefined;
  const values = itemsIn(choices).map(({ value }) => value);
  return values.length > 0 && values.every((value) => value.kind === "primitive")
    ? values.map(({ value }) => value)
    : undefined;
}
