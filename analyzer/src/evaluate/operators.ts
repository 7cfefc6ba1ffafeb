import type { NodeOf, Origin } from "../syntax/nodes.js";
import { affords, type Env } from "./env.js";
import { evaluate } from "./evaluate.js";
import { isOpaque, primitive, truthOf, unknown, type Primitive, type Value } from "./value.js";

/** How many characters take as much room as one item of an array. */
const CHARACTERS_PER_ITEM = 100;

/** Joins parts into a string, if that stays within the limits. */
export function joined(parts: readonly string[], origin: Origin, env: Env): Value {
  const size = parts.reduce((sum, part) => sum + part.length, 0);
  return affords(env.evaluation, size, size / CHARACTERS_PER_ITEM)
    ? primitive(parts.join(""), origin)
    : unknown(origin);
}

export function evaluateTemplate(node: NodeOf<"TemplateLiteral">, env: Env): Value {
  const origin = { node, file: env.file };
  const parts: string[] = [];
  for (const [index, quasi] of node.quasis.entries()) {
    parts.push(quasi.value.cooked ?? "");
    const expression = node.expressions[index];
    if (!expression) continue;
    const value = evaluate(expression, env);
    if (value.kind !== "primitive") return unknown(origin);
    parts.push(String(value.value));
  }
  return parts.length === 1 ? primitive(parts[0], origin) : joined(parts, origin, env);
}

export function evaluateUnary(node: NodeOf<"UnaryExpression">, env: Env): Value {
  const origin = { node, file: env.file };
  if (node.operator === "void") return primitive(undefined, origin);
  const operand = evaluate(node.argument, env);
  if (isOpaque(operand)) return unknown(origin);
  if (node.operator === "!") return primitive(!truthOf(operand), origin);
  if (operand.kind !== "primitive") return unknown(origin);
  const { value } = operand;
  if (node.operator === "typeof") return primitive(typeof value, origin);
  if (node.operator === "-" && (typeof value === "number" || typeof value === "bigint"))
    return primitive(-value, origin);
  return node.operator === "+" && typeof value === "number" ? primitive(value, origin) : unknown(origin);
}

const ARITHMETIC: Record<string, ((a: number, b: number) => Primitive) | undefined> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "**": (a, b) => a ** b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
  "|": (a, b) => a | b,
  "&": (a, b) => a & b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

export function evaluateBinary(node: NodeOf<"BinaryExpression">, env: Env): Value {
  const origin = { node, file: env.file };
  const left = evaluate(node.left, env);
  if (left.kind !== "primitive") return unknown(origin);
  const right = evaluate(node.right, env);
  if (right.kind !== "primitive") return unknown(origin);
  const [a, b, operator] = [left.value, right.value, node.operator];
  if (operator === "===" || operator === "!==") return primitive((a === b) === (operator === "==="), origin);
  if (operator === "+" && (typeof a === "string" || typeof b === "string")) {
    return joined([String(a), String(b)], origin, env);
  }
  const apply = ARITHMETIC[operator];
  return apply && typeof a === "number" && typeof b === "number" ? primitive(apply(a, b), origin) : unknown(origin);
}
