import type { Fix } from "../api.js";
import { suggestion } from "../edits/edit.js";
import type { Positional } from "../model/field.js";
import type { CommandProblem, Party } from "../model/problem.js";
import { findingOf, labelsOf } from "./common/finding-of.js";
import type { Rule } from "./rule.js";

const id = "positional-order";

export const positionalOrder: Rule = {
  id,
  level: "warn",
  description: "Require required positionals to come before optional ones",
  *checkCommand(command, { problems, behavior }) {
    for (const problem of problems(id)) {
      const [earlier, later] = [positionalOf(problem.other!), positionalOf(problem.party)];
      const consequence = behavior?.requiredAfterOptional?.(earlier, later, command);
      if (behavior && !consequence) continue;
      yield findingOf(problem, {
        message: consequence && `The required ${later.label} follows the optional ${earlier.label}. ${consequence}`,
        other: "The optional positional",
        fixes: () => fixesFor(problem),
      });
    }
  },
};

function positionalOf({ field }: Party): Positional {
  return field as Positional;
}

/** Each fix covers a whole run, since to change one positional would only move the mistake to its neighbour. */
function fixesFor(problem: CommandProblem): (Fix | undefined)[] {
  const all = problem.positionals();
  const [start, end] = [problem.other!, problem.party].map((party) =>
    all.findIndex(({ field }) => field === party.field),
  );
  const first = all[start!]!;
  const optional = all.slice(start, end).filter((party) => positionalOf(party).arity === "optional");
  const required = all.slice(end).filter((party) => {
    const { arity, needsWord } = positionalOf(party);
    return arity === "required" || (arity === "list" && needsWord);
  });
  const reorder = (): Fix | undefined => {
    if (required.length === 1 && end === start! + 1) {
      return suggestion(`Swap ${labelsOf([first, ...required])}`, first.edits.swapWith?.(required[0]!));
    }
    const moves = required.map(({ edits }) => edits.moveBefore?.(first));
    return suggestion(`Move ${labelsOf(required)} before ${first.label}`, ...moves);
  };
  return [
    // A list in front would leave nothing for the optional one.
    required.some((party) => positionalOf(party).arity === "list") ? undefined : reorder(),
    suggestion(`Make ${labelsOf(optional)} required`, ...optional.map(({ edits }) => edits.makeRequired?.())),
    suggestion(`Make ${labelsOf(required)} optional`, ...required.map(({ edits }) => edits.makeOptional?.())),
  ];
}
