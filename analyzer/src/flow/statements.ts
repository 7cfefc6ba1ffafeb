import { equality } from "../evaluate/operators.js";
import { primitive, unknown } from "../evaluate/value.js";
import { calleeName, isFunction, unwrap, type Node, type NodeOf } from "../syntax/nodes.js";
import { decide } from "./choice.js";
import { isForOtherEntry } from "./entry-guards.js";
import { lose } from "./handles.js";
import { runCountedLoop, runItemLoop } from "./loops.js";
import { runImport } from "./modules.js";
import { bind } from "./patterns.js";
import { branched, originOf, type Exit, type Frame } from "./state.js";

export function runStatement(node: Node, frame: Frame): Exit {
  const { flow } = frame;
  switch (node.type) {
    case "Program":
    case "BlockStatement":
      return runBlock(node.body, frame);
    case "ExpressionStatement": {
      flow.run(node.expression, frame);
      const call = unwrap(node.expression);
      return call.type === "CallExpression" && calleeName(call) === "exit" ? "throw" : "none";
    }
    case "VariableDeclaration":
      runDeclaration(node, false, frame);
      return "none";
    case "ExportNamedDeclaration":
      if (node.declaration?.type === "VariableDeclaration") runDeclaration(node.declaration, true, frame);
      else if (node.declaration) runStatement(node.declaration, frame);
      else if (!node.source) for (const { local } of node.specifiers) lose(flow.run(local, frame), "exported", flow);
      return "none";
    case "ExportDefaultDeclaration":
    case "TSExportAssignment":
      lose(flow.run("declaration" in node ? node.declaration : node.expression, frame), "exported", flow);
      return "none";
    case "ReturnStatement":
      frame.returned.push(node.argument ? flow.run(node.argument, frame) : primitive(undefined, originOf(node, frame)));
      return "return";
    case "ThrowStatement":
      return "throw";
    case "BreakStatement":
      return node.label ? "maybe" : "break";
    case "ContinueStatement":
      return node.label ? "maybe" : "continue";
    case "IfStatement":
      return runIf(node, frame);
    case "SwitchStatement":
      return runSwitch(node, frame);
    case "TryStatement":
      return runTry(node, frame);
    case "ForOfStatement":
    case "ForInStatement":
      return runItemLoop(node, frame);
    case "ForStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return runCountedLoop(node, frame);
    case "LabeledStatement":
      return runStatement(node.body, branched(frame)) === "none" ? "none" : "maybe";
    case "ClassDeclaration":
    case "FunctionDeclaration":
      flow.run(node, frame);
      return "none";
    case "TSModuleDeclaration":
      if (node.body?.type === "TSModuleBlock" && !node.declare) runBlock(node.body.body, frame);
      return "none";
    default:
      return "none";
  }
}

function runBlock(statements: readonly Node[], outer: Frame): Exit {
  // Imports and function declarations are hoisted, so those after a `return` count too.
  for (const node of statements) {
    const isReExport = node.type === "ExportAllDeclaration" || (node.type === "ExportNamedDeclaration" && node.source);
    if (isReExport || node.type === "ImportDeclaration" || node.type === "TSImportEqualsDeclaration")
      runImport(node, outer);
    else if (isFunction(node)) outer.flow.run(node, outer);
  }
  let frame = outer;
  for (const node of statements) {
    const exit = isFunction(node) ? "none" : runStatement(node, frame);
    if (exit === "maybe") frame = branched(frame);
    else if (exit !== "none") return frame === outer || exit === "return" ? exit : "maybe";
  }
  return frame === outer ? "none" : "maybe";
}

function runDeclaration(node: NodeOf<"VariableDeclaration">, isExported: boolean, frame: Frame): void {
  for (const { id, init } of node.declare ? [] : node.declarations) {
    // `var x;` leaves an earlier value in place.
    if (!init && frame.env.outline.bindings.get(id)?.redeclared) continue;
    const value = init ? frame.flow.run(init, frame) : primitive(undefined, originOf(id, frame));
    bind(id, value, "declare", frame);
    if (isExported) lose(value, "exported", frame.flow);
  }
}

/** How a statement ends whose arms end in these ways. An arm that ends the program puts no condition on the rest. */
function joinExits(exits: readonly Exit[]): Exit {
  const [first = "throw", ...others] = exits.filter((exit) => exit !== "throw");
  return others.every((exit) => exit === first) ? first : "maybe";
}

/** Goes down a chain of `else if` without recursion, since one may be very long. */
function runIf(first: NodeOf<"IfStatement">, outer: Frame): Exit {
  const exits: Exit[] = [];
  let frame = outer;
  let node: Node | null = first;
  while (node?.type === "IfStatement") {
    const truth = isForOtherEntry(node.test, frame.env) ? false : decide(frame.flow.run(node.test, frame), node, frame);
    if (truth !== false) exits.push(runStatement(node.consequent, truth ? frame : branched(frame)));
    if (truth) return joinExits(exits);
    if (truth === undefined) frame = branched(outer);
    node = node.alternate;
  }
  return joinExits([...exits, node ? runStatement(node, frame) : "none"]);
}

function runSwitch(node: NodeOf<"SwitchStatement">, frame: Frame): Exit {
  const { flow } = frame;
  const { cases } = node;
  const subject = flow.run(node.discriminant, frame);
  const matches = cases.map(({ test }) => (test ? equality(subject, flow.run(test, frame), true) : false));
  const fallback = cases.findIndex(({ test }) => !test);
  const bodyFrom = (index: number): Node[] => cases.slice(index).flatMap(({ consequent }) => consequent);
  const leave = (exit: Exit): Exit => (exit === "break" ? "none" : exit);
  if (!matches.includes(undefined) && decide(subject, node, frame) !== undefined) {
    const index = matches.includes(true) ? matches.indexOf(true) : fallback;
    return index < 0 ? "none" : leave(runBlock(bodyFrom(index), frame));
  }
  const exits = cases.flatMap(({ consequent }) =>
    consequent.length > 0 ? leave(runBlock(consequent, branched(frame))) : [],
  );
  return joinExits(fallback < 0 ? [...exits, "none"] : exits);
}

function runTry({ block, handler, finalizer }: NodeOf<"TryStatement">, frame: Frame): Exit {
  // A `catch` that declares nothing is there for errors, and the program's own run is the block's.
  const hasRival = !!handler && frame.flow.relevance.hasDeclaringCall(handler, frame.env.file);
  const exits = [runStatement(block, hasRival ? branched(frame) : frame)];
  if (handler) {
    const inner = branched(frame);
    if (handler.param) bind(handler.param, unknown(originOf(handler.param, frame)), "declare", inner);
    exits.push(runStatement(handler.body, inner));
  }
  if (finalizer) runStatement(finalizer, frame);
  return joinExits(exits);
}
