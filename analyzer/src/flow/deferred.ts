import { evaluate } from "../evaluate/evaluate.js";
import { arrayOf, unknown, type ClassValue, type FunctionValue, type Value } from "../evaluate/value.js";
import { writtenName } from "../syntax/nodes.js";
import { useOf } from "../syntax/outline.js";
import { parameterHandle, typedHandle } from "./adoption.js";
import type { Branch } from "./branches.js";
import { servesCopies } from "./copies.js";
import { runsOnlyInOtherEntry } from "./entry-guards.js";
import { parametersOf, runBody, scopeOf } from "./functions.js";
import { attach, handlesIn, lose, valueOfHandle } from "./handles.js";
import { construct } from "./instances.js";
import { bindItems } from "./patterns.js";
import { countRun, isFruitless, PLAIN, startFrame, type Deferred, type Flow } from "./state.js";

/** Each round meets the functions inside those of the last. That never ends if a function makes another like itself. */
const MOST_ROUNDS = 20;

/** Reads the functions that no followed code calls, such as exports and callbacks, each as a branch of its own. */
export function runDeferred(flow: Flow): void {
  const isDone = ({ kind, node }: Deferred["value"]): boolean =>
    kind === "function" && (flow.entered.has(node) || isFruitless(node, flow));
  const isReady = ({ value }: Deferred): boolean =>
    value.kind === "function"
      ? !isDone(value) && flow.relevance.has(value.node, value.file)
      : flow.relevance.has(value.node, value.file) || holdsHandle(flow.instances.get(value), flow);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const ready = flow.deferred.filter(isReady);
    if (ready.length === 0) return;
    // A helper says more when it is followed from its caller. So those go first that nothing in their file calls, and
    // among them those of the importers.
    const roots = ready.filter(({ value }) => !isCalled(value));
    const batch = new Set(roots.length > 0 ? roots : ready);
    flow.deferred = flow.deferred.filter((each) => !batch.has(each) && !isDone(each.value));
    const order = new Map([...flow.modules.values()].map((module, index) => [module.file, index]));
    const rank = ({ value }: Deferred): number => order.get(value.file) ?? 0;
    for (const each of [...batch].sort((a, b) => rank(a) - rank(b))) {
      if (!isReady(each) || isPartOfCopy(each.value) || runsOnlyInOtherEntry(each.value)) continue;
      if (each.value.kind === "class") readClass(each.value, { outer: each.branch }, flow);
      else readFunction(each.value, undefined, { outer: each.branch }, flow);
    }
  }
}

/** Whether some code is an inner part of a library that the file has a copy of. */
function isPartOfCopy({ node, file, env }: FunctionValue | ClassValue): boolean {
  const copies = env.evaluation.copiesIn(file);
  return !!copies && servesCopies(node, (each) => copies.has(each), env.outline);
}

function holdsHandle(instance: Value | undefined, flow: Flow): boolean {
  return instance?.kind === "object" && handlesIn(instance, flow, 1).length > 0;
}

function readFunction(callee: FunctionValue, self: Value | undefined, branch: Branch, flow: Flow): void {
  const { file, env } = callee;
  const parameters = parametersOf(callee);
  const values = parameters.map((node): Value => {
    const binding = node.type === "Identifier" ? env.outline.bindings.get(node) : undefined;
    const value: Value = binding ? { kind: "parameter", node, file, binding } : unknown({ node, file });
    const handle = parameterHandle(node, env, flow);
    return handle ? attach(handle, value, flow) : value;
  });
  const args = { ...arrayOf(values, callee), open: true };
  const depth = flow.relevance.mayDeclare(callee.node, file) ? 1 : PLAIN.depth;
  const frame = startFrame(flow, scopeOf(callee, args, self), branch, depth);
  flow.active.set(callee.node, [args]);
  countRun(callee.node, flow, () => {
    bindItems(parameters, args, "declare", frame);
    lose(runBody(callee, frame), "exported", flow);
  });
  flow.active.delete(callee.node);
}

/** Reads the methods that nothing calls: on the class's last instance, or on one that is made for this. */
function readClass(owner: ClassValue, branch: Branch, flow: Flow): void {
  const { node, file, env } = owner;
  const call = { node, file, args: { ...arrayOf([], owner), open: true }, isNeeded: true };
  const probe = typedHandle(owner, flow);
  const instance = probe
    ? undefined
    : (flow.instances.get(owner) ?? construct(owner, call, startFrame(flow, env, branch)));
  if (instance) lose(instance, "exported", flow);
  const methods = node.body.body.flatMap((member) => {
    const isMethod =
      member.type === "MethodDefinition" || (member.type === "PropertyDefinition" && (member.static || !!probe));
    const method = isMethod && member.value ? evaluate(member.value, env) : undefined;
    return isMethod && method?.kind === "function" ? [{ method, isStatic: member.static }] : [];
  });
  const called = new Set(methods.filter(({ method }) => isCalled(method)));
  for (const { method, isStatic } of methods.sort((a, b) => Number(called.has(a)) - Number(called.has(b)))) {
    const isRelevant = flow.relevance.has(method.node, file) || (!isStatic && holdsHandle(instance, flow));
    if (flow.entered.has(method.node) || !isRelevant) continue;
    // On a real command, a method that nothing calls would add what the command does not have.
    const handle = isStatic || instance ? undefined : typedHandle(owner, flow);
    readFunction(
      method,
      isStatic ? owner : handle ? valueOfHandle(handle, method, flow) : instance,
      { outer: branch },
      flow,
    );
  }
}

/** Whether a function's or class's own file calls it by name. */
function isCalled({ node, env: { outline }, file }: FunctionValue | ClassValue): boolean {
  const holder = useOf(node, outline).parent;
  if (holder?.type === "MethodDefinition") {
    const name = writtenName(holder.key, holder.computed);
    return name !== undefined && file.text.includes(`this.${name}(`);
  }
  const id = holder?.type === "VariableDeclarator" ? holder.id : node.id;
  const references = (id && outline.bindings.get(id)?.references) ?? [];
  return references.some((reference) => /^(Call|New)Expression$/.test(useOf(reference, outline).parent?.type ?? ""));
}
