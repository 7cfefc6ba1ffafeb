import type { Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import type { Node } from "../../syntax/nodes.js";
import { addTo } from "../../syntax/outline.js";
import { purposeOf, type Purpose } from "./ends.js";
import type { Merge, Read, Visit } from "./trace.js";
import type { Usage } from "./usage.js";
import { traceOfValue } from "./value-trace.js";

/** One thing that a program does with a field's value. */
export type ValueUse = Purpose & { end: Visit; read: Read };

/** All that a program does with one field's value. */
export interface ValueUses {
  uses: ValueUse[];
  /** Where an object that has the value is laid over others. */
  merges: Merge[];
  /** The value goes nowhere else. */
  isComplete: boolean;
  /** The program goes through the keys of an object that has the value, as it does to drop those that are undefined. */
  isSifted: boolean;
  /** The value is given to one of the program's functions as an argument of its own. */
  isArgument: boolean;
}

const NONE: ValueUses = { uses: [], merges: [], isComplete: false, isSifted: false, isArgument: false };
/** With the number of reads that it rests on, since a search of the package may find more. */
const known = new WeakMap<Field, [reads: number, uses: ValueUses]>();

/** Follows a field's value from each of its reads. A value that the program may have replaced is left out. */
export function usesOf(field: Field, usage: Usage): ValueUses {
  const reads = usage.readsOf(field);
  const [count, earlier] = known.get(field) ?? [];
  const result = earlier && count === reads.length ? earlier : gather(reads, usage, true);
  known.set(field, [reads.length, result]);
  return usage.trace.escaped.has(field) ? { ...result, isComplete: false } : result;
}

/** The same for the keys that a command's program reads, and that only an undeclared option can set. */
export function usesOfUndeclared(command: Command, usage: Usage): { read: Read; all(): ValueUses }[] {
  const { written, extended, readWhole } = usage.trace;
  const byKey = new Map<string, Read[]>();
  for (const read of extended.has(command) ? [] : usage.lenientReads) {
    const { key, values, copy, at } = read;
    const isUndeclared = values.command === command && !values.keys.has(key);
    if (isUndeclared && !copy && !written.has(key) && !at.route?.before) addTo(byKey, key, read);
  }
  return [...byKey].map(([key, [read]]) => ({
    read: read!,
    all: () =>
      gather(
        usage.reads.filter((each) => each.key === key),
        usage,
        !readWhole.has(command),
      ),
  }));
}

function gather(reads: readonly Read[], usage: Usage, isComplete: boolean): ValueUses {
  if (reads.some(({ key }) => usage.trace.written.has(key))) return NONE;
  const result: ValueUses = { ...NONE, uses: [], merges: [], isComplete };
  const seen = new Set<Node>();
  for (const read of reads) {
    if (seen.has(read.node)) continue;
    seen.add(read.node);
    const trace = traceOfValue(read);
    result.isComplete &&= !trace.isLost && !trace.isReplaced;
    result.isArgument ||= trace.isArgument;
    result.isSifted ||= trace.isSifted;
    if (trace.isReplaced) continue;
    result.uses.push(...trace.ends.map((end) => ({ ...purposeOf(end), end, read })));
    result.merges.push(...trace.merges);
  }
  return result;
}
