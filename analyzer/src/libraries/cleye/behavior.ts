import type { LibraryBehavior } from "../behavior.js";

const THROWS = "cleye throws when it runs the command.";

export function behavior(): LibraryBehavior {
  return {
    sharedName: () => THROWS,
    sharedCommand: () => "cleye throws on every command line that has an argument.",
    lists: { requiredMayFollow: false, followedBy: () => THROWS },
    requiredAfterOptional: () => THROWS,
  };
}
