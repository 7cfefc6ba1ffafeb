import { nested, type Env, type Evaluation, type Run } from "../evaluate/env.js";
import type { ArrayValue, ClassValue, FunctionValue, Value } from "../evaluate/value.js";
import { limits } from "../limits.js";
import type { Node, Origin } from "../syntax/nodes.js";
import type { Binding } from "../syntax/scopes.js";
import type { Branch } from "./branches.js";
import type { FlowLibrary, Handle } from "./frame.js";
import type { Relevance } from "./relevance.js";
import type { Step } from "./source-ref.js";

/** One run through a program's code, in the order in which it would really run. */
export interface Flow extends Interpreter {
  evaluation: Evaluation;
  libraries: readonly FlowLibrary[];
  relevance: Relevance;
  hooks: Run;
  /** Whether the first file starts a program, so that its declarations may lie several imports away. */
  isEntry: boolean;
  /** The scope of each module that has started to run, by the top of its file. */
  modules: Map<Env, Scope>;
  /** The handle that a value is, and the way back. */
  handles: Map<Value, Handle>;
  handleValues: Map<Handle, Value>;
  /** The functions that were called and the declaring calls that were met, and the arguments of the calls that are running now. */
  entered: Set<Node>;
  active: Map<Node, ArrayValue[]>;
  /** The functions and classes that were met, to be read by themselves if nothing calls them. */
  deferred: Deferred[];
  /** The last instance of each of the project's own classes. */
  instances: Map<ClassValue, Value>;
  /** The count of steps when a library last got a declaration. */
  declaredAt: number;
  /** How often each function that seemed to declare something has run without doing so. */
  idleRuns: Map<Node, number>;
  /** Code was skipped that could import any file. */
  hasUnknownImports: boolean;
  /** A module that may declare something was not run in advance. */
  hasSkippedModules: boolean;
  /** The handles that a library exports, which any module can reach. */
  sharedHandles: Set<Handle>;
}

/** Expressions, statements and calls hold each other. Their files call each other through this, not by import. */
export interface Interpreter {
  /** Runs an expression. The result may be lazy. */
  run(node: Node, frame: Frame): Value;
  runStatement(node: Node, frame: Frame): Exit;
  apply(callee: Value, call: Invocation, frame: Frame): Value;
}

/** How a statement ends. After `maybe`, the code that follows runs under a condition. */
export type Exit = "none" | "maybe" | "return" | "break" | "continue" | "throw";

/** An environment whose code the flow runs. */
export interface Scope extends Env {
  variables?: Map<Binding, Variable>;
  /** What `this` and `arguments` are. */
  self?: Value | undefined;
  args?: ArrayValue | undefined;
}

export interface Variable {
  value: Value;
  /** The branch that set it. Outside that branch, the variable may still hold its `previous` value. */
  branch: Branch | undefined;
  previous?: Variable | undefined;
}

/** A place in one run of a function's body, or of a file's. */
export interface Frame {
  flow: Flow;
  env: Scope;
  trail: readonly Step[];
  branch: Branch | undefined;
  /** How many calls of plain functions, which declare nothing, lead here from code that does. */
  depth: number;
  /** Whether the arguments come from a real call, so that they may decide a condition. */
  isCalled: boolean;
  returned: Value[];
}

/** A call whose arguments have been run. */
export interface Invocation extends Origin {
  args: ArrayValue;
  self?: Value | undefined;
  isNew?: boolean;
  /** Its result is wanted now, or it is made for its effect on something that matters. */
  isNeeded?: boolean;
  /** What leads into the function, in place of the call itself. */
  steps?: readonly Step[];
}

export interface Deferred {
  value: FunctionValue | ClassValue;
  branch: Branch | undefined;
}

/** The steps that one turn of a loop or one followed call counts as, which bounds what they can declare. */
export const STEPS_PER_RUN = 50;

/**
 * Plain code is run for the tables and registries that it fills: a few calls deep, for so many steps since the last
 * declaration, and for a share of all the work.
 */
export const PLAIN = { depth: 3, idleSteps: 20_000, steps: limits.steps / 2 };

/** So many steps after the last declaration, not even a value that one waits for is worth more work. */
const EXHAUSTED_STEPS = 100_000;

/** Code that has run this often without a declaration only looks as if it had one. */
export const MOST_IDLE_RUNS = 3;

/** Whether the run has gone on so long without a declaration that it is probably in the program's own work. */
export function isIdle({ evaluation: { steps }, declaredAt }: Flow): boolean {
  return steps - declaredAt > PLAIN.idleSteps || steps > PLAIN.steps;
}

/** From here on each function runs only a few times and each loop once, so the size of the code bounds the work. */
export function isExhausted({ evaluation: { steps }, declaredAt }: Flow): boolean {
  return steps - declaredAt > EXHAUSTED_STEPS;
}

/** Runs a function's body, and notes whether it declared something. */
export function countRun<T>(node: Node, flow: Flow, run: () => T): T {
  const { declaredAt } = flow;
  // Counted on the way in, so that the count also bounds a recursion.
  flow.idleRuns.set(node, (flow.idleRuns.get(node) ?? 0) + 1);
  const result = run();
  if (flow.declaredAt !== declaredAt) flow.idleRuns.set(node, -Infinity);
  return result;
}

/** Whether a function has had its chances to declare something. */
export function isFruitless(node: Node, flow: Flow): boolean {
  return isIdle(flow) && (flow.idleRuns.get(node) ?? 0) >= MOST_IDLE_RUNS;
}

/** Whether code is near enough to a declaration that other files are loaded for the values that it touches. */
export function isNearDeclaration({ flow, depth }: Frame): boolean {
  return depth === 0 && !isIdle(flow);
}

/** Whether there is still room to run code that declares nothing. */
export function affordsPlain({ flow, depth }: Frame): boolean {
  return depth < PLAIN.depth && !isIdle(flow);
}

/** The frame at the top of a module, or of a function that is read by itself. */
export function startFrame(flow: Flow, env: Scope, branch?: Branch, depth = 0): Frame {
  return { flow, env, branch, trail: [], depth, isCalled: false, returned: [] };
}

/** A call or a module takes several times the stack that a value does. */
const LEVELS_PER_RUN = 3;

/** Runs a function's or a module's body one level deeper, or gives undefined past a limit. */
export function deeper<T>({ evaluation }: Flow, run: () => T): T | undefined {
  evaluation.nesting += LEVELS_PER_RUN - 1;
  const result = nested(evaluation, run);
  evaluation.nesting -= LEVELS_PER_RUN - 1;
  return result;
}

export function branched(frame: Frame): Frame {
  return { ...frame, branch: { outer: frame.branch } };
}

export function originOf(node: Node, { env }: Frame): Origin {
  return { node, file: env.file };
}
