import type { LibraryBehavior } from "../behavior.js";

/** The first version that refuses a name that is taken. */
const REFUSES_SINCE = 12;

export function behaviorOf(major: () => number): LibraryBehavior {
  return {
    sharedName({ field: first }, { field: second }) {
      if (first === second) return undefined;
      if (major() >= REFUSES_SINCE) return "commander throws when the second is added.";
      // Both set one property, which was the way to give an option another short name.
      const spellings = new Set([...first.names, ...second.names].map(({ claim }) => claim));
      if (first.key === second.key && spellings.size > 2) return undefined;
      return `commander ${major()} gives it to the first, and later versions throw.`;
    },
    sharedCommand(earlier, later) {
      if (earlier.field === later.field) {
        return earlier.name.role === "main" ? "commander throws when the alias is added." : undefined;
      }
      return major() < REFUSES_SINCE
        ? `commander ${major()} runs the first, and later versions throw.`
        : "commander throws when the second is added.";
    },
    lists: {
      requiredMayFollow: false,

      followedBy: () => "commander throws, because only the last argument can be variadic.",
    },
    requiredAfterOptional: (earlier) => `commander fills them in order, so ${earlier.label} cannot be left out.`,
    badReference({ setting }, isSelf) {
      if (setting === "implies") return "commander sets a property of that name, and leaves the option as it is.";
      return isSelf
        ? "commander refuses every command line that has it."
        : "commander goes by the camel-case property name, and silently ignores the conflict.";
    },
    badFallback({ setting, value }) {
      // A `false`, `null` or empty default is the usual way to tell that the option was left out.
      if (setting === "default" && value.kind === "primitive" && !value.value && value.value !== 0) return undefined;
      return setting === "preset"
        ? "commander refuses the option whenever it is given without a value."
        : "commander does not check defaults, so the program gets a value that no user could give.";
    },
    requiredWithDefault: (field) =>
      "arity" in field
        ? "commander throws, because the default could never be used."
        : "commander takes the default for a given value, so it never asks for the option.",
  };
}
