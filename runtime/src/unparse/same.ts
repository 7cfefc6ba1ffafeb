import type { Refuse, ValueType } from "../values/value-type.js";

/** Deep equality, for the values that fields hold. */
export function same(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!a || !b || typeof a !== "object" || typeof b !== "object") return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (a instanceof Date) return +a === +(b as Date);
  if (a instanceof URL || a instanceof RegExp) return a.toString() === (b as URL).toString();
  if (a instanceof Set) return same([...a], [...(b as Set<unknown>)]);
  const [left, right] = [a, b].map((side) => (side instanceof Map ? side : new Map(Object.entries(side))));
  return (
    left!.size === right!.size && [...left!].every(([key, item]) => right!.has(key) && same(item, right!.get(key)))
  );
}

/** Whether reading what was written gives the value back. A path counts as written, whatever the disk holds now. */
export function givesBack(type: ValueType<unknown>, value: unknown, read: (refuse: Refuse) => unknown): boolean {
  if (type.mustExist) return typeof value === "string" && value !== "";
  let isRefused = false;
  const result = read(() => void (isRefused = true));
  return !isRefused && (same(result, value) || (result === 0 && value === 0));
}
