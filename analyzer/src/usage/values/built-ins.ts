import { INTEROP } from "../../evaluate/calls.js";
import { evaluate } from "../../evaluate/evaluate.js";
import { stringOf } from "../../evaluate/value.js";
import { calleeName, isAsyncHelper, textOf, unwrap, type CallNode, type Node } from "../../syntax/nodes.js";
import { useOf } from "../../syntax/outline.js";
import type { Cargo } from "./cargo.js";
import { copied, keysOfAll } from "./copies.js";
import { qualifiedName } from "./imports.js";
import { takeMember, writeMember } from "./members.js";
import { store, storeInObject } from "./stores.js";
import type { Cursor, Trace } from "./trace.js";

const SAME = /^(Object\.(freeze|seal)|Promise\.(resolve|all)|structuredClone)$/;
const MERGING = /^(Object\.assign|(\w+\.)?(__assign|__spread(Values|Props)|_objectSpread2?|_extends))$/;
/** Other packages' functions that merge objects and skip what is undefined. The last object wins, or else the first. */
const DEEP_MERGING = /^(lodash(-es)?[./]merge|deepmerge)$/;
const DEFAULTING = /^(lodash(-es)?[./]defaults(Deep)?|defu(\.defu)?)$/;
const LOOKING =
  /^(console\.\w+|JSON\.stringify|Object\.(keys|values|entries|getOwnPropertyNames)|(util\.)?inspect|String|Boolean)$/;
const PROBING = /^(Object\.hasOwn|Reflect\.(has|get)|(Object\.prototype|\{\})\.hasOwnProperty\.call)$/;

/** Follows an argument of one of the language's own functions, a compiler's helper or a well-known package. False for any other call. */
export function passToBuiltIn(trace: Trace, call: CallNode, index: number, at: Cursor, cargo: Cargo): boolean {
  const { env } = at;
  const isSingle = !cargo.core.holder && !cargo.inner;
  if (isSingle) return false;
  // The helper's first argument is the `this` of its body, which counts as that of the code around it.
  if (isAsyncHelper(call)) return index === 0;
  const name = shortText(call.callee, at);
  trace.isSifted ||= /^Object\.(keys|entries)$/.test(name);
  const imported = qualifiedName(call.callee, env);
  const filtered = name === "Object.entries" && filteredCopy(call, at);
  if (filtered || SAME.test(name)) trace.visit(filtered || call, at, cargo);
  else if (MERGING.test(name)) merge(trace, call, index, at, cargo);
  else if (DEEP_MERGING.test(imported) || DEFAULTING.test(imported))
    mergeDeeply(trace, call, index, at, cargo, DEFAULTING.test(imported));
  else if (isPlainSchema(call, at)) {
    trace.readAll(cargo);
    trace.visit(
      call,
      at,
      copied(trace, cargo, call, () => ({ isOpen: true })),
    );
  } else if (LOOKING.test(name)) trace.readAll(cargo, !name.startsWith("Object."));
  else if (PROBING.test(name) && index === 0 && call.arguments[1]) probe(trace, call, call.arguments[1], at, cargo);
  else if (name === "Reflect.deleteProperty") return true;
  else if (INTEROP.test(calleeName(call) ?? "")) {
    trace.visit(call, at, cargo);
    if (cargo.step !== "default") trace.wrap(cargo, "default", (module) => trace.visit(call, at, module));
  } else return !!cargo.core.holder?.isParser && !cargo.inner && isLibraryExport(call, env);
  return true;
}

/** The text of a callee such as `Object.assign`. A long chain of calls is none of the language's functions. */
function shortText(callee: Node, { env: { file } }: Cursor): string {
  return callee.range[1] - callee.range[0] > 40 ? "" : textOf({ node: unwrap(callee), file });
}

/** Records a look at a key that is given as a value, as in `"port" in options`. */
export function probe(trace: Trace, node: Node, name: Node, at: Cursor, cargo: Cargo): void {
  const key = stringOf(evaluate(name, at.env));
  const member = takeMember(trace, cargo, key, { name, node, object: undefined, at });
  if (member && node.type === "CallExpression" && calleeName(node) === "get") trace.visit(node, at, member);
}

