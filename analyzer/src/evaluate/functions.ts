import { contains, type FunctionNode, type Node, type Origin } from "../syntax/nodes.js";
import { spend, type Env } from "./env.js";
import { evaluate } from "./evaluate.js";
import { primitive, truthOf, unknown, type ArrayValue, type FunctionValue, type Value } from "./value.js";

const STEPS_PER_CALL = 10;

/** Where a function's body is evaluated for these arguments. */
export function enterFunction({ node, env }: FunctionValue, args: ArrayValue): Env {
  return { ...env, values: new Map(), call: { callee: node, args, outer: env } };
}

/** What a function returns, when its branches can be decided. For an async one, what its promise gives. */
export function callFunction(callee: FunctionValue, args: ArrayValue, site: Origin): Value {
  const { body, generator } = callee.node;
  const { evaluation } = callee.env;
  const { calls } = evaluation;
  if (generator || !body || calls.has(site.node) || !spend(evaluation, STEPS_PER_CALL)) return unknown(site);
  const env = enterFunction(callee, args);
  calls.add(site.node);
  const value = body.type === "BlockStatement" ? returnedBy(body, env) : evaluate(body, env);
  calls.delete(site.node);
  // A function that returns nothing may be a stub that only throws.
  return value ?? (env.outline.returns.has(callee.node) ? primitive(undefined, site) : unknown(site));
}

/** Undefined when the statement ends without returning. */
function returnedBy(statement: Node, env: Env): Value | undefined {
  const origin = { node: statement, file: env.file };
  if (statement.type === "ReturnStatement") {
    return statement.argument ? evaluate(statement.argument, env) : primitive(undefined, origin);
  }
  if (!env.outline.returns.get(env.call!.callee as FunctionNode)?.some((exit) => contains(statement, exit)))
    return undefined;
  if (statement.type === "BlockStatement") {
    for (const inner of statement.body) {
      const value = returnedBy(inner, env);
      if (value) return value;
    }
    return undefined;
  }
  const truth = statement.type === "IfStatement" ? truthOf(evaluate(statement.test, env)) : undefined;
  if (statement.type !== "IfStatement" || truth === undefined) return unknown(origin);
  const branch = truth ? statement.consequent : statement.alternate;
  return branch ? returnedBy(branch, env) : undefined;
}
