import type { FieldKind } from "@argwise/model";

export const FIELD_BUILDERS: readonly FieldKind[] = [
  "flag",
  "counter",
  "option",
  "list",
  "map",
  "positional",
  "rest",
  "include",
  "subcommand",
  "configFile",
];

/** The functions whose calls a rule looks at wherever they stand. */
export const ARGWISE_NAMES: readonly string[] = [...FIELD_BUILDERS, "command", "custom", "defineMessages"];

export function isArgwiseName(name: string | undefined): boolean {
  return ARGWISE_NAMES.includes(name!);
}
