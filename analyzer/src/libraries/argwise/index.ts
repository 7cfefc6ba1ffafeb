import { isUnknown } from "@argwise/model";
import type { Library } from "../library.js";
import { addAlias } from "./add-alias.js";
import { commandProblems } from "./class-problems.js";
import { findingsIn } from "./findings.js";
import { assists } from "./assists/index.js";
import { ownFields } from "./declared.js";
import { declarationsIn } from "./declarations.js";
import { parseLine } from "./line.js";
import { mayUseArgwise } from "./prefilter.js";
import { argwiseCommandsIn, startArgwise } from "./reader.js";
import { values } from "./values.js";

export const argwise: Library = {
  name: "argwise",
  packages: ["argwise"],
  prefilter: /argwise/,
  mayImport: mayUseArgwise,
  problemsOf: commandProblems,
  findingsIn,
  parseLine,
  values,
  assists,
  start: startArgwise,
  readFile: argwiseCommandsIn,
  countIn(top) {
    const { classes } = declarationsIn(top);
    const fields = classes.flatMap(ownFields).map(({ spec }) => spec);
    const options = fields.filter(({ kind }) => kind !== "include" && kind !== "subcommand");
    const unknown = options.filter((spec) => ["long", "short", "aliases"].some((key) => isUnknown(spec, key)));
    return {
      commands: classes.length,
      options: options.length - unknown.length,
      unknownCommands: fields.filter((spec) => isUnknown(spec, "entries")).length,
      unknownOptions: unknown.length,
    };
  },
  addAlias,
};
