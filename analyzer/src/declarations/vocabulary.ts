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

/** The functions that take a whole program's class, and then the arguments and settings of a parse. */
export const PARSERS: readonly string[] = ["parse", "parseAsync", "parseOrExit", "run"];

/** The functions whose calls a rule looks at wherever they stand. */
export const ARGWISE_NAMES: readonly string[] = [...FIELD_BUILDERS, ...PARSERS, "command", "custom", "defineMessages"];

export function isArgwiseName(name: string | undefined): boolean {
  return ARGWISE_NAMES.includes(name!);
}
