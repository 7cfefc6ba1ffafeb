import { classesIn } from "../../flow/classes.js";
import type { Library } from "../library.js";
import { addAlias } from "./add-alias.js";
import { behavior } from "./behavior.js";
import { readClass, readParses } from "./classes.js";
import { program } from "./program.js";
import { values } from "./values.js";
import { examples } from "./examples.js";
import { parseLine } from "./line.js";

export const oclif: Library = {
  name: "oclif",
  prefilter:
    /oclif|\bstatic\s*\{\s*this\.|\bstatic\s[\w ]{0,30}(?:flags|baseFlags|args)\s*(?:=[^=]|:|\(\))|\.(?:flags|baseFlags|args)(?<!this\.\w+)\s*=[^=]/,
  packages: ["@oclif/core", "@oclif/command"],
  program,
  behavior,
  values,
  examples,
  parseLine,
  readFile: (top) => [...classesIn(top).flatMap((owner) => readClass(owner) ?? []), ...readParses(top)],
  addAlias,
};
