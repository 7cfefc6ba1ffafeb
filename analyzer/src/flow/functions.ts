import { spend } from "../evaluate/env.js";
import { isLazy, isOpaque, lazy, primitive, stringOf, unknown } from "../evaluate/value.js";
import type { ArrayValue, FunctionValue, Value } from "../evaluate/value.js";
import { isWithin, type Node, type Origin } from "../syntax/nodes.js";
import { candidatesOf, oneOf } from "./choice.js";
import { tablesFilledBy } from "./captures.js";
import { handlesIn, isLibraryExport, lose } from "./handles.js";
import { escape, leaveOpen, valueOfSlot } from "./heap.js";
import { turnsOver, type Turn } from "./iteration.js";
import { bindItems } from "./patterns.js";
import {
  affordsPlain,
  countRun,
  deeper,
  isExhausted,
  isFruitless,
  isIdle,
  isNearDeclaration,
  MOST_IDLE_RUNS,
  STEPS_PER_RUN,
} from "./state.js";
import type { Flow, Frame, Invocation, Scope } from "./state.js";

/** How deep a function may call itself, on the way down a tree of definitions. */
const MOST_RECURSION = 8;

function givenTo({ args }: Invocation): Value[] {
  return args.items.map((item) => item.value(true));
}

function isData(value: Value): boolean {
  return value.kind === "object" || value.kind === "array";
}

function mayDeclare({ node, file }: Origin, flow: Flow): boolean {
  return flow.relevance.mayDeclare(node, file) && !isFruitless(node, flow);
}

/** Whether a call gets a handle, or a function that declares something. */
function takesHandle(call: Invocation, flow: Flow): boolean {
  const isRelevant = (value: Value): boolean =>
    value.kind === "function" ? mayDeclare(value, flow) : handlesIn(value, flow).length > 0;
  return givenTo(call).some(isRelevant) || (!!call.self && flow.handles.has(call.self));
}

/** Whether a call matters enough to load the file that its callee comes from. */
export function isWanted(call: Invocation, frame: Frame): boolean {
  const { flow, env } = frame;
  if (call.isNeeded || takesHandle(call, flow)) return true;
  if (flow.relevance.isDeclaring(call.node, call.file)) return true;
  // A bundler's helper, which may be in another chunk, hands a library on.
  if (givenTo(call).some((value) => (candidatesOf(value) ?? [value]).some((each) => isLibraryExport(each, flow))))
    return true;
  // A definition may be handed to a registry.
  const isForEffect = env.outline.parents.get(call.node)?.type === "ExpressionStatement";
  return isForEffect && isNearDeclaration(frame) && givenTo(call).some(isData);
}

/** The turns of a method that calls back for each item, such as `forEach()`. */
export function callbackTurns(array: ArrayValue, list: Origin, call: Invocation, frame: Frame): Iterable<Turn> {
  // With an empty list the callback does not run, and must not be taken for one that unknown code calls.
  const [callback] = givenTo(call);
  const isEmpty = array.items.length === 0 && !array.open;
  if (isEmpty && callback && isWithin(callback, call)) frame.flow.entered.add(callback.node);
  return turnsOver(array, list, isLoopWanted(call, frame), frame);
}

/** Whether such a method must go through all the items. */
export function isLoopWanted(call: Invocation, { flow }: Frame): boolean {
  const [callback] = givenTo(call);
  const isSpent = !!callback && isFruitless(callback.node, flow);
  const isRelevant = !!callback && flow.relevance.has(callback.node, callback.file);
  return !!call.isNeeded || (!isSpent && (isRelevant || takesHandle(call, flow)));
}

/**
 * Whether a call that declares nothing is run all the same, because its callee or a callback fills a table. When there
 * is no room for that, the tables are left open.
 */
export function runsForTables(callee: Value, call: Invocation, frame: Frame): boolean {
  const tables = [callee, ...givenTo(call)].flatMap((each) => tablesFilledBy(each, frame));
  if (isIdle(frame.flow)) tables.forEach(leaveOpen);
  return tables.length > 0 && !isIdle(frame.flow);
}

/** Whether a call of this code must be run, however deep it lies. */
export function matters(code: Origin, call: Invocation, flow: Flow): boolean {
  return mayDeclare(code, flow) || takesHandle(call, flow);
}

