import { exportPath } from "../../evaluate/value.js";
import { functionReader, importPattern, parsedBy } from "../common/function-reader.js";
import { addAliasRow } from "../common/name-list-edits.js";
import { readNameLists, repeatedNames } from "../common/name-lists.js";
import type { Library } from "../library.js";
import { libraryAt } from "../versions.js";
import { DIALECT } from "./dialect.js";
import { parseLine } from "./line.js";
import { values } from "./values.js";

export const minimist: Library = {
  name: "minimist",
  packages: ["minimist"],
  fingerprints: [
    { name: "", anchor: /\/\^--no-\.\+\//, has: [/\.stopEarly\b/, /\.unknown\b/, /\.alias\b/, /\.boolean\b/] },
  ],
  prefilter: importPattern("minimist"),
  behavior: () => ({ sharedName: () => "minimist silently gives it to the last." }),
  parseLine,
  values,
  assists: { mentions: repeatedNames },
  start: () =>
    functionReader((callee, call) => {
      if (exportPath(callee, "minimist") !== "") return [];
      const command = parsedBy(call, libraryAt(call.env, "minimist", "minimist"));
      readNameLists(command, call.args[1], DIALECT);
      return [command];
    }),
  addAlias: addAliasRow,
};
