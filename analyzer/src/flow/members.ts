import { memberOf } from "../evaluate/members.js";
import { draftObject } from "../evaluate/collections.js";
import { arrayOf, forced, isLazy, isNullish, isOpaque, lazy, slotWith, unknown } from "../evaluate/value.js";
import type { Member, Value } from "../evaluate/value.js";
import type { Origin } from "../syntax/nodes.js";
import { candidatesOf, oneOf } from "./choice.js";
import { isGetter, methodOf } from "./classes.js";
import { handleOf, lose, valueOfHandle } from "./handles.js";
import { addItems, draftOf, escape, ownProperties, putMember, valueOfSlot } from "./heap.js";
import { isNearDeclaration, type Frame } from "./state.js";

/** A member for a value that is at hand, as if it were written at `origin`. */
export function memberWith(value: Value, origin: Origin): Member {
  return { ...slotWith(value, origin), key: origin.node, property: origin.node };
}

/** A value's member, which may be lazy. Without a name, any of them. */
export function readMember(object: Value, name: string | undefined, origin: Origin, frame: Frame): Value {
  const { flow } = frame;
  if (isLazy(object)) return lazy(origin, () => readMember(forced(object), name, origin, frame));
  const candidates = candidatesOf(object)?.filter((each) => !isNullish(each));
  if (candidates)
    return oneOf(
      candidates.map((each) => readMember(each, name, origin, frame)),
      origin,
      flow,
    );
  if (name === undefined) return anyMember(object, origin, frame);
  const own = ownMember(object, name, frame);
  if (own) return own;
  const method = ownMethod(object, name, frame);
  if (method?.kind === "function" && isGetter(method)) {
    return flow.apply(method, { ...origin, args: arrayOf([], origin), self: object }, frame);
  }
  if (method) return method;
  if (object.kind === "array" && /^\d+$/.test(name) && Number(name) < object.placed)
    return object.items[Number(name)]!.value(true);
  // `commander.Option` is a part of the package, though the package is also a command.
  const handle =
    object.kind === "external" && /^([A-Z]|default$|program$)/.test(name) ? undefined : handleOf(object, flow);
  const held = handle?.read?.({ ...origin, name, trail: frame.trail, branch: frame.branch, env: frame.env });
  if (Array.isArray(held))
    return arrayOf(
      held.map((each) => valueOfHandle(each, origin, flow)),
      origin,
    );
  if (held) return valueOfHandle(held, origin, flow);
  if (handle && object.kind !== "external")
    return { kind: "property", node: origin.node, file: origin.file, of: object, name };
  const isPrototype = object.kind === "function" && name === "prototype";
  const value = isPrototype ? draftObject(origin) : memberOf(object, name, origin);
  // Each read must give the same value, since it may be taken for a handle later.
  const isKept = isPrototype || (isOpaque(object) && object.kind !== "external" && !handle);
  if (isKept) draftOf(object).members.set(name, memberWith(value, origin));
  return value;
}

/** A property that the value has itself, and not by its class. */
export function ownMember(object: Value, name: string, frame: Frame): Value | undefined {
  const member = ownProperties(object)?.members.get(name);
  return member && valueOfSlot(member, frame);
}

/** A method that the project's own class or prototype gives to an instance. */
export function ownMethod(object: Value, name: string, frame: Frame): Value | undefined {
  const maker = object.kind === "object" ? object.instanceOf : frame.flow.handles.get(object)?.subclass;
  if (maker?.kind !== "function") return methodOf(maker, name);
  const prototype = ownMember(maker, "prototype", frame);
  return prototype && ownMember(prototype, name, frame);
}

function anyMember(object: Value, origin: Origin, frame: Frame): Value {
  handleOf(object, frame.flow)?.lose("open");
  if (object.kind !== "object" && object.kind !== "array") return unknown(origin);
  const slots = object.kind === "array" ? [...object.items] : [...object.members.values()];
  return lazy(origin, () => {
    const values = slots.map((slot) => valueOfSlot(slot, frame));
    return oneOf(object.open ? [...values, unknown(origin)] : values, origin, frame.flow);
  });
}

/** Sets a member. Without a name, any member may have changed. */
export function writeMember(target: Value, name: string | undefined, member: Member, frame: Frame): void {
  // To change a value from another file is to load that file.
  const object = isNearDeclaration(frame) ? forced(target) : target;
  const value = member.value(true);
  const candidates = candidatesOf(object);
  if (candidates) {
    for (const each of candidates) writeMember(each, name, member, { ...frame, branch: { outer: frame.branch } });
  } else if (object.kind === "array" && name === String(object.items.length)) {
    addItems(object, { ...arrayOf([], member), items: [member] }, false, frame);
  } else if (name === undefined || object.kind === "array") {
    lose(value, "open", frame.flow);
    if (object.kind === "array" || object.kind === "object") escape(object, frame);
  } else if (object.kind === "external" || object.kind === "primitive") {
    lose(value, "exported", frame.flow);
  } else if (!isOpaque(object) || frame.flow.handles.has(object)) putMember(object, name, member, frame);
  else {
    // Other code may change an unknown object, so only what is worth following is kept.
    lose(value, "exported", frame.flow);
    draftOf(object).members.set(name, value.kind === "primitive" ? memberWith(unknown(member), member) : member);
  }
}
