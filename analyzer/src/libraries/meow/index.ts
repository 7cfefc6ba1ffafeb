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
  prefilter: importPattern("meow"),
  behavior,
  parseLine,
  helpText: ({ settings }) => settings.get("help"),
  values,
  start: () => functionReader((callee, call) => (exportPath(callee, "meow") === "" ? [readCall(call)] : [])),
  addAlias,
};
