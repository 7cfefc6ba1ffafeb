import type { Dialect } from "../common/name-lists.js";

/** mri's settings. */
export const DIALECT: Dialect = {
  library: "mri",
  settings: ["string", "boolean", "alias", "default", "unknown"],
  synonyms: { aliases: "alias", bool: "boolean", bools: "boolean" },
  lists: ["string", "boolean"],
  typesByDefault: true,
  withBothTypes: "mri treats it as a string, so it is never true.",
};
