import { isUnknown } from "../spec/command-spec.js";
import type { Slot } from "../spec/layout.js";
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
    `takes ${arity} values at a time, which never makes ${min ? `${min} to` : "at most"} ${max}`,
    ["arity"],
    ["max"],
  );
}

function checkRelations(scope: Scope): Problem[] {
  const { slots, relations, byKey } = scope.layout;
  const exclusions: Link[] = [];
  const neededBy = new Map<Slot, Link[]>();
  for (const relation of relations) {
    relation.keys.forEach((key, index) => {
      const to = byKey.get(key);
      const at = siteOf(scope, relation, ...relation.setting, index);
      const others =
        relation.kind === "oneOf" ? relation.keys.slice(0, index).map((key) => byKey.get(key)) : [relation.owner];
      for (const from of others) {
        if (!from || !to || from === to) continue;
        if (relation.kind !== "requires") exclusions.push({ from, to, at });
        else neededBy.set(to, [...(neededBy.get(to) ?? []), { from, to, at }]);
      }
    });
  }

  /** The fields that need this one, the nearest first, each with the first link of its chain. */
  const dependantsOf = (slot: Slot): Map<Slot, Link | undefined> => {
    const found = new Map<Slot, Link | undefined>([[slot, undefined]]);
    for (const needed of found.keys())
      for (const link of neededBy.get(needed) ?? []) if (!found.has(link.from)) found.set(link.from, link);
    return found;
  };
  const required = new Set(
    slots.filter((slot) => isRequired(slot) && !["required", "default"].some((key) => isUnknown(slot.field, key))),
  );
  const seen = new Set<string>();
  return exclusions.flatMap(({ from, to, at }): Problem[] => {
    const pair = [from.index, to.index].sort().join();
    if (seen.has(pair)) return [];
    seen.add(pair);
    const [ofFrom, ofTo] = [dependantsOf(from), dependantsOf(to)];
    const [forFrom, forTo] = [ofFrom, ofTo].map((found) => [...found.keys()].find((slot) => required.has(slot)));
    const cause = (found: typeof ofFrom, slot: Slot): Site =>
      found.get(slot)?.at ??
      siteOf(scope, slot, ...(slot.settings.required ? ["required"] : slot.settings.min ? ["min"] : []));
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
      return [{ rule, kind: "requires-conflict", message, at: here, other: there }];
    }
    if (forFrom && forTo) {
      const message = `${clash} conflict, but both must be given, so no command line can pass.`;
      return [{ rule, kind: "required-conflict", message, at, other: cause(ofTo, forTo) }];
    }
    if (!forFrom && !forTo) return [];
    const [always, never, other] = forTo ? [to, from, cause(ofTo, forTo)] : [from, to, cause(ofFrom, forFrom!)];
    const message = `\`${never.key}\` conflicts with \`${always.key}\`, which must always be given, so no command line can give it.`;
    return [{ rule, kind: "conflicts-required", message, at, other }];
  });
}
