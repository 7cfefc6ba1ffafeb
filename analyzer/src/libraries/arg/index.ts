import { exportPath } from "../../evaluate/value.js";
import { functionReader, importPattern, parsedBy } from "../common/function-reader.js";
import type { Library } from "../library.js";
import { libraryAt } from "../versions.js";
import { addAlias } from "./add-alias.js";
import { aliasTargets, readSpec } from "./spec.js";
import { parseLine } from "./line.js";
import { values } from "./values.js";

export const arg: Library = {
  name: "arg",
  packages: ["arg"],
  fingerprints: [
    { name: "", anchor: /rgument key must start with/, has: [/permissive/, /rgument key cannot be an empty string/] },
  ],
  prefilter: importPattern("arg"),
  // Each name is a key of one object, so no two options can share one.
  behavior: () => ({
    sharedName: () => undefined,
    badReference: ({ setting }) => `arg treats ${setting} as an unknown option.`,
  }),
  parseLine,
  values,
  assists: { mentions: aliasTargets },
  start: () =>
    functionReader((callee, call) => {
      if (exportPath(callee, "arg") !== "") return [];
      const command = parsedBy(call, libraryAt(call.env, "arg", "arg"));
      readSpec(command, call.args[0], call.args[1]);
      return [command];
    }),
  addAlias,
};
