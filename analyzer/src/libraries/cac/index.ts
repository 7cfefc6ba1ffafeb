import { exportPath, stringOf, type Value } from "../../evaluate/value.js";
import { isLikely } from "../common/is-likely.js";
import { exampleTexts } from "../common/example-calls.js";
import type { Library } from "../library.js";
import { libraryAt } from "../versions.js";
import { addAlias } from "./add-alias.js";
import { behavior } from "./behavior.js";
import { CommandHandle } from "./command.js";
import { parseLine } from "./line.js";
import { values } from "./values.js";

/** Whether a call is written as cac's are. */
function isTelling(name: string, [first]: readonly Value[]): boolean {
  const text = stringOf(first);
  return name === "command" ? text !== undefined : name === "option" && !!text?.startsWith("-");
}

export const cac: Library = {
  name: "cac",
  packages: ["cac"],
  fingerprints: [
    { name: "CAC", isClass: true, anchor: /<command> \[options\]["'`]\)/, has: [/runMatchedCommand/, /command:\*/] },
  ],
  prefilter: /["':]cac["'@/]|\.(?:option\s*\(\s*["'`]-|command\s*\()/,
  behavior,
  parseLine,
  values,
  examples: (command) => exampleTexts(command).map((at) => ({ at })),
  start(top) {
    const all: CommandHandle[] = [];
    return {
      declares: /^(option|command)$/,
      create: (callee, call) =>
        /^(cac|CAC)?$/.test(exportPath(callee, "cac") ?? "?")
          ? new CommandHandle(all, libraryAt(call.env, "cac", "cac"), call)
          : undefined,
      isCommandType: (value) => /^(CAC|Command)$/.test(exportPath(value, "cac") ?? ""),
      recognizes: (name, args, env) => isTelling(name, args) && isLikely(env, ["cac"]),
      adopt: () => new CommandHandle(all, libraryAt(top, "cac", "cac"), undefined),
      finish: () => all.map((handle) => handle.finish()),
    };
  },
  addAlias,
};