/** The `Object.fromEntries(Object.entries(x).filter(…))` that a call of `Object.entries` is part of. */
function filteredCopy(entries: CallNode, at: Cursor): Node | undefined {
  const { outline } = at.env;
  const member = useOf(entries, outline).parent;
  const filter = member && outline.parents.get(member);
  const outer = filter?.type === "CallExpression" && calleeName(filter) === "filter" && useOf(filter, outline).parent;
  if (!outer || outer.type !== "CallExpression" || shortText(outer.callee, at) !== "Object.fromEntries")
    return undefined;
  // A test of the key, and not of the value alone, may leave out anything.
  const [test] = filter.arguments;
  const pair = test?.type === "ArrowFunctionExpression" ? test.params[0] : undefined;
  const key = pair?.type === "ArrayPattern" ? pair.elements[0] : pair;
  return key === null || (key && pair !== key && outline.bindings.get(key)?.references.length === 0)
    ? outer
    : undefined;
}

/** `Object.assign(target, ...sources)`. */
function merge(trace: Trace, call: CallNode, index: number, at: Cursor, cargo: Cargo): void {
  const others = call.arguments.filter((_, each) => each !== index);
  if (index === 0) {
    const { added, isOpen } = cargo.inner ? { added: [], isOpen: false } : keysOfAll(others, at.env);
    for (const key of [...added, ...(isOpen ? [undefined] : [])]) writeMember(trace, cargo, key);
    return trace.visit(call, at, cargo);
  }
  const copy = copied(trace, cargo, call, () => keysOfAll(others, at.env));
  const target = unwrap(call.arguments[0]!);
  trace.merges.push({ node: call.arguments[index]!, at, cargo, under: call.arguments.slice(0, index) });
  trace.visit(call, at, copy);
  if (target.type === "ThisExpression" || target.type === "Identifier") {
    if (copy.core.copy) copy.core.copy.isOpen = true;
    storeInObject(trace, target, at, copy);
  } else if (target.type === "MemberExpression") {
    trace.lose(copy);
    store(trace, target, at, copy);
  }
}

function mergeDeeply(
  trace: Trace,
  call: CallNode,
  index: number,
  at: Cursor,
  cargo: Cargo,
  isFirstWins: boolean,
): void {
  const under = isFirstWins ? call.arguments.slice(index + 1) : call.arguments.slice(0, index);
  trace.merges.push({ node: call.arguments[index]!, at, cargo, under });
  trace.isSifted = true;
  const copy = copied(trace, cargo, call, () => ({ isOpen: true }));
  // lodash gives the first object the others' keys, and that is then used under its own name.
  const isInPlace = qualifiedName(call.callee, at.env).startsWith("lodash");
  if (isInPlace && index === 0) writeMember(trace, cargo, undefined);
  else if (isInPlace && unwrap(call.arguments[0]!).type !== "ObjectExpression") trace.lose(copy);
  trace.visit(call, at, copy);
}

/** Whether a call is `schema.parse(…)` of a zod object in the same file that keeps its keys as they are. */
function isPlainSchema(call: CallNode, { env }: Cursor): boolean {
  const member = unwrap(call.callee);
  if (member.type !== "MemberExpression" || calleeName(call) !== "parse") return false;
  const declaration = env.outline.bindings.get(member.object)?.declaration;
  const schema = declaration?.type === "VariableDeclarator" ? declaration.init : undefined;
  return schema?.type === "CallExpression" && /^zod(\/v\d)?(\.z)?\.object$/.test(qualifiedName(schema.callee, env));
}

/** Whether a call is one of a known library's methods, as in `program.addCommand(child)`. */
function isLibraryExport(call: CallNode, env: Cursor["env"]): boolean {
  let value = evaluate(call.callee, env);
  while (value.kind === "call" || value.kind === "property") value = value.kind === "call" ? value.callee : value.of;
  return value.kind === "external" && env.evaluation.packages.includes(value.specifier);
}
