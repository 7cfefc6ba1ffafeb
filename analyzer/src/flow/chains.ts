import { evaluateArray } from "../evaluate/collections.js";
import { spend } from "../evaluate/env.js";
import { baseOf } from "../evaluate/members.js";
import { evaluate } from "../evaluate/evaluate.js";
import { isLazy, isNullish, lazy, primitive, unknown, type Value } from "../evaluate/value.js";
import { isExportsObject } from "../syntax/exports.js";
import { contains, isClass, unwrap, type CallNode, type Node, type NodeOf } from "../syntax/nodes.js";
import { enclosing } from "../syntax/outline.js";
import { adoptReceiver } from "./adoption.js";
import { callMethod } from "./calls.js";
import { callCompilerHelper } from "./compiler-helpers.js";
import { callSuper } from "./instances.js";
import { readMember } from "./members.js";
import { ownPath } from "./paths.js";
import { runKey } from "./patterns.js";
import { originOf, type Frame, type Invocation } from "./state.js";

type Link = CallNode | NodeOf<"MemberExpression">;

/** Runs a chain of calls and members from its start, without recursion, since one may have hundreds of links. */
export function runChain(last: Link, frame: Frame): Value {
  const { env, flow } = frame;
  const links: Link[] = [];
  let start: Node = last;
  while (start.type === "MemberExpression" || methodIn(start)) {
    if (start !== last && (isExportsObject(start, env.outline) || ownPath(start, frame))) break;
    links.push(start as Link);
    start = unwrap((methodIn(start) ?? (start as NodeOf<"MemberExpression">)).object);
  }
  if (links.length === 0) return runCall(last as CallNode, frame);
  let value = flow.run(start, frame);
  let mayAdopt = true;
  for (let link = links.pop(); link; link = links.pop()) {
    if (!spend(flow.evaluation, 1)) return unknown(originOf(last, frame));
    if (link.type === "MemberExpression") {
      const origin = originOf(link, frame);
      const name = runKey(link.property, link.computed, frame);
      value = isNullish(value) ? primitive(undefined, origin) : readMember(value, name, origin, frame);
    } else {
      const isOnSelf = /^(Super|ThisExpression)$/.test(unwrap(methodIn(link)!.object).type);
      if (mayAdopt && !isOnSelf) adoptReceiver(value, [link, ...links], frame);
      mayAdopt = false;
      value = runMethodCall(link, value, frame);
    }
    env.values.set(link, value);
  }
  return value;
}

/** The callee of a method's call. Compilers write `(0, a.b)()` to call `a.b` as a plain function. */
function methodIn(node: Node): NodeOf<"MemberExpression"> | undefined {
  const callee = node.type === "CallExpression" ? unwrap(node.callee) : undefined;
  return callee?.type === "MemberExpression" ? callee : undefined;
}

function runMethodCall(node: CallNode, receiver: Value, frame: Frame): Value {
  const { object, property, computed } = methodIn(node)!;
  const helped = callCompilerHelper(node, frame);
  if (helped) return helped;
  const name = runKey(property, computed, frame);
  return withArguments(node, frame, (call) =>
    object.type === "Super"
      ? callSuper(superOf(node, frame), name, call, frame)
      : callMethod(receiver, name, call, frame),
  );
}

function runCall(node: CallNode, frame: Frame): Value {
  const { flow } = frame;
  const helped = callCompilerHelper(node, frame);
  if (helped) return helped;
  if (node.callee.type === "Super") {
    return withArguments(node, frame, (call) => callSuper(superOf(node, frame), "constructor", call, frame));
  }
  const callee = flow.run(node.callee, frame);
  return withArguments(node, frame, (call) => flow.apply(callee, call, frame));
}

/** Runs a call's arguments. A lazy spread among them makes the whole call wait, unless the call matters. */
function withArguments(node: CallNode, frame: Frame, proceed: (call: Invocation) => Value): Value {
  const origin = originOf(node, frame);
  const { flow } = frame;
  // The arguments of what looks like a declaration get a fresh allowance, but only once.
  if (flow.relevance.isDeclaring(node, origin.file) && !flow.entered.has(node)) {
    flow.entered.add(node);
    flow.declaredAt = flow.evaluation.steps;
  }
  let waits = false;
  for (const argument of node.arguments) {
    const value = flow.run(argument.type === "SpreadElement" ? argument.argument : argument, frame);
    waits ||= argument.type === "SpreadElement" && isLazy(value);
  }
  const isNew = node.type === "NewExpression";
  const call = (): Value => proceed({ ...origin, isNew, args: evaluateArray(node.arguments, node, frame.env) });
  const isForEffect = frame.env.outline.parents.get(node)?.type === "ExpressionStatement";
  return waits && !isForEffect && !flow.relevance.has(node, origin.file) ? lazy(origin, call) : call();
}

/** Where `super` starts to look. */
function superOf(node: Node, frame: Frame): Value | undefined {
  const owner = enclosing(node, frame.env.outline, isClass);
  // The class belongs to a scope around the method's, and must be the same value as there.
  let { env } = frame;
  while (owner && env.call && contains(owner, env.call.callee)) env = env.call.outer;
  const value = owner && evaluate(owner, env);
  return value?.kind === "class" ? baseOf(value) : undefined;
}
