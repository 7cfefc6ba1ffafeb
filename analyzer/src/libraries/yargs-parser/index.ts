import { exportPath } from "../../evaluate/value.js";
import { functionReader, importPattern, parsedBy } from "../common/function-reader.js";
import { addAliasRow } from "../common/name-list-edits.js";
import { readNameLists, repeatedNames, type Dialect } from "../common/name-lists.js";
import type { Library } from "../library.js";
import { libraryAt } from "../versions.js";
import { parseLine } from "./line.js";
import { values } from "./values.js";

const DIALECT: Dialect = {
  library: "yargs-parser",
  settings: `alias array boolean coerce config configObjects configuration count default envPrefix key narg normalize
    number string`.split(/\s+/),
  synonyms: { aliases: "alias", nargs: "narg", integer: "number" },
  lists: ["string", "boolean", "number", "count", "array", "normalize"],
  tables: ["narg", "coerce"],
  forgivesDashes: true,
  withBothTypes: "yargs-parser treats it as a switch, so it never gets a text.",
};

export const yargsParser: Library = {
  name: "yargs-parser",
  packages: ["yargs-parser"],
  fingerprints: [
    {
      name: "",
      anchor: /\.parse\([\w$]+\.slice\(\), ?[\w$]+\)/,
      has: [/\.argv\b/],
      inFile: /["'`]camel-case-expansion["'`]/,
      notInFile: /\.autoVersion\b|\bdemandCommand\b/,
    },
  ],
  prefilter: importPattern("yargs-parser"),
  behavior: () => ({ sharedName: () => "yargs-parser merges the two options, so each sets both." }),
  parseLine,
  values,
  assists: { mentions: repeatedNames },
  start: () =>
    functionReader((callee, call) => {
      const name = exportPath(callee, "yargs-parser");
      if (name !== "" && name !== "detailed") return [];
      const command = parsedBy({ ...call, name }, libraryAt(call.env, "yargs-parser", "yargs-parser"));
      readNameLists(command, call.args[1], DIALECT);
      return [command];
    }),
  addAlias: addAliasRow,
};
