import type { NodeOf, Origin } from "../syntax/nodes.js";
import { affords, type Env } from "./env.js";
import { evaluate } from "./evaluate.js";
import { isNullish, isOpaque, primitive, truthOf, unknown, type Primitive, type Value } from "./value.js";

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
  if (operand.kind !== "primitive") {
    const isFunction = operand.kind === "function" || operand.kind === "class";
    return node.operator === "typeof" ? primitive(isFunction ? "function" : "object", origin) : unknown(origin);
  }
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

/** Undefined when source does not show it. */
export function equality(left: Value, right: Value, isStrict: boolean): boolean | undefined {
  if (isOpaque(left) || isOpaque(right)) return undefined;
  if (!isStrict && (isNullish(left) || isNullish(right))) return isNullish(left) && isNullish(right);
  if (left.kind === "primitive" && right.kind === "primitive") {
    return isStrict || typeof left.value === typeof right.value ? left.value === right.value : undefined;
  }
  if (left === right) return true;
  return isStrict && left.kind !== right.kind ? false : undefined;
}

export function evaluateBinary(node: NodeOf<"BinaryExpression">, env: Env): Value {
  const origin = { node, file: env.file };
  const left = evaluate(node.left, env);
  if (isOpaque(left)) return unknown(origin);
  const right = evaluate(node.right, env);
  const { operator } = node;
  if (/^[=!]==?$/.test(operator)) {
    const isEqual = equality(left, right, operator.length === 3);
    return isEqual === undefined ? unknown(origin) : primitive(isEqual === operator.startsWith("="), origin);
  }
  if (left.kind !== "primitive") return unknown(origin);
  if (operator === "in" && right.kind === "object") {
    const member = right.members.get(String(left.value));
    return (member ? member.unsure : right.open || right.instanceOf) ? unknown(origin) : primitive(!!member, origin);
  }
  if (right.kind !== "primitive") return unknown(origin);
  const [a, b] = [left.value, right.value];
  if (operator === "+" && (typeof a === "string" || typeof b === "string")) {
    return joined([String(a), String(b)], origin, env);
  }
  const apply = ARITHMETIC[operator];
  return apply && typeof a === "number" && typeof b === "number" ? primitive(apply(a, b), origin) : unknown(origin);
}
