import { isRequire, opaqueCall } from "../evaluate/calls.js";
import { memberOf } from "../evaluate/members.js";
import { required } from "../evaluate/modules.js";
import { callStringMethod } from "../evaluate/strings.js";
import {
  forced,
  exportPath,
  isLazy,
  isNullish,
  isOpaque,
  itemAt,
  lazy,
  stringOf,
  unknown,
  type Value,
} from "../evaluate/value.js";
import { calleeName, unwrap } from "../syntax/nodes.js";
import { callArrayMethod } from "./arrays.js";
import { callBundlerHelper } from "./bundled-modules.js";
import { tablesFilledBy } from "./captures.js";
import { candidatesOf, oneOf } from "./choice.js";
import { callCollectionMethod } from "./collections.js";
import { boundCall, callFunctionMethod } from "./function-methods.js";
import { callFunction, isWanted, runsForTables } from "./functions.js";
import { callGlobal, callPromiseMethod } from "./globals.js";
import { detachedMethod, handleOf, handlesIn, lose } from "./handles.js";
import { escape, leaveOpen } from "./heap.js";
import { construct } from "./instances.js";
import { callHandle, create } from "./library-calls.js";
import { ownMember, ownMethod, readMember } from "./members.js";
import { importLazily } from "./modules.js";
import { callPathFunction } from "./paths.js";
import { whenKnown } from "./patterns.js";
import { branched, type Frame, type Invocation } from "./state.js";
import { changeCase, replaceByPattern } from "./strings.js";

/** Calls any value. */
export function apply(callee: Value, call: Invocation, frame: Frame): Value {
  const bound = boundCall(callee, call);
  if (bound) return apply(bound.callee, bound.call, frame);
  const indirect = onEach(callee, call, frame, apply) ?? callBundlerHelper(callee, call, frame);
  if (indirect) return indirect;
  if (callee.kind === "class" || (callee.kind === "function" && call.isNew)) return construct(callee, call, frame);
  if (callee.kind === "function") return callFunction(callee, call, frame);
  const method = detachedMethod(callee, frame.flow);
  if (method)
    return callHandle((call.self && handleOf(call.self, frame.flow)) ?? method.handle, method.name, call, frame);
  if (isRequire(callee)) return whenKnown(importLazily(itemAt(call.args, 0), call.node, frame), call, required);
  const known =
    callee.kind === "external" &&
    (create(callee, call, frame) ??
      callGlobal(callee, call, frame) ??
      callPathFunction(callee, call, frame) ??
      changeCase(callee, call));
  return known || callUnknown(callee, call, frame);
}

/** Calls a value's method. Without a name, any of them. */
export function callMethod(receiver: Value, name: string | undefined, call: Invocation, frame: Frame): Value {
  const { flow, env } = frame;
  const isOwn = name !== undefined && !!(ownMethod(receiver, name, frame) ?? ownFunction(receiver, name, frame));
  const promised = isOwn ? undefined : callPromiseMethod(receiver, name, call, frame);
  const indirect =
    promised ?? onEach(receiver, call, frame, (each, again, inner) => callMethod(each, name, again, inner));
  if (indirect) return indirect;
  if (name !== undefined && !isOwn) {
    // `commander.createOption()` is a function of the package, though the package is also a command.
    const member = receiver.kind === "external" ? memberOf(receiver, name, call) : undefined;
    const made = member?.kind === "external" ? create(member, call, frame) : undefined;
    if (made) return made;
    const handle = handleOf(receiver, flow);
    if (handle) return callHandle(handle, name, call, frame);
    const text = stringOf(receiver);
    const known =
      text !== undefined
        ? (replaceByPattern(text, name, call, frame) ?? callStringMethod(text, name, call.args, call, env))
        : receiver.kind === "array"
          ? callArrayMethod(receiver, name, call, frame)
          : (callCollectionMethod(receiver, name, call, frame) ?? callFunctionMethod(receiver, name, call, frame));
    if (known) return known;
  }
  return apply(readMember(receiver, name, call, frame), { ...call, self: receiver }, frame);
}

function ownFunction(receiver: Value, name: string, frame: Frame): Value | undefined {
  const member = ownMember(receiver, name, frame);
  return member && !isOpaque(member) ? member : undefined;
}

/** Makes a call on a lazy value when it matters, and on each candidate of a choice. Undefined for other values. */
function onEach(
  target: Value,
  call: Invocation,
  frame: Frame,
  proceed: (target: Value, call: Invocation, frame: Frame) => Value,
): Value | undefined {
  const candidates = candidatesOf(target)?.filter((each) => !isNullish(each));
  if (!candidates && !isLazy(target)) return undefined;
  const [only, ...others] = candidates ?? [];
  if (only && others.length === 0) return proceed(only, call, frame);
  const now = (made: Invocation): Value =>
    candidates
      ? oneOf(
          candidates.map((each) => proceed(each, made, branched(frame))),
          call,
          frame.flow,
        )
      : proceed(forced(target), made, frame);
  const isRelevant = candidates?.some(({ node, file }) => frame.flow.relevance.has(node, file));
  return isRelevant || isWanted(call, frame) || runsForTables(target, call, frame)
    ? now(call)
    : lazy(call, () => now({ ...call, isNeeded: true }));
}

/** Code that is not read may do anything with a handle. A function that is called for its effect may change a table. */
function callUnknown(callee: Value, call: Invocation, frame: Frame): Value {
  const { node, args } = call;
  const { flow, env } = frame;
  const isHarmless = callee.kind === "external" && /^(globalThis|util|assert)$/.test(callee.specifier);
  const isLibrary = callee.kind === "external" && flow.evaluation.packages.includes(callee.specifier);
  const isForEffect =
    node.type === "CallExpression" &&
    env.outline.parents.get(node)?.type === "ExpressionStatement" &&
    unwrap(node.callee).type === "Identifier" &&
    !/^(assert|print|log)/.test(calleeName(node) ?? "");
  for (const item of isHarmless || isLibrary ? [] : args.items.slice(isWeakMethod(callee) ? 1 : 0)) {
    tablesFilledBy(item.value(true), frame).forEach(leaveOpen);
    if (callee.kind === "external") {
      const source = { node, file: call.file, trail: [], value: callee };
      for (const handle of handlesIn(item.value(true), flow, 0)) handle.passTo?.(source);
    }
    if (isForEffect) escape(item.value(true), frame);
    else lose(item.value(true), "open", flow);
  }
  return isOpaque(callee) ? opaqueCall(callee, args, call, !!call.isNew, frame.env) : unknown(call);
}

/** No code can get a key back out of a WeakMap or a WeakSet. Compilers keep private fields in them. */
function isWeakMethod(callee: Value): boolean {
  const holder = callee.kind === "property" ? callee.of : undefined;
  return holder?.kind === "call" && /^Weak(Map|Set)$/.test(exportPath(holder.callee, "globalThis") ?? "");
}
