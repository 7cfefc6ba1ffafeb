import { spend } from "../evaluate/env.js";
import { equality } from "../evaluate/operators.js";
import {
  arrayOf,
  isOpaque,
  itemAt,
  primitive,
  slotWith,
  unknown,
  type ArrayValue,
  type Value,
} from "../evaluate/value.js";
import { listOf } from "./arrays.js";
import { covers } from "./branches.js";
import { oneOf } from "./choice.js";
import { addItems, collections, escape, setItems } from "./heap.js";
import { callbackTurns } from "./functions.js";
import type { Frame, Invocation } from "./state.js";

/** Each method looks at every entry. */
const ENTRIES_PER_STEP = 10;

/** `new Map()` and `new Set()`. */
export function newCollection(isSet: boolean, call: Invocation, frame: Frame): Value {
  const collection = unknown(call);
  const entries = listOf([], false, call, frame);
  collections.set(collection, { entries, isSet });
  const given = call.args.items.length > 0 ? itemsOf(itemAt(call.args, 0, true), frame) : arrayOf([], call);
  entries.open = given?.open ?? true;
  for (const slot of given?.items ?? []) {
    const item = slot.value(true);
    const pair = isSet ? arrayOf([item, item], item) : item;
    if (pair.kind === "array")
      put(entries, pair, slot.condition ? { ...frame, branch: { outer: frame.branch } } : frame);
    else entries.open = true;
  }
  return collection;
}

/** What `for…of` gives for a value. Undefined when source does not show it. */
export function itemsOf(value: Value, frame: Frame): ArrayValue | undefined {
  const { entries, isSet } = collections.get(value) ?? {};
  if (!entries) return value.kind === "array" ? value : undefined;
  return isSet ? column(entries, 0, frame) : entries;
}

function partOf(pair: Value, index: number): Value {
  return pair.kind === "array" ? itemAt(pair, index, true) : unknown(pair);
}

function column(entries: ArrayValue, index: number, frame: Frame): ArrayValue {
  const items = entries.items.map((slot) => ({
    ...slotWith(partOf(slot.value(true), index)),
    condition: slot.condition,
  }));
  return listOf(items, entries.open, entries, frame);
}

/** Undefined when source does not show it. Two objects are different keys, and so are two handles. */
function isSameKey(pair: Value, key: Value, { flow }: Frame): boolean | undefined {
  const own = partOf(pair, 0);
  const hasIdentity = (value: Value): boolean =>
    flow.handles.has(value) || (!isOpaque(value) && value.kind !== "primitive");
  return hasIdentity(own) && hasIdentity(key) ? own === key : equality(own, key, true);
}

function put(entries: ArrayValue, pair: ArrayValue, frame: Frame): void {
  const key = partOf(pair, 0);
  const others = entries.items.filter((slot) => !isSameKey(slot.value(true), key, frame));
  if (others.length < entries.items.length) setItems(entries, others);
  addItems(entries, arrayOf([pair], pair), false, frame);
}

/** What a method of a `Map` or `Set` does and gives. */
export function callCollectionMethod(receiver: Value, name: string, call: Invocation, frame: Frame): Value | undefined {
  const entries = collections.get(receiver)?.entries;
  if (!entries) return undefined;
  if (!spend(frame.flow.evaluation, Math.ceil(entries.items.length / ENTRIES_PER_STEP))) return unknown(call);
  const key = itemAt(call.args, 0, true);
  switch (name) {
    case "set":
    case "add":
      put(entries, arrayOf([key, itemAt(call.args, name === "set" ? 1 : 0, true)], call), frame);
      return receiver;
    case "get":
    case "has": {
      const possible = entries.items.filter((slot) => isSameKey(slot.value(true), key, frame) !== false);
      const sure = possible.find(
        (slot) => covers(slot.condition, frame.branch) && isSameKey(slot.value(true), key, frame),
      );
      if (name === "has")
        return sure || (possible.length === 0 && !entries.open) ? primitive(!!sure, call) : unknown(call);
      const missed = entries.open ? unknown(call) : primitive(undefined, call);
      const values = (sure ? [sure] : possible).map((slot) => partOf(slot.value(true), 1));
      return oneOf(sure ? values : [...values, missed], call, frame.flow);
    }
    case "keys":
    case "values":
      return column(entries, name === "keys" ? 0 : 1, frame);
    case "entries":
      return listOf(entries.items, entries.open, call, frame);
    case "forEach": {
      const callback = itemAt(call.args, 0, true);
      for (const turn of callbackTurns(entries, call, call, frame)) {
        const args = arrayOf([partOf(turn.value, 1), partOf(turn.value, 0)], call);
        frame.flow.apply(callback, { ...call, args, steps: [] }, turn.frame);
      }
      return unknown(call);
    }
    default:
      escape(entries, frame);
      return unknown(call);
  }
}
