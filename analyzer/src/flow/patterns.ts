import { draftObject, slotOf } from "../evaluate/collections.js";
import { forced, isLazy, isOpaque, isUndefined, itemAt, lazy, slotWith, unknown } from "../evaluate/value.js";
import type { ArrayValue, Slot, Value } from "../evaluate/value.js";
import { topOf } from "../evaluate/env.js";
import { exportsOf, isExportsObject } from "../syntax/exports.js";
import { unwrap, writtenName, type Node, type NodeOf, type Origin } from "../syntax/nodes.js";
import { oneOf } from "./choice.js";
import { handleOf, lose } from "./handles.js";
import { readMember, writeMember } from "./members.js";
import { branched, originOf, affordsPlain, type Frame } from "./state.js";
import { assign, declare } from "./variables.js";

/** The name of a key or member. Undefined when source does not show it. */
export function runKey(key: Node, computed: boolean, frame: Frame): string | undefined {
  const written = writtenName(key, computed);
  if (written !== undefined || !computed) return written;
  const given = frame.flow.run(key, frame);
  const value =
    affordsPlain(frame) || frame.flow.relevance.mayDeclare(frame.env.call?.callee ?? key, frame.env.file)
      ? forced(given)
      : given;
  return value.kind === "primitive" ? String(value.value) : undefined;
}

/** Gives the parts of a value to the variables and members of a pattern. `source` is the expression that gave it. */
export function bind(pattern: Node, value: Value, mode: "declare" | "assign", frame: Frame, source?: Node): void {
  const target = unwrap(pattern);
  switch (target.type) {
    case "Identifier":
      return (mode === "declare" ? declare : assign)(target, value, frame);
    case "MemberExpression":
      return bindMember(target, source ? slotOf(source, frame.env) : slotWith(value, originOf(target, frame)), frame);
    case "TSParameterProperty":
      return bind(target.parameter, value, mode, frame);
    case "AssignmentPattern":
      return bind(target.left, withDefault(value, target.right, frame), mode, frame);
    case "ArrayPattern":
      return bindItems(target.elements, value, mode, frame);
    case "ObjectPattern": {
      const taken: (string | undefined)[] = [];
      for (const property of target.properties) {
        const origin = originOf(property, frame);
        if (property.type === "RestElement") {
          bind(
            property.argument,
            whenKnown(value, origin, (object) => restOf(object, taken, origin)),
            mode,
            frame,
          );
        } else {
          taken.push(runKey(property.key, property.computed, frame));
          bind(property.value, readMember(value, taken.at(-1), origin, frame), mode, frame);
        }
      }
    }
  }
}

/** The same for a list of patterns: those of an array, or a function's parameters. */
export function bindItems(
  patterns: readonly (Node | null)[],
  list: Value,
  mode: "declare" | "assign",
  frame: Frame,
): void {
  for (const [index, pattern] of patterns.entries()) {
    if (!pattern) continue;
    const origin = originOf(pattern, frame);
    const isRest = pattern.type === "RestElement";
    const part = (array: Value): Value =>
      array.kind !== "array" ? unknown(origin) : isRest ? itemsFrom(array, index) : itemAt(array, index, true);
    bind(isRest ? pattern.argument : pattern, whenKnown(list, origin, part), mode, frame);
  }
}

/** Works on a value now, or when it is needed if it is lazy. */
export function whenKnown(value: Value, origin: Origin, compute: (value: Value) => Value): Value {
  return isLazy(value) ? lazy(origin, () => compute(forced(value))) : compute(value);
}

/** A new array with the items from an index on. */
export function itemsFrom(array: ArrayValue, index: number): Value {
  if (array.placed < index && (array.open || array.placed < array.items.length)) return unknown(array);
  return { ...array, items: array.items.slice(index), placed: Math.max(array.placed - index, 0) };
}

function restOf(object: Value, taken: readonly (string | undefined)[], origin: Origin): Value {
  if (object.kind !== "object" || taken.includes(undefined)) return unknown(origin);
  const members = new Map([...object.members].filter(([name]) => !taken.includes(name)));
  return { ...draftObject(object), members, open: object.open };
}

function withDefault(given: Value, fallback: Node, frame: Frame): Value {
  const { flow } = frame;
  const origin = originOf(fallback, frame);
  return whenKnown(given, origin, (value) => {
    if (isUndefined(value)) return flow.run(fallback, frame);
    if (!isOpaque(value) || value.kind === "call" || value.kind === "external" || handleOf(value, flow)) return value;
    return oneOf([value, flow.run(fallback, branched(frame))], origin, flow);
  });
}

function bindMember(target: NodeOf<"MemberExpression">, slot: Slot, frame: Frame): void {
  const { env, flow } = frame;
  // The table of a module's exports leads to what was run here.
  const isExport = isExportsObject(target, env.outline) || isExportsObject(target.object, env.outline);
  if (isExport) lose(slot.value(true), "exported", flow);
  // After `module.exports = main`, a further export is a member of `main`.
  const whole = isExport && target.object.type === "MemberExpression" ? exportsOf(env.file).whole : undefined;
  const object = isExport ? whole && topOf(env).values.get(unwrap(whole.node)) : flow.run(target.object, frame);
  if (!object) return;
  const name = runKey(target.property, target.computed, frame);
  const given = target.computed ? env.values.get(unwrap(target.property)) : undefined;
  const key = given?.kind === "primitive" && given.file === env.file ? given.node : target.property;
  writeMember(object, name, { ...slot, key, property: env.outline.parents.get(target) ?? target }, frame);
}
