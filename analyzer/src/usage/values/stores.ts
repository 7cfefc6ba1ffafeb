import { evaluate, keyName } from "../../evaluate/evaluate.js";
import { isExportsObject } from "../../syntax/exports.js";
import {
  isAsyncHelper,
  isClass,
  unwrap,
  writtenName,
  type FunctionNode,
  type Node,
  type NodeOf,
} from "../../syntax/nodes.js";
import { enclosing, isWritten, useOf } from "../../syntax/outline.js";
import type { Binding } from "../../syntax/scopes.js";
import { RESULT, type Cargo } from "./cargo.js";
import { copied, mixed } from "./copies.js";
import { exportAs } from "./exports.js";
import { storeInInstance, storeInThis } from "./instances.js";
import { takeMember } from "./members.js";
import { thisInClass } from "./self.js";
import { envAround, shared, type Cursor, type Trace } from "./trace.js";

/** Follows a cargo into a variable, a pattern or a member. `source` is the expression that gives it. */
export function store(trace: Trace, destination: Node, at: Cursor, cargo: Cargo, source?: Node): void {
  const target = unwrap(destination);
  const { env } = at;
  if (isExportsObject(target, env.outline)) return exportAs(trace, undefined, at, cargo);
  switch (target.type) {
    case "Identifier": {
      const binding = env.outline.bindings.get(target);
      if (!binding) return trace.lose(cargo);
      const rivals = rivalsOf(binding, target, at);
      trace.isReplaced ||= binding.references.some((mention) => mention !== target && isWritten(mention, env.outline));
      return storeInVariable(trace, binding, at, mixed(trace, cargo, binding.id, rivals, env));
    }
    case "AssignmentPattern":
      if (!cargo.core.holder && !cargo.inner) trace.ends.push({ node: target, at });
      return store(trace, target.left, at, cargo, source);
    case "ObjectPattern":
      return destructure(trace, target, at, cargo, source);
    case "ArrayPattern": {
      if (!cargo.inner) return cargo.core.holder ? trace.lose(cargo) : void trace.ends.push({ node: target, at });
      const element = target.elements[Number(cargo.step)];
      if (target.elements.some((each) => each?.type === "RestElement")) return trace.lose(cargo);
      return element ? store(trace, element, at, cargo.inner) : undefined;
    }
    case "TSParameterProperty": {
      const id = target.parameter.type === "AssignmentPattern" ? target.parameter.left : target.parameter;
      const owner = enclosing(target, env.outline, isClass)!;
      trace.wrap(cargo, writtenName(id), (instance) => storeInInstance(trace, owner, at, instance));
      return store(trace, target.parameter, at, cargo);
    }
    case "MemberExpression":
      return trace.wrap(cargo, keyName(target.property, target.computed, env), (object) =>
        storeInObject(trace, unwrap(target.object), at, object),
      );
    default:
      return trace.lose(cargo);
  }
}

/** The other values that a variable is given. */
function rivalsOf({ references, declaration, id }: Binding, target: Node, { env: { outline } }: Cursor): Node[] {
  const first = declaration.type === "VariableDeclarator" && id !== target && declaration.init;
  const later = references
    .filter((mention) => mention !== target && isWritten(mention, outline))
    .map((mention) => {
      const { parent } = useOf(mention, outline);
      return parent?.type === "AssignmentExpression" ? parent.right : mention;
    });
  const isParameter = id !== target && outline.bindings.get(id)?.isParameter;
  return [...(first ? [first] : []), ...(isParameter ? [id] : []), ...later];
}

/** Follows a variable to its mentions, and into other files if it is exported. */
export function storeInVariable(trace: Trace, binding: Binding, at: Cursor, cargo: Cargo): void {
  const { parents } = at.env.outline;
  const { declaration, id } = binding;
  trace.visitMentions(binding, at, cargo);
  if (binding.isParameter) return;
  const statement = parents.get(declaration.type === "VariableDeclarator" ? parents.get(declaration)! : declaration);
  if (statement?.type === "ExportNamedDeclaration") exportAs(trace, id.name, at, cargo);
  else if (statement?.type === "ExportDefaultDeclaration") exportAs(trace, "default", at, cargo);
}

