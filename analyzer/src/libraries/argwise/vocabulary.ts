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

/** The settings of the functions that make a value type or a lazy entry. */
export const MAKER_SETTINGS: ReadonlyMap<string, readonly string[]> = new Map([
  ["integer", ["min", "max"]],
  ["number", ["min", "max"]],
  ["bigint", []],
  ["string", []],
  ["date", ["zone", "format"]],
  ["duration", ["format"]],
  ["file", ["mustExist"]],
  ["directory", ["mustExist"]],
  ["custom", ["expected", "parse", "format"]],
  ["lazy", ["summary", "group", "aliases", "hidden"]],
]);

/** The functions whose calls a rule looks at wherever they stand. */
const WATCHED = new Set([...FIELD_BUILDERS, ...PARSERS, ...MAKER_SETTINGS.keys(), "command", "defineMessages"]);

export function isArgwiseName(name: string | undefined): boolean {
  return WATCHED.has(name!);
}
