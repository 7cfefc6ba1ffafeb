import { unwrap, type Node, type NodeOf, type Origin } from "../syntax/nodes.js";
import { affords, type Env } from "./env.js";
import { evaluate, keyName } from "./evaluate.js";
import { primitive, truthOf, unknown } from "./value.js";
import type { ArrayValue, Member, ObjectValue, Slot, Value } from "./value.js";

export function slotOf(node: Node, env: Env): Slot {
  const value: Slot["value"] = (staysLazy) => (staysLazy && env.values.get(unwrap(node))) || evaluate(node, env);
  return { node, file: env.file, value };
}

function spreadBy<T extends Slot>(slot: T, spread: Origin): T {
  return { ...slot, via: slot.via ? [spread, slot.via.at(-1)!] : [spread] };
}

/** The elements of an array, or the arguments of a call. */
export function evaluateArray(elements: readonly (Node | null)[], node: Node, env: Env): ArrayValue {
  const { file } = env;
  const items: Slot[] = [];
  let placed = Infinity;
  let open = false;
  for (const element of elements) {
    if (!element) items.push({ node, file, value: () => primitive(undefined, { node, file }) });
    else if (element.type !== "SpreadElement") items.push(slotOf(element, env));
    else {
      const source = evaluate(element.argument, env);
      const fits =
        source.kind === "array" && affords(env.evaluation, items.length + source.items.length, source.items.length);
      // Keeping a part of what is too large would let the next constant double it again.
      if (source.kind === "array" && !fits) return { kind: "array", node, file, items: [], open: true, placed: 0 };
      if (!fits || source.open || source.placed < source.items.length)
        placed = Math.min(placed, items.length + (fits ? source.placed : 0));
      open ||= !fits || source.open;
      if (fits) for (const item of source.items) items.push(spreadBy(item, { node: element, file }));
    }
  }
  return { kind: "array", node, file, items, open, placed: Math.min(placed, items.length) };
}

/** An object that is being put together. */
export interface Draft extends ObjectValue {
  members: Map<string, Member>;
  spreads: Value[];
  replaced: [string, Member][];
}

export function draftObject({ node, file }: Origin): Draft {
  return { kind: "object", node, file, members: new Map(), open: false, spreads: [], replaced: [] };
}

/** The same member, with a value that source does not show. */
export function unsure(member: Member): Member {
  return { ...member, unsure: true, presumed: undefined, value: () => unknown(member) };
}

/** The same member, which may be absent or replaced. */
export function doubted(member: Member): Member {
  return member.unsure ? member : { ...unsure(member), presumed: () => member.value() };
}

function put(draft: Draft, name: string, member: Member): void {
  const earlier = draft.members.get(name);
  if (earlier) draft.replaced.push([name, earlier]);
  draft.members.set(name, member);
}

/** Something unknown may have replaced any member so far. */
export function blur(draft: Draft, env: Env): void {
  draft.open = true;
  if (!affords(env.evaluation, draft.members.size)) draft.members.clear();
  for (const [name, member] of draft.members) draft.members.set(name, doubted(member));
}

/** Copies a value's members, as `...` does. With a `branch`, the spread may not happen. */
export function spreadInto(draft: Draft, source: Value, spread: Origin, env: Env, branch?: Node): void {
  if (source.kind === "primitive") return;
  if (source.kind === "unknown" && source.candidates) {
    for (const candidate of source.candidates) spreadInto(draft, candidate, spread, env, candidate.node);
    return;
  }
  if (source.kind !== "object" || !affords(env.evaluation, source.members.size)) {
    blur(draft, env);
    draft.spreads.push(source);
    return;
  }
  if (source.open) blur(draft, env);
  for (const other of source.spreads) if (!draft.spreads.includes(other)) draft.spreads.push(other);
  for (const [name, member] of source.members) {
    put(draft, name, spreadBy(branch ? { branch, ...doubted(member) } : member, spread));
  }
}

export function evaluateObject(node: NodeOf<"ObjectExpression">, env: Env): ObjectValue {
  const { file } = env;
  const draft = draftObject({ node, file });
  for (const property of node.properties) {
    if (property.type === "SpreadElement") {
      const branches = branchesOf(unwrap(property.argument), env);
      for (const branch of branches ?? [property.argument]) {
        spreadInto(draft, evaluate(branch, env), { node: property, file }, env, branches && branch);
      }
      continue;
    }
    const name = keyName(property.key, property.computed, env);
    const { key, value } = property;
    const member: Member = { ...slotOf(value, env), key, property };
    if (name === undefined || name === "__proto__") blur(draft, env);
    else put(draft, name, property.kind === "init" ? member : unsure(member));
  }
  return draft;
}

/** What `...(test && a)` or `...(test ? a : b)` may spread, when the test is unknown. Only their keys are in doubt. */
function branchesOf(node: Node, env: Env): Node[] | undefined {
  if (node.type === "ConditionalExpression" && truthOf(evaluate(node.test, env)) === undefined) {
    return [node.consequent, node.alternate];
  }
  const isGuard = node.type === "LogicalExpression" && node.operator === "&&";
  return isGuard && truthOf(evaluate(node.left, env)) === undefined ? [node.right] : undefined;
}
