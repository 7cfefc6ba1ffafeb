import { blur, draftObject } from "../evaluate/collections.js";
import {
  arrayOf,
  isLazy,
  isNullish,
  isOpaque,
  itemAt,
  lazy,
  primitive,
  slotWith,
  stringOf,
  unknown,
} from "../evaluate/value.js";
import type { ArrayValue, ExternalValue, Slot, Value } from "../evaluate/value.js";
import { exportsOf } from "../syntax/exports.js";
import type { Origin } from "../syntax/nodes.js";
import { callArrayMethod, listOf } from "./arrays.js";
import { candidatesOf, truthIn } from "./choice.js";
import { itemsOf, newCollection } from "./collections.js";
import { born, draftOf, escape, valueOfSlot } from "./heap.js";
import { memberWith, readMember, writeMember } from "./members.js";
import { itemsFrom, whenKnown } from "./patterns.js";
import { branched, type Frame, type Invocation } from "./state.js";

/** What one of JavaScript's own functions does and gives. Undefined for any other. */
export function callGlobal({ specifier, path }: ExternalValue, call: Invocation, frame: Frame): Value | undefined {
  if (specifier !== "globalThis") return undefined;
  const first = itemAt(call.args, 0, true);
  const name = path.join(".");
  switch (name) {
    case "Map":
    case "Set":
      return whenKnown(first, call, () => newCollection(name === "Set", call, frame));
    case "Object.freeze":
    case "Object.seal":
    case "Promise.resolve":
    case "Promise.all":
      return first;
    case "Object.create":
      return isNullish(first) ? born(draftObject(call), frame) : undefined;
    case "Object.assign":
      return assign(first, call, frame);
    case "Object.defineProperty":
      return defineProperty(first, call, frame);
    case "Object.defineProperties":
    case "Object.setPrototypeOf":
    case "Reflect.set":
    case "Reflect.defineProperty":
    case "Reflect.deleteProperty":
      if (first.kind === "object") escape(first, frame);
      return first;
    case "Object.keys":
    case "Object.values":
    case "Object.entries":
      return whenKnown(
        first,
        call,
        (object) => listMembers(object, name.slice("Object.".length), call, frame) ?? unknown(call),
      );
    case "Object.fromEntries":
      return whenKnown(first, call, (list) => fromEntries(itemsOf(list, frame), call, frame));
    case "Array.from":
      return whenKnown(first, call, (list) => {
        const array = itemsOf(list, frame);
        const args = itemsFrom(call.args, 1);
        if (!array || args.kind !== "array") return unknown(call);
        const copy = listOf(array.items, array.open, call, frame);
        return (args.items.length > 0 && callArrayMethod(copy, "map", { ...call, args }, frame)) || copy;
      });
    case "Array.isArray":
      return whenKnown(first, call, (value) =>
        isOpaque(value) ? unknown(call) : primitive(value.kind === "array", call),
      );
    case "Boolean": {
      const truth = truthIn(first, frame.flow);
      return truth === undefined ? undefined : primitive(truth, call);
    }
    default:
      return undefined;
  }
}

/** The `keys`, `values` or `entries` of an object or module. Undefined when source does not show them. */
export function listMembers(object: Value, part: string, origin: Origin, frame: Frame): ArrayValue | undefined {
  const itemOf = (key: Value, slot: Slot, property: Origin): Slot =>
    part === "keys"
      ? slotWith(key)
      : part === "values"
        ? slot
        : slotWith({ ...arrayOf([], property), items: [slotWith(key), slot], placed: 2 });
  if (object.kind === "module") {
    const { named, stars, whole } = exportsOf(object.file);
    const items = [...named].map(([name, { node }]) => {
      const at = { node, file: object.file };
      return itemOf(primitive(name, at), slotWith(lazy(at, () => readMember(object, name, at, frame))), at);
    });
    return listOf(items, stars.length > 0 || !!whole, origin, frame);
  }
  if (object.kind !== "object") return undefined;
  const items = [...object.members].map(([name, member]): Slot => {
    const { key, file, property, branch } = member;
    const slot = member.unsure ? slotWith(valueOfSlot(member, frame), member) : member;
    const condition = member.condition ?? (branch && { outer: undefined });
    return { ...itemOf(primitive(name, { node: key, file }), slot, { node: property, file }), condition };
  });
  // A numeric enum also has its reverse entries.
  const isNumericEnum =
    object.node.type === "TSEnumDeclaration" &&
    [...object.members.values()].some((member) => stringOf(member.value()) === undefined);
  return listOf(items, object.open || isNumericEnum, origin, frame);
}

function defineProperty(target: Value, call: Invocation, frame: Frame): Value {
  const descriptor = itemAt(call.args, 2, true);
  const [value, getter] = ["value", "get"].map((name) =>
    descriptor.kind === "object" ? descriptor.members.get(name) : undefined,
  );
  const read = (): Value =>
    getter
      ? frame.flow.apply(getter.value(), { ...call, args: arrayOf([], call), isNeeded: true }, frame)
      : unknown(call);
  writeMember(target, stringOf(itemAt(call.args, 1, true)), value ?? memberWith(lazy(call, read), call), frame);
  return target;
}

function assign(target: Value, call: Invocation, frame: Frame): Value {
  const sources = call.args.items.slice(1);
  const copy = (source: Value, inner: Frame): void => {
    for (const each of candidatesOf(source) ?? []) copy(each, branched(inner));
    if (source.kind === "primitive" || candidatesOf(source)) return;
    if ((source.kind !== "object" || source.open) && target.kind === "object") blur(draftOf(target), frame.env);
    for (const [name, member] of source.kind === "object" ? source.members : [])
      writeMember(target, name, member, inner);
  };
  const compute = (): Value => {
    for (const source of sources) copy(source.value(), frame);
    if (call.args.open) escape(target, frame);
    return target;
  };
  // Only the result can show what is copied to a new object.
  const isFresh = target.kind === "object" && target.node === call.args.items[0]?.node;
  return isFresh && sources.some((source) => isLazy(source.value(true))) ? lazy(call, compute) : compute();
}

function fromEntries(list: ArrayValue | undefined, call: Invocation, frame: Frame): Value {
  if (!list) return unknown(call);
  const object = born({ ...draftObject(call), open: list.open }, frame);
  for (const slot of list.items) {
    const pair = slot.value();
    const [key, value] = pair.kind === "array" && pair.placed >= 2 ? pair.items : [];
    const name = key?.value();
    if (!value || name?.kind !== "primitive") object.open = true;
    else {
      const member = { ...value, key: name.file === value.file ? name.node : value.node, property: value.node };
      writeMember(object, String(name.value), member, slot.condition ? branched(frame) : frame);
    }
  }
  return object;
}

/** A promise stands for what it gives, so `then()` calls its callback at once. */
export function callPromiseMethod(
  promise: Value,
  name: string | undefined,
  call: Invocation,
  frame: Frame,
): Value | undefined {
  if (name === "catch" || name === "finally") return promise;
  if (name !== "then") return undefined;
  const next = { ...call, args: arrayOf([promise], call) };
  return frame.flow.apply(itemAt(call.args, 0, true), next, frame);
}
