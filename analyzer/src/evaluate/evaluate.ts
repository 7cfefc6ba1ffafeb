import { isExportsObject } from "../syntax/exports.js";
import { isAsyncHelper, isFunction, stringIn, unwrap, writtenName, type Node, type NodeOf } from "../syntax/nodes.js";
import { enclosing } from "../syntax/outline.js";
import { evaluateCall } from "./calls.js";
import { evaluateArray, evaluateObject } from "./collections.js";
import { remember, topOf, type Env } from "./env.js";
import { memberOf, staticThis } from "./members.js";
import { importModule, namespaceOf } from "./modules.js";
import { evaluateBinary, evaluateTemplate, evaluateUnary } from "./operators.js";
import { forced, isNullish, primitive, stringOf, truthOf, unknown, type Value } from "./value.js";
import { evaluateIdentifier } from "./variables.js";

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
  if (node.type === "Identifier") return evaluateIdentifier(node, env);
  if (known === undefined) prepareChain(node, env);
  return remember(env, node, { node, file }, () => compute(node, env));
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

function compute(node: Node, env: Env): Value {
  const { file } = env;
  const origin = { node, file };
  switch (node.type) {
    case "CallExpression":
    case "NewExpression":
      return evaluateCall(node, env);
    case "ObjectExpression":
      return evaluateObject(node, env);
    case "ArrayExpression":
      return evaluateArray(node.elements, node, env);
    case "MemberExpression":
      return evaluateMember(node, env);
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "FunctionDeclaration":
      return { kind: "function", node, file, env };
    case "ClassExpression":
    case "ClassDeclaration":
      return { kind: "class", node, file, env };
    case "TemplateLiteral":
      return evaluateTemplate(node, env);
    case "UnaryExpression":
      return evaluateUnary(node, env);
    case "BinaryExpression":
      return evaluateBinary(node, env);
    case "LogicalExpression": {
      const left = evaluate(node.left, env);
      const truth = truthOf(left);
      if (truth === undefined) return unknown(origin);
      const goesOn = { "&&": truth, "||": !truth, "??": isNullish(left) }[node.operator];
      return goesOn ? evaluate(node.right, env) : left;
    }
    case "ConditionalExpression": {
      const truth = truthOf(evaluate(node.test, env));
      return truth === undefined ? unknown(origin) : evaluate(truth ? node.consequent : node.alternate, env);
    }
    case "SequenceExpression":
      return evaluate(node.expressions.at(-1)!, env);
    case "AssignmentExpression":
      return node.operator === "=" ? evaluate(node.right, env) : unknown(origin);
    case "AwaitExpression":
      return evaluate(node.argument, env);
    case "YieldExpression": {
      // Compilers write `yield` for `await`.
      const body = enclosing(node, env.outline, isFunction);
      const isAwait = body && isAsyncHelper(env.outline.parents.get(body));
      return isAwait && node.argument ? evaluate(node.argument, env) : unknown(origin);
    }
    case "ImportExpression": {
      const specifier = stringIn(node.source) ?? stringOf(evaluate(node.source, env));
      return specifier === undefined ? unknown(origin) : importModule(specifier, node, env);
    }
    case "ThisExpression":
    case "Super":
      return staticThis(node, env);
    default:
      return unknown(origin);
  }
}

function evaluateMember(node: NodeOf<"MemberExpression">, env: Env): Value {
  const origin = { node, file: env.file };
  const name = keyName(node.property, node.computed, env);
  if (name === undefined) return unknown(origin);
  const object = isExportsObject(node.object, env.outline) ? namespaceOf(topOf(env)) : evaluate(node.object, env);
  if (node.optional && isNullish(object)) return primitive(undefined, origin);
  return memberOf(object, name, origin);
}

/** The name of a key or member, also one that is computed from constants. */
export function keyName(key: Node, computed: boolean, env: Env): string | undefined {
  const written = writtenName(key, computed);
  if (written !== undefined || !computed) return written;
  const value = evaluate(key, env);
  return value.kind === "primitive" ? String(value.value) : undefined;
}
