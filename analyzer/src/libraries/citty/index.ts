import { exportPath } from "../../evaluate/value.js";
import type { Call } from "../../flow/frame.js";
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
    /** The calls of `defineCommand()`. A program may still add to what one gives, so it is read when it is run, or last. */
    const defined: Call[] = [];
    const commandOf = (call: Call): Command | undefined =>
      call.args[0] && definitions.commandOf(call.args[0], libraryAt(call.env, "citty", "citty"), call);
    const reader = functionReader((callee, call): Command[] => {
      const name = exportPath(callee, "citty") ?? "";
      if (name === "defineCommand") defined.push(call);
      if (name === "parseArgs") {
        const command = parsedBy({ ...call, name }, libraryAt(call.env, "citty", "citty"));
        readArgs(command, call.args[1]);
        return [command];
      }
      const command = /^(runMain|createMain|runCommand)$/.test(name) ? commandOf(call) : undefined;
      if (!command) return [];
      command.uses.push({ ...call, name });
      command.isParsed = true;
      if (name !== "runCommand") command.implied = builtInsOf(command, call);
      return commandsUnder(command);
    });
    return {
      ...reader,
      // A program may take `defineCommand` from a module of its own.
      declares: /^defineCommand$/,
      finish() {
        const commands = new Set(reader.finish());
        for (const call of defined) {
          const command = commandOf(call);
          for (const each of command ? commandsUnder(command) : []) commands.add(each);
        }
        return [...commands];
      },
    };
  },
  addAlias,
};
