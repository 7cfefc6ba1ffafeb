import type { Env } from "../evaluate/env.js";
import { keyName, evaluate } from "../evaluate/evaluate.js";
import { baseOf, staticMember } from "../evaluate/members.js";
import type { ClassValue, FunctionValue, Value } from "../evaluate/value.js";
import { limits } from "../limits.js";
import { isWithin, type Origin } from "../syntax/nodes.js";
import type { Step } from "./source-ref.js";
import { sourceValue, type SourceValue } from "./source-value.js";

/** The classes of a file. Past the limit on steps, there are none. */
export function classesIn(top: Env): ClassValue[] {
  return top.outline.classes.map((node) => evaluate(node, top)).filter((value) => value.kind === "class");
}

/** A class and those of its ancestors that source shows, then whatever the last of them extends. */
export function lineageOf(start: Value | undefined): { classes: ClassValue[]; root: Value | undefined } {
  const classes: ClassValue[] = [];
  let root = start;
  for (; root?.kind === "class" && classes.length < limits.nesting && !classes.includes(root); root = baseOf(root)) {
    classes.push(root);
  }
  return { classes, root };
}

/** The way to what a class inherits: through its `extends`, where the base is checked by itself. */
export function trailTo(owner: Origin, { node, file }: ClassValue): Step[] {
  return isWithin(owner, { node, file }) || !node.superClass ? [] : [{ node: node.superClass, file, checked: true }];
}

/** A static member of a class, inherited or not. `outer` is the way to the class. */
export function staticOf(owner: ClassValue, name: string, outer: readonly Step[] = []): SourceValue | undefined {
  for (const each of lineageOf(owner).classes) {
    const member = staticMember(each, name);
    if (member) return sourceValue(member, [...outer, ...trailTo(each, owner)]);
  }
  return undefined;
}

/** The function behind an instance's method, inherited or not. */
export function methodOf(owner: Value | undefined, name: string): FunctionValue | undefined {
  for (const { node, env } of lineageOf(owner).classes) {
    for (const member of node.body.body) {
      if (member.type !== "MethodDefinition" && member.type !== "PropertyDefinition") continue;
      if (member.static || !member.value || keyName(member.key, member.computed, env) !== name) continue;
      const method = evaluate(member.value, env);
      if (method.kind === "function" && method.node.body) return method;
    }
  }
  return undefined;
}

/** Whether a method is written with `get`. */
export function isGetter({ node, env }: FunctionValue): boolean {
  const holder = env.outline.parents.get(node);
  return holder?.type === "MethodDefinition" && holder.kind === "get";
}
