import type { Env } from "../../evaluate/env.js";
import { evaluate } from "../../evaluate/evaluate.js";
import { walk } from "../../syntax/children.js";
import { constructionCode } from "../../syntax/construction.js";
import { isFunction, writtenName, type CallNode, type Node } from "../../syntax/nodes.js";
import { addTo, enclosing, useOf } from "../../syntax/outline.js";
import { argwiseName } from "./builders.js";
import { isBuiltIn } from "./command-settings.js";

/** Why the runtime cannot see a builder's call. */
export type Hiding = "static" | "private" | "accessor" | "method" | "outside" | "nested";

export interface Hidden {
  how: Hiding;
  /** The class member that holds the call. */
  member?: Node;
}

function isRunner(node: Node): node is Node {
  return isFunction(node) || /^(PropertyDefinition|AccessorProperty|StaticBlock)$/.test(node.type);
}

/** Undefined when the call may give a field of an instance, as one in a helper does. */
export function hidingOf(call: Node, top: Env): Hidden | undefined {
  const { outline } = top;
  const runner = enclosing(call, outline, isRunner);
  if (!runner) return { how: "outside" };
  if (runner.type === "StaticBlock") return { how: "static" };
  if (runner.type === "PropertyDefinition" || runner.type === "AccessorProperty") {
    if (runner.static) return { how: "static", member: runner };
    if (runner.key.type === "PrivateIdentifier") return { how: "private", member: runner };
    if (runner.type === "AccessorProperty") return { how: "accessor", member: runner };
    return mayBecomeField(call, top) ? undefined : { how: "nested", member: runner };
  }

  const { parent } = useOf(call, outline);
  const target = parent?.type === "AssignmentExpression" ? parent.left : undefined;
  if (target?.type === "MemberExpression" && target.property.type === "PrivateIdentifier") return { how: "private" };
  const member = outline.parents.get(runner);
  const isMember = member?.type === "MethodDefinition" || member?.type === "PropertyDefinition";
  const isConstructor = member?.type === "MethodDefinition" && member.kind === "constructor";
  const isHelper = !isMember || member.static || namesInConstruction(top).has(writtenName(member.key));
  if (!isHelper && !isConstructor) return { how: "method" };
  if (mayBecomeField(call, top)) return undefined;
  return { how: isConstructor ? "nested" : isMember ? "method" : "outside" };
}

const mentioned = new WeakMap<Env, Set<string | undefined>>();

/** The members that some class of the file uses while it is constructed, directly or through other members. */
function namesInConstruction(top: Env): Set<string | undefined> {
  let names = mentioned.get(top);
  if (names) return names;
  mentioned.set(top, (names = new Set()));
  const { classes } = top.outline;
  const members = classes.flatMap((node): Node[] => node.body.body);
  const byName = new Map<string | undefined, Node[]>();
  for (const member of members) if ("key" in member) addTo(byName, writtenName(member.key), member);
  const queue: Node[] = classes.flatMap(constructionCode).filter((code) => !isFunction(code));
  for (const code of queue) {
    walk(code, (node) => {
      const isOwn = node.type === "MemberExpression" && /^(ThisExpression|Super)$/.test(node.object.type);
      const name = isOwn ? writtenName(node.property, node.computed) : undefined;
      if (name === undefined || names.has(name)) return;
      names.add(name);
      queue.push(...(byName.get(name) ?? []));
    });
  }
  // A subclass in another file may call a protected helper.
  for (const member of members) {
    if (member.type === "MethodDefinition" && member.accessibility === "protected") names.add(writtenName(member.key));
  }
  return names;
}

/** Whether an expression's value may end up, unchanged, as a property of an instance. */
function mayBecomeField(start: Node, top: Env): boolean {
  const { outline } = top;
  const seen = new Set<Node>();
  const queue = [{ node: start, isWrapped: false }];
  for (const { node, isWrapped } of queue) {
    const { parent, child } = useOf(node, outline);
    if (!parent || seen.has(node)) continue;
    seen.add(node);
    const follow = (next: Node, wraps = isWrapped): unknown => queue.push({ node: next, isWrapped: wraps });
    if (parent.type === "PropertyDefinition") {
      if (!isWrapped) return true;
    } else if (parent.type === "ConditionalExpression") {
      if (parent.test !== child) follow(parent);
    } else if (parent.type === "LogicalExpression") {
      if (parent.right === child) follow(parent);
    } else if (/^(Property|(Object|Array|Sequence)Expression|SpreadElement)$/.test(parent.type)) {
      follow(parent, isWrapped || parent.type !== "SequenceExpression");
    } else if (parent.type === "VariableDeclarator") {
      if (parent.id.type !== "Identifier") return isWrapped;
      for (const reference of outline.bindings.get(parent.id)!.references) follow(reference);
    } else if (parent.type === "CallExpression" || parent.type === "NewExpression") {
      if (parent.callee !== child && mayPassOn(parent, top)) return true;
    } else if (parent.type === "AssignmentExpression") {
      const isOwn = parent.left.type === "MemberExpression" && parent.left.object.type === "ThisExpression";
      if (!isWrapped || !isOwn) return true;
    } else if (parent.type === "MemberExpression") {
      if (isWrapped) return true;
    } else if (/^(ReturnStatement|ArrowFunctionExpression|AssignmentPattern|Yield\w+|ForOf\w+)$/.test(parent.type)) {
      return true;
    }
  }
  return false;
}

/** Whether a call may give one of its arguments back, or store it. */
function mayPassOn(call: CallNode, top: Env): boolean {
  const callee = evaluate(call.callee, top);
  if (callee.kind === "external" && /^(Object|Reflect)$/.test(callee.path[0] ?? "")) return true;
  return !isBuiltIn(callee) && !argwiseName(callee);
}
