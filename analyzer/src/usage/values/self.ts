import { walk } from "../../syntax/children.js";
import { isAsyncHelper, isClass, isFunction, unwrap, writtenName } from "../../syntax/nodes.js";
import type { ClassNode, FunctionNode, Node, NodeOf } from "../../syntax/nodes.js";
import { useOf, type Outline } from "../../syntax/outline.js";

/** Whether a function has the `this` and the `arguments` of the code around it. */
export function isTransparent(node: FunctionNode, { parents }: Outline): boolean {
  return node.type === "ArrowFunctionExpression" || isAsyncHelper(parents.get(node));
}

const mentions = new WeakMap<Node, Node[]>();

/** Each `this` of a function, or of a field's initializer. */
export function thisIn(code: Node, outline: Outline): Node[] {
  const known = mentions.get(code);
  if (known) return known;
  const found: Node[] = [];
  walk(code, (node) => {
    if (node.type === "ThisExpression") found.push(node);
    return node === code || !(isClass(node) || (isFunction(node) && !isTransparent(node, outline)));
  });
  mentions.set(code, found);
  return found;
}

/** Each `this` that is an instance of a class, or with `isStatic`, the class. */
export function thisInClass({ body }: ClassNode, outline: Outline, isStatic = false): Node[] {
  return body.body.flatMap((member) =>
    "value" in member && member.value && member.static === isStatic ? thisIn(member.value, outline) : [],
  );
}

/** Each `this` in the methods of an object that is written out. */
export function thisInObject({ properties }: NodeOf<"ObjectExpression">, outline: Outline): Node[] {
  return properties.flatMap((property) =>
    property.type === "Property" && property.value.type === "FunctionExpression" ? thisIn(property.value, outline) : [],
  );
}

/** The function or class member that gives a `this` or `super` its meaning. */
export function holderOfThis(start: Node, outline: Outline): Node | undefined {
  let node = outline.parents.get(start);
  while (node && node.type !== "PropertyDefinition" && !(isFunction(node) && !isTransparent(node, outline))) {
    node = outline.parents.get(node);
  }
  const parent = node && outline.parents.get(node);
  return parent?.type === "MethodDefinition" ? parent : node;
}

/** The class of which a `this` or `super` is an instance. */
export function classOfThis(node: Node, outline: Outline): ClassNode | undefined {
  const member = holderOfThis(node, outline);
  if ((member?.type !== "MethodDefinition" && member?.type !== "PropertyDefinition") || member.static) return undefined;
  return outline.parents.get(outline.parents.get(member)!) as ClassNode;
}

/** The functions that are assigned to a constructor's `prototype`, by name. */
export function prototypeOf(constructor: FunctionNode, outline: Outline): Map<string | undefined, Node> {
  const holder = useOf(constructor, outline).parent;
  const id = holder?.type === "VariableDeclarator" ? holder.id : constructor.id;
  const methods = new Map<string | undefined, Node>();
  for (const mention of (id && outline.bindings.get(id)?.references) ?? []) {
    const prototype = outline.parents.get(mention);
    if (prototype?.type !== "MemberExpression" || writtenName(prototype.property) !== "prototype") continue;
    const member = outline.parents.get(prototype)!;
    const assignment = member.type === "MemberExpression" ? outline.parents.get(member) : member;
    const value = assignment?.type === "AssignmentExpression" ? unwrap(assignment.right) : undefined;
    if (value && member.type === "MemberExpression") methods.set(writtenName(member.property, member.computed), value);
    else if (value?.type === "ObjectExpression") {
      for (const item of value.properties) if (item.type === "Property") methods.set(writtenName(item.key), item.value);
    }
  }
  return methods;
}

/** The object that is written out around a `this`, if that is in one of its methods. */
export function objectOfThis(node: Node, outline: Outline): NodeOf<"ObjectExpression"> | undefined {
  const holder = holderOfThis(node, outline);
  const object = holder && outline.parents.get(outline.parents.get(holder)!);
  return object?.type === "ObjectExpression" ? object : undefined;
}

/** The constructor that a `this` is in, or to whose `prototype` its function is assigned. */
export function constructorOfThis(node: Node, outline: Outline): FunctionNode | undefined {
  const holder = holderOfThis(node, outline);
  if (!holder || !isFunction(holder)) return undefined;
  const assignment = useOf(holder, outline).parent;
  const target = assignment?.type === "AssignmentExpression" ? assignment.left : undefined;
  const prototype = target?.type === "MemberExpression" ? target.object : undefined;
  if (prototype?.type !== "MemberExpression" || writtenName(prototype.property) !== "prototype") return holder;
  const declaration = outline.bindings.get(prototype.object)?.declaration;
  const constructor = declaration?.type === "VariableDeclarator" ? declaration.init : declaration;
  return constructor && isFunction(constructor) ? constructor : undefined;
}
