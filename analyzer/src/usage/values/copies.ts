import { evaluate, keyName } from "../../evaluate/evaluate.js";
import type { Env } from "../../evaluate/env.js";
import { unwrap, type Node } from "../../syntax/nodes.js";
import { copiesOf, type Cargo, type Copy } from "./cargo.js";
import type { Trace } from "./trace.js";

/** What a copy has, besides the values. */
export type Difference = Partial<Pick<Copy, "isOpen"> & Record<"added" | "dropped", Iterable<string>>>;

/** The cargo of a copy that `node` makes. Only the values themselves have keys to tell apart. */
export function copied(trace: Trace, cargo: Cargo, node: Node, differenceOf: () => Difference): Cargo {
  const { holder, copy: from, isTracked } = cargo.core;
  // `options = { ...options }` would make copies without end.
  if (cargo.inner || !holder?.values || isTracked || copiesOf(from).some((copy) => copy.node === node)) return cargo;
  const { added, dropped, isOpen = false } = differenceOf();
  return trace.cargoOf({ holder, copy: { node, from, added: new Set(added), dropped: new Set(dropped), isOpen } });
}

/** The cargo of an expression that may also be some other object. */
export function mixed(trace: Trace, cargo: Cargo, node: Node, others: readonly Node[], env: Env): Cargo {
  const keys = (): Difference => keysOfAll(others, env);
  return others.every(isEmpty) ? cargo : copied(trace, cargo, node, keys);
}

/** Whether an expression is written as nothing: `undefined`, `null` or `{}`. */
function isEmpty(expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type === "ObjectExpression") return node.properties.length === 0;
  return node.type === "Literal" || (node.type === "Identifier" && node.name === "undefined");
}

/** The keys that some objects, spreads and properties bring. */
export function keysOfAll(parts: readonly Node[], env: Env): { added: string[]; isOpen: boolean } {
  const keys = parts.flatMap((part) => keysOf(part, env));
  return { added: keys.filter((key) => key !== undefined), isOpen: keys.includes(undefined) };
}

function keysOf(part: Node, env: Env): (string | undefined)[] {
  const node = unwrap(part);
  switch (node.type) {
    case "Property":
      return [keyName(node.key, node.computed, env)];
    case "SpreadElement":
      return keysOf(node.argument, env);
    case "ConditionalExpression":
      return [node.consequent, node.alternate].flatMap((arm) => keysOf(arm, env));
    case "LogicalExpression":
      return (node.operator === "&&" ? [node.right] : [node.left, node.right]).flatMap((arm) => keysOf(arm, env));
    default: {
      const value = evaluate(node, env);
      if (value.kind === "primitive") return [];
      return value.kind === "object" && !value.open ? [...value.members.keys()] : [undefined];
    }
  }
}
