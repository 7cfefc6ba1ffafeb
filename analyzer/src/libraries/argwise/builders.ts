import type { FieldKind } from "@argwise/model";
import type { Env } from "../../evaluate/env.js";
import { evaluate } from "../../evaluate/evaluate.js";
import { exportPath, type Value } from "../../evaluate/value.js";
import { unwrap, writtenName, type CallNode, type Node } from "../../syntax/nodes.js";
import { FIELD_BUILDERS, isArgwiseName } from "./vocabulary.js";

/** Which of argwise's exports a value is. */
export function argwiseName(value: Value | undefined): string | undefined {
  return value && exportPath(value, "argwise");
}

/** Which of argwise's functions gave a value. */
export function madeBy(value: Value): string | undefined {
  const call = value.kind === "object" ? value.through : value;
  return call?.kind === "call" ? argwiseName(call.callee) : undefined;
}

export function isFieldBuilder(name: string | undefined): name is FieldKind {
  return FIELD_BUILDERS.includes(name as FieldKind);
}

/** A call of one of argwise's functions. */
export interface ArgwiseCall {
  node: CallNode;
  name: string;
}

/** The file's calls of argwise's functions. Only a callee that is named like one is followed, to spare other imports. */
export function argwiseCalls(top: Env): ArgwiseCall[] {
  return top.outline.calls.flatMap((node) => {
    const name = isNamedLikeOurs(node.callee, top) ? argwiseName(evaluate(node.callee, top)) : undefined;
    return name ? [{ node, name }] : [];
  });
}

export function isNamedLikeOurs(callee: Node, { outline }: Env): boolean {
  let node = unwrap(callee);
  if (node.type === "SequenceExpression") node = node.expressions.at(-1)!;
  if (node.type === "MemberExpression") {
    const source = outline.bindings.get(unwrap(node.object));
    return !!source && !source.isParameter && isArgwiseName(writtenName(node.property, node.computed));
  }
  const binding = outline.bindings.get(node);
  const parent = binding && outline.parents.get(binding.id);
  if (parent?.type === "ImportSpecifier") return isArgwiseName(writtenName(parent.imported));
  if (parent?.type === "Property") return isArgwiseName(writtenName(parent.key, parent.computed));
  return parent?.type === "VariableDeclarator" && /^(Identifier|MemberExpression)$/.test(parent.init?.type ?? "");
}
