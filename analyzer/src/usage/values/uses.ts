import type { Field } from "../../model/field.js";
import type { Node } from "../../syntax/nodes.js";
import { purposeOf, type Purpose } from "./ends.js";
import { followAll } from "./follow.js";
import { store } from "./stores.js";
import { NEAR, Trace, type Merge, type Read, type Visit } from "./trace.js";
import type { Usage } from "./usage.js";

/** One thing that a program does with a field's value. */
export type ValueUse = Purpose & { end: Visit; read: Read };

/** All that a program does with one field's value. */
export interface ValueUses {
  uses: ValueUse[];
  /** Where an object that has the value is laid over others. */
  merges: Merge[];
  /** The value goes nowhere else. */
  isComplete: boolean;
}

const NONE: ValueUses = { uses: [], merges: [], isComplete: false };
const known = new WeakMap<Field, ValueUses>();

/** Follows a field's value from each of its reads. A value that the program may have replaced is left out. */
export function usesOf(field: Field, usage: Usage): ValueUses {
  let result = known.get(field);
  if (!result) known.set(field, (result = gather(field, usage)));
  return result;
}

function gather(field: Field, usage: Usage): ValueUses {
  const reads = usage.readsOf(field);
  if (reads.some(({ key }) => usage.trace.written.has(key))) return NONE;
  const result: ValueUses = { uses: [], merges: [], isComplete: !usage.trace.escaped.has(field) };
  const seen = new Set<Node>();
  for (const read of reads) {
    if (seen.has(read.node)) continue;
    seen.add(read.node);
    const trace = new Trace(NEAR);
    const cargo = trace.cargoOf({});
    if (read.node.type === "Property") store(trace, read.node.value, read.at, cargo);
    else trace.visit(read.node, read.at, cargo);
    followAll(trace);
    result.isComplete &&= !trace.isLost && !trace.isReplaced;
    if (trace.isReplaced) continue;
    result.uses.push(...trace.ends.map((end) => ({ ...purposeOf(end), end, read })));
    result.merges.push(...trace.merges);
  }
  return result;
}
