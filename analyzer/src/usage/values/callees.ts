import { topAt, type Env } from "../../evaluate/env.js";
import { evaluate, keyName } from "../../evaluate/evaluate.js";
import { constructionOf } from "../../evaluate/instances.js";
import { enterFunction } from "../../evaluate/functions.js";
import { baseOf, memberOf } from "../../evaluate/members.js";
import { arrayOf, isNullish, lazy, type ClassValue, type FunctionValue, type Value } from "../../evaluate/value.js";
import { candidatesOf } from "../../flow/choice.js";
import { lineageOf, methodOf } from "../../flow/classes.js";
import { calleeName, isFunction, unwrap, type CallNode, type FunctionNode, type Node } from "../../syntax/nodes.js";
import { enclosing, useOf } from "../../syntax/outline.js";
import { classOfThis, constructorOfThis, objectOfThis, prototypeOf } from "./self.js";
import { envAround, type Cursor, type Self } from "./trace.js";

/** A function that a call runs. */
export interface Callee {
  value: FunctionValue;
  self?: Self | undefined;
  /** How many of its parameters are bound already. Below zero, the call's first argument is `this`. */
  offset: number;
  /** It is a method, whose other calls cannot be listed. */
  isShared?: boolean;
}

/** A table with more functions than this is not followed. */
const MAX_CHOICES = 30;

/** The functions of which a call runs one, if source shows them all. */
export function calleesOf(call: CallNode, at: Cursor): Callee[] | undefined {
  const inside = { ...at, env: envInCallbacks(call, at.env) };
  const callee = calleeOf(call, inside);
  if (callee) return [callee];
  if (call.type !== "CallExpression") return undefined;
  const choices = candidatesAt(call.callee, inside) ?? choicesIn(evaluate(call.callee, inside.env), inside);
  return choices?.map((choice) => ({ ...choice, isShared: true }));
}

/** The functions that the reading found a callee to be one of, such as the same export of several modules. */
function candidatesAt(callee: Node, at: Cursor): Callee[] | undefined {
  const target = unwrap(callee);
  const name = target.type === "MemberExpression" ? keyName(target.property, target.computed, at.env) : undefined;
  const holder = evaluate(target.type === "MemberExpression" && name !== undefined ? target.object : target, at.env);
  const candidates = candidatesOf(holder)?.filter((each) => !isNullish(each));
  if (!candidates || candidates.length > MAX_CHOICES) return undefined;
  const values = name === undefined ? candidates : candidates.map((each) => memberOf(each, name, holder));
  const choices = values.flatMap((value) => functionIn(value, at) ?? []);
  return choices.length === values.length ? choices : undefined;
}

/** The functions in `test ? one : other`, or in `table[name]`. */
function choicesIn({ kind, node, file }: Value, at: Cursor): Callee[] | undefined {
  if (kind !== "unknown" || file !== at.env.file) return undefined;
  const env = envAround(node, at.env);
  let values: Value[] = [];
  if (node.type === "ConditionalExpression") {
    values = [node.consequent, node.alternate].map((arm) => evaluate(arm, env));
  } else if (node.type === "MemberExpression" && node.computed) {
    const table = evaluate(node.object, env);
    const isListed = table.kind === "object" && !table.open && !table.instanceOf && table.members.size <= MAX_CHOICES;
    if (isListed) values = [...table.members.values()].map((member) => member.value());
  }
  const choices = values.flatMap((value) => functionIn(value, at) ?? []);
  return choices.length > 0 && choices.length === values.length ? choices : undefined;
}

/** The environment at a node, in which each callback of `then()` around it has its argument, such as a module. */
function envInCallbacks(node: Node, env: Env): Env {
  const callback = enclosing(node, env.outline, isFunction);
  if (!callback || callback === env.call?.callee) return env;
  const outer = envInCallbacks(callback, env);
  const call = useOf(callback, env.outline).parent;
  const isFirst = call?.type === "CallExpression" && calleeName(call) === "then" && call.arguments[0] === callback;
  const member = isFirst ? unwrap(call.callee) : undefined;
  if (member?.type !== "MemberExpression") return outer;
  const origin = { node: callback, file: env.file };
  const promised = lazy(origin, () => evaluate(member.object, outer));
  return enterFunction({ kind: "function", ...origin, env: outer }, arrayOf([promised], origin));
}

function calleeOf(call: CallNode, at: Cursor): Callee | undefined {
  const target = unwrap(call.callee);
  if (target.type === "Super") return methodIn(baseAround(target, at), "constructor", at.self);
  if (call.type === "NewExpression") {
    const made = evaluate(target, at.env);
    if (made.kind !== "class") return functionIn(made, at);
    const constructor = methodOf(made, "constructor");
    return constructor && { value: constructor, self: { owner: made, made: { node: call, at } }, offset: 0 };
  }
  const isBorrowing = target.type === "MemberExpression" && /^(call|bind)$/.test(calleeName(call) ?? "");
  const borrowed = isBorrowing && functionAt(target.object, at);
  return borrowed ? { ...borrowed, offset: borrowed.offset - 1 } : functionAt(target, at);
}

/** The function that an expression gives. */
export function functionAt(expression: Node, at: Cursor): Callee | undefined {
  return writtenFunction(unwrap(expression), at) ?? functionIn(evaluate(expression, at.env), at);
}

