import { evaluateArray } from "../../evaluate/collections.js";
import type { Env } from "../../evaluate/env.js";
import { enterFunction } from "../../evaluate/functions.js";
import { arrayOf, unknown, type ArrayValue } from "../../evaluate/value.js";
import { calleeName, isAsyncHelper, isFunction, unwrap } from "../../syntax/nodes.js";
import type { CallNode, FunctionNode, Node } from "../../syntax/nodes.js";
import { enclosing, type Outline } from "../../syntax/outline.js";
import { passToBuiltIn } from "./built-ins.js";
import { calleesOf, functionAt, type Callee } from "./callees.js";
import type { Cargo } from "./cargo.js";
import { isForeign } from "./imports.js";
import { isTransparent, thisIn } from "./self.js";
import { store } from "./stores.js";
import { shared, type Cursor, type Trace, type Visit } from "./trace.js";

/** Follows the argument at an index into the function that is called. */
export function pass(trace: Trace, call: CallNode, index: number, at: Cursor, cargo: Cargo): void {
  if (passToBuiltIn(trace, call, index, at, cargo)) return;
  if (index <= 1 && apply(trace, call, index, at, cargo)) return;
  const isPlaced = !call.arguments.slice(0, index).some(({ type }) => type === "SpreadElement");
  const callees = isPlaced && !isForeign(call.callee, at.env) && trace.affordsCall() ? calleesOf(call, at) : undefined;
  const isSingle = !cargo.core.holder && !cargo.inner;
  if (!callees) return isSingle ? void trace.ends.push({ node: call.arguments[index]!, at }) : trace.lose(cargo);
  trace.isArgument ||= isSingle;
  // What a bound function returns does not go to the call of `bind`.
  const caller = calleeName(call) === "bind" ? undefined : { node: call, at };
  for (const callee of callees) {
    const args = callee.offset === 0 ? evaluateArray(call.arguments, call, at.env) : undefined;
    const place = index + callee.offset;
    enter(trace, { ...callee, isShared: callee.isShared || !caller }, place < 0 ? "this" : place, cargo, caller, args);
  }
}

/** Follows `this` or an item of the list into `work.apply(this, list)`, or into a compiler's helper that does the same. */
function apply(trace: Trace, call: CallNode, index: number, at: Cursor, cargo: Cargo): boolean {
  const member = unwrap(call.callee);
  const isApply = member.type === "MemberExpression" && calleeName(call) === "apply";
  const target = isApply ? member.object : isAsyncHelper(call) ? call.arguments.at(-1) : undefined;
  const callee = target && functionAt(target, at);
  if (!callee) return false;
  if (index === 0) enter(trace, callee, "this", cargo, { node: call, at });
  else if (cargo.inner && cargo.index !== undefined)
    enter(trace, callee, callee.offset + cargo.index, cargo.inner, { node: call, at });
  else return false;
  return true;
}

/** Follows a cargo into a function's parameter. What the function returns goes to `caller`, if there is one. */
export function enter(
  trace: Trace,
  { value, self, isShared }: Callee,
  index: number | "this",
  cargo: Cargo,
  caller: Visit | undefined,
  args: ArrayValue = { ...arrayOf([], unknown(value)), open: true },
): Env | undefined {
  if (caller) trace.entered.add(caller.node);
  if (caller && isActive(trace, value.node, caller.at.env, cargo)) return undefined;
  const env = enterFunction(value, args);
  if (caller) trace.callers.set(env, { ...caller, cargo });
  const inside = { env, self, route: { callee: value, before: caller?.at.route } };
  const at = isShared ? shared(inside) : inside;
  const { node } = value;
  if (index === "this") {
    const mentions = node.type === "ArrowFunctionExpression" ? [] : thisIn(node, env.outline);
    for (const mention of mentions) trace.visit(mention, at, cargo);
    return env;
  }
  const parameters = node.params.filter((parameter) => parameter.type !== "Identifier" || parameter.name !== "this");
  const last = parameters.at(-1);
  if (last?.type === "RestElement" && index >= parameters.length - 1) {
    trace.wrap(cargo, String(index - parameters.length + 1), (list) => store(trace, last.argument, at, list));
  } else if (parameters[index]) store(trace, parameters[index], at, cargo);
  if (node.type !== "ArrowFunctionExpression") {
    const lists =
      env.outline.globals.get("arguments")?.filter((mention) => ownerOf(mention, env.outline) === node) ?? [];
    for (const mention of lists) trace.wrap(cargo, String(index), (list) => trace.visit(mention, at, list));
  }
  return env;
}

/** The function whose `arguments` a mention is. */
function ownerOf(mention: Node, outline: Outline): FunctionNode | undefined {
  const owner = enclosing(mention, outline, isFunction);
  return owner && isTransparent(owner, outline) ? ownerOf(owner, outline) : owner;
}

/** Whether a function is already being followed with this cargo, further up the calls. */
function isActive(trace: Trace, callee: FunctionNode, start: Env, cargo: Cargo): boolean {
  for (let env: Env | undefined = start; env?.call;) {
    const caller = trace.callers.get(env);
    if (env.call.callee === callee && caller?.cargo === cargo) return true;
    env = caller?.at.env ?? env.call.outer;
  }
  return false;
}
