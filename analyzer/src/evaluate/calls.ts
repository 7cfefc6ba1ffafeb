import { calleeName, unwrap, writtenName, type CallNode, type Node, type Origin } from "../syntax/nodes.js";
import { useOf } from "../syntax/outline.js";
import { draftObject, evaluateArray, spreadInto } from "./collections.js";
import { affords, type Env } from "./env.js";
import { evaluate } from "./evaluate.js";
import { callFunction } from "./functions.js";
import { importModule, required } from "./modules.js";
import { joined } from "./operators.js";
import { callStringMethod } from "./strings.js";
import { arrayOf, exportPath, isUndefined, itemAt, primitive, stringOf, unknown } from "./value.js";
import type { ArrayValue, CallValue, Value } from "./value.js";

/** What compilers write around `require()`, in place of `...`, and around a decorated class. */
export const INTEROP = /^(__import(Star|Default)|__toESM|_interop_?(require_?)?(default|wildcard|namespace)\w*)$/i;
export const SPREAD = /^(__assign|__spread(Values|Props)|_objectSpread2?|_extends)$/;

export function evaluateCall(node: CallNode, env: Env): Value {
  const origin = { node, file: env.file };
  const args = evaluateArray(node.arguments, node, env);
  const isNew = node.type === "NewExpression";
  const compiled = isNew ? undefined : evaluateHelper(node, args, env);
  if (compiled) return compiled;

  const callee = evaluate(node.callee, env);
  if (!isNew) {
    if (callee.kind === "function") {
      const isPromise = callee.node.async && useOf(node, env.outline).parent?.type !== "AwaitExpression";
      return isPromise ? unknown(origin) : callFunction(callee, args, origin);
    }
    const specifier = isRequire(callee) ? stringOf(itemAt(args, 0)) : undefined;
    if (specifier !== undefined) return required(importModule(specifier, node, env));
    const result = callGlobal(exportPath(callee, "globalThis"), args, env) ?? callMethod(node, args, env);
    if (result) return result;
  }
  return opaqueCall(callee, args, origin, isNew, env);
}

/** The result of a call that cannot be followed. */
export function opaqueCall(
  callee: Value,
  args: ArrayValue,
  { node, file }: Origin,
  isNew: boolean,
  { evaluation }: Env,
): Value {
  const call: CallValue = { kind: "call", node, file, callee, args, isNew };
  const isIdentity =
    /^(command|defineMessages)$/.test(exportPath(callee, "argwise") ?? "") ||
    evaluation.identities.some((test) => test(callee));
  return isIdentity ? passedThrough(call) : call;
}

/** Functions such as argwise's `command()` and `defineMessages()` return their argument, which authors spread and extend. */
function passedThrough(call: CallValue): Value {
  const argument = itemAt(call.args, 0);
  if (argument.kind === "object") return { ...argument, through: call };
  const open = !isUndefined(argument);
  return { ...draftObject(call), open, spreads: open ? [argument] : [], through: call };
}

export function isRequire(callee: Value): boolean {
  if (callee.kind === "call") return exportPath(callee.callee, "module") === "createRequire";
  return exportPath(callee, "globalThis") === "require";
}

function evaluateHelper(node: CallNode, args: ArrayValue, env: Env): Value | undefined {
  const name = calleeName(node);
  if (!name?.startsWith("_")) return undefined;
  if (SPREAD.test(name)) return merged(args, env);
  if (!INTEROP.test(name)) return undefined;
  const [inner] = node.arguments;
  const isDirect = inner?.type === "CallExpression" && calleeName(inner) === "require" && inner.arguments[0];
  const specifier = isDirect ? stringOf(evaluate(isDirect, env)) : undefined;
  return specifier === undefined ? itemAt(args, 0) : importModule(specifier, node, env);
}

