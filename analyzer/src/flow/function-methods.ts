import { arrayOf, itemAt, unknown, type ArrayValue, type Value } from "../evaluate/value.js";
import { detachedMethod, isLibraryExport } from "./handles.js";
import { itemsFrom } from "./patterns.js";
import type { Frame, Invocation } from "./state.js";

/** What each result of `bind()` stands for. */
const bindings = new WeakMap<Value, { callee: Value; self: Value; args: ArrayValue }>();

/** A function's `call()`, `apply()` and `bind()`. */
export function callFunctionMethod(callee: Value, name: string, call: Invocation, frame: Frame): Value | undefined {
  // Sucrase writes a call of an import as `_cac.cac.call(void 0, …)`.
  const isFunction =
    callee.kind === "function" || isLibraryExport(callee, frame.flow) || !!detachedMethod(callee, frame.flow);
  if (!isFunction || (name !== "call" && name !== "apply" && name !== "bind")) return undefined;
  const self = itemAt(call.args, 0, true);
  const list = name === "apply" ? itemAt(call.args, 1) : itemsFrom(call.args, 1);
  const args = list.kind === "array" ? list : { ...arrayOf([], call), open: true };
  if (name !== "bind") return frame.flow.apply(callee, { ...call, self, args }, frame);
  // Libraries and rules that only look at the function find it unchanged.
  const bound = args.items.length === 0 && callee.kind === "function" ? { ...callee } : unknown(call);
  bindings.set(bound, { callee, self, args });
  return bound;
}

/** The call that a call of a bound function makes. */
export function boundCall(bound: Value, call: Invocation): { callee: Value; call: Invocation } | undefined {
  const binding = bindings.get(bound);
  if (!binding) return undefined;
  const { callee, self, args: first } = binding;
  const items = [...first.items, ...call.args.items];
  const placed = first.open ? first.placed : first.placed + call.args.placed;
  return { callee, call: { ...call, self, args: { ...call.args, items, placed, open: first.open || call.args.open } } };
}
