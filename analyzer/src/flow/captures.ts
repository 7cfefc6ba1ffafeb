import type { FunctionValue, Member, Value } from "../evaluate/value.js";
import { walk } from "../syntax/children.js";
import { calleeName, contains, writtenName, type Node } from "../syntax/nodes.js";
import { isWritten, useOf, type Outline } from "../syntax/outline.js";
import { isTable, ownProperties, valueOfSlot } from "./heap.js";
import type { Frame } from "./state.js";
import { load } from "./variables.js";

/** An object that a function adds to: a variable from outside it, and the members that lead from there to the object. */
interface Target {
  variable: Node;
  path: string[];
}

const ADDING = /^(push|unshift|set|add)$/;

const targets = new WeakMap<Node, Target[]>();

/** The tables around a function that it adds to. If it is not run, they may lack entries. */
export function tablesFilledBy(callee: Value, frame: Frame): Value[] {
  if (callee.kind !== "function") return [];
  return targetsOf(callee).flatMap(({ variable, path }) => {
    let value: Value | undefined = load(variable, { ...frame, env: callee.env });
    for (const name of path) {
      const member: Member | undefined = value && ownProperties(value)?.members.get(name);
      value = member && valueOfSlot(member, frame);
    }
    return value && isTable(value) ? value : [];
  });
}

function targetsOf({ node: code, env: { outline } }: FunctionValue): Target[] {
  const known = targets.get(code);
  if (known) return known;
  const found: Target[] = [];
  walk(code, (node) => {
    const binding = node.type === "Identifier" ? outline.bindings.get(node) : undefined;
    const path = binding && !contains(code, binding.scope) ? pathToChange(node, outline) : undefined;
    if (path) found.push({ variable: node, path });
  });
  targets.set(code, found);
  return found;
}

/** `["a"]` for `variable.a.push()` and for `variable.a[key] = 1`. Undefined when this mention changes nothing. */
function pathToChange(variable: Node, outline: Outline): string[] | undefined {
  const path: string[] = [];
  for (let { parent, child } = useOf(variable, outline); parent; { parent, child } = useOf(parent, outline)) {
    if (parent.type === "CallExpression") {
      if (parent.callee === child) return ADDING.test(path.pop() ?? "") ? path : undefined;
      return parent.arguments[0] === child && calleeName(parent) === "assign" ? path : undefined;
    }
    if (parent.type !== "MemberExpression" || parent.object !== child) return undefined;
    if (isWritten(parent, outline)) return path;
    path.push(writtenName(parent.property, parent.computed) ?? "");
  }
  return undefined;
}
