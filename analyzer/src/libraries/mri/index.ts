import { exportPath } from "../../evaluate/value.js";
import { settingsIn } from "../../flow/source-value.js";
import { functionReader, importPattern, parsedBy } from "../common/function-reader.js";
import { ignoredSetting } from "../common/misspelled.js";
import { addAliasRow } from "../common/name-list-edits.js";
import { readNameLists, repeatedNames } from "../common/name-lists.js";
import type { Library } from "../library.js";
import { libraryAt } from "../versions.js";
import { DIALECT } from "./dialect.js";
import { parseLine } from "./line.js";
import { values } from "./values.js";

/** The settings of minimist, which mri is meant to replace, that it lacks. */
const MINIMIST_ONLY = ["stopEarly", "--"];

export const mri: Library = {
  name: "mri",
  packages: ["mri"],
  fingerprints: [
    {
      name: "",
      anchor: /\.charCodeAt\([\w$]+\) ?[!=]==? ?61\b|\b61[!=]==?[\w$]+\.charCodeAt/,
      has: [/["'`]no-["'`]/, /\.unknown\b/, /\.alias\b/, /\.boolean\b/],
    },
  ],
  prefilter: importPattern("mri"),
  behavior: () => ({ sharedName: () => "mri silently gives it to the last." }),
  parseLine,
  values,
  assists: { mentions: repeatedNames },
  start: () =>
    functionReader((callee, call) => {
      if (exportPath(callee, "mri") !== "") return [];
      const command = parsedBy(call, libraryAt(call.env, "mri", "mri"));
      readNameLists(command, call.args[1], DIALECT);
      for (const [name, setting] of settingsIn(call.args[1])) {
        if (MINIMIST_ONLY.includes(name)) command.findings.push(ignoredSetting(setting, "mri", undefined));
      }
      return [command];
    }),
  addAlias: addAliasRow,
};
