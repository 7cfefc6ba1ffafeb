import type { Env } from "../../evaluate/env.js";
import { evaluate, keyName } from "../../evaluate/evaluate.js";
import { memberOf } from "../../evaluate/members.js";
import { stringOf } from "../../evaluate/value.js";
import { isClass, isFunction, writtenName, type Node, type NodeOf } from "../../syntax/nodes.js";
import { enclosing, isWritten, useOf } from "../../syntax/outline.js";
import { probe } from "./built-ins.js";
import { functionAt } from "./callees.js";
import { enter, pass } from "./calls.js";
import { RESULT, type Cargo } from "./cargo.js";
import { copied, keysOfAll, mixed } from "./copies.js";
import { exportAs } from "./exports.js";
import { takeMember, writeMember } from "./members.js";
import { thisInObject } from "./self.js";
import { giveBack, store, storeInClass, storeInVariable } from "./stores.js";
import type { Cursor, Trace } from "./trace.js";

/** Follows all that waits in a trace to its end. */
export function followAll(trace: Trace): void {
  trace.drain((node, at, cargo) => follow(trace, node, at, cargo));
}

/** Takes what an expression carries one step further, to whatever uses the expression. */
function follow(trace: Trace, node: Node, at: Cursor, cargo: Cargo): void {
  const { env } = at;
  const { outline } = env;
  const { parent, child } = useOf(node, outline);
  const isSingle = !cargo.core.holder && !cargo.inner;
  const onTo = (next: Node, carried = cargo): void => trace.visit(next, at, carried);
  const own = (isFunction(node) || isClass(node)) && node.id && outline.bindings.get(node.id);
  if (own) storeInVariable(trace, own, at, cargo);
  if (own && node.type.endsWith("Declaration")) return;
  if (node.type === "ObjectExpression") for (const self of thisInObject(node, outline)) onTo(self);

  switch (parent?.type) {
    case "MemberExpression":
      if (parent.object === child && !isSingle) return followMember(trace, parent, at, cargo);
      break;
    case "CallExpression":
    case "NewExpression":
      if (parent.callee !== child) return pass(trace, parent, (parent.arguments as Node[]).indexOf(child), at, cargo);
      if (!isSingle) return followCall(trace, parent, at, cargo);
      break;
    case "VariableDeclarator":
      return store(trace, parent.id, at, cargo, child);
    case "AssignmentExpression":
    case "AssignmentPattern":
      if (parent.left === child || (parent.type === "AssignmentExpression" && !/^(|\|\||\?\?)=$/.test(parent.operator)))
        break;
      if (isSingle && parent.left.type === "MemberExpression") trace.ends.push({ node: parent, at });
      if (parent.type === "AssignmentPattern") cargo = mixed(trace, cargo, parent, [parent.left], env);
      else onTo(parent);
      return store(trace, parent.left, at, cargo, child);
    case "Property": {
      if (parent.value !== child) break;
      const key = keyName(parent.key, parent.computed, env);
      return trace.wrap(cargo, key, (object) => onTo(outline.parents.get(parent)!, object));
    }
    case "ArrayExpression": {
      const index = (parent.elements as Node[]).indexOf(child);
      const isPlaced = !parent.elements.slice(0, index).some((each) => each?.type === "SpreadElement");
      return trace.wrap(cargo, isPlaced ? String(index) : undefined, (list) => onTo(parent, list));
    }
    case "SpreadElement":
      if (!isSingle) return followSpread(trace, parent, at, cargo);
      break;
    case "PropertyDefinition":
    case "MethodDefinition":
      if (parent.value === child) return storeInClass(trace, parent, at, cargo);
      break;
    case "ReturnStatement": {
      const callee = enclosing(parent, outline, isFunction);
      return callee && giveBack(trace, callee, at, cargo);
    }
    case "ArrowFunctionExpression":
      return giveBack(trace, parent, at, cargo);
    case "LogicalExpression": {
      if (isSingle && parent.left === child) trace.ends.push({ node, at });
      if (parent.operator === "&&") return parent.right === child ? onTo(parent) : undefined;
      return onTo(parent, mixed(trace, cargo, parent, [parent.left === child ? parent.right : parent.left], env));
    }
    case "ConditionalExpression": {
      if (parent.test === child) break;
      const other = parent.consequent === child ? parent.alternate : parent.consequent;
      return onTo(parent, mixed(trace, cargo, parent, [other], env));
    }
    case "SequenceExpression":
      return parent.expressions.at(-1) === child ? onTo(parent) : undefined;
    // Compilers write `yield` for `await`.
    case "AwaitExpression":
    case "YieldExpression":
      if (parent.type === "YieldExpression" && !/\b__a(waiter|sync)\b/.test(env.file.text)) trace.lose(cargo);
      return onTo(parent);
    case "ExportDefaultDeclaration":
      return exportAs(trace, "default", at, cargo);
    case "ExportSpecifier":
      return exportAs(trace, writtenName(parent.exported), at, cargo);
    case "TSExportAssignment":
      return exportAs(trace, undefined, at, cargo);
    case "TemplateLiteral":
      if (outline.parents.get(parent)?.type === "TaggedTemplateExpression") return trace.lose(cargo);
      break;
    case "ExpressionStatement":
      return;
    case "BinaryExpression":
      if (!isSingle && parent.operator === "in") return probe(trace, parent, parent.left, at, cargo);
  }
  trace.isSifted ||= parent?.type === "ForInStatement";
  if (isSingle) trace.ends.push({ node, at });
  else if (parent?.type === "ForInStatement") trace.readAll(cargo);
  else if (!TESTS.test(parent?.type ?? "")) trace.lose(cargo);
}

