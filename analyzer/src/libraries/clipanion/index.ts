import { classesIn } from "../../flow/classes.js";
import type { Library } from "../library.js";
import { addAlias } from "./add-alias.js";
import { behavior } from "./behavior.js";
import { readClass } from "./classes.js";
import { startClipanion } from "./registry.js";
import { program } from "./program.js";
import { values } from "./values.js";
import { examples } from "./examples.js";
import { parseLine } from "./line.js";

export const clipanion: Library = {
  name: "clipanion",
  prefilter: /clipanion|\bOption\.[A-Z]|\b(?:cli\.register|Cli\.from)\b/,
  packages: ["clipanion"],
  program,
  behavior: () => behavior,
  values,
  examples,
  parseLine,
  start: startClipanion,
  addAlias,
  readFile: (top) => classesIn(top).flatMap((owner) => readClass(owner) ?? []),
};
