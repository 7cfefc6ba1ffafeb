import type { LibraryBehavior } from "../behavior.js";

export function behavior(): LibraryBehavior {
  return {
    sharedName({ field: first, name: earlier }, { field: second, name: later }) {
      if (first === second) return undefined;
      return earlier.role === "alias" && later.role === "alias"
        ? "meow silently gives it to the last."
        : "meow merges the two options, so they share one value.";
    },
    badFallback: () => "meow throws on every run.",
    requiredWithDefault: () => "meow takes the default for a given value, so it never asks for the option.",
  };
}
