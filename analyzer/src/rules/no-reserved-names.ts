import type { Fix } from "../api.js";
import { suggestion } from "../edits/edit.js";
import { between } from "../model/check-fields.js";
import { bareName } from "../model/field.js";
import { partyOfName } from "../model/parties.js";
import type { Party } from "../model/problem.js";
import { findingOf } from "./common/finding-of.js";
import { askForName, removeField, removeName, useFreeName } from "./common/name-fixes.js";
import type { Rule } from "./rule.js";

const id = "no-reserved-names";

export const noReservedNames: Rule = {
  id,
  level: "warn",
  description: "Disallow names that clash with a built-in option or a negative number",
  *checkCommand(command, { problems, behavior }) {
    for (const problem of problems(id)) {
      const { party, kind } = problem;
      const other = "The positional that takes numbers";
      yield findingOf(problem, { other, fixes: () => fixesFor(party, kind === "digit" ? undefined : kind) });
    }
    // argwise gives such a name to the field. Other libraries keep it, so they have a check of their own.
    for (const field of behavior?.reservedName ? command.options : []) {
      for (const name of field.names) {
        const reserved = behavior!.reservedName!({ field, name }, command);
        if (!reserved) continue;
        const party = partyOfName(name, field, command);
        party.edits.turnOffBuiltIn = reserved.turnOff;
        const message = `${name.spelling} is the name of the built-in ${reserved.by} option. ${reserved.consequence}`;
        yield findingOf(
          { rule: id, message, ...between(party, undefined) },
          { fixes: () => fixesFor(party, reserved.by) },
        );
        break;
      }
    }
  },
};

/** `builtIn` is the option that has the name: `help` or `version`. */
function fixesFor(party: Party, builtIn: string | undefined): (Fix | undefined)[] {
  const { field, name, edits } = party;
  const free = useFreeName(party);
  const isCopy = field?.value === "none" && name?.role === "main" && bareName(name) === builtIn && !free;
  return [
    isCopy ? removeField(party) : undefined,
    free,
    name?.role === "alias" ? removeName(party) : undefined,
    builtIn === undefined ? undefined : suggestion(`Turn off the built-in ${name?.spelling}`, edits.turnOffBuiltIn?.()),
    free ? undefined : askForName(party),
  ];
}
