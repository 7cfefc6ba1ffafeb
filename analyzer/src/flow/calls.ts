import { evaluateArray } from "../evaluate/collections.js";
import { evaluate } from "../evaluate/evaluate.js";
import { baseOf } from "../evaluate/members.js";
import { arrayOf, primitive, unknown, type ClassValue, type Value } from "../evaluate/value.js";
import { isClass, unwrap, writtenName, type CallNode, type Node, type NodeOf, type Origin } from "../syntax/nodes.js";
import { enclosing } from "../syntax/outline.js";
import { methodOf } from "./classes.js";
import { adoptReceiver } from "./adoption.js";
import { run } from "./expressions.js";
import type { Frame, Handle } from "./frame.js";
import { follow, holdsDeclaration } from "./functions.js";
import { construct, enter, invoke, type Invocation } from "./invoke.js";
import { replay } from "./replay.js";

/** Runs a chain of calls from its start, without recursion, since one may have hundreds of links. */
export function runCall(last: CallNode, frame: Frame): Handle | undefined {
  const links: CallNode[] = [];
  let start: Node = last;
  for (let member = methodIn(start); member; member = methodIn(start)) {
    links.push(start as CallNode);
    start = unwrap(member.object);
  }
  if (links.length === 0) return once(last, frame, () => callFunction(last, frame));
  links.reverse();
  let handle = run(start, frame) ?? adoptReceiver(start, links, frame);
  for (const link of links) {
    const receiver = handle;
    handle = once(link, frame, () => callMethod(link, receiver, frame));
  }
  return handle;
}

function methodIn(node: Node): NodeOf<"MemberExpression"> | undefined {
  const callee = node.type === "CallExpression" ? unwrap(node.callee) : undefined;
  return callee?.type === "MemberExpression" ? callee : undefined;
}

/** A call may have been replayed already, for a function that was read before the constant that it uses. */
function once(node: CallNode, { env, walk }: Frame, call: () => Handle | undefined): Handle | undefined {
  const value = evaluate(node, env);
  const isOwn = value.kind === "call" && value.node === node;
  if (isOwn && walk.values.get(value)) return walk.values.get(value);
  const handle = call();
  if (isOwn || (handle && value.kind === "call")) walk.values.set(value, handle);
  return handle;
}

function invocationOf(node: CallNode, frame: Frame): Invocation {
  const handles = node.arguments.map((argument) => run(argument, frame));
  return { node, file: frame.env.file, args: evaluateArray(node.arguments, node, frame.env), handles };
}

function classAround(node: Node, { env }: Frame): ClassValue | undefined {
  const owner = enclosing(node, env.outline, isClass);
  return owner && (evaluate(owner, env) as ClassValue);
}

/** Where `super` starts to look. Any value that is no class leads straight to the library. */
function superOf(node: Node, frame: Frame): Value {
  const owner = classAround(node, frame);
  return (owner && baseOf(owner)) ?? unknown({ node, file: frame.env.file });
}

function callMethod(node: CallNode, receiver: Handle | undefined, frame: Frame): Handle | undefined {
  const { object, property, computed } = methodIn(node)!;
  const name = writtenName(property, computed);
  const call = invocationOf(node, frame);
  const target = evaluate(node.callee, frame.env);
  // `commander.createOption()` is a function of the package, though the package is also a command.
  const made = target.kind === "external" ? construct(target, call, frame) : undefined;
  if (made) return made;
  if (receiver) {
    if (name === undefined) return void receiver.lose("open");
    return invoke(receiver, name, call, frame, object.type === "Super" ? superOf(node, frame) : receiver.subclass);
  }
  const holder = evaluate(object, frame.env);
  if (holder.kind === "array" && !holder.open && /^(forEach|map|reduce)$/.test(name ?? "")) {
    return callForEach(
      holder.items.map((item) => item.value()),
      name === "reduce",
      call,
      { node: object, file: call.file },
      frame,
    );
  }
  const instanceOf = holder.kind === "call" && holder.isNew ? holder.callee : undefined;
  const owner = unwrap(object).type === "ThisExpression" ? classAround(node, frame) : instanceOf;
  return callOwn(methodOf(owner, name ?? "") ?? target, call, frame);
}

function callFunction(node: CallNode, frame: Frame): Handle | undefined {
  const { callee } = node;
  if (!/^(Identifier|Super|MemberExpression|SequenceExpression)$/.test(callee.type)) run(callee, frame);
  const call = invocationOf(node, frame);
  if (callee.type === "Super")
    return frame.self && invoke(frame.self, "constructor", call, frame, superOf(node, frame));
  const target = evaluate(callee, frame.env);
  return construct(target, call, frame) ?? callOwn(target, call, frame);
}

/** Follows a function that takes a handle or declares something. What any other does with a handle is unknown. */
function callOwn(callee: Value, call: Invocation, frame: Frame): Handle | undefined {
  const { env } = frame;
  if (callee.kind === "function") {
    const declares = call.handles.some(Boolean) || holdsDeclaration(callee.node, frame, false, callee.file);
    if (declares) return enter(callee, call, frame);
  }
  for (const handle of call.handles) handle?.lose("open");
  const result = evaluate(call.node, env);
  return result.kind === "call" && result.node === call.node ? undefined : replay(result, frame);
}

function callForEach(
  items: Value[],
  reduces: boolean,
  call: Invocation,
  list: Origin,
  frame: Frame,
): Handle | undefined {
  const callee = call.args.items[0]?.value();
  let total = reduces ? call.handles[1] : undefined;
  if (callee?.kind !== "function") return void total?.lose("open");
  if (!total && !holdsDeclaration(callee.node, frame, true, callee.file)) return undefined;
  for (const [index, item] of items.entries()) {
    const args = arrayOf([...(reduces ? [unknown(call)] : []), item, primitive(index, call)], call);
    const steps = [list, { node: item.node, file: item.file }];
    total = follow(callee, { args, handles: reduces ? [total] : [], self: frame.self, steps }, frame);
  }
  return reduces ? total : undefined;
}
