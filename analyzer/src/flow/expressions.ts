import { namespaceOf } from "../evaluate/modules.js";
import { spend, topOf } from "../evaluate/env.js";
import { evaluate } from "../evaluate/evaluate.js";
import { joined } from "../evaluate/operators.js";
import {
  forced,
  isLazy,
  isNullish,
  isOpaque,
  lazy,
  primitive,
  stringOf,
  unknown,
  type Value,
} from "../evaluate/value.js";
import { walk } from "../syntax/children.js";
import { isExportsObject } from "../syntax/exports.js";
import { isClass, isFunction, unwrap, type Node, type NodeOf } from "../syntax/nodes.js";
import { useOf } from "../syntax/outline.js";
import { runChain } from "./chains.js";
import { decide, oneOf, truthIn } from "./choice.js";
import { instanceTest, lose } from "./handles.js";
import { born, deleteMember, escape } from "./heap.js";
import { importLazily } from "./modules.js";
import { joinedPath, ownPath } from "./paths.js";
import { bind, runKey } from "./patterns.js";
import { branched, originOf, type Frame } from "./state.js";
import { load } from "./variables.js";

/** The expressions that only put their parts together. `evaluate` does that, once the parts have been run. */
const COMPOSITE = /^(Object|Array|Binary)Expression$|^(Property|SpreadElement|Template(Literal|Element)|Literal)$/;

/** Runs an expression, and leaves its value where `evaluate` finds it. The value may be lazy. */
export function run(expression: Node, frame: Frame): Value {
  const node = unwrap(expression);
  const { env, flow } = frame;
  if (node.type === "Literal") return evaluate(node, env);
  const value = spend(flow.evaluation, 1) ? compute(node, frame) : unknown(originOf(node, frame));
  env.values.set(node, value);
  return value;
}

function compute(node: Node, frame: Frame): Value {
  const { env, flow } = frame;
  const origin = originOf(node, frame);
  if (isFunction(node) || isClass(node)) return runDefinition(node, frame);
  if (isExportsObject(node, env.outline)) return namespaceOf(topOf(env));
  switch (node.type) {
    case "Identifier":
      return ownPath(node, frame) ?? load(node, frame);
    case "CallExpression":
    case "NewExpression":
    case "MemberExpression":
      return ownPath(node, frame) ?? runChain(node, frame);
    case "ThisExpression":
    case "Super":
      return env.self ?? evaluate(node, env);
    case "AssignmentExpression":
      return runAssignment(node, frame);
    case "UpdateExpression": {
      const before = run(node.argument, frame);
      const count = before.kind === "primitive" && typeof before.value === "number" ? before.value : undefined;
      const after =
        count === undefined ? unknown(origin) : primitive(count + (node.operator === "++" ? 1 : -1), origin);
      bind(node.argument, after, "assign", frame);
      return node.prefix ? after : before;
    }
    case "AwaitExpression":
    case "YieldExpression":
      // A promise stands for what it gives. Compilers write `await` as `yield`.
      return node.argument ? run(node.argument, frame) : unknown(origin);
    case "SequenceExpression":
      return node.expressions.map((part) => run(part, frame)).at(-1)!;
    case "ConditionalExpression": {
      const truth = decide(run(node.test, frame), node, frame);
      if (truth !== undefined) return run(truth ? node.consequent : node.alternate, frame);
      const arms = [node.consequent, node.alternate].map((arm) => run(arm, branched(frame)));
      return oneOf(arms, origin, flow);
    }
    case "LogicalExpression":
      return runLogical(node.operator, run(node.left, frame), node, (inner) => run(node.right, inner), frame);
    case "ImportExpression": {
      const source = forced(run(node.source, frame));
      return importLazily(source, node, frame);
    }
    case "UnaryExpression":
      return runUnary(node, frame);
    case "BinaryExpression":
      if (node.operator !== "instanceof") return runComposite(node, frame);
      return instanceTest(run(node.left, frame), run(node.right, frame), origin, flow);
    default:
      return runComposite(node, frame);
  }
}

