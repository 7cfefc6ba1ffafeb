import { topAt, type Env } from "../../evaluate/env.js";
import { evaluate, keyName } from "../../evaluate/evaluate.js";
import { constructionOf } from "../../evaluate/instances.js";
import { baseOf } from "../../evaluate/members.js";
import type { ClassValue, FunctionValue, Value } from "../../evaluate/value.js";
import { lineageOf, methodOf } from "../../flow/classes.js";
import { calleeName, unwrap, type CallNode, type Node } from "../../syntax/nodes.js";
import { classOfThis, prototypeOf } from "./self.js";
import { envAround, type Cursor, type Self } from "./trace.js";

/** A function that a call runs. */
export interface Callee {
  value: FunctionValue;
  self?: Self | undefined;
  /** How many of its parameters are bound already. Below zero, the call's first argument is `this`. */
  offset: number;
  /** It is a method, whose other calls cannot be listed. */
  isShared?: boolean;
}

/** The function that a call runs, if source shows it. */
export function calleeOf(call: CallNode, at: Cursor): Callee | undefined {
  const target = unwrap(call.callee);
  if (target.type === "Super") return methodIn(baseAround(target, at), "constructor", at.self);
  if (call.type === "NewExpression") {
    const made = evaluate(target, at.env);
    if (made.kind !== "class") return functionIn(made, at);
    const constructor = methodOf(made, "constructor");
    return constructor && { value: constructor, self: { owner: made, made: { node: call, at } }, offset: 0 };
  }
  const borrowed = target.type === "MemberExpression" && calleeName(call) === "call" && functionAt(target.object, at);
  return borrowed ? { ...borrowed, offset: borrowed.offset - 1 } : functionAt(target, at);
}

/** The function that an expression gives. */
export function functionAt(expression: Node, at: Cursor): Callee | undefined {
  return writtenFunction(unwrap(expression), at) ?? functionIn(evaluate(expression, at.env), at);
}

/** The function that a value is. One that `evaluate` does not know may be written as a method, or bound. */
export function functionIn(value: Value, at: Cursor): Callee | undefined {
  if (value.kind === "function") return value.node.body ? { value, self: at.self, offset: 0 } : undefined;
  const env = value.file === at.env.file ? envAround(value.node, at.env) : topAt(at.env.evaluation, value.file.path);
  return env && writtenFunction(value.node, { ...at, env });
}

function writtenFunction(node: Node, at: Cursor): Callee | undefined {
  const { env } = at;
  if (node.type === "CallExpression" && calleeName(node) === "bind") {
    const member = unwrap(node.callee);
    const bound = member.type === "MemberExpression" ? functionAt(member.object, at) : undefined;
    return bound && { ...bound, offset: bound.offset + Math.max(node.arguments.length - 1, 0) };
  }
  const name = node.type === "MemberExpression" ? keyName(node.property, node.computed, env) : undefined;
  if (node.type !== "MemberExpression" || name === undefined) return undefined;
  const object = unwrap(node.object);
  if (object.type === "Super") return methodIn(baseAround(object, at), name, at.self);
  if (object.type === "ThisExpression") {
    const self = selfAt(object, at);
    return methodIn(self?.owner, name, self);
  }
  const maker = makerOf(object, at);
  if (maker?.kind === "class") return methodIn(maker, name, { owner: maker });
  const method = maker?.kind === "function" && prototypeOf(maker.node, maker.env.outline).get(name);
  const value = method && evaluate(method, maker.env);
  return value && value.kind === "function" ? { value, offset: 0, isShared: true } : undefined;
}

function methodIn(owner: Value | undefined, name: string, self: Self | undefined): Callee | undefined {
  const value = methodOf(owner, name);
  return value && { value, self, offset: 0, isShared: true };
}

function classAround(node: Node, env: Env): ClassValue | undefined {
  const owner = classOfThis(node, env.outline);
  return owner && (evaluate(owner, envAround(owner, env)) as ClassValue);
}

function baseAround(node: Node, { env }: Cursor): Value | undefined {
  const owner = classAround(node, env);
  return owner && baseOf(owner);
}

/** What `this` is: the subclass that the cursor knows, else the class in which it is written. */
function selfAt(node: Node, { env, self }: Cursor): Self | undefined {
  const owner = classAround(node, env);
  const isKnown = self && lineageOf(self.owner).classes.some((each) => each.node === owner?.node);
  return isKnown ? self : owner && { owner };
}

/** The class or function that `new` made an object with. */
function makerOf(object: Node, at: Cursor): Value | undefined {
  const value = fieldAt(object, at) ?? evaluate(object, at.env);
  if (value.kind === "object") return value.instanceOf;
  return value.kind === "call" && value.isNew ? value.callee : undefined;
}

/** The value of `this.name`, if the class sets it once. */
function fieldAt(node: Node, at: Cursor): Value | undefined {
  if (node.type !== "MemberExpression" || node.object.type !== "ThisExpression") return undefined;
  const name = keyName(node.property, node.computed, at.env);
  const writes = lineageOf(selfAt(node.object, at)?.owner)
    .classes.flatMap((each) => constructionOf(each).writes)
    .filter((write) => write.name === name && !write.bare);
  return writes.length === 1 ? writes[0]!.value() : undefined;
}
