import { capacityOf, isRequired, isUnknown, type Scope, type Slot } from "@argwise/model";

/** Which of the positional words a field takes. */
export interface Position {
  /** For a hint: `#2…`. */
  short: string;
  /** For a sentence: `2 onwards`. */
  long: string;
}

const COUNTING = ["min", "max", "required", "default", "afterEnd"];

function fewestOf(slot: Slot): number {
  if (!isRequired(slot)) return 0;
  return slot.kind === "rest" ? slot.settings.min! : 1;
}

/** The positions that hold on every command line. A field between two lists of varying length has none. */
export function positionsIn({ layout, syntax }: Scope): Map<Slot, Position> {
  const positions = new Map<Slot, Position>();
  const afterEnd = `after ${syntax.endOfOptions}`;
  if (layout.afterEnd && syntax.endOfOptions) positions.set(layout.afterEnd, { short: afterEnd, long: afterEnd });
  const slots = layout.positionals;
  const isCounted = ({ field }: Slot): boolean =>
    COUNTING.every((key) => !isUnknown(field, key) || field.settings[key as "default"] !== undefined);
  if (layout.partial || !slots.every(isCounted)) return positions;

  const isFixed = (slot: Slot): boolean => fewestOf(slot) === capacityOf(slot);
  const lastRequired = slots.findLastIndex((slot) => fewestOf(slot) > 0);
  let before = 0;
  for (const [index, slot] of slots.entries()) {
    positions.set(slot, fromStart(before + 1, before + capacityOf(slot)));
    before += capacityOf(slot);
    // Optional fields fill up from the left, but only after the required ones to their right are served.
    if (before === Infinity || (!isFixed(slot) && index < lastRequired)) break;
  }
  let after = 0;
  for (const slot of slots.toReversed()) {
    if (positions.has(slot) || !isFixed(slot) || capacityOf(slot) !== 1) break;
    const label = after === 0 ? "last" : `${after} before last`;
    positions.set(slot, { short: label, long: label });
    after++;
  }
  return positions;
}

function fromStart(first: number, last: number): Position {
  if (last === Infinity) return { short: `#${first}…`, long: `${first} onwards` };
  return last > first
    ? { short: `#${first}–${last}`, long: `${first} to ${last}` }
    : { short: `#${first}`, long: String(first) };
}
