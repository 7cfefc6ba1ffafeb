import type { Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import type { LibraryBehavior } from "../behavior.js";
import { byMajor, isAtLeast } from "../versions.js";
import { isAccidental, takeOneValue } from "./variadic.js";

/** The first version that refuses a name that is taken. */
const REFUSES_SINCE = 12;
const THROWS = "commander throws when the second is added.";
const LATER = `From version ${REFUSES_SINCE}, it throws.`;

export function behavior({ library }: Command): LibraryBehavior {
  return {
    sharedName({ field: first }, { field: second }) {
      if (first === second) return undefined;
      if (isAtLeast(library, REFUSES_SINCE)) return THROWS;
      const isOneSetting = first.key === second.key;
      const isPair = isOneSetting && isNegation(first) !== isNegation(second);
      // Both set one property, which was the way to give an option another short name.
      const spellings = new Set([...first.names, ...second.names].map(({ claim }) => claim));
      if (isOneSetting && !isPair && spellings.size > 2) return undefined;
      const either = "commander can give it to only one of them.";
      // In version 2, an option and its negation both hear of the name.
      const before = isPair && !isAtLeast(library, 3) ? either : "commander gives it to the first.";
      return byMajor(library, REFUSES_SINCE, { before: `${before} ${LATER}`, either });
    },
    sharedCommand(earlier, later) {
      if (earlier.field === later.field) {
        const isRefused = earlier.name.role === "main" || isAtLeast(library, REFUSES_SINCE);
        return isRefused ? "commander throws when the alias is added." : undefined;
      }
      const either = "commander cannot tell the two apart.";
      const before = byMajor(library, 5, {
        before: "commander runs both.",
        since: "commander runs the first.",
        either,
      });
      return byMajor(library, REFUSES_SINCE, { before: `${before} ${LATER}`, since: THROWS, either });
    },
    lists: {
      requiredMayFollow: false,
      followedBy: () => "commander stops with an error, because only the last argument can be variadic.",
    },
    requiredAfterOptional: (earlier) => `commander fills them in order, so ${earlier.label} cannot be left out.`,
    greedyList: (list, _positional, command) =>
      isAtLeast(library, 6) && isAccidental(list, command)
        ? {
            consequence: "commander ends the list only at the next option, or at `--`.",
            takeOneValue: () => takeOneValue(list),
          }
        : undefined,
    badReference({ setting }, isSelf) {
      if (setting === "implies") return "commander sets a property of that name, and leaves the option as it is.";
      return isSelf
        ? "commander refuses every command line that has it."
        : "commander looks for the camel-case property name, and silently ignores the conflict.";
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
        : "commander counts the default as a given value, so it never asks for the option.",
  };
}

function isNegation({ names }: Field): boolean {
  return names.some(({ spelling }) => spelling.startsWith("--no-"));
}