/** What only looks at an object as a whole. */
const TESTS = /^(If|While|DoWhile|For|Switch)Statement$|^(Unary|Binary|Conditional)Expression$|^TemplateLiteral$/;

function followMember(trace: Trace, node: NodeOf<"MemberExpression">, at: Cursor, cargo: Cargo): void {
  const { env } = at;
  const key = keyName(node.property, node.computed, env);
  const { parent, child } = useOf(node, env.outline);
  if (isWritten(node, env.outline)) {
    if (parent?.type === "UnaryExpression") return;
    writeMember(trace, cargo, key);
    const readsToo =
      parent?.type === "UpdateExpression" || (parent?.type === "AssignmentExpression" && parent.operator !== "=");
    if (!readsToo) return;
  }
  if (parent?.type === "CallExpression" && parent.callee === child && key !== cargo.step) {
    const [first] = parent.arguments;
    if (key === "then" || key === "catch" || key === "finally") return followPromise(trace, parent, key, at, cargo);
    if (key === "hasOwnProperty" && first) return probe(trace, parent, first, at, cargo);
    if (cargo.step === RESULT && (key === "call" || key === "apply")) return trace.visit(parent, at, cargo.inner!);
    if (cargo.step === RESULT && key === "bind") return trace.visit(parent, at, cargo);
    // A list's methods hand its items to other code.
    if (cargo.index !== undefined) {
      const index = key === "at" && first ? indexAt(node.object, first, env) : undefined;
      if (index === undefined) trace.lose(cargo);
      else if (index === cargo.index) trace.visit(parent, at, cargo.inner!);
      return;
    }
  }
  const member = takeMember(trace, cargo, key, { name: node.property, node, object: node.object, at });
  if (member) trace.visit(node, at, member);
}

/** The index that `list.at(position)` takes. */
function indexAt(list: Node, position: Node, env: Env): number | undefined {
  const [given, length] = [evaluate(position, env), memberOf(evaluate(list, env), "length")];
  if (given.kind !== "primitive" || typeof given.value !== "number") return undefined;
  if (given.value >= 0) return given.value;
  return length.kind === "primitive" ? Number(length.value) + given.value : undefined;
}

function followPromise(trace: Trace, call: NodeOf<"CallExpression">, method: string, at: Cursor, cargo: Cargo): void {
  const [callback] = call.arguments;
  if (method !== "then" || !callback) return trace.visit(call, at, cargo);
  const callee = functionAt(callback, at);
  if (callee) enter(trace, callee, callee.offset, cargo, { node: call, at });
  else trace.lose(cargo);
}

/** A call of what is followed. */
function followCall(trace: Trace, call: NodeOf<"CallExpression" | "NewExpression">, at: Cursor, cargo: Cargo): void {
  if (cargo.inner) return cargo.step === RESULT ? trace.visit(call, at, cargo.inner) : undefined;
  const { holder, isTracked } = cargo.core;
  const [name] = call.arguments;
  const result = name || !holder?.needsArgument ? holder?.returns : undefined;
  if (result) trace.visit(call, at, trace.cargoOf({ holder: result, isTracked }));
  if (!holder?.takesKey || !name) return;
  const { values, access } = holder.takesKey;
  const key = stringOf(evaluate(name, at.env));
  if (access === "source") trace.sourced.add(key);
  if (access === "write" && key === undefined) trace.extended.add(values.command);
  else if (key === undefined) trace.readAll(cargo);
  else if (access === "write") trace.written.add(key);
  else trace.reads.push({ key, name, node: call, object: undefined, at, values, copy: undefined });
}

function followSpread(trace: Trace, spread: NodeOf<"SpreadElement">, at: Cursor, cargo: Cargo): void {
  const { env } = at;
  const holder = env.outline.parents.get(spread)!;
  if (holder.type === "CallExpression" || holder.type === "NewExpression") {
    const index = holder.arguments.indexOf(spread);
    const isLast = index === holder.arguments.length - 1;
    const callee =
      isLast && cargo.index !== undefined && holder.type === "CallExpression" && functionAt(holder.callee, at);
    if (!callee || holder.arguments.findIndex(({ type }) => type === "SpreadElement") < index) return trace.lose(cargo);
    return void enter(trace, callee, callee.offset + index + cargo.index, cargo.inner!, { node: holder, at });
  }
  if (holder.type !== "ObjectExpression") return trace.lose(cargo);
  const index = holder.properties.indexOf(spread);
  const [before, after] = [holder.properties.slice(0, index), holder.properties.slice(index + 1)];
  const dropped = keysOfAll(
    after.filter(({ type }) => type === "Property"),
    env,
  ).added;
  if (dropped.includes(cargo.step ?? RESULT)) return;
  const under = before.flatMap((each) => (each.type === "SpreadElement" ? each.argument : []));
  if (under.length > 0) trace.merges.push({ node: spread.argument, at, cargo, under });
  const copy = copied(trace, cargo, holder, () => ({ ...keysOfAll([...before, ...after], env), dropped }));
  trace.visit(holder, at, copy);
}
