import { ancestorsOf, type Command } from "../../model/command.js";
import type { LibraryBehavior } from "../behavior.js";
import { fieldNamed } from "../common/line-recorder.js";
import { usesParseArgs } from "./features.js";

export function behavior({ library }: Command): LibraryBehavior {
  return {
    sharedName: ({ field: first }, { field: second }) =>
      first === second ? undefined : "citty mixes the two up, so a value meant for one goes to the other.",
    sharedCommand: ({ field: first }, { field: second }) =>
      "command" in first && "command" in second && first.command === second.command
        ? undefined
        : "citty silently runs only one of them.",
    reservedName({ field, name }, command) {
      const root = ancestorsOf(command).at(-1) ?? command;
      if (fieldNamed(root.implied, name.spelling)?.key !== "help" || field.key === "help") return undefined;
      return { by: "help", consequence: "citty prints the help whenever it is given, and does not run the command." };
    },
    requiredAfterOptional: (earlier) => `citty fills them in order, so ${earlier.label} cannot be left out.`,
    badFallback: () =>
      usesParseArgs(library) ? "citty refuses every command line that leaves the option out." : undefined,
    requiredWithDefault: () => "citty takes the default for a given value, so it never asks for one.",
  };
}
