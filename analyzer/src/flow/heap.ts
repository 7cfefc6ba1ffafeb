import { blur, doubted, draftObject, unsure, type Draft } from "../evaluate/collections.js";
import { affords } from "../evaluate/env.js";
import { unknown, type ArrayValue, type Member, type ObjectValue, type Slot, type Value } from "../evaluate/value.js";
import { covers, type Branch } from "./branches.js";
import { oneOf } from "./choice.js";
import { lose } from "./handles.js";
import type { Frame } from "./state.js";

/** The branch in which each object or array was made. A change in any other branch may not happen. */
const births = new WeakMap<Value, Branch>();
/** The properties that code has given to what is no plain object: a function, a handle or something unknown. */
const properties = new WeakMap<Value, Draft>();
/** What each member holds while the condition under which it was written holds. */
const conditional = new WeakMap<Slot, Slot>();

/** The entries of each `Map` and `Set`, as pairs. A set's value is its own key. */
export const collections = new WeakMap<Value, { entries: ArrayValue; isSet: boolean }>();

/** Whether a value is an object, an array, a map or a set whose entries are tracked. */
export function isTable(value: Value): boolean {
  return value.kind === "object" || value.kind === "array" || collections.has(value);
}

/** Notes that a table may have more entries than were seen. Those that it has stay as they are. */
export function leaveOpen(table: Value): void {
  const tracked = collections.get(table)?.entries ?? table;
  if (tracked.kind === "object" || tracked.kind === "array") Object.assign(tracked, { open: true });
}

/** Notes where a new object or array was made. */
export function born<T extends Value>(value: T, { branch }: Frame): T {
  if (branch) births.set(value, branch);
  return value;
}

function conditionOn(value: Value, { branch }: Frame): Branch | undefined {
  return covers(branch, births.get(value)) ? undefined : branch;
}

/** The object that holds a value's own properties, if it has any. */
export function ownProperties(value: Value): ObjectValue | undefined {
  return value.kind === "object" ? value : properties.get(value);
}

/** The same, to write to. An object that the flow meets is the run's own, so it may be changed in place. */
export function draftOf(value: Value): Draft {
  if (value.kind === "object") return value as Draft;
  const draft = properties.get(value) ?? draftObject(value);
  properties.set(value, draft);
  return draft;
}

export function putMember(object: Value, name: string, member: Member, frame: Frame): void {
  const { members } = draftOf(object);
  const condition = conditionOn(object, frame);
  if (!affords(frame.flow.evaluation, members.size, 1)) return blur(draftOf(object), frame.env);
  if (!condition) return void members.set(name, member);
  const earlier = members.get(name);
  const isReplaced = !!earlier && !covers(condition, earlier.condition);
  const either = isReplaced && oneOf([valueOfSlot(earlier, frame), member.value(true)], member, frame.flow);
  const written: Member = either
    ? {
        ...unsure(member),
        condition: undefined,
        unsure: false,
        value: (staysLazy) => (staysLazy ? either : unknown(member)),
      }
    : { ...doubted(member), branch: member.property, condition };
  conditional.set(written, { ...member, condition });
  members.set(name, written);
}

/** What a member or item holds for code in this frame. It may be lazy. */
export function valueOfSlot(slot: Slot | Member, { branch, flow }: Frame): Value {
  const written = conditional.get(slot);
  if (written && covers(written.condition, branch)) return written.value(true);
  const presumed = "presumed" in slot ? (written?.value(true) ?? slot.presumed?.()) : undefined;
  // Code that goes on to use an object or function counts on its being there.
  return presumed && presumed.kind !== "primitive" ? oneOf([presumed], slot, flow) : slot.value(true);
}

/** Replaces the items of an array. Those that are new carry the condition under which they were added. */
export function setItems(array: ArrayValue, items: readonly Slot[]): void {
  const first = items.findIndex(({ condition }) => condition);
  Object.assign(array, { items, placed: array.open ? 0 : first < 0 ? items.length : first });
}

export function addItems(array: ArrayValue, added: ArrayValue, isAtStart: boolean, frame: Frame): void {
  const condition = conditionOn(array, frame);
  const fits = affords(
    frame.flow.evaluation,
    array.items.length + added.items.length,
    added.items.length + array.items.length / 100,
  );
  const slots = fits ? added.items.map((item) => ({ ...item, condition: condition ?? item.condition })) : [];
  array.open ||= added.open || !fits;
  setItems(array, isAtStart ? [...slots, ...array.items] : [...array.items, ...slots]);
}

/** Notes that code which is not read may change a value in any way. */
export function escape(value: Value, frame: Frame): void {
  lose(value, "open", frame.flow);
  if (value.kind === "object") blur(draftOf(value), frame.env);
  else if (value.kind === "array") Object.assign(value, { open: true, placed: 0 });
  else leaveOpen(value);
}

export function deleteMember(object: ObjectValue, name: string, frame: Frame): void {
  const { members } = draftOf(object);
  const member = members.get(name);
  if (member && conditionOn(object, frame)) members.set(name, { ...doubted(member), branch: member.property });
  else members.delete(name);
}
