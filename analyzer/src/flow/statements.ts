import { spend } from "../evaluate/env.js";
import { evaluate } from "../evaluate/evaluate.js";
import { arrayOf, primitive, truthOf, type Value } from "../evaluate/value.js";
import { walk } from "../syntax/children.js";
import { calleeName, isFunction, type Node, type NodeOf } from "../syntax/nodes.js";
import { run, runChildren } from "./expressions.js";
import { branched, type Frame } from "./frame.js";
import { holdsDeclaration } from "./functions.js";
import { declare } from "./variables.js";

/** The steps that one turn of a loop or one followed call counts as, which bounds what they can declare. */
export const STEPS_PER_RUN = 100;

/** Whether the code after a statement runs. */
type Flow = "goes on" | "may leave" | "leaves";

export function runStatement(node: Node, frame: Frame): Flow {
  switch (node.type) {
    case "Program":
    case "BlockStatement":
      return runBlock(node.body, frame);
    case "ExpressionStatement":
      run(node.expression, frame);
      return node.expression.type === "CallExpression" && calleeName(node.expression) === "exit" ? "leaves" : "goes on";
    case "VariableDeclaration":
    case "ExportNamedDeclaration":
      runDeclaration(node, frame);
      return "goes on";
    case "ExportDefaultDeclaration":
      run(node.declaration, frame)?.lose("exported");
      return "goes on";
    case "ReturnStatement":
      frame.returned.push(node.argument ? run(node.argument, frame) : undefined);
      return "leaves";
    case "ThrowStatement":
    case "BreakStatement":
    case "ContinueStatement":
      return "leaves";
    case "IfStatement": {
      run(node.test, frame);
      const truth = decide(node.test, frame);
      const arms = truth === undefined ? [node.consequent, node.alternate] : [truth ? node.consequent : node.alternate];
      const flows = arms.map((arm) => (arm ? runStatement(arm, arms.length > 1 ? branched(frame) : frame) : "goes on"));
      return flows.every((flow) => flow === flows[0]) ? flows[0]! : "may leave";
    }
    case "SwitchStatement":
      for (const { consequent } of node.cases) runBlock(consequent, branched(frame));
      return flowOf(node);
    case "TryStatement":
      for (const block of [node.block, node.handler?.body]) if (block) runStatement(block, branched(frame));
      if (node.finalizer) runStatement(node.finalizer, frame);
      return flowOf(node);
    case "ForOfStatement":
    case "ForInStatement":
      runLoop(node, frame);
      return flowOf(node);
    case "ForStatement":
    case "WhileStatement":
    case "DoWhileStatement":
    case "LabeledStatement":
      runStatement(node.body, branched(frame));
      return flowOf(node);
    case "ImportDeclaration":
      return "goes on";
    default:
      if (isFunction(node) || node.type === "ClassDeclaration") run(node, frame);
      else runChildren(node, frame);
      return "goes on";
  }
}

/** A condition is decided only by a call's arguments or a loop's item. A constant may be there to be switched. */
export function decide(test: Node, { env }: Frame): boolean | undefined {
  return env.call && truthOf(evaluate(test, env));
}

function runBlock(statements: readonly Node[], outer: Frame): Flow {
  // Function declarations are hoisted, so those after a `return` count too.
  for (const statement of statements) if (isFunction(statement)) run(statement, outer);
  let frame = outer;
  for (const statement of statements) {
    const flow = isFunction(statement) ? "goes on" : runStatement(statement, frame);
    if (flow === "leaves") return flow;
    if (flow === "may leave") frame = branched(frame);
  }
  return frame === outer ? "goes on" : "may leave";
}

function runDeclaration(statement: NodeOf<"VariableDeclaration" | "ExportNamedDeclaration">, frame: Frame): void {
  const node = statement.type === "VariableDeclaration" ? statement : statement.declaration;
  if (!node) return runChildren(statement, frame, "exported");
  if (node.type !== "VariableDeclaration") return void runStatement(node, frame);
  for (const { id, init } of node.declarations) {
    const handle = init ? run(init, frame) : undefined;
    declare(id, handle, frame);
    if (node !== statement) handle?.lose("exported");
  }
}

function flowOf(statement: Node): Flow {
  let returns = false;
  walk(statement, (node) => {
    returns ||= node.type === "ReturnStatement";
    return !returns && !isFunction(node);
  });
  return returns ? "may leave" : "goes on";
}

function runLoop(node: NodeOf<"ForOfStatement" | "ForInStatement">, frame: Frame): void {
  const { env } = frame;
  runChildren(node.right, frame);
  const items = holdsDeclaration(node.body, frame, true) ? itemsOf(node, evaluate(node.right, env)) : undefined;
  if (!items) return void runStatement(node.body, branched(frame));
  for (const item of items) {
    if (!spend(env.evaluation, STEPS_PER_RUN)) return;
    const turn = { ...env, values: new Map(), call: { callee: node, args: arrayOf([item], item), outer: env } };
    const trail = [...frame.trail, { node: node.right, file: env.file }, { node: item.node, file: item.file }];
    if (runStatement(node.body, { ...frame, env: turn, trail }) === "leaves" && flowOf(node) !== "goes on") return;
  }
}

function itemsOf(loop: NodeOf<"ForOfStatement" | "ForInStatement">, source: Value): Value[] | undefined {
  if (loop.type === "ForOfStatement") {
    return source.kind === "array" && !source.open ? source.items.map((item) => item.value()) : undefined;
  }
  if (source.kind !== "object" || source.open) return undefined;
  return [...source.members].map(([name, { key, file }]) => primitive(name, { node: key, file }));
}