/** Runs one of the project's own functions. A plain one past the limits waits until its result is needed. */
export function callFunction(callee: FunctionValue, call: Invocation, frame: Frame): Value {
  const { flow } = frame;
  if (call.isNeeded || mayDeclare(callee, flow)) return enter(callee, call, { ...frame, depth: 0 });
  const depth = callee.file !== call.file && flow.relevance.librariesIn(callee.file).length > 0 ? 0 : frame.depth;
  // It may reach a handle through a variable, or through `this`.
  const reachesHandle =
    flow.relevance.has(callee.node, callee.file) || (!!call.self && handlesIn(call.self, flow, 1).length > 0);
  const isNew = (flow.idleRuns.get(callee.node) ?? 0) < MOST_IDLE_RUNS;
  const isGivenHandle = takesHandle(call, flow);
  if (isGivenHandle && isFruitless(callee.node, flow))
    return lazy(call, () => enter(callee, call, { ...frame, depth: 0 }));
  // A loop that has been started is not left halfway.
  const isLoopBody = !!call.steps && isWithin(callee, call);
  if (
    isGivenHandle ||
    isLoopBody ||
    (reachesHandle && isNew) ||
    affordsPlain({ ...frame, depth }) ||
    runsForTables(callee, call, frame)
  ) {
    return enter(callee, call, { ...frame, depth: depth + 1 });
  }
  if (frame.env.outline.parents.get(call.node)?.type === "ExpressionStatement") skip(call, frame);
  return lazy(call, () => enter(callee, call, { ...frame, depth: 0 }));
}

/** A call that is not run may have changed what it was given, and the lists of its instance. */
function skip(call: Invocation, frame: Frame): void {
  const fields = call.self?.kind === "object" && call.self.instanceOf ? [...call.self.members.values()] : [];
  for (const value of [...givenTo(call), ...fields.map((field) => valueOfSlot(field, frame))]) escape(value, frame);
}

/** Runs a function's body for one call. */
export function enter(callee: FunctionValue, call: Invocation, caller: Frame): Value {
  const { flow } = caller;
  const { node } = callee;
  const running = flow.active.get(node) ?? [];
  const isSpent = isExhausted(flow) && isFruitless(node, flow);
  if (isSpent || !mayEnter(running, call) || !spend(flow.evaluation, STEPS_PER_RUN)) {
    for (const value of givenTo(call)) lose(value, "open", flow);
    return unknown(call);
  }
  flow.entered.add(node);
  const env = scopeOf(callee, call.args, call.self);
  const frame: Frame = { ...caller, env, trail: trailInto(call, caller), isCalled: true, returned: [] };
  flow.active.set(node, [...running, call.args]);
  const result = countRun(node, flow, () =>
    deeper(flow, () => {
      bindItems(parametersOf(callee), call.args, "declare", frame);
      return runBody(callee, frame);
    }),
  );
  flow.active.set(node, running);
  return result && !(node.generator && !call.steps) ? result : unknown(call);
}

/** Recursion is followed only while it moves on to other data. */
function mayEnter(running: readonly ArrayValue[], call: Invocation): boolean {
  if (running.length === 0) return true;
  const seen = new Set(running.flatMap(({ items }) => items.map((item) => item.value(true))));
  const texts = new Set([...seen].map(stringOf));
  const isNew = (value: Value): boolean =>
    isData(value) ? !seen.has(value) && !isWithin(value, call) : !!stringOf(value) && !texts.has(stringOf(value));
  return running.length < MOST_RECURSION && givenTo(call).some(isNew);
}

/** A function that gets nothing from its caller, such as `main()`, declares the same whoever calls it. */
function trailInto(call: Invocation, { flow, trail }: Frame): Frame["trail"] {
  if (call.steps) return [...trail, ...call.steps];
  const isGiven = (value: Value): boolean => !isOpaque(value) || isLazy(value) || handlesIn(value, flow).length > 0;
  const takesNothing =
    !givenTo(call).some(isGiven) && !(call.self && call.self.kind !== "module" && isGiven(call.self));
  return takesNothing ? [] : [...trail, { node: call.node, file: call.file, checked: true }];
}

/** The scope of one call. An arrow function keeps the `this` and `arguments` of the code around it. */
export function scopeOf({ node, env }: FunctionValue, args: ArrayValue, self: Value | undefined): Scope {
  const own = node.type === "ArrowFunctionExpression" ? {} : { self: self ?? unknown({ node, file: env.file }), args };
  return { ...env, ...own, values: new Map(), variables: new Map(), call: { callee: node, args, outer: env } };
}

/** TypeScript's `this` parameter takes no argument. */
export function parametersOf({ node }: FunctionValue): Node[] {
  return node.params.filter((parameter) => parameter.type !== "Identifier" || parameter.name !== "this");
}

/** Runs a function whose parameters are bound, and gives what it returns. */
export function runBody(callee: FunctionValue, frame: Frame): Value {
  const { flow, returned } = frame;
  const { body } = callee.node;
  if (!body) return unknown(callee);
  if (body.type !== "BlockStatement") return flow.run(body, frame);
  const exit = flow.runStatement(body, frame);
  if (exit === "none" || exit === "maybe") returned.push(primitive(undefined, callee));
  return oneOf(returned, callee, flow);
}
