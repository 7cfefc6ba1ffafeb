import type { Command } from "../../model/command.js";
import type { LibraryBehavior } from "../behavior.js";

const RESERVED = new Map([
  ["h", "help"],
  ["help", "help"],
  ["v", "version"],
  ["version", "version"],
]);

export function behavior({ inherited, parent }: Command): LibraryBehavior {
  return {
    sharedName({ field: first }, { field: second }) {
      // A command may take a name over from the program.
      if (first === second || inherited.includes(first)) return undefined;
      return first.key === second.key
        ? "sade lists both in its help, and they share one value."
        : "sade merges the two options, so each sets both.";
    },
    sharedCommand({ field: first }, { field: second, name }) {
      if (first === second) return undefined;
      return name.role === "main" ? "sade throws when the second is added." : "sade silently runs the last.";
    },
    reservedName({ field, name }) {
      const by = RESERVED.get(name.claim);
      // To declare the built-in option once more only changes the help.
      if (!by || (field.key === by && field.value !== "required" && (by === "help" || !parent))) return undefined;
      return { by, consequence: `sade prints the ${by} whenever it is given, and does not run the command.` };
    },
    requiredAfterOptional: (_, later) =>
      `sade moves required ones to the front, so ${later.label} gets the earlier argument, and comes first among the action's parameters.`,
  };
}