/** Follows an object that has just got a member. Other names for the same object are not followed. */
export function storeInObject(trace: Trace, object: Node, at: Cursor, cargo: Cargo): void {
  const { env } = at;
  if (object.type === "ThisExpression") return storeInThis(trace, object, at, cargo);
  if (object.type !== "Identifier" || isExportsObject(object, env.outline)) {
    // The object that was there before has other names, unless it belongs to the module.
    if (!isExportsObject(object, env.outline)) trace.lose(cargo);
    return store(trace, object, shared(at), cargo);
  }
  const binding = env.outline.bindings.get(object);
  if (!binding) return trace.lose(cargo);
  const { declaration } = binding;
  const init = declaration.type === "VariableDeclarator" && declaration.init ? unwrap(declaration.init) : undefined;
  if (init?.type === "ThisExpression") return storeInThis(trace, init, at, cargo);
  if (init?.type === "ObjectExpression") return trace.visit(init, { ...at, env: envAround(init, env) }, cargo);
  trace.lose(cargo);
  storeInVariable(trace, binding, shared(at), cargo);
}

function destructure(trace: Trace, pattern: NodeOf<"ObjectPattern">, at: Cursor, cargo: Cargo, object?: Node): void {
  if (!cargo.core.holder && !cargo.inner) return void trace.ends.push({ node: pattern, at });
  const taken: string[] = [];
  for (const node of pattern.properties) {
    if (node.type === "RestElement") {
      const rest = copied(trace, cargo, node, () => ({ dropped: taken }));
      if (!taken.includes(cargo.step ?? RESULT)) store(trace, node.argument, at, rest);
      continue;
    }
    const key = keyName(node.key, node.computed, at.env);
    if (key !== undefined) taken.push(key);
    const member = takeMember(trace, cargo, key, { name: node.key, node, object, at });
    if (member) store(trace, node.value, at, member);
  }
}

/** Follows what a function returns: to the call that it was entered by, else to every call of it. */
export function giveBack(trace: Trace, callee: FunctionNode, at: Cursor, cargo: Cargo): void {
  const parent = at.env.outline.parents.get(callee);
  if (isAsyncHelper(parent)) return trace.visit(parent, at, cargo);
  if (callee.generator) return trace.lose(cargo);
  const env = envAround(callee, at.env);
  const caller = env.call?.callee === callee ? trace.callers.get(env) : undefined;
  if (caller) return trace.visit(caller.node, caller.at, cargo);
  // The library calls a handler, and a base class that is not read may call any method.
  const { holder } = cargo.core;
  const isHandler = holder?.contents.some(({ command }) => command.handlers.some(({ value }) => value.node === callee));
  if (holder ? isHandler : /^(Method|Property)Definition$/.test(parent?.type ?? "")) trace.readAll(cargo);
  const outside = { ...at, env: env.call?.callee === callee ? env.call.outer : env };
  const isGetter = (parent?.type === "MethodDefinition" || parent?.type === "Property") && parent.kind === "get";
  if (isGetter) trace.visit(callee, outside, cargo);
  else trace.wrap(cargo, RESULT, (wrapped) => trace.visit(callee, outside, wrapped));
}

/** Follows the value of a class's field or method. */
export function storeInClass(
  trace: Trace,
  member: NodeOf<"PropertyDefinition" | "MethodDefinition">,
  at: Cursor,
  cargo: Cargo,
): void {
  const { env } = at;
  const owner = enclosing(member, env.outline, isClass)!;
  trace.wrap(cargo, keyName(member.key, member.computed, env), (holder) => {
    if (!member.static) return storeInInstance(trace, owner, at, holder);
    const { node } = evaluate(owner, env);
    for (const each of [node, ...thisInClass(owner, env.outline, true)]) trace.visit(each, at, holder);
  });
}
