import type { Claim, LibraryBehavior } from "../behavior.js";
import { claimOf, type Option } from "./scope.js";

function hasKeyOf({ field }: Claim, other: Claim): boolean {
  return field.names.some(({ claim }) => claim === claimOf(other.field.key!));
}

export function behaviorOf(expandsCase: boolean): LibraryBehavior {
  return {
    sharedName(earlier, later) {
      // Declaring an option again, or naming each as the other's alias, is how one adds to it.
      if (hasKeyOf(earlier, later) && hasKeyOf(later, earlier)) return undefined;
      if (![earlier, later].every(({ field }) => (field as Option).isDescribed)) return undefined;
      if (!expandsCase && earlier.name.spelling !== later.name.spelling) return undefined;
      return "yargs silently merges the two options, so that each sets the other.";
    },
    sharedCommand(earlier, later) {
      if (earlier.field === later.field) return undefined;
      const wins = later.name.role === "main" || earlier.name.role !== "main" || later.name.claim === "$0";
      return `yargs silently runs the ${wins ? "second" : "first"}.`;
    },
    lists: {
      requiredMayFollow: false,

      followedBy: (list) => `yargs ignores the dots on all but the last positional, so ${list.label} takes one word.`,
    },
    // `[options]` is there for help, and the reordering leaves it empty, as its author wants.
    requiredAfterOptional: (earlier, later) =>
      /^(options?|flags|opts)$/i.test(earlier.key!)
        ? undefined
        : `yargs fills the required ones first, so ${later.label} gets the word that help shows for ${earlier.label}.`,
    badReference({ setting }, isSelf) {
      if (isSelf) return setting === "conflicts" ? "yargs refuses every command line that has it." : undefined;
      return setting === "conflicts"
        ? "yargs silently ignores the conflict, unless a user types that very name."
        : "yargs goes by that very name, so no declared option meets or triggers the demand.";
    },
    badFallback: () => "yargs refuses every command line that leaves it out.",
    requiredWithDefault: (field, { positionals }) =>
      positionals.some(({ site }) => site === field.required?.at)
        ? "yargs asks for the word all the same, so the default is never used."
        : "yargs takes the default for a given value, so it never asks for the option.",
  };
}
