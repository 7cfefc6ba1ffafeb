import { nested, spend } from "../evaluate/env.js";
import { enterFunction } from "../evaluate/functions.js";
import type { ArrayValue, FunctionValue } from "../evaluate/value.js";
import { walk as visit } from "../syntax/children.js";
import { countWhile } from "../syntax/lines.js";
import { calleeName, contains, type Node } from "../syntax/nodes.js";
import { outlineOf, useOf } from "../syntax/outline.js";
import type { Step } from "./source-ref.js";
import { parameterHandle, selfHandle } from "./adoption.js";
import { oneOf, run } from "./expressions.js";
import type { Frame, Handle } from "./frame.js";
import { runStatement, STEPS_PER_RUN } from "./statements.js";
import { declare, load } from "./variables.js";

/** Whether some code has a call that declares. With `orHandle`, a mention of a handle counts too. */
export function holdsDeclaration(node: Node, frame: Frame, orHandle = false, file = frame.env.file): boolean {
  const { declaring, library } = frame.walk;
  let calls = declaring.get(file);
  if (!calls) {
    calls = outlineOf(file).calls.filter((call) => library.declares.test(calleeName(call) ?? ""));
    declaring.set(file, calls);
  }
  const next = calls[countWhile(calls, (call) => call.range[1] <= node.range[0])];
  let found = !!next && contains(node, next);
  if (orHandle) visit(node, (inner) => !(found ||= inner.type === "Identifier" && !!load(inner, frame)));
  return found;
}

interface Entry {
  args: ArrayValue;
  handles: readonly (Handle | undefined)[];
  self?: Handle | undefined;
  /** What leads from the caller into the function. */
  steps: readonly Step[];
}

/** Runs a function's body for one call, and gives the handle that it returns. */
export function follow(
  callee: FunctionValue,
  { args, handles, self, steps }: Entry,
  caller: Frame,
): Handle | undefined {
  const { walk } = caller;
  const { node } = callee;
  if (walk.active.has(node) || !spend(walk.top.evaluation, STEPS_PER_RUN)) {
    for (const handle of handles) handle?.lose("open");
    return undefined;
  }
  const env = enterFunction(callee, args);
  const frame: Frame = { ...caller, env, self, trail: [...caller.trail, ...steps], deferred: [], returned: [] };
  const parameters = node.params.filter((parameter) => parameter.type !== "Identifier" || parameter.name !== "this");
  parameters.forEach((parameter, index) => {
    declare(parameter.type === "AssignmentPattern" ? parameter.left : parameter, handles[index], frame);
  });
  handles.forEach((handle, index) => {
    if (!/^(Identifier|AssignmentPattern)$/.test(parameters[index]?.type ?? "Identifier")) handle?.lose("open");
  });
  walk.entered.add(node);
  return oneOf(runBody(callee, frame), frame);
}

function runBody({ node }: FunctionValue, frame: Frame): (Handle | undefined)[] {
  const { active, top } = frame.walk;
  active.add(node);
  nested(top.evaluation, () => {
    if (node.body?.type === "BlockStatement") runStatement(node.body, frame);
    else if (node.body) frame.returned.push(run(node.body, frame));
    runDeferred(frame);
  });
  active.delete(node);
  return frame.returned;
}

/** Reads the functions that no followed code calls, such as exports and callbacks, each as a branch of its own. */
export function runDeferred(outer: Frame): void {
  const { walk } = outer;
  // A helper says more when it is followed from its caller, so those that are called by name go last.
  const queue = outer.deferred.sort((a, b) => Number(isCalled(a.callee)) - Number(isCalled(b.callee)));
  for (const { callee, branch, self } of queue) {
    if (callee.file !== walk.top.file || walk.entered.has(callee.node)) continue;
    if (!holdsDeclaration(callee.node, outer, true, callee.file)) continue;
    const { env } = callee;
    const frame: Frame = { ...outer, env, branch: { outer: branch }, deferred: [], returned: [] };
    frame.self = self ?? selfHandle(callee, frame);
    for (const parameter of callee.node.params) declare(parameter, parameterHandle(parameter, frame), frame);
    for (const handle of runBody(callee, frame)) handle?.lose("exported");
  }
}

function isCalled({ node, env: { outline } }: FunctionValue): boolean {
  const holder = useOf(node, outline).parent;
  if (holder?.type === "MethodDefinition") return holder.key.type === "PrivateIdentifier";
  const id = holder?.type === "VariableDeclarator" ? holder.id : node.id;
  const references = (id && outline.bindings.get(id)?.references) ?? [];
  return references.some((reference) => useOf(reference, outline).parent?.type === "CallExpression");
}
