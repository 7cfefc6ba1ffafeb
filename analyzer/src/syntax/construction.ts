import { walk } from "./children.js";
import {
  isClass,
  isFunction,
  unwrap,
  writtenName,
  type ClassNode,
  type FunctionNode,
  type Node,
  type NodeOf,
} from "./nodes.js";
import { addTo, useOf, type Outline } from "./outline.js";

export function constructorOf(node: ClassNode): FunctionNode | undefined {
  for (const member of node.body.body) {
    const isConstructor = member.type === "MethodDefinition" && member.kind === "constructor";
    // An overload's signature has no body.
    if (isConstructor && member.value.type === "FunctionExpression" && member.value.body) return member.value;
  }
  return undefined;
}

/** The initializers of a class's instance fields, then its constructor's body: all that `new` runs. */
export function constructionCode(node: ClassNode): Node[] {
  const initializers = node.body.body.flatMap((member) =>
    (member.type === "PropertyDefinition" || member.type === "AccessorProperty") && !member.static && member.value
      ? [member.value as Node]
      : [],
  );
  const body = constructorOf(node)?.body;
  return body ? [...initializers, body] : initializers;
}

/** Array methods that call their argument before they return. */
const CALLS_AT_ONCE = /^(every|filter|find\w*|flatMap|forEach|map|reduce\w*|some)$/;

function runsAtOnce(node: FunctionNode, outline: Outline): boolean {
  const { parent, child } = useOf(node, outline);
  if (node.type !== "ArrowFunctionExpression" || node.async || parent?.type !== "CallExpression") return false;
  const callee = unwrap(parent.callee);
  if (callee.type !== "MemberExpression") return parent.callee === child;
  return callee.property.type === "Identifier" && CALLS_AT_ONCE.test(callee.property.name);
}

/** The `this` expressions that are evaluated as soon as some code runs, and not in a function that waits. */
export function immediateThis(code: Node, outline: Outline): NodeOf<"ThisExpression" | "Super">[] {
  const found: NodeOf<"ThisExpression" | "Super">[] = [];
  walk(code, (node) => {
    if (node.type === "ThisExpression" || node.type === "Super") found.push(node);
    return !isClass(node) && (!isFunction(node) || runsAtOnce(node, outline));
  });
  return found;
}

const mentions = new WeakMap<ClassNode, Map<string | undefined, Node[]>>();

/** Where a class's code names a member, of whichever object: in `a.name`, and in `#name in a`. */
export function mentionsOfMember(owner: ClassNode, name: string): readonly Node[] {
  let byName = mentions.get(owner);
  if (!byName) {
    const found = (byName = new Map<string | undefined, Node[]>());
    walk(owner, (node) => {
      if (node.type === "MemberExpression") addTo(found, writtenName(node.property, node.computed), node);
      else if (node.type === "PrivateIdentifier") addTo(found, writtenName(node), node);
    });
    mentions.set(owner, found);
  }
  return byName.get(name) ?? [];
}
