import { heapUse } from "./host.js";

/** How many small objects may be made between two looks at the heap. */
const INTERVAL = 0x10000;

/** The rest is for the arrays that hold those objects, which grow in steps, and for the program itself. */
const MOST_USED = 0.8;

/** Input that is within the limits on bytes can still be millions of values. */
export class HeapFull extends RangeError {}

/** Throws before the engine would abort for lack of memory. A loop whose length the input decides calls it with its count. */
export function watchHeap(count: number): void {
  if (count % INTERVAL === 0 && count > 0 && heapUse() > MOST_USED) throw new HeapFull("Not enough memory.");
}
