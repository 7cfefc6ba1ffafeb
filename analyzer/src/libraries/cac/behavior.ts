import type { Command } from "../../model/command.js";
import type { LibraryBehavior } from "../behavior.js";

export function behavior({ inherited, options }: Command): LibraryBehavior {
  return {
    sharedName({ field: first }, { field: second, name }) {
      if (first === second) return undefined;
      // cac tells its parser which names are switches, and a name that either option lists there is one for both.
      if (first.key !== second.key && (first.value === "none") !== (second.value === "none")) {
        return first.value === "none"
          ? `cac then treats ${second.label} as a switch too, so it never gets its value.`
          : `cac gives it to ${second.label}.`;
      }
      // A command may take a name over from the program.
      if (inherited.includes(first)) return undefined;
      if (first.key !== second.key) return "cac silently gives it to the last.";
      // `--x [value]` beside `--x.* [value]` is how to show both forms in help.
      const isPair =
        first.value !== second.value ||
        [first, second].some(({ names }) => names.some(({ at }) => at.text.includes(".*")));
      return isPair || name.role === "alias" ? undefined : "cac lists both in its help, and they share one value.";
    },
    sharedCommand: ({ field: first }, { field: second }) =>
      first === second ? undefined : "cac silently runs the last.",
    reservedName({ field, name }) {
      const by = [...inherited, ...options].find(({ builtIn, key }) => builtIn && key === name.claim)?.key;
      if (!by || field.key !== by || field.value === "none") return undefined;
      return { by, consequence: "cac treats it as a switch, so it never gets its value." };
    },
    lists: {
      requiredMayFollow: false,
      followedBy: (list, later) =>
        list.needsWord || !later.needsWord
          ? `cac puts all the remaining arguments in ${list.label}, and gives one of them to ${later.label} as well.`
          : `cac moves ${later.label} to the front, so it gets the first argument and not the last.`,
    },
    requiredAfterOptional: (_, later) =>
      `cac moves required ones to the front, so ${later.label} gets the earlier argument, and comes first among the action's parameters.`,
  };
}
