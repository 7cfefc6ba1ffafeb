import { exportPath, stringOf, type Value } from "../../evaluate/value.js";
import { isLikely } from "../common/is-likely.js";
import { exampleTexts } from "../common/example-calls.js";
import type { Library } from "../library.js";
import { libraryAt } from "../versions.js";
import { addAlias } from "./add-alias.js";
import { behavior } from "./behavior.js";
import { ProgramHandle } from "./program.js";
import { parseLine } from "./line.js";
import { values } from "./values.js";

/** Whether a call is written as sade's are. */
function isTelling(name: string, [first]: readonly Value[]): boolean {
  const text = stringOf(first);
  return name === "command" ? text !== undefined : name === "option" && !!text?.startsWith("-");
}

export const sade: Library = {
  name: "sade",
  packages: ["sade"],
  fingerprints: [
    { name: "", isClass: true, anchor: /Insufficient arguments!/, has: [/Command already exists/, /\.tree\b/] },
  ],
  prefilter: /["':]sade["'@/]|\.(?:option\s*\(\s*["'`]-|command\s*\()/,
  behavior,
  parseLine,
  values,
  examples: (command, [bin = ""]) => exampleTexts(command).map((at) => ({ at, prefix: `${bin} ` })),
  start(top) {
    const all: ProgramHandle[] = [];
    const add = (handle: ProgramHandle): ProgramHandle => (all.push(handle), handle);
    return {
      declares: /^(option|command)$/,
      create: (callee, call) =>
        exportPath(callee, "sade") === ""
          ? add(new ProgramHandle(libraryAt(call.env, "sade", "sade"), call))
          : undefined,
      isCommandType: (value) => exportPath(value, "sade") === "Sade",
      recognizes: (name, args, env) => isTelling(name, args) && isLikely(env, ["sade"]),
      adopt: () => add(new ProgramHandle(libraryAt(top, "sade", "sade"), undefined)),
      finish: () => all.flatMap((handle) => handle.finish()),
    };
  },
  addAlias,
};
