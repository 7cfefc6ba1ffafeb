import { truthIn } from "../../flow/source-value.js";
import { ancestorsOf, type Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import type { Claim, LibraryBehavior } from "../behavior.js";
import { isAtLeast } from "../versions.js";
import { isOfSeveralWords, nestCommands, takeOneValue } from "./edits.js";
import { isRewritten, isRootSeen, syntaxOf } from "./parse-settings.js";
import { reservedName } from "./reserved-names.js";
import { claimOf, expandsCase, type Option } from "./scope.js";

/** Earlier versions differ too much: some have no commands, and others no conflicts. */
const OLDEST = 9;

export function behavior(command: Command): LibraryBehavior {
  if (isAtLeast(command.library, OLDEST) === false) return { sharedName: () => undefined };
  const path = [...ancestorsOf(command).reverse(), command];
  return {
    sharedName(earlier, later) {
      // Declaring an option again, or naming each as the other's alias, is how one adds to it.
      if (hasKeyOf(earlier, later) && hasKeyOf(later, earlier)) return undefined;
      if (![earlier, later].every(({ field }) => (field as Option).isDescribed)) return undefined;
      if (!expandsCase(command) && earlier.name.spelling !== later.name.spelling) return undefined;
      return "yargs silently merges the two options, so that each sets the other.";
    },
    sharedCommand(earlier, later) {
      if (earlier.field === later.field) return undefined;
      const wins = later.name.role === "main" || earlier.name.role !== "main" || later.name.claim === "$0";
      const reason = isOfSeveralWords(later.field) ? "takes only the first word for the name, and " : "";
      return `yargs ${reason}silently runs the ${wins ? "second" : "first"}.`;
    },
    partCommands: nestCommands,
    lists: {
      requiredMayFollow: false,
      followedBy: (list) =>
        `yargs ignores the dots on all but the last positional, so ${list.label} takes one argument.`,
    },
    // `[options]` is there for help, and the reordering leaves it empty, as its author wants.
    requiredAfterOptional: (earlier, later) =>
      /^(options?|flags|opts)$/i.test(earlier.key!)
        ? undefined
        : `yargs fills the required ones first, so ${later.label} gets the argument that help shows for ${earlier.label}.`,
    greedyList: (list) =>
      isGreedy(list, command, path)
        ? {
            consequence: "yargs ends the list only at the next option, or at `--`.",
            takeOneValue: () => takeOneValue(list),
          }
        : undefined,
    reservedName: (claim) => reservedName(claim, command, path),
    // In early versions a positional keeps its value.
    hasNamedPositionals: !!isAtLeast(command.library, 15),
    badReference({ setting }, isSelf) {
      if (isSelf) return setting === "conflicts" ? "yargs refuses every command line that has it." : undefined;
      return setting === "conflicts"
        ? "yargs silently ignores the conflict, unless a user types exactly that name."
        : "yargs looks for exactly that name, so the setting does not apply to any declared option.";
    },
    badFallback: () => "yargs checks the default too, so it refuses every command line that relies on it.",
    defaultInConflict: (always, never, { demand }) =>
      demand !== "conflicts" || isRewritten(path) || always.settings?.has("coerce")
        ? undefined
        : `yargs counts that as a given value, so it refuses every command line that has ${never.label}.`,
    requiredWithDefault: (field, { positionals }) =>
      positionals.some(({ site }) => site === field.required?.at)
        ? "yargs asks for the argument anyway, so the default is never used."
        : "yargs counts the default as a given value, so it never asks for the option.",
  };
}

function hasKeyOf({ field }: Claim, other: Claim): boolean {
  return field.names.some(({ claim }) => claim === claimOf(other.field.key!));
}

function isGreedy({ key = "", partial, settings }: Field, command: Command, path: readonly Command[]): boolean {
  if (partial || command.positionals.some((positional) => claimOf(positional.key ?? "") === claimOf(key))) return false;
  // Some versions take `requiresArg` for one value.
  if (truthIn(settings?.get("requiresArg"), false) !== false && !isAtLeast(command.library, 17)) return false;
  return isRootSeen(path) && syntaxOf(path)?.["greedy-arrays"] === true;
}
