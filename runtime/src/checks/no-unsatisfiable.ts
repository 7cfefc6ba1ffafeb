import { isUnknown } from "../spec/command-spec.js";
import type { Relation, Slot } from "../spec/layout.js";
import type { Scope } from "../spec/scope.js";
import { isList, isRequired } from "../spec/slot-traits.js";
import { siteOf, type Problem, type Site } from "./problem.js";

const rule = "no-unsatisfiable";

/** A relation between two fields, and the list entry that makes it. */
interface Link {
  from: Slot;
  to: Slot;
  at: Site;
}

/** Kinds: `count`, `arity`, `range`, `no-choices`, `required-conflict`, `conflicts-required` and `requires-conflict`. */
export function noUnsatisfiable(scope: Scope): Problem[] {
  return [...scope.layout.slots.flatMap((slot) => checkBounds(scope, slot)), ...checkRelations(scope)];
}

function checkBounds(scope: Scope, slot: Slot): Problem[] {
  const { key, type, settings, field } = slot;
  const { min = 0, max = Infinity, arity } = settings;
  const problem = (kind: string, fault: string, setting: string[], other?: string[]): Problem[] => {
    const message = `\`${key}\` ${fault}, so no command line can give it.`;
    return [
      { rule, kind, message, at: siteOf(scope, slot, ...setting), other: other && siteOf(scope, slot, ...other) },
    ];
  };
  if (type.choices?.length === 0) return problem("no-choices", "has no choices", ["type"]);
  if (type.min! > type.max!) {
    return problem("range", `must be at least ${type.min} and at most ${type.max}`, ["type", "min"], ["type", "max"]);
  }
  if (!isList(slot)) return [];
  if (min > max) return problem("count", `needs at least ${min} values and at most ${max}`, ["min"], ["max"]);
  const countsWords = typeof arity === "number" && arity > 1 && !settings.separator && !isUnknown(field, "separator");
  if (!countsWords || Math.ceil(Math.max(min, 1) / arity) * arity <= max) return [];
  return problem(
    "arity",
    `takes ${arity} values at a time, but must have ${min ? `${min} to` : "at most"} ${max} in total`,
    ["arity"],
    ["max"],
  );
}

function checkRelations(scope: Scope): Problem[] {
  const { slots, relations } = scope.layout;
  const neededBy = new Map<Slot, Link[]>();
  for (const relation of relations.filter(({ kind }) => kind === "requires")) {
    for (const link of linksOf(scope, relation)) {
      if (!neededBy.get(link.to)?.push(link)) neededBy.set(link.to, [link]);
    }
  }
  const required = new Set(
    slots.filter((slot) => isRequired(slot) && !["required", "default"].some((key) => isUnknown(slot.field, key))),
  );
  const problems = new Map<string, Problem>();
  const isWanted = (slot: Slot): boolean => required.has(slot) || neededBy.has(slot);
  for (const relation of relations.filter(({ kind }) => kind === "conflicts" || kind === "oneOf")) {
    for (const link of linksOf(scope, relation, isWanted)) {
      const pair = [link.from.index, link.to.index].sort().join();
      const problem = problems.has(pair) ? undefined : judge(scope, link, neededBy, required);
      if (problem) problems.set(pair, problem);
      // One required member spoils a whole group.
      if (problem && relation.kind === "oneOf") break;
    }
  }
  return [...problems.values()];
}

/** The pairs that a relation joins. With a test, only those of which one side passes it. */
function* linksOf(scope: Scope, relation: Relation, test?: (slot: Slot) => boolean): Iterable<Link> {
  const { owner, keys, setting } = relation;
  const earlier = owner ? [owner] : [];
  const passed = earlier.filter((slot) => test?.(slot));
  for (const [index, key] of keys.entries()) {
    const to = scope.layout.byKey.get(key);
    if (!to) continue;
    const passes = test?.(to) ?? true;
    for (const from of passes ? earlier : passed) {
      if (from !== to) yield { from, to, at: siteOf(scope, relation, ...setting, index) };
    }
    if (!owner) earlier.push(to);
    if (!owner && passes) passed.push(to);
  }
}

/** The fields that need this one, the nearest first, each with the first link of its chain. */
function dependantsOf(slot: Slot, neededBy: Map<Slot, Link[]>): Map<Slot, Link | undefined> {
  const found = new Map<Slot, Link | undefined>([[slot, undefined]]);
  for (const needed of found.keys()) {
    for (const link of neededBy.get(needed) ?? []) if (!found.has(link.from)) found.set(link.from, link);
  }
  return found;
}

/** What is wrong, if anything, with two fields excluding each other. */
function judge(
  scope: Scope,
  { from, to, at }: Link,
  neededBy: Map<Slot, Link[]>,
  required: Set<Slot>,
): Problem | undefined {
  const [ofFrom, ofTo] = [dependantsOf(from, neededBy), dependantsOf(to, neededBy)];
  const clash = `\`${from.key}\` and \`${to.key}\``;
  const culprit = [...ofFrom.keys()].find((slot) => ofTo.has(slot));
  if (culprit) {
    const isParty = culprit === from || culprit === to;
    const need = ofTo.get(culprit) ?? ofFrom.get(culprit)!;
    const what = isParty
      ? `\`${(culprit === from ? to : from).key}\`, which it conflicts with`
      : `${clash}, which conflict`;
    const message = `\`${culprit.key}\` requires ${what}, so no command line can give it.`;
    const [here, there] = culprit === from ? [at, need.at] : [need.at, at];
    return { rule, kind: "requires-conflict", message, at: here, other: there };
  }

  const [forFrom, forTo] = [ofFrom, ofTo].map((found) => [...found.keys()].find((slot) => required.has(slot)));
  const cause = (found: typeof ofFrom, slot: Slot): Site =>
    found.get(slot)?.at ??
    siteOf(scope, slot, ...(slot.settings.required ? ["required"] : slot.settings.min ? ["min"] : []));
  if (forFrom && forTo) {
    const message = `${clash} conflict, but both must be given, so every command line fails.`;
    return { rule, kind: "required-conflict", message, at, other: cause(ofTo, forTo) };
  }
  if (!forFrom && !forTo) return undefined;
  const [always, never, other] = forTo ? [to, from, cause(ofTo, forTo)] : [from, to, cause(ofFrom, forFrom!)];
  const message = `\`${never.key}\` conflicts with \`${always.key}\`, which must always be given, so no command line can give it.`;
  return { rule, kind: "conflicts-required", message, at, other };
}
