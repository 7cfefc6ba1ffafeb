import type { Dialect } from "../common/name-lists.js";

/** minimist's settings. */
export const DIALECT: Dialect = {
  library: "minimist",
  settings: ["string", "boolean", "alias", "default", "stopEarly", "--", "unknown"],
  synonyms: { aliases: "alias", bool: "boolean", bools: "boolean" },
  lists: ["string", "boolean"],
  withBothTypes: "minimist gives it an empty string, and leaves its value among the positionals.",
};
