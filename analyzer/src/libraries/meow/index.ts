import { exportPath } from "../../evaluate/value.js";
import { functionReader, importPattern } from "../common/function-reader.js";
import type { Library } from "../library.js";
import { addAlias } from "./add-alias.js";
import { behavior } from "./behavior.js";
import { readCall } from "./call.js";
import { parseLine } from "./line.js";
import { values } from "./values.js";

export const meow: Library = {
  name: "meow",
  packages: ["meow"],
  fingerprints: [
    // Since version 12, the function only calls its parts, and one of them works out the title.
    {
      name: "",
      anchor: /\.title ?= ?[\w$]+(?:\.bin ?\?|\([\w$]+\.pkg\))/,
      has: [/\breturn\b/],
      inFile: /\.autoVersion\b[^]*\bshowVersion\b/,
    },
  ],
  prefilter: importPattern("meow"),
  behavior,
  parseLine,
  helpText: ({ settings }) => settings.get("help"),
  values,
  start: () => functionReader((callee, call) => (exportPath(callee, "meow") === "" ? [readCall(call)] : [])),
  addAlias,
};
