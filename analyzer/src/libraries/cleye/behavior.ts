import { truthIn } from "../../flow/source-value.js";
import type { LibraryBehavior } from "../behavior.js";
import { fieldNamed } from "../common/line-recorder.js";
import { isAtLeast } from "../versions.js";

const THROWS = "cleye throws when it runs the command.";

export function behavior(): LibraryBehavior {
  return {
    sharedName: () => THROWS,
    sharedCommand: () => "cleye throws on every command line that has an argument.",
    reservedName({ field, name }, { implied, library, settings, extent }) {
      // Flags that cannot be read may have a `help` of their own, and cleye then adds none.
      if (
        fieldNamed(implied, name.spelling)?.key === "help" &&
        extent === "whole" &&
        truthIn(settings.get("help"), true)
      )
        return { by: "help", consequence: THROWS };
      const isReplaced = isAtLeast(library, 2) === false && truthIn(settings.get("version"), false);
      if (name.claim !== "version" || field.value !== "required" || !isReplaced) return undefined;
      return { by: "version", consequence: "cleye 1 replaces it with its own, which prints the version and exits." };
    },
    lists: { requiredMayFollow: false, followedBy: () => THROWS },
    requiredAfterOptional: () => THROWS,
  };
}
