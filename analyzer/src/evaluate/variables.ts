import { exportsIn } from "../syntax/exports.js";
import { contains, isFunction, stringIn, writtenName } from "../syntax/nodes.js";
import type { Identifier, Node, NodeOf } from "../syntax/nodes.js";
import { alwaysRuns, isWritten, useOf } from "../syntax/outline.js";
import type { Binding } from "../syntax/scopes.js";
import { draftObject, slotOf } from "./collections.js";
import { homeOf, remember, type Env } from "./env.js";
import { evaluate, keyName } from "./evaluate.js";
import { memberOf } from "./members.js";
import { importModule, required } from "./modules.js";
import { afterMutations } from "./mutations.js";
import { isOpaque, isUndefined, itemAt, primitive, unknown, type ArrayValue, type Value } from "./value.js";

const CONSTANTS = new Map([
  ["undefined", undefined],
  ["Infinity", Infinity],
  ["NaN", NaN],
]);

export function evaluateIdentifier(node: Identifier, env: Env): Value {
  const { file } = env;
  const binding = env.outline.bindings.get(node);
  if (!binding) {
    if (CONSTANTS.has(node.name)) return primitive(CONSTANTS.get(node.name), { node, file });
    return { kind: "external", node, file, specifier: "globalThis", path: [node.name] };
  }
  const home = homeOf(binding, env);
  const compute = (): Value => afterMutations(declaredValue(binding, home), binding, home);
  return home.run?.variable(binding, home) ?? remember(home, binding, { node, file }, compute);
}

/** What a variable's declaration gives it. */
export function declaredValue(binding: Binding, env: Env): Value {
  const { declaration: node, id, scope } = binding;
  const { file, outline } = env;
  const origin = { node: id, file };
  if (binding.redeclared) return unknown(origin);
  const writes = binding.references.filter((reference) => isWritten(reference, outline));
  // Babel's lazy import is a function that replaces itself by one that gives the same module.
  const isLazyImport = isFunction(node) && id.name.startsWith("_") && writes.every((write) => contains(node, write));
  if (writes.length > 0 && (!isLazyImport || binding.isParameter)) {
    // `let x; x = 1;` is a constant in two steps, which compilers write.
    const { parent } = useOf(writes[0]!, outline);
    const isBare = node.type === "VariableDeclarator" && !node.init && writes.length === 1;
    const isSure = isBare && parent?.type === "AssignmentExpression" && alwaysRuns(parent, scope, outline);
    return isSure ? evaluate(parent, env) : unknown(origin);
  }
  if (binding.isParameter) {
    if (env.call?.callee === node || outline.parents.get(id) !== node) return patternValue(id, env);
    return { kind: "parameter", node: id, file, binding };
  }
  switch (node.type) {
    case "VariableDeclarator":
      return patternValue(id, env);
    case "ImportSpecifier":
    case "ImportDefaultSpecifier":
    case "ImportNamespaceSpecifier": {
      const module = importModule((outline.parents.get(node) as NodeOf<"ImportDeclaration">).source.value, id, env);
      if (node.type === "ImportNamespaceSpecifier") return module;
      return memberOf(module, node.type === "ImportSpecifier" ? writtenName(node.imported)! : "default", origin);
    }
    case "TSImportEqualsDeclaration": {
      const target = node.moduleReference;
      const specifier = target.type === "TSExternalModuleReference" ? stringIn(target.expression) : undefined;
      return specifier === undefined ? unknown(origin) : required(importModule(specifier, id, env));
    }
    case "TSEnumDeclaration":
      return enumValue(node, env);
    case "TSModuleDeclaration":
      return namespaceValue(node, env);
    default:
      return evaluate(node, env);
  }
}

/** What a declaration or a call gives to a part of a pattern. */
function patternValue(target: Node, env: Env): Value {
  const origin = { node: target, file: env.file };
  const parent = env.outline.parents.get(target)!;
  if (isFunction(parent)) {
    return env.call?.callee === parent ? elementOf(env.call.args, parent.params, target) : unknown(origin);
  }
  switch (parent.type) {
    case "VariableDeclarator":
      if (parent.init) return evaluate(parent.init, env);
      return env.call && env.outline.parents.get(env.outline.parents.get(parent)!) === env.call.callee
        ? itemAt(env.call.args, 0)
        : unknown(origin);
    case "AssignmentPattern": {
      const given = patternValue(parent, env);
      if (isUndefined(given)) return evaluate(parent.right, env);
      return isOpaque(given) && given.kind !== "call" ? unknown(origin) : given;
    }
    case "Property": {
      const name = keyName(parent.key, parent.computed, env);
      const object = patternValue(env.outline.parents.get(parent)!, env);
      return name === undefined ? unknown(origin) : memberOf(object, name, origin);
    }
    case "ArrayPattern": {
      const array = patternValue(parent, env);
      return array.kind === "array" ? elementOf(array, parent.elements, target) : unknown(origin);
    }
    case "RestElement":
      return patternValue(parent, env);
    case "ObjectPattern": {
      const object = patternValue(parent, env);
      const taken = parent.properties.map((item) =>
        item.type === "Property" ? keyName(item.key, item.computed, env) : null,
      );
      if (object.kind !== "object" || taken.includes(undefined)) return unknown(origin);
      return { ...object, members: new Map([...object.members].filter(([name]) => !taken.includes(name))) };
    }
    default:
      return unknown(origin);
  }
}

function elementOf(array: ArrayValue, targets: readonly (Node | null)[], target: Node): Value {
  const first = targets[0];
  // TypeScript's `this` parameter takes no argument.
  const index = targets.indexOf(target) - (first?.type === "Identifier" && first.name === "this" ? 1 : 0);
  if (target.type !== "RestElement") return itemAt(array, Math.max(index, 0));
  if (array.open && array.placed < index) return unknown(array);
  return { ...array, items: array.items.slice(index), placed: Math.max(array.placed - index, 0) };
}

/** An enum's members, without the reverse entries of numeric ones. */
function enumValue(node: NodeOf<"TSEnumDeclaration">, env: Env): Value {
  const draft = draftObject({ node, file: env.file });
  let next: number | undefined = 0;
  for (const property of (node.body ?? node).members) {
    const origin = { node: property.initializer ?? property.id, file: env.file };
    const counted: Value = next === undefined ? unknown(origin) : primitive(next, origin);
    const value: Value = property.initializer ? evaluate(property.initializer, env) : counted;
    next = value.kind === "primitive" && typeof value.value === "number" ? value.value + 1 : undefined;
    draft.members.set(writtenName(property.id) ?? "", { ...origin, key: property.id, property, value: () => value });
  }
  return draft;
}

function namespaceValue(node: NodeOf<"TSModuleDeclaration">, env: Env): Value {
  const draft = draftObject({ node, file: env.file });
  draft.open = true;
  for (const [name, { node: key }] of exportsIn(node.body?.type === "TSModuleBlock" ? node.body.body : []).named) {
    draft.members.set(name, { ...slotOf(key, env), key, property: key });
  }
  return draft;
}
