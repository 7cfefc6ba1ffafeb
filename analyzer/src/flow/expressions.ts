import { evaluate } from "../evaluate/evaluate.js";
import type { ClassValue, FunctionValue } from "../evaluate/value.js";
import { eachChild, walk } from "../syntax/children.js";
import { isClass, isFunction, unwrap, writtenName, type Node } from "../syntax/nodes.js";
import { runCall } from "./calls.js";
import { branched, type Frame, type Handle } from "./frame.js";
import { replay } from "./replay.js";
import { decide } from "./statements.js";
import { load, store } from "./variables.js";

const FOLLOWED = /^(Call|New|Assignment|Conditional|Logical|Sequence|Await|This|Member)Expression$|^Identifier$/;

/** Records what an expression declares, and gives the handle that it is. */
export function run(expression: Node, frame: Frame): Handle | undefined {
  const node = unwrap(expression);
  const { env } = frame;
  if (isFunction(node)) {
    const self = node.type === "ArrowFunctionExpression" ? frame.self : undefined;
    frame.deferred.push({ callee: evaluate(node, env) as FunctionValue, branch: frame.branch, self });
    return undefined;
  }
  if (isClass(node)) return void runClass(evaluate(node, env) as ClassValue, frame);
  switch (node.type) {
    case "CallExpression":
    case "NewExpression":
      return runCall(node, frame);
    case "ThisExpression":
    case "Super":
      return frame.self;
    case "MemberExpression": {
      const name = writtenName(node.property, node.computed);
      const object = run(node.object, frame);
      const { trail, branch } = frame;
      const held = name === undefined ? undefined : object?.read?.({ node, file: env.file, trail, name, branch, env });
      return held ?? load(node, frame) ?? replay(evaluate(node, env), frame);
    }
    case "Identifier":
      return load(node, frame) ?? replay(evaluate(node, env), frame);
    case "AssignmentExpression": {
      const handle = run(node.right, frame);
      store(node.left, handle, frame, frame.branch);
      if (node.left.type === "MemberExpression") handle?.lose("exported");
      return handle;
    }
    case "AwaitExpression":
      return run(node.argument, frame);
    case "SequenceExpression":
      return node.expressions.map((part) => run(part, frame)).at(-1);
    case "ConditionalExpression": {
      run(node.test, frame);
      const truth = decide(node.test, frame);
      if (truth !== undefined) return run(truth ? node.consequent : node.alternate, frame);
      const handles = [node.consequent, node.alternate].map((arm) => run(arm, branched(frame)));
      return oneOf(handles, frame);
    }
    case "LogicalExpression":
      return oneOf([run(node.left, frame), run(node.right, branched(frame))], frame);
    default:
      return void runChildren(node, frame);
  }
}

/** The handle that a choice gives. When its sides differ, later calls are read as if on a command from elsewhere. */
export function oneOf(handles: readonly (Handle | undefined)[], { walk }: Frame): Handle | undefined {
  if (handles.every((handle) => handle === handles[0])) return handles[0];
  for (const handle of handles) handle?.lose("open");
  return handles.includes(undefined) ? undefined : walk.library.adopt();
}

/** Runs the expressions within any other node. A handle among them goes where the walk cannot follow. */
export function runChildren(parent: Node, frame: Frame, to: "open" | "exported" = "open"): void {
  const children: Node[] = [];
  eachChild(parent, (child) => children.push(child));
  for (const child of children.reverse()) {
    walk(child, (node) => {
      if (!FOLLOWED.test(node.type) && !isFunction(node) && !isClass(node)) return true;
      run(node, frame)?.lose(to);
      return false;
    });
  }
}

function runClass({ node }: ClassValue, frame: Frame): void {
  for (const member of node.body.body) {
    const value = "value" in member ? member.value : undefined;
    if (value) run(value, { ...branched(frame), self: undefined })?.lose("open");
  }
}
