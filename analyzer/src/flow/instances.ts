import { draftObject, slotOf } from "../evaluate/collections.js";
import { baseOf } from "../evaluate/members.js";
import { evaluate } from "../evaluate/evaluate.js";
import { nested } from "../evaluate/env.js";
import { arrayOf, isUndefined, itemAt, lazy, primitive, unknown } from "../evaluate/value.js";
import type { ClassValue, FunctionValue, Value } from "../evaluate/value.js";
import { constructorOf } from "../syntax/construction.js";
import { lineageOf, methodOf } from "./classes.js";
import { enter, matters, parametersOf } from "./functions.js";
import { lose } from "./handles.js";
import { born, escape, putMember } from "./heap.js";
import { callHandle, create } from "./library-calls.js";
import { memberWith } from "./members.js";
import { runKey } from "./patterns.js";
import { affordsPlain, deeper, type Frame, type Invocation, type Scope } from "./state.js";

/** `new` on one of the project's own classes or functions. */
export function construct(maker: ClassValue | FunctionValue, call: Invocation, frame: Frame): Value {
  const { flow } = frame;
  const { classes, root } = lineageOf(maker);
  // It extends itself, by way of an import cycle.
  if (root?.kind === "class") return unknown(call);
  const isRelevant = call.isNeeded || [maker, ...classes].some((each) => matters(each, call, flow));
  if (!isRelevant && !affordsPlain(frame))
    return lazy(call, () => construct(maker, { ...call, isNeeded: true }, frame));
  const inner = { ...frame, depth: isRelevant ? 0 : frame.depth + 1 };
  const plain = (): Value => born({ ...draftObject(call), instanceOf: maker, open: !!root && root !== maker }, frame);
  if (maker.kind === "function") {
    const self = plain();
    const result = enter(maker, { ...call, self, isNew: false }, inner);
    return result.kind === "object" || flow.handles.has(result) ? result : self;
  }
  // A constructor of the project's own passes on what it likes, in its call of `super`.
  const hasConstructor = classes.some(({ node }) => constructorOf(node));
  const passed = hasConstructor ? { ...call, args: arrayOf([], call) } : call;
  const made = root?.kind === "external" ? create(root, passed, frame) : undefined;
  const handle = made && flow.handles.get(made);
  if (handle) handle.subclass = maker;
  const self = made ?? plain();
  flow.instances.set(maker, self);
  if (hasConstructor || classes.some(hasFields))
    initialize(maker, { ...call, self, isNew: false }, inner, hasConstructor);
  return self;
}

function hasFields({ node }: ClassValue): boolean {
  return node.body.body.some((member) => member.type === "PropertyDefinition" && !member.static);
}

/** The class whose constructor is running for each instance, which gets its fields when `super()` returns. */
const pending = new WeakMap<Value, (() => void)[]>();

/** Runs a class's part of `new`: its base's part, its fields, and its constructor. */
function initialize(
  owner: Value | undefined,
  call: Invocation & { self: Value },
  frame: Frame,
  tellsLibrary = true,
): void {
  const { flow } = frame;
  if (owner?.kind === "function") return void enter(owner, call, frame);
  if (owner?.kind !== "class") {
    const handle = flow.handles.get(call.self);
    if (handle && tellsLibrary) callHandle(handle, "constructor", call, frame);
    else if (!handle) for (const item of call.args.items) lose(item.value(true), "open", flow);
    return;
  }
  const node = constructorOf(owner.node);
  const constructor = node && evaluate(node, owner.env);
  const setFields = (): void => {
    // A field may make another instance of its own class.
    if (flow.active.has(owner.node)) return escape(call.self, frame);
    flow.active.set(owner.node, [call.args]);
    deeper(flow, () => setOwnFields(owner, constructor, call, frame));
    flow.active.delete(owner.node);
  };
  if (constructor?.kind !== "function") {
    if (owner.node.superClass) nested(flow.evaluation, () => initialize(baseOf(owner), call, frame, tellsLibrary));
    return setFields();
  }
  if (owner.node.superClass) pending.set(call.self, [...(pending.get(call.self) ?? []), setFields]);
  else setFields();
  enter(constructor, call, frame);
}

function setOwnFields(
  owner: ClassValue,
  constructor: Value | undefined,
  call: Invocation & { self: Value },
  caller: Frame,
): void {
  const { node, file } = owner;
  const { self, args } = call;
  const scope = { callee: node.body, args, outer: owner.env };
  const env: Scope = { ...owner.env, values: new Map(), variables: new Map(), self, call: scope };
  const frame = { ...caller, env, trail: [...caller.trail, { node: call.node, file: call.file, checked: true }] };
  for (const [index, parameter] of (constructor?.kind === "function" ? parametersOf(constructor) : []).entries()) {
    if (parameter.type !== "TSParameterProperty") continue;
    const id = parameter.parameter.type === "AssignmentPattern" ? parameter.parameter.left : parameter.parameter;
    const given = itemAt(args, index, true);
    const fallback =
      parameter.parameter.type === "AssignmentPattern" && isUndefined(given) && parameter.parameter.right;
    const value = fallback ? frame.flow.run(fallback, frame) : given;
    if (id.type === "Identifier") putMember(self, id.name, memberWith(value, { node: id, file }), frame);
  }
  for (const property of node.body.body) {
    if (property.type !== "PropertyDefinition" || property.static || property.declare) continue;
    const { key, value } = property;
    const name = runKey(key, property.computed, frame);
    if (name === undefined) continue;
    if (value) frame.flow.run(value, frame);
    // Whether a field without a value resets an inherited one depends on the compiler.
    else if (node.superClass || (self.kind === "object" && self.members.has(name))) continue;
    const slot = value
      ? slotOf(value, env)
      : memberWith(primitive(undefined, { node: key, file }), { node: key, file });
    putMember(self, name, { ...slot, key, property }, frame);
  }
}

/** `super()` and `super.method()`. `base` is what the class around the call extends. */
export function callSuper(base: Value | undefined, name: string | undefined, made: Invocation, frame: Frame): Value {
  const { flow, env } = frame;
  const self = env.self ?? unknown(made);
  const call = { ...made, self };
  if (name === "constructor") {
    const setFields = pending.get(self)?.pop();
    initialize(base, call, frame);
    setFields?.();
    return self;
  }
  const method = name === undefined ? undefined : methodOf(base, name);
  if (method) return flow.apply(method, call, frame);
  const handle = flow.handles.get(self);
  return handle && name !== undefined ? callHandle(handle, name, call, frame) : flow.apply(unknown(call), call, frame);
}
