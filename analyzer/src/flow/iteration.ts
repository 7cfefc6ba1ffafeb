import { spend } from "../evaluate/env.js";
import { forced, isLazy, unknown, type ArrayValue, type Slot, type Value } from "../evaluate/value.js";
import type { Origin } from "../syntax/nodes.js";
import { covers, type Branch } from "./branches.js";
import { handlesIn } from "./handles.js";
import { valueOfSlot } from "./heap.js";
import { branched, isExhausted, isIdle, STEPS_PER_RUN, type Flow, type Frame } from "./state.js";

/** One turn of a loop over a list. */
export interface Turn {
  value: Value;
  /** Undefined for the turn that stands for all the items that source does not show. */
  slot: Slot | undefined;
  index: number | undefined;
  frame: Frame;
}

/** Plain code goes through a longer list in one turn, with an unknown item. */
const LONG_LIST = 500;

/** Whether plain code goes through a list item by item. */
export function affordsTurns(array: ArrayValue | undefined, flow: Flow): boolean {
  return !isIdle(flow) && (array?.items.length ?? 0) <= LONG_LIST;
}

/**
 * The turns of a loop. An item that was added under a condition gets its turn under one. `list` is where the loop
 * names its items, and `isRelevant` says whether its body may declare something.
 */
export function* turnsOver(
  array: ArrayValue | undefined,
  list: Origin,
  isRelevant: boolean,
  frame: Frame,
): Generator<Turn> {
  const { flow } = frame;
  const matters = isRelevant || (!!array && !isIdle(flow) && handlesIn(array, flow).length > 0);
  let isAfforded = matters || affordsTurns(array, flow);
  const branches = new Map<Branch, Branch>();
  for (const [index, slot] of array && isAfforded ? [...array.items].entries() : []) {
    isAfforded = index === 0 || !isExhausted(flow);
    if (!isAfforded) break;
    if (!spend(flow.evaluation, STEPS_PER_RUN)) return;
    const { condition } = slot;
    let { branch } = frame;
    if (condition && !covers(condition, branch))
      branches.set(condition, (branch = branches.get(condition) ?? { outer: branch }));
    const held = valueOfSlot(slot, frame);
    const value = matters ? forced(held) : held;
    const item = isLazy(value) || value.kind === "unknown" ? slot : value;
    const trail = [...frame.trail, list, { node: item.node, file: item.file }];
    yield {
      value,
      slot,
      index: index < array!.placed ? index : undefined,
      frame: { ...frame, branch, trail, isCalled: true },
    };
  }
  if (!array || array.open || !isAfforded)
    yield { value: unknown(list), slot: undefined, index: undefined, frame: branched(frame) };
}
