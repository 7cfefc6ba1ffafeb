import { isClass, isFunction, writtenName, type Node, type Origin } from "../syntax/nodes.js";
import { alwaysRuns, isWritten, useOf, type Outline } from "../syntax/outline.js";
import { slotOf, unsure } from "./collections.js";
import { nested, type Env } from "./env.js";
import { evaluate, keyName } from "./evaluate.js";
import { callFunction } from "./functions.js";
import { writesByHelper } from "./instances.js";
import { arrayOf, itemAt, primitive, unknown, type ClassValue, type Member, type Value } from "./value.js";

/** A value's member. `origin` is where it is read. */
export function memberOf(object: Value, name: string, origin: Origin = object): Value {
  const { node, file } = origin;
  switch (object.kind) {
    case "object": {
      const member = object.members.get(name);
      if (member) return member.value();
      const [spread, ...others] = object.spreads;
      const isModule = spread?.kind === "module" || (spread?.kind === "external" && spread.path.length === 0);
      if (isModule && others.length === 0) return memberOf(spread, name, origin);
      return object.open || object.instanceOf || name in Object.prototype
        ? unknown(origin)
        : primitive(undefined, origin);
    }
    case "array":
      if (/^\d+$/.test(name)) return itemAt(object, Number(name));
      return name === "length" && !object.open && object.placed === object.items.length
        ? primitive(object.items.length, origin)
        : unknown(origin);
    case "primitive":
      return name === "length" && typeof object.value === "string"
        ? primitive(object.value.length, origin)
        : unknown(origin);
    case "external": {
      const path = name === "default" && object.path.length === 0 ? [] : [...object.path, name];
      return { kind: "external", node, file, specifier: object.specifier, path };
    }
    case "module":
      return object.env.evaluation.evaluator.exportOf(object.env, name, origin);
    case "class": {
      const member = staticMember(object, name);
      if (member) return member.value();
      const base = baseOf(object);
      const inherited = base && nested(object.env.evaluation, () => memberOf(base, name, origin));
      return inherited ?? (base || name in Function ? unknown(origin) : primitive(undefined, origin));
    }
    case "call":
    case "property":
    case "parameter":
      return { kind: "property", node, file, of: object, name };
    default:
      return unknown(origin);
  }
}

/** What a class extends. */
export function baseOf({ node, env }: ClassValue): Value | undefined {
  return node.superClass ? evaluate(node.superClass, env) : undefined;
}

/** A class's own static member: a field, a getter, a method, or an assignment such as compilers write. */
export function staticMember(owner: ClassValue, name: string): Member | undefined {
  const { node, file, env } = owner;
  const found: Member[] = [];
  for (const property of node.body.body) {
    if (property.type !== "PropertyDefinition" && property.type !== "MethodDefinition") continue;
    if (!property.static || !property.value || keyName(property.key, property.computed, env) !== name) continue;
    const slot = slotOf(property.value, env);
    const read = (): Value => {
      const getter = slot.value();
      return getter.kind === "function" ? callFunction(getter, arrayOf([], getter), slot) : unknown(slot);
    };
    const isGetter = property.type === "MethodDefinition" && property.kind === "get";
    found.push({ ...slot, key: property.key, property, ...(isGetter && { value: read }) });
  }
  for (const [mention, scope] of mentionsOf(node, env.outline)) {
    const { parent: target, child } = useOf(mention, env.outline);
    if (target?.type === "CallExpression" && alwaysRuns(target, scope, env.outline)) {
      found.push(...(writesByHelper(target, child, target, env) ?? []).filter((write) => write.name === name));
    }
    if (target?.type !== "MemberExpression" || target.object !== child) continue;
    if (writtenName(target.property, target.computed) !== name || !isWritten(target, env.outline)) continue;
    const property = useOf(target, env.outline).parent!;
    const isSure =
      property.type === "AssignmentExpression" && property.operator === "=" && alwaysRuns(property, scope, env.outline);
    const member = { ...slotOf(isSure ? property.right : target, env), file, key: target.property, property };
    found.push(isSure ? member : unsure(member));
  }
  return found.length > 1 ? unsure(found.at(-1)!) : found[0];
}

/** The mentions of a class by its name, or as `this` in a static block, each with the scope that runs it. */
function mentionsOf(node: ClassValue["node"], outline: Outline): [Node, Node][] {
  let holder = useOf(node, outline).parent;
  while (holder?.type === "AssignmentExpression") holder = outline.parents.get(holder);
  const ids = [node.id, holder?.type === "VariableDeclarator" ? holder.id : undefined];
  const mentions = ids.flatMap((id) => {
    const binding = id && outline.bindings.get(id);
    return binding?.references.map((reference): [Node, Node] => [reference, binding.scope]) ?? [];
  });
  for (const block of node.body.body) {
    for (const statement of block.type === "StaticBlock" ? block.body : []) {
      const assignment = statement.type === "ExpressionStatement" ? statement.expression : undefined;
      const target = assignment?.type === "AssignmentExpression" ? assignment.left : undefined;
      if (target?.type === "MemberExpression" && target.object.type === "ThisExpression")
        mentions.push([target.object, block]);
    }
  }
  return mentions;
}

/** `this` or `super` in a static initializer. In a method, `this` may be any subclass. */
export function staticThis(node: Node, env: Env): Value {
  const { parents } = env.outline;
  for (let parent = parents.get(node); parent; parent = parents.get(parent)) {
    if (isFunction(parent) && parent.type !== "ArrowFunctionExpression") break;
    if (parent.type !== "PropertyDefinition" && parent.type !== "StaticBlock") continue;
    const owner = parents.get(parents.get(parent)!)!;
    if (!isClass(owner) || (parent.type === "PropertyDefinition" && !parent.static)) break;
    const target = node.type === "Super" ? owner.superClass : owner;
    if (target) return evaluate(target, env);
  }
  return unknown({ node, file: env.file });
}
