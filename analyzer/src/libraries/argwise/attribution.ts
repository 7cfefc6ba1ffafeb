import { isUnknown, type Problem, type Site } from "@argwise/model";
import { topOf } from "../../evaluate/env.js";
import { evaluate } from "../../evaluate/evaluate.js";
import { isWithin, type Origin } from "../../syntax/nodes.js";
import { readClass } from "./classes.js";
import { declaredClasses, declaredFields, type DeclaredClass, type DeclaredField } from "./declared.js";
import type { ClassRelations } from "./class-relations.js";
import { originOfSetting, originOfSite, settingsAt, type Side } from "./places.js";
import { problemsOf } from "./problems.js";

/** A problem, and the class to report it on. */
export interface ClassProblem {
  problem: Problem;
  owner: DeclaredClass;
  /** The party that is marked: the problem's `at`, unless only its `other` is the class's own. */
  site: Site;
  other: Site | undefined;
}

/** Whether a site is written in a class's own body, and not in a base class, a group or a subcommand. */
export function isOwn(site: Site, owner: DeclaredClass): boolean {
  return (
    site.fields.length <= 1 &&
    startsIn(site, owner) &&
    settingsAt({ ...site, entry: undefined }) === firstSettings(site, owner)
  );
}

function firstSettings({ fields }: Site, owner: DeclaredClass): DeclaredClass["command"] {
  return fields[0] ? declaredFields.get(fields[0])!.settings : owner.command;
}

/** Whether the way to a site starts in a class's own body. */
function startsIn(site: Site, owner: DeclaredClass): boolean {
  const first = site.command === owner.spec ? firstSettings(site, owner) : undefined;
  if (site.fields[0]) return !!first && declaredFields.get(site.fields[0])!.owner === owner.value;
  return !!first && first !== owner.base?.command;
}

/** Undefined for a problem that a base class or a group has by itself, which is reported there. */
export function attribute(problem: Problem, owner: DeclaredClass): ClassProblem | undefined {
  const { at, other } = problem;
  if (!isOwn(at, owner) && isReportedElsewhere(problem, owner)) return undefined;
  const rank = (site: Site | undefined): number => (site && startsIn(site, owner) ? 1 : 0);
  return rank(other) > rank(at) ? { problem, owner, site: other!, other: at } : { problem, owner, site: at, other };
}

/** The field at a site, if the class's own body declares it. */
export function ownFieldAt(site: Site | undefined, owner: DeclaredClass): DeclaredField | undefined {
  return site?.fields[0] && isOwn(site, owner) ? declaredFields.get(site.fields[0]) : undefined;
}

/** Whether a class only serves as a base here, and each subclass adds the fields that its problem misses. */
export function isSolvedBySubclasses({ problem, owner }: ClassProblem, relations: ClassRelations): boolean {
  const subclasses = relations.roleOf(owner) ? [] : relations.subclassesOf(owner);
  return subclasses.length > 0 && !subclasses.some((subclass) => keysOf(subclass).has(keyOf(problem)));
}

/** The party that a fix should change. A subcommand's problem is marked on its entry, but lies in its own class. */
export function culpritOf({ problem, site }: ClassProblem): Site {
  return problem.within ?? site;
}

function isReportedElsewhere(problem: Problem, owner: DeclaredClass): boolean {
  const groups = problem.at.fields.flatMap(({ included }) => (included ? declaredClasses.get(included)! : []));
  const key = keyOf(problem);
  return [owner.base, ...groups].some((first) => {
    for (let part = first; part; part = part.base) {
      // A class that a function makes is checked as it is written, without the arguments of this call.
      const { node, env } = part.value;
      const written = readClass(evaluate(node, topOf(env)));
      if (written && keysOf(written).has(key)) return true;
      if (!env.call) break;
    }
    return false;
  });
}

const keys = new WeakMap<DeclaredClass, Set<string>>();

function keysOf(owner: DeclaredClass): Set<string> {
  if (!keys.has(owner)) keys.set(owner, new Set(problemsOf(owner).map(keyOf)));
  return keys.get(owner)!;
}

/** The same for one mistake, whichever class shows it. */
function keyOf({ rule, kind, at, other, within, missing, span }: Problem): string {
  const where = (site: Site | undefined): unknown[] => {
    const { holder, init } = (site && settingsAt({ ...site, entry: undefined })) ?? {};
    return [holder?.file.path, holder?.node.range[0], init?.node.range[0], site?.entry?.name, site?.setting];
  };
  return JSON.stringify([rule, kind, where(at), where(other), where(within), missing, span]);
}

/** The text that is marked. It lies in the class, so that the author sees it where it can be fixed. */
export function originOfProblem({ site, owner }: ClassProblem, side?: Side): Origin {
  const { node, file } = owner.value;
  const origin = originOfSite(site, side);
  if (origin && isOwn(site, owner)) return origin;
  const first = site.fields[0] && declaredFields.get(site.fields[0])!;
  if (first && startsIn(site, owner)) return first.key;
  // An abstract class is not judged by itself, but its text is still the smallest at fault.
  for (let base = owner.base; base && origin?.file === file; base = base.base) {
    if (isUnknown(base.spec, "fields") && !base.value.env.call && isOwn({ ...site, command: base.spec }, base)) {
      if (!first || first.owner === base.value) return origin;
    }
  }
  const syntax = owner.command && originOfSetting(owner.command, ["syntax"]);
  if (syntax && isWithin(syntax, owner.value)) return syntax;
  return node.superClass ? { node: node.superClass, file } : (owner.id ?? owner.value);
}
