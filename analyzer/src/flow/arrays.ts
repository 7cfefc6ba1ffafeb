import { callArrayMethod as callPureMethod } from "../evaluate/calls.js";
import { affords } from "../evaluate/env.js";
import { equality } from "../evaluate/operators.js";
import { arrayOf, forced, isLazy, isOpaque, itemAt, lazy, primitive, slotWith, unknown } from "../evaluate/value.js";
import type { ArrayValue, Slot, Value } from "../evaluate/value.js";
import { unwrap, type Origin } from "../syntax/nodes.js";
import { oneOf, truthIn } from "./choice.js";
import { callbackTurns, isLoopWanted } from "./functions.js";
import { addItems, born, escape, setItems } from "./heap.js";
import { affordsTurns, type Turn } from "./iteration.js";
import { itemsFrom } from "./patterns.js";
import type { Frame, Invocation } from "./state.js";

/** A new array. */
export function listOf(items: readonly Slot[], open: boolean, origin: Origin, frame: Frame): ArrayValue {
  const fits = affords(frame.flow.evaluation, items.length, items.length / 10);
  const array = born({ ...arrayOf([], origin), open: open || !fits }, frame);
  setItems(array, fits ? items : []);
  return array;
}

/** What an array's method does and gives. Undefined for one that changes nothing, and whose result is not known. */
export function callArrayMethod(array: ArrayValue, name: string, call: Invocation, frame: Frame): Value | undefined {
  const { args } = call;
  switch (name) {
    case "push":
    case "unshift":
      addItems(array, args, name === "unshift", frame);
      return unknown(call);
    case "pop":
    case "shift":
    case "splice":
    case "fill":
    case "copyWithin":
      escape(array, frame);
      return unknown(call);
    case "sort":
    case "reverse":
      return Object.assign(array, { placed: 0 });
    case "toSorted":
    case "toReversed":
      return { ...array, placed: 0 };
    case "values":
      return array;
    case "entries":
      return mapTurns(array, call, frame, ({ value, index }) =>
        arrayOf([index === undefined ? unknown(call) : primitive(index, call), value], value),
      );
    case "slice": {
      const start = itemAt(args, 0);
      const index = start.kind === "primitive" ? Number(start.value ?? 0) : NaN;
      return args.items.length < 2 && index >= 0 ? itemsFrom(array, index) : undefined;
    }
    case "concat":
      return flattened([slotWith(array), ...args.items], args.open, call, frame);
    case "flat":
      return flattened(array.items, array.open, call, frame);
    case "includes": {
      const found = array.items.map((item) => equality(item.value(true), itemAt(args, 0, true), true));
      const isSure = found.slice(0, array.placed).includes(true);
      return isSure || (!array.open && found.every((each) => each === false)) ? primitive(isSure, call) : undefined;
    }
    case "join":
      return lazy(call, () => callPureMethod(array, name, args, call, frame.env) ?? unknown(call));
    default:
      return callWithCallback(array, name, call, frame);
  }
}

function flattened(parts: readonly Slot[], isOpen: boolean, call: Invocation, frame: Frame): Value {
  const compute = (): Value => {
    let open = isOpen;
    const items = parts.flatMap((part): readonly Slot[] => {
      const value = part.value();
      if (value.kind !== "array") {
        const isKnown = !isOpaque(value) || frame.flow.handles.has(value);
        open ||= !isKnown;
        return isKnown ? [part] : [];
      }
      open ||= value.open;
      return value.items.map((item) => ({ ...item, condition: part.condition ?? item.condition }));
    });
    return listOf(items, open, call, frame);
  };
  return parts.some((part) => isLazy(part.value(true))) ? lazy(call, compute) : compute();
}

function turnsOf(array: ArrayValue, call: Invocation, frame: Frame): Iterable<Turn> {
  const callee = call.node.type === "CallExpression" ? unwrap(call.node.callee) : undefined;
  const list = { node: callee?.type === "MemberExpression" ? callee.object : call.node, file: call.file };
  return callbackTurns(array, list, call, frame);
}

function mapTurns(array: ArrayValue, call: Invocation, frame: Frame, compute: (turn: Turn) => Value): ArrayValue {
  const items: Slot[] = [];
  let open = false;
  for (const turn of turnsOf(array, call, frame)) {
    const result = compute(turn);
    if (turn.slot) items.push({ ...slotWith(result), condition: turn.slot.condition });
    else open = true;
  }
  return listOf(items, open, call, frame);
}

function callWithCallback(array: ArrayValue, name: string, call: Invocation, frame: Frame): Value | undefined {
  const { flow } = frame;
  if (/^(map|flatMap|reduce|filter|find)$/.test(name) && !affordsTurns(array, flow) && !isLoopWanted(call, frame)) {
    const now = { ...array };
    return lazy(call, () => callWithCallback(now, name, { ...call, isNeeded: true }, frame) ?? unknown(call));
  }
  const callback = itemAt(call.args, 0, true);
  const ask = ({ value, index, frame: inner }: Turn, ...before: Value[]): Value => {
    const args = arrayOf([...before, value, index === undefined ? unknown(call) : primitive(index, call), array], call);
    // A callback is part of the code around it, so it does not count as one more call deep.
    return flow.apply(
      callback,
      { ...call, args, steps: [], self: undefined },
      { ...inner, depth: Math.max(inner.depth - 1, 0) },
    );
  };
  switch (name) {
    case "forEach":
    case "some":
    case "every":
      for (const turn of turnsOf(array, call, frame)) ask(turn);
      return unknown(call);
    case "map":
      return mapTurns(array, call, frame, ask);
    case "flatMap": {
      const { items, open } = mapTurns(array, call, frame, ask);
      return flattened(items, open, call, frame);
    }
    case "reduce": {
      if (call.args.items.length < 2) return undefined;
      let total = itemAt(call.args, 1, true);
      for (const turn of turnsOf(array, call, frame)) {
        const next = ask(turn, total);
        total =
          turn.frame.branch === frame.branch
            ? next
            : turn.slot
              ? oneOf([next, total], call, flow)
              : widened(next, total, call);
      }
      return total;
    }
    case "filter":
    case "find": {
      const kept: Slot[] = [];
      let open = false;
      for (const turn of turnsOf(array, call, frame)) {
        const truth = truthIn(call.isNeeded ? forced(ask(turn)) : ask(turn), flow);
        if (!turn.slot) open = true;
        else if (truth !== false)
          kept.push(truth ? turn.slot : { ...turn.slot, condition: { outer: turn.slot.condition } });
        if (name === "find" && truth && !turn.slot?.condition) break;
      }
      if (name === "filter") return listOf(kept, open, call, frame);
      const isMissable = open || kept.every(({ condition }) => condition);
      const missed = isMissable ? [open ? unknown(call) : primitive(undefined, call)] : [];
      return oneOf([...kept.map((slot) => slot.value(true)), ...missed], call, flow);
    }
    default:
      return undefined;
  }
}

/** The total after any number of further turns is known only if a turn hands it on unchanged. */
function widened(next: Value, total: Value, origin: Origin): Value {
  return next === total ? total : unknown(origin);
}
