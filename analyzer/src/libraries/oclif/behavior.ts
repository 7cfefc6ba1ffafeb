import type { Command } from "../../model/command.js";
import type { Claim, LibraryBehavior } from "../behavior.js";
import { excludeNegation, takeOneValue } from "./edits.js";
import { lacks } from "./features.js";

/** oclif looks for a flag's own name, then for an alias, then for a `char` or a `--no-` form. */
function rankOf({ name }: Claim): number {
  const { item } = name.at;
  const isChar = name.spelling.length === 2 && item?.node.type === "Property";
  return name.role === "main" ? 0 : name.role === "implied" || isChar ? 2 : 1;
}

export const behavior = ({ library }: Command): LibraryBehavior => ({
  sharedName(earlier, later) {
    if (earlier.field === later.field) return undefined;
    const [first, second] = [rankOf(earlier), rankOf(later)];
    const winner = second < first || (second === 1 && first === 1) ? later : earlier;
    return `oclif silently gives it to ${winner.field.label}.`;
  },
  lists: {
    requiredMayFollow: true,
    afterOptional: () => "oclif refuses every command line: the arguments before one with `multiple` must be required.",
    followedBy: () =>
      "oclif refuses every command line: only single, required arguments may follow one with `multiple`.",
  },
  // Beside a list, an optional argument is a mistake of its own.
  requiredAfterOptional: (_earlier, _later, { positionals }) =>
    positionals.some(({ arity }) => arity === "list")
      ? undefined
      : 'oclif refuses every command line, with "Invalid argument spec".',
  badReference({ demand, setting }, isSelf) {
    if (isSelf) return demand === "conflicts" ? "oclif refuses every command line that has it." : undefined;
    if (demand === "requires") return "oclif refuses every command line that has the flag.";
    return setting === "exclusive"
      ? "oclif looks among the keys of `flags`, and silently ignores the conflict."
      : "oclif looks among the keys of `flags`, so the setting does not apply to any flag.";
  },
  badFallback: ({ value }) =>
    // An empty default is the usual way to tell that the flag was left out.
    value.kind === "primitive" && !value.value && value.value !== 0
      ? undefined
      : "oclif does not check defaults, so the program gets a value that no user could give.",
  defaultInConflict: (_always, never, { setting }) =>
    setting === "exactlyOne"
      ? `For \`exactlyOne\`, oclif counts that as a given value, so it refuses every command line that has ${never.label}.`
      : undefined,
  greedyList: (list) =>
    list.partial
      ? undefined
      : {
          consequence: "oclif ends the list only at the next flag, or at `--`.",
          takeOneValue: () => (lacks(library, "multipleNonGreedy") ? undefined : takeOneValue(list)),
        },
  referToNegation: (reference, owner, target) =>
    lacks(library, "relationships") ? undefined : excludeNegation(reference, owner, target),
});
