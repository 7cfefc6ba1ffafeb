import type { LibraryVersion } from "../../model/command.js";
import { isAtLeast } from "../versions.js";

// Each gives undefined when the program's range of versions has both kinds.

/** 0.2 parses with `util.parseArgs`, and has enums. 0.1 parses with a copy of mri. */
export function usesParseArgs(library: LibraryVersion): boolean | undefined {
  return isAtLeast(library, 0, 2);
}

/** 0.2.2 brought aliases of commands, a default command, and `-v`. */
export function hasRichCommands(library: LibraryVersion): boolean | undefined {
  return isAtLeast(library, 0, 2, 2);
}
