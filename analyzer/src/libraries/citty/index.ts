import { exportPath } from "../../evaluate/value.js";
import { commandsUnder, type Command } from "../../model/command.js";
import { functionReader, importPattern, parsedBy } from "../common/function-reader.js";
import type { Library } from "../library.js";
import { libraryAt } from "../versions.js";
import { addAlias } from "./add-alias.js";
import { readArgs } from "./args.js";
import { behavior } from "./behavior.js";
import { builtInsOf, Definitions } from "./definitions.js";
import { parseLine } from "./line.js";
import { values } from "./values.js";

export const citty: Library = {
  name: "citty",
  packages: ["citty"],
  fingerprints: [
    { name: "runMain", anchor: /E_NO_VERSION/, has: [/\.rawArgs/, /\.showUsage|No version specified/] },
    { name: "runCommand", anchor: /E_NO_COMMAND/, has: [/E_UNKNOWN_COMMAND/, /\.subCommands/] },
    { name: "parseArgs", anchor: /Missing required positional argument/, has: [/EARG/, /new Proxy/] },
  ],
  prefilter: new RegExp(`${importPattern("citty").source}|\\bdefineCommand\\b`),
  behavior,
  parseLine,
  values,
  start(top) {
    const definitions = new Definitions();
    top.evaluation.identities.push((callee) => exportPath(callee, "citty") === "defineCommand");
    const reader = functionReader((callee, call): Command[] => {
      const name = exportPath(callee, "citty") ?? "";
      if (!/^(defineCommand|runMain|createMain|runCommand|parseArgs)$/.test(name)) return [];
      const [first, second] = call.args;
      if (!first) return [];
      const library = libraryAt(call.env, "citty", "citty");
      if (name === "parseArgs") {
        const command = parsedBy({ ...call, name }, library);
        readArgs(command, second);
        return [command];
      }
      const command = definitions.commandOf(first, library, call);
      if (!command) return [];
      if (name !== "defineCommand") {
        command.uses.push({ ...call, name });
        command.isParsed = true;
        if (name !== "runCommand") command.implied = builtInsOf(command, call);
      }
      return commandsUnder(command);
    });
    // A program may take `defineCommand` from a module of its own.
    return { ...reader, declares: /^defineCommand$/ };
  },
  addAlias,
};
