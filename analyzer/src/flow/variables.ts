import { homeOf, type Env } from "../evaluate/env.js";
import { isUndefined, unknown, type Value } from "../evaluate/value.js";
import { declaredValue } from "../evaluate/variables.js";
import { isFunction, type Node } from "../syntax/nodes.js";
import { enclosing, isWritten, type Outline } from "../syntax/outline.js";
import type { Binding } from "../syntax/scopes.js";
import { covers, type Branch } from "./branches.js";
import { oneOf } from "./choice.js";
import { handlesIn } from "./handles.js";
import type { Flow, Frame, Scope, Variable } from "./state.js";
import { evaluate } from "../evaluate/evaluate.js";

/** How a variable is assigned after its declaration: how often, and whether by another function. */
interface Writes {
  count: number;
  isRemote: boolean;
}

const writes = new WeakMap<Binding, Writes>();

function writesOf(binding: Binding, outline: Outline): Writes {
  let known = writes.get(binding);
  if (!known) {
    const { declaration, references, id } = binding;
    const statement = declaration.type === "VariableDeclarator" ? outline.parents.get(declaration) : undefined;
    const isConstant = statement?.type === "VariableDeclaration" && statement.kind === "const";
    const all = isConstant ? [] : references.filter((reference) => isWritten(reference, outline));
    const owner = (node: Node): Node | undefined => enclosing(node, outline, isFunction);
    writes.set(binding, (known = { count: all.length, isRemote: all.some((write) => owner(write) !== owner(id)) }));
  }
  return known;
}

/** `let x; x = 1;` is a constant in two steps, which compilers write. */
function isSetOnce({ declaration }: Binding, { count }: Writes, value: Value): boolean {
  return count === 1 && declaration.type === "VariableDeclarator" && !declaration.init && !isUndefined(value);
}

function variablesOf(binding: Binding, env: Env): Scope["variables"] {
  return (homeOf(binding, env) as Scope).variables;
}

/** Starts a variable afresh, as each run of its declaration does. */
export function declare(id: Node, value: Value, frame: Frame): void {
  const binding = frame.env.outline.bindings.get(id);
  if (binding?.redeclared) assign(id, value, frame);
  else if (binding) set(binding, { value, branch: frame.branch }, frame);
}

export function assign(id: Node, value: Value, frame: Frame): void {
  const { env, branch } = frame;
  const binding = env.outline.bindings.get(id);
  if (!binding) return;
  let previous = variablesOf(binding, env)?.get(binding);
  if (previous?.value === value && covers(previous.branch, branch)) return;
  while (previous && covers(branch, previous.branch)) previous = previous.previous;
  set(binding, { value, branch, previous }, frame);
}

function set(binding: Binding, variable: Variable, { env, flow }: Frame): void {
  variablesOf(binding, env)?.set(binding, variable);
  if (handlesIn(variable.value, flow).length > 0) flow.relevance.add(binding, env.file);
}

function valueIn(variable: Variable, branch: Branch | undefined, flow: Flow): Value {
  const values = [variable.value];
  for (let at = variable; at.previous && !covers(at.branch, branch); at = at.previous) values.push(at.previous.value);
  return values.length === 1 ? variable.value : oneOf(values, variable.value, flow);
}

/** What a variable holds at this point of the run. It may be lazy. */
export function load(id: Node, { env, branch, flow }: Frame): Value {
  const binding = env.outline.bindings.get(id);
  if (!binding) return id.type === "Identifier" && id.name === "arguments" && env.args ? env.args : evaluate(id, env);
  const home: Scope = homeOf(binding, env);
  const variable = home.variables?.get(binding);
  if (!variable) {
    const isFixed = isFunction(binding.declaration) && !binding.isParameter;
    return isFixed ? declaredValue(binding, home) : evaluate(id, env);
  }
  const value = valueIn(variable, branch, flow);
  if (value.kind !== "primitive") return value;
  // The function that assigns it may have run where the flow did not go.
  const known = writesOf(binding, env.outline);
  return known.isRemote && !isSetOnce(binding, known, value) ? unknown({ node: id, file: env.file }) : value;
}

/** What a variable holds for code that runs at an unknown time, such as a handler. */
export function settledValue(binding: Binding, home: Scope, flow: Flow): Value | undefined {
  const variable = home.variables?.get(binding);
  if (!variable) return undefined;
  const value = valueIn(variable, undefined, flow);
  if (value.kind !== "primitive") return value;
  const known = writesOf(binding, home.outline);
  const changes = known.count > 0 ? !isSetOnce(binding, known, value) : isSetByLoop(binding, home.outline);
  return changes || binding.redeclared ? unknown(value) : value;
}

/** `for (var key in table)` has one variable for all its turns, which is left with the last key. */
function isSetByLoop({ declaration }: Binding, { parents }: Outline): boolean {
  const statement = parents.get(declaration);
  const isShared = statement?.type === "VariableDeclaration" && statement.kind === "var";
  return isShared && /^For(In|Of)Statement$/.test(parents.get(statement)?.type ?? "");
}
