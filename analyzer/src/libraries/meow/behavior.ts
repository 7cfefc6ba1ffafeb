import { truthIn } from "../../flow/source-value.js";
import type { LibraryBehavior } from "../behavior.js";
import { has } from "./features.js";

export function behavior(): LibraryBehavior {
  return {
    sharedName({ field: first, name: earlier }, { field: second, name: later }) {
      if (first === second) return undefined;
      return earlier.role === "alias" && later.role === "alias"
        ? "meow silently gives it to the last."
        : "meow merges the two options, so they share one value.";
    },
    reservedName({ field, name }, { library, settings }) {
      const isAlwaysShown = has(library, "flags") && has(library, "unnormalizedFlags") === false;
      const isOn = truthIn(settings.get("autoVersion"), true);
      if (name.claim !== "version" || field.value !== "required" || !isAlwaysShown || !isOn) return undefined;
      const consequence = "Before version 6, meow prints the version and exits whenever it has a value.";
      return { by: "version", consequence };
    },
    badFallback: () => "meow throws on every run.",
    requiredWithDefault: () => "meow counts the default as a given value, so it never asks for the option.",
  };
}
