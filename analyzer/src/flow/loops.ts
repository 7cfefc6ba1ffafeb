import { spend } from "../evaluate/env.js";
import { arrayOf, forced, unknown } from "../evaluate/value.js";
import { walk } from "../syntax/children.js";
import { isFunction, type Node, type NodeOf } from "../syntax/nodes.js";
import { isWritten } from "../syntax/outline.js";
import { truthIn } from "./choice.js";
import { itemsOf } from "./collections.js";
import { listMembers } from "./globals.js";
import { turnsOver } from "./iteration.js";
import { bind } from "./patterns.js";
import {
  branched,
  isExhausted,
  isIdle,
  isNearDeclaration,
  originOf,
  STEPS_PER_RUN,
  type Exit,
  type Frame,
} from "./state.js";
import { assign, load } from "./variables.js";

/** A counted loop that goes on longer is taken for one whose end source does not show. */
const MOST_TURNS = 500;

/** Each turn has its own variables, which live in `holder`. */
function turnOf(holder: Node, frame: Frame): Frame {
  const { env } = frame;
  const call = { callee: holder, args: arrayOf([], originOf(holder, frame)), outer: env };
  return { ...frame, env: { ...env, values: new Map(), variables: new Map(), call } };
}

/** Before a turn that stands for any number of them, nothing is known of the plain variables that the loop sets. */
function forgetCounters(loop: Node, frame: Frame): void {
  walk(loop, (node) => {
    const isCounter =
      node.type === "Identifier" && isWritten(node, frame.env.outline) && load(node, frame).kind === "primitive";
    if (isCounter) assign(node, unknown(originOf(node, frame)), frame);
    return !isFunction(node);
  });
}

function isLoopRelevant(body: Node, { flow, env: { file } }: Frame): boolean {
  return isIdle(flow) ? flow.relevance.mayDeclare(body, file) : flow.relevance.has(body, file);
}

function mayReturn(loop: Node): boolean {
  let returns = false;
  walk(loop, (node) => !(returns ||= node.type === "ReturnStatement") && !isFunction(node));
  return returns;
}

/** `for…of` and `for…in`. */
export function runItemLoop(node: NodeOf<"ForOfStatement" | "ForInStatement">, frame: Frame): Exit {
  const { flow } = frame;
  const { left, right, body } = node;
  const list = originOf(right, frame);
  const isRelevant = isLoopRelevant(body, frame);
  const given = flow.run(right, frame);
  const source = isRelevant || isNearDeclaration(frame) ? forced(given) : given;
  const items = node.type === "ForInStatement" ? listMembers(source, "keys", list, frame) : itemsOf(source, frame);
  let isInDoubt = false;
  for (const turn of turnsOver(items, list, isRelevant, frame)) {
    if (!turn.slot) forgetCounters(body, frame);
    const inner = turnOf(node, turn.frame);
    if (left.type === "VariableDeclaration") bind(left.declarations[0]!.id, turn.value, "declare", inner);
    else bind(left, turn.value, "assign", inner);
    const exit = flow.runStatement(body, inner);
    if (exit === "none" || exit === "continue") continue;
    if (exit === "maybe" || inner.branch !== frame.branch) isInDoubt = true;
    else if (exit === "break") break;
    else return isInDoubt ? "maybe" : exit;
  }
  return isInDoubt && mayReturn(body) ? "maybe" : "none";
}

/** `for`, `while` and `do…while`: turn by turn while source decides the test, then once for all the rest. */
export function runCountedLoop(
  node: NodeOf<"ForStatement" | "WhileStatement" | "DoWhileStatement">,
  frame: Frame,
): Exit {
  const { flow } = frame;
  const { test, body } = node;
  const { init, update } = node.type === "ForStatement" ? node : { init: null, update: null };
  if (init?.type === "VariableDeclaration") flow.runStatement(init, frame);
  else if (init) flow.run(init, frame);
  const isRelevant = isLoopRelevant(body, frame);
  let isInDoubt = false;
  for (let count = 0; test && update && count < MOST_TURNS; count++) {
    const isAfforded = isRelevant ? count === 0 || !isExhausted(flow) : !isIdle(flow);
    if (!isAfforded || !spend(flow.evaluation, STEPS_PER_RUN)) break;
    const inner = turnOf(body, { ...frame, trail: [...frame.trail, originOf(test, frame)], isCalled: true });
    const given = flow.run(test, inner);
    const truth = truthIn(isRelevant ? forced(given) : given, flow);
    if (truth === undefined) break;
    const exit = truth ? flow.runStatement(body, inner) : "break";
    isInDoubt ||= exit === "maybe";
    if (exit === "break") return isInDoubt && mayReturn(body) ? "maybe" : "none";
    if (exit === "return" || exit === "throw") return isInDoubt ? "maybe" : exit;
    flow.run(update, inner);
  }
  forgetCounters(node, frame);
  flow.runStatement(body, turnOf(body, branched(frame)));
  return mayReturn(body) ? "maybe" : "none";
}
