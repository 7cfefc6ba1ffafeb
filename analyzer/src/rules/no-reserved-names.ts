import type { Fix } from "../api.js";
import { suggestion } from "../edits/edit.js";
import { wordsIn, type SourceText } from "../flow/source-value.js";
import type { LibraryBehavior } from "../libraries/behavior.js";
import { between } from "../model/check-fields.js";
import type { Command } from "../model/command.js";
import { bareName, isPositional, type Field, type Name } from "../model/field.js";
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
    for (const [field, names] of behavior ? namesIn(command, behavior) : []) {
      for (const name of names) {
        const reserved = behavior?.reservedName?.({ field, name }, command);
        if (!reserved) continue;
        const { by, consequence, turnOff } = reserved;
        const party = partyOfName(name, field, command);
        if (turnOff) party.edits.turnOffBuiltIn = turnOff;
        const message = `${name.spelling} is also a name of the built-in ${by} option. ${consequence}`;
        yield findingOf({ rule: id, message, ...between(party, undefined) }, { fixes: () => fixesFor(party, by) });
        break;
      }
    }
  },
};

function namesIn({ options, positionals }: Command, behavior: LibraryBehavior): [Field, Name[]][] {
  const bracketed = (behavior.hasNamedPositionals ? positionals : []).map((field): [Field, Name[]] => {
    const words = field.arity && "text" in field.site ? wordsIn(field.site as SourceText, /[\w-]+/g) : [];
    return [field, words.map((at) => ({ spelling: at.text, claim: at.text, at, role: "main" }))];
  });
  return [...options.map((field): [Field, Name[]] => [field, field.names]), ...bracketed];
}

/** `builtIn` is the option that has the name: `help` or `version`. */
function fixesFor(party: Party, builtIn: string | undefined): (Fix | undefined)[] {
  const { field, name, edits } = party;
  const spelling = field && isPositional(field) ? `--${builtIn}` : name?.spelling;
  const free = useFreeName(party);
  const isCopy = field?.value === "none" && name?.role === "main" && bareName(name) === builtIn && !free;
  return [
    isCopy ? removeField(party) : undefined,
    free,
    name?.role === "alias" ? removeName(party) : undefined,
    builtIn === undefined ? undefined : suggestion(`Turn off the built-in ${spelling}`, edits.turnOffBuiltIn?.()),
    free || name?.role === "alias" ? undefined : askForName(party),
  ];
}
