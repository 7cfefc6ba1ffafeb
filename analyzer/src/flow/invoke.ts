import { arrayOf, unknown, type ArrayValue, type Value } from "../evaluate/value.js";
import type { Origin } from "../syntax/nodes.js";
import { lineageOf, methodOf } from "./classes.js";
import { trailInto, sourceValue, type SourceValue } from "./source-value.js";
import type { Call, Frame, Handle } from "./frame.js";
import { follow } from "./functions.js";

/** A call whose arguments have been run. */
export interface Invocation extends Origin {
  args: ArrayValue;
  handles: (Handle | undefined)[];
}

/** Follows one of the project's own functions. */
export function enter(callee: Value, call: Invocation, frame: Frame, self?: Handle): Handle | undefined {
  if (callee.kind !== "function") return undefined;
  const steps = [{ node: call.node, file: call.file, checked: true }];
  return follow(callee, { ...call, self, steps }, frame);
}

/** Calls a handle's method: its subclass's, else the library's. `owner` is where the search starts. */
export function invoke(
  handle: Handle,
  name: string,
  call: Invocation,
  frame: Frame,
  owner: Value | undefined = handle.subclass,
): Handle | undefined {
  const method = methodOf(owner, name);
  return method ? enter(method, call, frame, handle) : handle.call(callOf(name, call, frame, handle));
}

/** Calls an export of the library, or constructs a subclass of one. */
export function construct(callee: Value, call: Invocation, frame: Frame): Handle | undefined {
  const { classes, root } = lineageOf(callee);
  if (root?.kind !== "external") return undefined;
  const constructor = methodOf(callee, "constructor");
  // A constructor of the project's own passes on what it likes, in its call of `super`.
  const passed = constructor ? { ...call, args: arrayOf([], call), handles: [] } : call;
  const handle = frame.walk.library.create(root, callOf("constructor", passed, frame));
  if (handle && classes[0]) handle.subclass = classes[0];
  if (handle && constructor) enter(constructor, call, frame, handle);
  return handle;
}

/** Follows a function that the library calls with a handle. */
export function followCallback(callback: SourceValue, handle: Handle, frame: Frame): void {
  const { value, trail } = callback;
  if (value.kind !== "function") return handle.lose("open");
  const argument = unknown(callback);
  frame.walk.values.set(argument, handle);
  const steps = trailInto(callback).map((step, at) => (at < trail.length ? step : { ...step, checked: true }));
  const args = arrayOf([argument, unknown(callback)], callback);
  follow(value, { args, handles: [handle], steps }, { ...frame, trail: [] });
}

function callOf(name: string, call: Invocation, frame: Frame, receiver?: Handle): Call {
  const { node, file, args, handles } = call;
  const { trail, branch, env } = frame;
  const known = args.items.slice(0, args.placed).map((item) => sourceValue(item, trail));
  return {
    node,
    file,
    trail,
    name,
    branch,
    env,
    handles,
    args: args.open ? [...known, { node, file, trail, value: unknown(call) }] : known,
    follow: (callback, handle) => followCallback(callback, handle, frame),
    override(method) {
      const callee = methodOf(receiver?.subclass, method);
      return callee && enter(callee, { ...call, args: arrayOf([unknown(call)], call), handles: [] }, frame, receiver);
    },
  };
}
