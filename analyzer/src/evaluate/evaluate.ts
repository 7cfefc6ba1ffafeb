import { unwrap, writtenName, type Node } from "../syntax/nodes.js";
import { remember, type Env } from "./env.js";
import { forced, primitive, unknown, type Value } from "./value.js";

/** What source shows of an expression's value. No code runs, and the work is bounded. */
export function evaluate(expression: Node, env: Env): Value {
  const node = unwrap(expression);
  const { file, evaluation } = env;
  if (node.type === "Literal") {
    return "regex" in node && node.regex ? unknown({ node, file }) : primitive(node.value as string, { node, file });
  }
  const known = env.values.get(node);
  if (known) return forced(known);
  if (evaluation.nesting === 0 && file === evaluation.file) evaluation.focus = node;
  if (node.type === "Identifier") return evaluation.evaluator.compute(node, env);
  if (known === undefined) prepareChain(node, env);
  return remember(env, node, { node, file }, () => evaluation.evaluator.compute(node, env));
}

/** Evaluates a long chain of calls or operators from its start, so that its length does not count as nesting. */
function prepareChain(node: Node, env: Env): void {
  const chain: Node[] = [];
  for (let link = headOf(node); link && !env.values.has(link); link = headOf(link)) chain.push(link);
  if (chain.length < 8) return;
  for (const link of chain.reverse()) if (headOf(link)) evaluate(link, env);
}

function headOf(node: Node): Node | undefined {
  if (node.type === "CallExpression") return unwrap(node.callee);
  if (node.type === "MemberExpression") return unwrap(node.object);
  return node.type === "BinaryExpression" ? unwrap(node.left) : undefined;
}

/** The name of a key or member, also one that is computed from constants. */
export function keyName(key: Node, computed: boolean, env: Env): string | undefined {
  const written = writtenName(key, computed);
  if (written !== undefined || !computed) return written;
  const value = evaluate(key, env);
  return value.kind === "primitive" ? String(value.value) : undefined;
}
