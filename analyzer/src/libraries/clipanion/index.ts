import { evaluate } from "../../evaluate/evaluate.js";
import type { ClassValue } from "../../evaluate/value.js";
import type { LibraryBehavior } from "../behavior.js";
import type { Library } from "../library.js";
import { addAlias } from "./add-alias.js";
import { readClass } from "./classes.js";
import { startClipanion } from "./registry.js";
import { program } from "./program.js";
import { values } from "./values.js";
import { examples } from "./examples.js";
import { parseLine } from "./line.js";

const behavior: LibraryBehavior = {
  sharedName: (earlier, later) =>
    earlier.field === later.field
      ? undefined
      : "clipanion accepts the class, and fails only when a user types that name.",
  sharedCommand: (earlier, later) =>
    earlier.field === later.field
      ? undefined
      : "clipanion cannot tell them apart, and fails when a user types that path.",
  lists: {
    requiredMayFollow: true,
    afterOptional: ({ label }, between) =>
      between.some(({ arity }) => arity === "required")
        ? "clipanion throws when the command is registered."
        : `clipanion silently gives the list every spare word, so ${label} never gets one.`,
    afterTrailing: "clipanion throws when the command is registered.",
    followedBy: () => "clipanion throws when the command is registered.",
  },
  badReference: () => "The schema goes by the names of the class's fields, so it never sees this one set.",
  // The validator sees only strings.
  badFallback: ({ value }) =>
    value.kind === "primitive" && typeof value.value === "string"
      ? "clipanion validates the default too, so it refuses every command line that leaves the option out."
      : undefined,
  requiredWithDefault: () => "clipanion asks for the option all the same, so the default is never used alone.",
};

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
  readFile: (top) => top.outline.classes.flatMap((node) => readClass(evaluate(node, top) as ClassValue) ?? []),
  addAlias,
};
