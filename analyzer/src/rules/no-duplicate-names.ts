import type { Fix } from "../api.js";
import type { Claim, LibraryBehavior } from "../libraries/behavior.js";
import type { Command } from "../model/command.js";
import type { DraftFinding } from "../model/draft-finding.js";
import type { Field } from "../model/field.js";
import type { CommandProblem, Party } from "../model/problem.js";
import { addTo } from "../syntax/outline.js";
import { findingOf } from "./common/finding-of.js";
import { askForName, removeField, removeName, useFreeName } from "./common/name-fixes.js";
import type { Rule } from "./rule.js";

const id = "no-duplicate-names";
const other = "The name is first used here";

export const noDuplicateNames: Rule = {
  id,
  level: "error",
  description: "Disallow two options or subcommands with the same name",
  checkCommand(command, { problems, behavior }) {
    if (behavior) return mistakesAmong(problems(id), command, behavior);
    return problems(id).map((problem) => findingOf(problem, { other, fixes: () => fixesFor(problem, true) }));
  },
};

/** Leaves out what the library allows. Two declarations that share several names are one mistake. */
function mistakesAmong(problems: CommandProblem[], command: Command, behavior: LibraryBehavior): DraftFinding[] {
  const pairs = new Map<Field, Map<Field, [problem: CommandProblem, consequence: string][]>>();
  const inherited = new Set(command.inherited);
  for (const problem of problems) {
    const [earlier, later] = [problem.other as Claim, problem.party as Claim];
    const consequence =
      "command" in later.field ? behavior.sharedCommand?.(earlier, later) : behavior.sharedName(earlier, later);
    if (!consequence || inherited.has(later.field)) continue;
    if (!pairs.has(later.field)) pairs.set(later.field, new Map());
    addTo(pairs.get(later.field)!, earlier.field, [problem, consequence]);
  }
  return [...pairs.values()].flatMap((rivals) =>
    [...rivals.values()].map((shared) => {
      const [problem, consequence] = shared.find(([{ party }]) => party.name!.role === "main") ?? shared[0]!;
      const written = shared.map(([{ party }]) => party.name!).filter(({ role }) => role !== "implied");
      const fault = faultOf(problem, inherited.has(problem.other!.field!));
      const fixes = (): (Fix | undefined)[] => fixesFor(problem, new Set(written).size < 2);
      const ownFixes = (): (Fix | undefined)[] =>
        ("command" in problem.party.field! &&
          behavior.partCommands?.(problem.other as Claim, problem.party as Claim, command)) ||
        [];
      return findingOf({ ...problem, ownFixes }, { message: `${fault} ${consequence}`, other, fixes });
    }),
  );
}

function faultOf({ party, other }: CommandProblem, isInherited: boolean): string {
  const show = (text: string): string => ("command" in party.field! ? JSON.stringify(text) : text);
  const [first, second, name] = [other!.label, party.label, party.name!.spelling].map(show);
  if (first === second) return `${name} is declared twice.`;
  return `${name} is used by both ${isInherited ? "the parent command's " : ""}${first} and ${second}.`;
}

/** `isAlone` says that the two share just this name, so that another name is enough to part them. */
function fixesFor({ kind, party: later, other, marks }: CommandProblem, isAlone: boolean): (Fix | undefined)[] {
  const earlier = other!;
  if (kind === "repeat") return [removeName(later)];
  const [target, rival] = isEasierToChange(earlier, later) ? [earlier, later] : [later, earlier];
  if (!isAlone) return [removeField(target)];
  const repeat = repeats(target, rival) ? target : repeats(rival, target) ? rival : undefined;
  const free = useFreeName(target);
  const needsName = target.name?.role === "main" && !free;
  // A linter can edit only the file that it reports on.
  const isElsewhere = "path" in marks.at && target.at.file.path !== marks.at.path;
  const offersRival = !rival.isShared && (isElsewhere || needsName);
  return [
    repeat && removeField(repeat),
    free,
    offersRival && needsName ? useFreeName(rival) : undefined,
    needsName && !repeat ? askForName(target) : undefined,
    removeName(target),
    ...(offersRival && isElsewhere ? [useFreeName(rival), removeName(rival)] : []),
    isNegation(rival) ? removeName(rival) : undefined,
    needsName ? removeField(target) : undefined,
  ];
}

/** A name of its own command is easier to change than a shared one, and an alias easier than a main name. */
function isEasierToChange(first: Party, second: Party): boolean {
  if (first.isShared || second.isShared) return !first.isShared;
  return first.name?.role === "alias" && second.name?.role === "main";
}

/** Whether a field only declares again what is there: a parent's option, a negation, or the same option. */
function repeats({ name, field, isShared }: Party, rival: Party): boolean {
  if (isShared || !field || !rival.field || "command" in field) return false;
  if (isNegation(rival)) return name?.role === "main" && field.value === "none";
  const traitsOf = ({ key, names, value, type }: Field): string =>
    [key, names.find(({ role }) => role === "main")?.claim, value, type].join();
  return traitsOf(field) === traitsOf(rival.field);
}

function isNegation({ name }: Party): boolean {
  return name?.role === "implied" && /^\W*no-/i.test(name.spelling);
}
