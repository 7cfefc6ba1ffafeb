import { calleeName, unwrap, writtenName, type CallNode, type Node } from "../syntax/nodes.js";
import { isWritten, useOf } from "../syntax/outline.js";
import type { Binding } from "../syntax/scopes.js";
import { draftObject, unsure } from "./collections.js";
import { nested, spend, type Env } from "./env.js";
import { evaluate } from "./evaluate.js";
import { exportPath, unknown, type Value } from "./value.js";

const MUTATING_METHODS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;
const MUTATING_GLOBALS =
  /^(Object\.(assign|definePropert(y|ies)|setPrototypeOf)|Reflect\.(set|(define|delete)Property))$/;

/** A change to the member of this name, or to any member. `node` is the code that makes it. */
interface Change {
  name: string | undefined;
  node: Node;
}

/** A variable's object or array, without the parts that code in its file may change. */
export function afterMutations(value: Value, binding: Binding, env: Env): Value {
  if (value.kind !== "object" && value.kind !== "array") return value;
  const changes = changesTo(binding, env, new Set());
  if (changes.length === 0) return value;
  if (value.kind === "array") return unknown(value);
  if (changes.some(({ name }) => name === undefined)) return { ...draftObject(value), open: true };
  const members = new Map(value.members);
  for (const { name, node } of changes) {
    const added = { node, file: env.file, key: node, property: node, value: () => value };
    members.set(name!, unsure(members.get(name!) ?? added));
  }
  return { ...value, members };
}

function changesTo(binding: Binding, env: Env, seen: Set<Binding>): Change[] {
  if (seen.has(binding)) return [];
  seen.add(binding);
  const find = (): Change[] | undefined =>
    spend(env.evaluation, binding.references.length)
      ? binding.references.flatMap((reference) => changesAt(reference, env, seen))
      : undefined;
  return nested(env.evaluation, find) ?? [{ name: undefined, node: binding.id }];
}

function changesAt(reference: Node, env: Env, seen: Set<Binding>): Change[] {
  const path: (string | undefined)[] = [];
  let node = reference;
  let { parent, child } = useOf(node, env.outline);
  while (parent?.type === "MemberExpression" && parent.object === child) {
    path.push(writtenName(parent.property, parent.computed));
    node = parent;
    ({ parent, child } = useOf(node, env.outline));
  }
  const change = [{ name: path[0], node }];
  if (path.length > 0 && isWritten(node, env.outline)) return change;
  if (parent?.type === "CallExpression" && parent.callee === child) {
    return MUTATING_METHODS.test(path.at(-1) ?? "") ? [{ name: path.at(-2) && path[0], node }] : [];
  }

  let indirect: Change[] = [];
  if (parent?.type === "VariableDeclarator" && parent.init === child) {
    const alias = env.outline.bindings.get(parent.id);
    if (alias) indirect = changesTo(alias, env, seen);
  } else if (parent?.type === "CallExpression") indirect = changesByCall(parent, child, env, seen);
  if (indirect.length === 0) return [];
  return path.length > 0 ? change : indirect.map(({ name }) => ({ name, node }));
}

function changesByCall(call: CallNode, argument: Node, env: Env, seen: Set<Binding>): Change[] {
  const any = [{ name: undefined, node: call }];
  const index = (call.arguments as Node[]).indexOf(argument);
  const target = unwrap(call.callee);
  // A method of a chain is a library's, which only reads what it is given.
  if (target.type === "MemberExpression" && unwrap(target.object).type !== "Identifier") return [];
  const callee = evaluate(target, env);
  if (callee.kind === "function") {
    const parameter = callee.node.params[index];
    const id = parameter?.type === "AssignmentPattern" ? parameter.left : parameter;
    const binding = id && callee.env.outline.bindings.get(id);
    return binding ? changesTo(binding, callee.env, seen) : [];
  }
  if (MUTATING_GLOBALS.test(exportPath(callee, "globalThis") ?? "")) return index === 0 ? any : [];
  if (callee.kind === "external" && [...env.evaluation.packages, "util"].includes(callee.specifier)) return [];
  // An unknown function that is called just for its effect may well have it on its argument.
  const isForEffect = env.outline.parents.get(call)?.type === "ExpressionStatement";
  return isForEffect && target.type === "Identifier" && !/^(assert|print|log)/.test(calleeName(call)!) ? any : [];
}
