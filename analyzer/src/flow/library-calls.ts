import { arrayOf, forced, primitive, unknown, type ExternalValue, type Value } from "../evaluate/value.js";
import { opaqueCall } from "../evaluate/calls.js";
import { methodOf } from "./classes.js";
import type { Call, Handle } from "./frame.js";
import { handleOf, isLibraryExport, valueOfHandle } from "./handles.js";
import { isErrorName } from "./relevance.js";
import { sourceValue, trailInto, type SourceValue } from "./source-value.js";
import type { Flow, Frame, Invocation } from "./state.js";

/** Calls an export of a library. Undefined when no library makes a handle of it. */
export function create(callee: ExternalValue, call: Invocation, frame: Frame): Value | undefined {
  const { flow } = frame;
  if (isLibraryExport(callee, flow) && !isErrorName(callee.path.at(-1))) flow.declaredAt = flow.evaluation.steps;
  let made: Call | undefined;
  for (const library of flow.libraries) {
    const handle = library.create(callee, (made ??= callOf("constructor", call, frame)));
    if (handle) return valueOfHandle(handle, call, flow);
  }
  return undefined;
}

/** Calls a method that the library gives to a handle. */
export function callHandle(handle: Handle, name: string, call: Invocation, frame: Frame): Value {
  const { flow } = frame;
  noteDeclaration(name, flow);
  const result = handle.call(callOf(name, call, frame, handle));
  if (result) return valueOfHandle(result, call, flow);
  const text = call.args.items.length === 0 ? handle.textFrom?.(name) : undefined;
  if (text !== undefined) return primitive(text, call);
  const method: Value = {
    kind: "property",
    node: call.node,
    file: call.file,
    of: valueOfHandle(handle, call, flow),
    name,
  };
  return opaqueCall(method, call.args, call, false, frame.env);
}

function noteDeclaration(name: string, flow: Flow): void {
  if (flow.libraries.some(({ declares }) => declares?.test(name))) flow.declaredAt = flow.evaluation.steps;
}

/** Follows a function that the library calls with a handle. */
export function followCallback(callback: SourceValue, handle: Handle, frame: Frame): void {
  const { value, trail, node, file } = callback;
  const steps = trailInto(callback).map((step, at) => (at < trail.length ? step : { ...step, checked: true }));
  const args = arrayOf([valueOfHandle(handle, callback, frame.flow), unknown(callback)], callback);
  frame.flow.apply(value, { node, file, args, steps }, { ...frame, trail: [] });
}

function callOf(name: string, call: Invocation, frame: Frame, receiver?: Handle): Call {
  const { node, file, args } = call;
  const { trail, branch, env, flow } = frame;
  let known: SourceValue[] | undefined;
  // Most calls of packages are no library's, and to read their arguments could load other files.
  const read = (): SourceValue[] => {
    const placed = args.items.slice(0, args.placed).map((item) => sourceValue(item, trail));
    return args.open || args.placed < args.items.length
      ? [...placed, { node, file, trail, value: unknown(call) }]
      : placed;
  };
  return {
    node,
    file,
    trail,
    name,
    branch,
    env,
    get args() {
      return (known ??= read());
    },
    get handles() {
      return this.args.map(({ value }) => handleOf(value, flow));
    },
    follow: (callback, handle) => followCallback(callback, handle, frame),
    resultOf({ value, node, file }) {
      const made = { node, file, args: arrayOf([], call), isNeeded: true };
      return forced(flow.apply(value, made, { ...frame, trail: [], branch: undefined }));
    },
    override(method) {
      const callee = methodOf(receiver?.subclass, method);
      const self = receiver && valueOfHandle(receiver, call, flow);
      return (
        callee && handleOf(flow.apply(callee, { node, file, self, args: arrayOf([unknown(call)], call) }, frame), flow)
      );
    },
  };
}
