import { childScope, entriesOf, identityOf, isUnknown, kebabCase, lineageOf, rootScope, typeOf } from "@argwise/model";
import type { CommandSettings, CommandSpec, EntrySpec, FieldSettings, FieldSpec, Scope } from "@argwise/model";
import { madeBy } from "../builders.js";
import { declaredClasses, declaredEntries, declaredFields, slotAt, type SourceSettings } from "../declared.js";
import { itemAt } from "../../../evaluate/value.js";
import { UNNAMED } from "../../../model/command-path.js";
import { UNKNOWN } from "../../../model/assist-results.js";

/** The settings that help shows as they are, so that a mark can stand in their place. */
const COMMAND_TEXTS = ["version", "summary", "description", "usage", "copyright"] as const;
const FIELD_TEXTS = ["env", "group", "valueName", "defaultHelp"] as const;

/** The same command in a copy of its tree, where a mark stands for each text that source does not show. */
export function markedScope(scope: Scope, program: string | undefined): Scope {
  const root = markCommand(lineageOf(scope)[0]!.spec, new Map());
  // With no name of its own, a program goes by its script's.
  const name = identityOf(root.settings).name ?? program ?? UNNAMED;
  return scope.path.reduce(
    (parent, step) =>
      childScope(
        parent,
        entriesOf(parent).find((entry) => entry.name === step)!,
      )!,
    rootScope({ ...root, settings: { ...root.settings, name } }),
  );
}

/** Whether a setting stands in source with a value that is not known. A spread makes many more unknown. */
export function isWrittenUnknown(
  part: CommandSpec | FieldSpec,
  written: SourceSettings | undefined,
  key: string,
): boolean {
  return isUnknown(part, key) && !!written && !!slotAt(written, [key]);
}

function markCommand(spec: CommandSpec, copies: Map<CommandSpec, CommandSpec>): CommandSpec {
  let copy = copies.get(spec);
  if (copy) return copy;
  const settings: CommandSettings = { ...spec.settings };
  const written = declaredClasses.get(spec)?.command;
  for (const key of COMMAND_TEXTS) if (isWrittenUnknown(spec, written, key)) settings[key] = UNKNOWN;
  copy = { ...spec, settings, fields: spec.fields.map((field) => markField(field, copies)) };
  copies.set(spec, copy);
  return copy;
}

function markField(field: FieldSpec, copies: Map<CommandSpec, CommandSpec>): FieldSpec {
  const settings: FieldSettings = { ...field.settings };
  const unknown = [...(field.unknown ?? [])];
  const isHidden = (key: string): boolean => isWrittenUnknown(field, declaredFields.get(field)?.settings, key);
  for (const key of FIELD_TEXTS) if (isHidden(key)) settings[key] = UNKNOWN;
  if (isUnknown(field, "help")) settings.help = UNKNOWN;
  if (isUnknown(field, "long")) settings.long = `‹${kebabCase(field.name)}›`;
  if (isHidden("default") && settings.default === undefined && field.kind !== "subcommand") {
    settings.default = field.kind === "map" ? { [UNKNOWN]: UNKNOWN } : UNKNOWN;
    settings.type = { ...typeOf(settings.type), format: () => UNKNOWN };
    if (field.kind === "flag" && settings.negatable === undefined) unknown.push("negatable");
  }
  if (hasOwnFormat(field)) settings.type = { ...typeOf(settings.type), format: () => UNKNOWN };
  return {
    ...field,
    settings,
    unknown,
    ...(field.included && { included: markCommand(field.included, copies) }),
    ...(field.entries && { entries: field.entries.map((entry) => markEntry(entry, copies)) }),
  };
}

/** Whether a function of the author's writes the field's default into help. */
function hasOwnFormat(field: FieldSpec): boolean {
  const type = slotAt(declaredFields.get(field)!.settings, ["type"])?.value();
  if (type?.kind !== "call" || madeBy(type) !== "custom") return false;
  const settings = itemAt(type.args, 0);
  return settings.kind !== "object" || settings.open || settings.members.has("format");
}

function markEntry(entry: EntrySpec, copies: Map<CommandSpec, CommandSpec>): EntrySpec {
  const written = declaredEntries.get(entry)?.settings;
  const hasSummary = written ? !!slotAt(written, ["summary"]) : !entry.spec();
  return {
    ...entry,
    summary: entry.summary ?? (hasSummary ? UNKNOWN : undefined),
    spec() {
      const spec = entry.spec();
      return spec && markCommand(spec, copies);
    },
  };
}
