import type { Problem } from "@argwise/model";
import { topOf } from "../../evaluate/env.js";
import type { Command } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import type { CommandProblem } from "../../model/problem.js";
import { contains, placeOf } from "../../syntax/nodes.js";
import { attribute, isSolvedBySubclasses, originOfProblem, type ClassProblem } from "./attribution.js";
import { classOf } from "./command.js";
import { declarationsIn, type Declarations } from "./declarations.js";
import type { DeclaredClass } from "./declared.js";
import { ownFixesFor } from "./edits/own-fixes.js";
import { partyAt, positionalsOf } from "./parties.js";
import { originOfSite } from "./places.js";
import { problemsOf } from "./problems.js";

/** The kinds of problem that are marked on a setting's key, and not on its value. */
const MARKED_ON_KEY = ["validate", "required-default", "message", "takes-next", "optional-default", "unknown-setting"];

const known = new WeakMap<DeclaredClass, Problem[]>();

/** The class of a command, if this reading has to check it. Each class is checked when its own file is read. */
export function checkedClassOf(command: Command): DeclaredClass | undefined {
  const owner = classOf(command);
  if (!owner || owner.value.file !== owner.value.env.evaluation.file) return undefined;
  return declarationsOf(owner).isOwn(owner) ? owner : undefined;
}

/** What the file of a class declares. */
export function declarationsOf({ value }: DeclaredClass): Declarations {
  return declarationsIn(topOf(value.env));
}

/** What the runtime's checks find for a rule in a command's class, but for what is reported on another class. */
export function classProblems(command: Command, rule: string): ClassProblem[] {
  const owner = checkedClassOf(command);
  if (!owner) return [];
  if (!known.has(owner)) known.set(owner, problemsOf(owner, declarationsOf(owner).relations.roleOf(owner)));
  return known.get(owner)!.flatMap((problem) => (problem.rule === rule && attribute(problem, owner)) || []);
}

/** The same in terms of the model, for the rules that serve other libraries too. */
export function commandProblems(command: Command, rule: string): CommandProblem[] {
  return classProblems(command, rule).flatMap((found): CommandProblem | [] => {
    const { problem, owner } = found;
    if (rule === "valid-references" && isSolvedBySubclasses(found, declarationsOf(owner).relations)) return [];
    const { at, other, within, kind, message, subject, suggestion } = problem;
    return {
      ...{ rule, kind, message, subject, suggestion },
      party: partyAt(within ?? at, found),
      other: other && partyAt(other, found),
      marks: marksOf(found),
      positionals: () => positionalsOf(found),
      ownFixes: () => ownFixesFor(found),
    };
  });
}

/** A problem as a finding in the runtime's words, with no fixes yet. */
export function classFinding(found: ClassProblem): DraftFinding {
  const { rule, message } = found.problem;
  const { at, related, identity } = marksOf(found);
  return { rule, message, at, related, identity };
}

/** Where a problem is reported, and its related places. */
function marksOf(found: ClassProblem): CommandProblem["marks"] {
  const { problem, site, other } = found;
  const side = MARKED_ON_KEY.includes(problem.kind) ? "key" : "value";
  const marked = originOfProblem(found, side);
  const [declaration, otherOrigin] = [problem.within ?? site, other].map((each) => {
    const origin = each && originOfSite(each, side);
    return origin?.file === marked.file && contains(origin.node, marked.node) ? undefined : origin;
  });
  // However many names two groups share, one prefix parts them.
  const isOfGroups = problem.rule === "no-duplicate-names" && site.fields.length > 1 && other!.fields.length > 1;
  return {
    at: placeOf(marked),
    otherAt: otherOrigin && { ...otherOrigin, trail: [] },
    related: declaration && [{ ...placeOf(declaration), message: "Declared here" }],
    identity: isOfGroups ? other!.fields[0]!.name : problem.message,
  };
}