/** The members of several objects, in a new one. */
export function merged(args: ArrayValue, env: Env): Value {
  if (args.open) return unknown(args);
  const draft = draftObject(args);
  for (const item of args.items) spreadInto(draft, item.value(), item, env);
  return draft;
}

function callGlobal(name: string | undefined, args: ArrayValue, env: Env): Value | undefined {
  if (name === "Object.freeze" || name === "Object.seal" || name === "Promise.resolve") return itemAt(args, 0);
  if (name === "Object.assign") return merged(args, env);
  if (name !== "Object.keys" && name !== "Object.values" && name !== "Object.entries") return undefined;
  const object = itemAt(args, 0);
  if (object.kind !== "object" || object.open || !affords(env.evaluation, object.members.size)) return undefined;
  const members = [...object.members];
  const values = members.map(([, member]) => member.value());
  // A numeric enum also has its reverse entries.
  const isNumericEnum =
    object.node.type === "TSEnumDeclaration" && values.some((value) => stringOf(value) === undefined);
  if (isNumericEnum || members.some(([, member]) => member.unsure)) return undefined;
  const keys = members.map(([key, member]) => primitive(key, { node: member.key, file: member.file }));
  if (name !== "Object.entries") return arrayOf(name === "Object.keys" ? keys : values, args);
  const pairs = members.map(([, { property, file }], at) =>
    arrayOf([keys[at]!, values[at]!], { node: property, file }),
  );
  return arrayOf(pairs, args);
}

function callMethod(node: CallNode, args: ArrayValue, env: Env): Value | undefined {
  const callee = unwrap(node.callee);
  if (callee.type !== "MemberExpression") return undefined;
  const origin = { node, file: env.file };
  const name = writtenName(callee.property, callee.computed);
  const receiver = evaluate(callee.object, env);
  if (receiver.kind === "array") return callArrayMethod(receiver, name, args, origin, env);
  if (name === "then" && isImport(unwrap(callee.object), receiver)) {
    const callback = itemAt(args, 0);
    return callback.kind === "function" ? callFunction(callback, arrayOf([receiver], origin), origin) : undefined;
  }
  const text = stringOf(receiver);
  return text === undefined || name === undefined ? undefined : callStringMethod(text, name, args, origin, env);
}

/** `import()`, or the `Promise.resolve()` that compilers start its `require()` with. */
function isImport(node: Node, value: Value): boolean {
  const isEmptyPromise = node.type === "CallExpression" && calleeName(node) === "resolve" && isUndefined(value);
  return isEmptyPromise || node.type === "ImportExpression";
}

export function callArrayMethod(
  array: ArrayValue,
  name: string | undefined,
  args: ArrayValue,
  origin: Origin,
  env: Env,
): Value | undefined {
  if (array.open || array.placed < array.items.length) return undefined;
  if (args.open || !/^(map|join|concat)$/.test(name ?? "") || !affords(env.evaluation, array.items.length))
    return undefined;
  const values = array.items.map((item) => item.value());
  const first = itemAt(args, 0);
  if (name === "map") {
    if (first.kind !== "function" || first.node.async) return undefined;
    const apply = (value: Value, index: number): Value =>
      callFunction(first, arrayOf([value, primitive(index, origin), array], origin), origin);
    return arrayOf(values.map(apply), origin);
  }
  if (name === "join") {
    const separator = args.items.length === 0 ? "," : stringOf(first);
    const parts = values.map(stringOf);
    if (separator === undefined || parts.includes(undefined)) return undefined;
    return joined(
      parts.flatMap((part, index) => (index === 0 ? [part!] : [separator, part!])),
      origin,
      env,
    );
  }
  for (const added of args.items.map((item) => item.value())) {
    if (added.kind === "primitive") values.push(added);
    else if (added.kind !== "array" || added.open) return undefined;
    else if (!affords(env.evaluation, values.length + added.items.length)) return undefined;
    else for (const item of added.items) values.push(item.value());
  }
  return arrayOf(values, origin);
}