/** A function or class is the same value however often its scope mentions it. */
function runDefinition(node: Node, frame: Frame): Value {
  const { env, flow, branch } = frame;
  const value = evaluate(node, env);
  if (value.kind === "function" || value.kind === "class") flow.deferred.push({ value, branch });
  if (value.kind !== "class") return value;
  const inside = { ...frame, env: { ...env, self: value } };
  for (const member of value.node.body.body) {
    if (!flow.relevance.has(member, env.file)) continue;
    if (member.type === "StaticBlock") for (const statement of member.body) flow.runStatement(statement, inside);
    else if (member.type === "PropertyDefinition" && member.static && member.value) run(member.value, inside);
  }
  return value;
}

function runAssignment(node: NodeOf<"AssignmentExpression">, frame: Frame): Value {
  const { left, right, operator } = node;
  const put = (inner: Frame): Value => {
    const value = run(right, inner);
    bind(left, value, "assign", inner, right);
    return value;
  };
  if (operator === "=") return put(frame);
  const before = run(left, frame);
  if (operator === "&&=" || operator === "||=" || operator === "??=")
    return runLogical(operator.slice(0, 2), before, node, put, frame);
  const [start, end] = [before, run(right, frame)].map(stringOf);
  const origin = originOf(node, frame);
  const isJoined = operator === "+=" && start !== undefined && end !== undefined;
  const value = isJoined ? joined([start, end], origin, frame.env) : unknown(origin);
  bind(left, value, "assign", frame);
  return value;
}

function runLogical(operator: string, left: Value, node: Node, runRight: (frame: Frame) => Value, frame: Frame): Value {
  const { flow } = frame;
  const origin = originOf(node, frame);
  const goesOn = (value: Value): boolean | undefined => {
    const truth = truthIn(value, flow);
    return truth === undefined ? undefined : operator === "??" ? isNullish(value) : truth === (operator === "&&");
  };
  const isSure = decide(left, node, frame) === undefined ? undefined : goesOn(left);
  if (isSure !== undefined) return isSure ? runRight(frame) : left;
  const right = runRight(branched(frame));
  const pick = (value: Value): Value => {
    const isRight = goesOn(value);
    if (isRight !== undefined) return isRight ? right : value;
    // What `&&` gives in place of its right side is falsy, which for a table or a function is as good as absent.
    const isAbsent = operator === "&&" && right.kind !== "primitive" && (!isOpaque(right) || flow.handles.has(right));
    return oneOf([isAbsent ? primitive(undefined, origin) : value, right], origin, flow);
  };
  return isLazy(left) && !flow.handles.has(right) ? lazy(origin, () => pick(forced(left))) : pick(left);
}

function runUnary(node: NodeOf<"UnaryExpression">, frame: Frame): Value {
  const origin = originOf(node, frame);
  const target = unwrap(node.argument);
  if (node.operator === "delete") {
    if (target.type !== "MemberExpression") return unknown(origin);
    const object = run(target.object, frame);
    const name = runKey(target.property, target.computed, frame);
    if (name === undefined || object.kind !== "object") escape(object, frame);
    else deleteMember(object, name, frame);
    return unknown(origin);
  }
  const operand = run(target, frame);
  if (node.operator === "!" && frame.flow.handles.has(operand)) return primitive(false, origin);
  return isLazy(operand) ? lazy(origin, () => composed(node, frame)) : composed(node, frame);
}

/** Runs the parts without recursion, since a table or a sum may be very deep. */
function runComposite(root: Node, frame: Frame): Value {
  const { env, flow } = frame;
  const isKnown = COMPOSITE.test(root.type);
  let waits = false;
  walk(root, (node) => {
    if (node === root || COMPOSITE.test(node.type) || node !== unwrap(node) || node.type.startsWith("JSX")) return true;
    const value = run(node, frame);
    if (!isKnown) lose(value, "open", flow);
    const { parent, child } = useOf(node, env.outline);
    const isSlot = parent?.type === "ArrayExpression" || (parent?.type === "Property" && parent.value === child);
    waits ||= !isSlot && isLazy(value);
    return false;
  });
  if (!isKnown) return unknown(originOf(root, frame));
  return (
    joinedPath(root, frame) ??
    (waits ? lazy(originOf(root, frame), () => composed(root, frame)) : composed(root, frame))
  );
}

function composed(node: Node, frame: Frame): Value {
  frame.env.values.delete(node);
  const value = evaluate(node, frame.env);
  return value.kind === "object" || value.kind === "array" ? born(value, frame) : value;
}
