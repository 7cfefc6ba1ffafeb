import type { Relation, Slot } from "../spec/layout.js";
import { fitsArity, isList, isRequired } from "../spec/slot-traits.js";
import { inexpressible, type Held, type HeldCommand } from "./held.js";

/** Whether a field has to be written, may be, or should not be. */
export type Need = "must" | "may" | "avoid";

/**
 * Decides which fields to write. A default that is written counts as given, so it could break a conflict or meet a
 * requirement, and it would have to pass checks that a default never meets.
 */
export function needsOf({ scope, fields, waived }: HeldCommand): Map<Held, Need> {
  const { relations } = scope.layout;
  const counting = new Map(fields.filter(({ counts }) => counts).map((held) => [held.slot, held]));
  const musts = new Set(
    fields.filter(({ slot, isDefault }) => !isDefault || (isRequired(slot) && !waived)).map(({ slot }) => slot),
  );
  const present = new Set([...musts].filter((slot) => counting.has(slot)));
  const clash = relations.map((relation) => clashIn(relation, present)).find(Boolean);
  if (clash) throw inexpressible(clash[1], `it conflicts with "${clash[0].key}"`);
  // Some of a command's fields need not satisfy it.
  const needed = satisfy(waived ? relations.filter(({ owner }) => owner) : relations, present, counting) ?? present;
  const related = new Set(relations.flatMap(({ owner, members }) => [owner, ...members]));

  return new Map(
    fields.map((held) => {
      const { slot, counts } = held;
      if (musts.has(slot) || needed.has(slot)) return [checkCount(held), "must"];
      const { validate, deprecated } = slot.settings;
      const isRisky = validate || deprecated || slot.type.mustExist || slot.kind === "configFile" || !fitsCount(held);
      return [held, isRisky || (counts && related.has(slot)) ? "avoid" : "may"];
    }),
  );
}

function clashIn({ kind, owner, members }: Relation, present: Set<Slot>): [Slot, Slot] | undefined {
  const [first, second] = new Set(members.filter((slot) => present.has(slot)));
  if (kind === "conflicts" && first && present.has(owner!)) return [owner!, first];
  return kind === "oneOf" && second ? [first!, second] : undefined;
}

/** Adds fields that hold their defaults, until every relation is met. */
function satisfy(relations: Relation[], present: Set<Slot>, available: Map<Slot, Held>): Set<Slot> | undefined {
  if (relations.some((relation) => clashIn(relation, present))) return undefined;
  for (const { kind, owner, members } of relations) {
    const absent = members.filter((slot) => !present.has(slot));
    const isUnmet = owner ? kind === "requires" && present.has(owner) : absent.length === members.length;
    if (!isUnmet || absent.length === 0) continue;
    for (const slot of owner ? absent.slice(0, 1) : absent) {
      const result = available.has(slot) && satisfy(relations, new Set(present).add(slot), available);
      if (result) return result;
    }
    return undefined;
  }
  return present;
}

function fitsCount({ slot, value, isNegated }: Held): boolean {
  const { min = 0, max = Infinity } = slot.settings;
  if (slot.kind === "counter") return Number.isSafeInteger(value) && (value as number) >= 0 && (value as number) <= max;
  if (!isList(slot) || isNegated) return true;
  const { length } = value as unknown[];
  return length >= min && length <= max && fitsArity(slot, length);
}

function checkCount(held: Held): Held {
  if (fitsCount(held) || held.isDefault) return held;
  const { slot, value } = held;
  const isSplit = isList(slot) && !fitsArity(slot, (value as unknown[]).length);
  throw inexpressible(slot, isSplit ? `it takes ${slot.arity} values at a time` : "it has too few or too many values");
}
