import type { Cargo } from "./cargo.js";
import type { Read, Trace } from "./trace.js";

/** What compilers and promises look for on any object. */
const PROBES = /^(__esModule|default|then|toJSON)$/;

/** Where a member is named. */
export type Access = Pick<Read, "name" | "node" | "object" | "at">;

/** Takes a member of what is followed: records a read of a parsed value, or gives what the member carries. */
export function takeMember(trace: Trace, cargo: Cargo, key: string | undefined, access: Access): Cargo | undefined {
  const { holder, copy, isTracked } = cargo.core;
  if (key === undefined) {
    if (holder?.values && !cargo.inner) trace.computedReads.push({ ...access, values: holder.values, copy });
    return void (cargo.inner ? trace.lose(cargo) : trace.readAll(cargo));
  }
  if (cargo.inner) return key === cargo.step ? cargo.inner : undefined;
  const member = holder?.member?.(key);
  if (member?.isOpaque) return void trace.readAll(trace.cargoOf({ holder: member }));
  if (member) {
    const staysParser = !!(member.returns ?? member).isParser;
    return trace.cargoOf({ holder: member, isTracked: isTracked && staysParser });
  }
  const values = holder?.values;
  const isOrdinary = key in Object.prototype || PROBES.test(key);
  if (values && (!isOrdinary || values.keys.has(key))) trace.reads.push({ ...access, key, values, copy });
  return undefined;
}

/** Records that the program sets a key of what is followed. Undefined stands for any key. */
export function writeMember(
  trace: Trace,
  { core: { holder, copy }, inner, step }: Cargo,
  key: string | undefined,
): void {
  trace.isReplaced ||= !holder && key === step;
  if (inner || !holder?.values) return;
  if (key !== undefined) trace.written.add(key);
  else if (copy) copy.isOpen = true;
  else trace.extended.add(holder.values.command);
}