/** The function that a value is. One that `evaluate` does not know may be written as a method, or bound. */
export function functionIn(value: Value, at: Cursor): Callee | undefined {
  if (value.kind === "function") return value.node.body ? { value, self: at.self, offset: 0 } : undefined;
  const env = value.file === at.env.file ? envAround(value.node, at.env) : topAt(at.env.evaluation, value.file.path);
  return env && writtenFunction(value.node, { ...at, env });
}

function writtenFunction(node: Node, at: Cursor): Callee | undefined {
  const { env } = at;
  if (node.type === "CallExpression" && calleeName(node) === "bind") {
    const member = unwrap(node.callee);
    const bound = member.type === "MemberExpression" ? functionAt(member.object, at) : undefined;
    return bound && { ...bound, offset: bound.offset + Math.max(node.arguments.length - 1, 0) };
  }
  if (node.type === "Identifier") return compiledAsync(node, at);
  const name = node.type === "MemberExpression" ? keyName(node.property, node.computed, env) : undefined;
  if (node.type !== "MemberExpression" || name === undefined) return undefined;
  const object = unwrap(node.object);
  if (object.type === "Super") return methodIn(baseAround(object, at), name, at.self);
  if (object.type === "ThisExpression") {
    const self = selfAt(object, at);
    if (!self) return methodOfPlain(object, name, env);
    const method = methodIn(self.owner, name, self);
    return method && (self === at.self || !isPlaceholder(method.value)) ? method : undefined;
  }
  const maker = makerOf(object, at);
  if (maker?.kind === "class") return methodIn(maker, name, { owner: maker });
  return maker?.kind === "function" ? methodOfPrototype(maker.node, name, maker.env) : undefined;
}

/** The body that Babel makes of an async function: `_run = _asyncToGenerator(function* () {})`. */
function compiledAsync(name: Node, { env, self }: Cursor): Callee | undefined {
  const binding = env.outline.bindings.get(name);
  for (const mention of binding ? [binding.id, ...binding.references] : []) {
    const { parent } = useOf(mention, env.outline);
    const given =
      parent?.type === "AssignmentExpression" ? parent.right : parent?.type === "VariableDeclarator" && parent.init;
    if (!given || given.type !== "CallExpression" || !given.arguments[0]) continue;
    const helper = env.file.text.slice(given.callee.range[0], Math.min(given.callee.range[1], given.range[0] + 40));
    const value = helper.includes("_asyncToGenerator")
      ? evaluate(given.arguments[0], envAround(given, env))
      : undefined;
    if (value?.kind === "function") return { value, self, offset: 0, isShared: true };
  }
  return undefined;
}

/** Whether a method does nothing, or only throws, and so waits for a subclass to replace it. */
function isPlaceholder({ node: { body } }: FunctionValue): boolean {
  return body?.type === "BlockStatement" && body.body.every(({ type }) => type === "ThrowStatement");
}

/** A method of a `this` that is an object which is written out, or one that a constructor function makes. */
function methodOfPlain(self: Node, name: string, env: Env): Callee | undefined {
  const object = objectOfThis(self, env.outline);
  if (object) return asMethod(memberOf(evaluate(object, envAround(object, env)), name));
  const constructor = constructorOfThis(self, env.outline);
  return constructor && methodOfPrototype(constructor, name, envAround(useOf(constructor, env.outline).parent!, env));
}

function methodOfPrototype(constructor: FunctionNode, name: string, env: Env): Callee | undefined {
  const method = prototypeOf(constructor, env.outline).get(name);
  return method && asMethod(evaluate(method, env));
}

function asMethod(value: Value): Callee | undefined {
  return value.kind === "function" ? { value, offset: 0, isShared: true } : undefined;
}

function methodIn(owner: Value | undefined, name: string, self: Self | undefined): Callee | undefined {
  const value = methodOf(owner, name);
  return value && { value, self, offset: 0, isShared: true };
}

function classAround(node: Node, env: Env): ClassValue | undefined {
  const owner = classOfThis(node, env.outline);
  return owner && (evaluate(owner, envAround(owner, env)) as ClassValue);
}

function baseAround(node: Node, { env }: Cursor): Value | undefined {
  const owner = classAround(node, env);
  return owner && baseOf(owner);
}

/** What `this` is: the subclass that the cursor knows, else the class in which it is written. */
function selfAt(node: Node, { env, self }: Cursor): Self | undefined {
  const owner = classAround(node, env);
  const isKnown = self && lineageOf(self.owner).classes.some((each) => each.node === owner?.node);
  return isKnown ? self : owner && { owner };
}

/** The class or function that `new` made an object with. */
function makerOf(object: Node, at: Cursor): Value | undefined {
  const value = fieldAt(object, at) ?? evaluate(object, at.env);
  if (value.kind === "object") return value.instanceOf;
  return value.kind === "call" && value.isNew ? value.callee : undefined;
}

/** The value of `this.name`, if the class sets it once. */
function fieldAt(node: Node, at: Cursor): Value | undefined {
  if (node.type !== "MemberExpression" || node.object.type !== "ThisExpression") return undefined;
  const name = keyName(node.property, node.computed, at.env);
  const writes = lineageOf(selfAt(node.object, at)?.owner)
    .classes.flatMap((each) => constructionOf(each).writes)
    .filter((write) => write.name === name && !write.bare);
  return writes.length === 1 ? writes[0]!.value() : undefined;
}
