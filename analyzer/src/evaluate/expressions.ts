import { isExportsObject } from "../syntax/exports.js";
import { isAsyncHelper, isFunction, stringIn, type Node, type NodeOf } from "../syntax/nodes.js";
import { enclosing } from "../syntax/outline.js";
import { evaluateCall } from "./calls.js";
import { evaluateArray, evaluateObject } from "./collections.js";
import { topOf, type Env } from "./env.js";
import { evaluate, keyName } from "./evaluate.js";
import { memberOf, staticThis } from "./members.js";
import { importModule, namespaceOf } from "./modules.js";
import { evaluateBinary, evaluateTemplate, evaluateUnary } from "./operators.js";
import { isNullish, primitive, stringOf, truthOf, unknown, type Value } from "./value.js";
import { evaluateIdentifier } from "./variables.js";

/** Works out an expression of any kind. `evaluate` is the way in: it remembers the results and keeps the limits. */
export function compute(node: Node, env: Env): Value {
  const { file } = env;
  const origin = { node, file };
  switch (node.type) {
    case "Identifier":
      return evaluateIdentifier(node, env);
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
      return copiedExport(node, env) ?? { kind: "function", node, file, env };
    case "ClassExpression":
    case "ClassDeclaration":
      return copiedExport(node, env) ?? { kind: "class", node, file, env };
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

function copiedExport(node: Node, { evaluation, file }: Env): Value | undefined {
  const copy = evaluation.copiesIn(file)?.get(node);
  return copy && { kind: "external", node, file, ...copy };
}

function evaluateMember(node: NodeOf<"MemberExpression">, env: Env): Value {
  const origin = { node, file: env.file };
  const name = keyName(node.property, node.computed, env);
  if (name === undefined) return unknown(origin);
  const object = isExportsObject(node.object, env.outline) ? namespaceOf(topOf(env)) : evaluate(node.object, env);
  if (node.optional && isNullish(object)) return primitive(undefined, origin);
  return memberOf(object, name, origin);
}
