import type { Fix } from "../api.js";
import { suggestion } from "../edits/edit.js";
import type { LibraryBehavior } from "../libraries/behavior.js";
import { between, togetherIn } from "../model/check-fields.js";
import type { Command } from "../model/command.js";
import type { DraftFinding } from "../model/draft-finding.js";
import type { Positional } from "../model/field.js";
import { partyOf } from "../model/parties.js";
import type { CommandProblem, Party } from "../model/problem.js";
import { findingOf } from "./common/finding-of.js";
import type { Rule } from "./rule.js";

const id = "no-conflicting-positionals";
const other = "The positional that it competes with";

type Lists = NonNullable<LibraryBehavior["lists"]>;

export const noConflictingPositionals: Rule = {
  id,
  level: "error",
  description: "Disallow positionals that compete for the same arguments",
  *checkCommand(command, { problems, behavior, evaluation }) {
    if (!behavior) yield* problems(id).map((problem) => findingOf(problem, { other, fixes: () => [] }));
    const lists = behavior?.lists;
    if (!lists) return;
    yield* problems(id).map((problem) => afterList(problem, lists));
    // The runtime's checks do not look for these, since argwise allows them.
    for (const all of lists.afterOptional || lists.afterTrailing ? togetherIn(command.positionals, evaluation) : []) {
      yield* beforeList(all, command, lists);
      yield* afterTrailing(all, command, lists);
    }
  },
};

function afterList(problem: CommandProblem, lists: Lists): DraftFinding {
  const parties = [problem.other!, problem.party] as const;
  const [list, later] = parties.map(({ field }) => field) as [Positional, Positional];
  const mayLead = later.arity === "required" || (later.arity !== "list" && !lists.afterOptional && !list.needsWord);
  return findingOf(problem, {
    message: `${later.label} follows the list ${list.label}. ${lists.followedBy(list, later)}`,
    other,
    fixes: () => [
      mayLead ? swap(...parties) : undefined,
      lists.requiredMayFollow ? makeRequired(parties[1]) : undefined,
      makeRequired(parties[0]),
    ],
  });
}

function beforeList(all: readonly Positional[], command: Command, lists: Lists): DraftFinding[] {
  const first = all.findIndex(({ arity }) => arity === "optional");
  const last = all.findIndex(({ arity }) => arity === "list");
  if (!lists.afterOptional || first < 0 || last < first) return [];
  const [optional, list] = [partyOf(all[first]!, command), partyOf(all[last]!, command)];
  const consequence = lists.afterOptional(all[first]!, all.slice(first + 1, last));
  const message = `The list ${list.label} follows the optional ${optional.label}. ${consequence}`;
  return [
    findingOf({ rule: id, message, ...between(list, optional) }, { other, fixes: () => [makeRequired(optional)] }),
  ];
}

/** An optional positional, then a required one, then another optional one. */
function afterTrailing(all: readonly Positional[], command: Command, lists: Lists): DraftFinding[] {
  const end = all.findIndex(({ arity }) => arity === "list");
  let singles = end < 0 ? all : all.slice(0, end);
  const [, required, last] = (["optional", "required", "optional"] as const).map((wanted) => {
    const index = singles.findIndex(({ arity }) => arity === wanted);
    const found = singles[index];
    singles = found ? singles.slice(index + 1) : [];
    return found && partyOf(found, command);
  });
  if (!lists.afterTrailing || !required || !last) return [];
  const message = `${last.label} follows the required ${required.label}, which follows an optional positional. ${lists.afterTrailing}`;
  const fixes = (): (Fix | undefined)[] => [swap(required, last), makeRequired(last)];
  return [findingOf({ rule: id, message, ...between(last, required) }, { other, fixes })];
}

function swap(first: Party, second: Party): Fix | undefined {
  return suggestion(`Swap ${first.label} and ${second.label}`, first.edits.swapWith?.(second));
}

function makeRequired({ field, label, edits }: Party): Fix | undefined {
  const what = (field as Positional).arity === "list" ? "take one argument" : "required";
  return suggestion(`Make ${label} ${what}`, edits.makeRequired?.());
}
