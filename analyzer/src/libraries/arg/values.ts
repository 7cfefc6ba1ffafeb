import { isCompleteCommand } from "../../model/command.js";
import { constructorFacts } from "../common/constructor-types.js";
import { holderOf, keysFor, resultOf } from "../common/holders.js";
import type { LibraryValues } from "../values.js";

export const values: LibraryValues = {
  origins(command) {
    // Even with `permissive`, an undeclared option gets no key.
    const others = isCompleteCommand(command) ? "none" : "unknown";
    const holder = holderOf({ command, keys: keysFor(command.options, ["_"]), others });
    return command.uses.map((use) => resultOf(use, holder));
  },
  facts: constructorFacts,
};
