import type { TSESTree } from "@typescript-eslint/types";
import type { Place, SourceFile } from "../api.js";

/** Gives each node a `type` that is a plain string, since the enum of node types exists only in one parser. */
type Plain<T> = T extends { type: TSESTree.AST_NODE_TYPES }
  ? { [K in keyof T as Exclude<K, "parent" | "loc">]: K extends "type" ? `${T["type"]}` : Plain<T[K]> }
  : T extends (infer Item)[]
    ? T extends TSESTree.Range
      ? T
      : Plain<Item>[]
    : T;

/** A node of any parser's ESTree. It has no `parent`: ask the file's outline. */
export type Node = Plain<TSESTree.Node>;
export type NodeOf<Type extends Node["type"]> = Extract<Node, { type: Type }>;
export type Identifier = NodeOf<"Identifier">;
export type CallNode = NodeOf<"CallExpression" | "NewExpression">;
export type ClassNode = NodeOf<"ClassDeclaration" | "ClassExpression">;
export type FunctionNode = NodeOf<"FunctionDeclaration" | "FunctionExpression" | "ArrowFunctionExpression">;

/** A node, with the file that holds it. */
export interface Origin<T extends Node = Node> {
  node: T;
  file: SourceFile;
}

export function programOf(file: SourceFile): NodeOf<"Program"> {
  return file.ast;
}

export function placeOf({ node, file }: Origin): Place {
  return { path: file.path, start: node.range[0], end: node.range[1] };
}

export function textOf({ node, file }: Origin): string {
  return file.text.slice(node.range[0], node.range[1]);
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

/** Whether an offset lies in a node, or at either end of it. */
export function holds({ range }: Node, offset: number): boolean {
  return range[0] <= offset && offset <= range[1];
}

export function isWithin(inner: Origin, outer: Origin): boolean {
  return inner.file === outer.file && contains(outer.node, inner.node);
}

export function isFunction(node: Node): node is FunctionNode {
  const { type } = node;
  return type === "ArrowFunctionExpression" || type === "FunctionExpression" || type === "FunctionDeclaration";
}

export function isClass(node: Node): node is ClassNode {
  return node.type === "ClassDeclaration" || node.type === "ClassExpression";
}

const WRAPPERS = new Set([
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSTypeAssertion",
  "TSInstantiationExpression",
  "ChainExpression",
  "ParenthesizedExpression",
]);

/** Whether a node only wraps an expression, as `as const` does, and leaves its value alone. */
export function isWrapper(node: Node): boolean {
  return WRAPPERS.has(node.type);
}

export function unwrap(node: Node): Node {
  while (isWrapper(node)) node = (node as NodeOf<"TSAsExpression">).expression;
  return node;
}

/** The text of a string literal, or of a template without substitutions. */
export function stringIn(node: Node | null | undefined): string | undefined {
  if (node?.type === "Literal") return typeof node.value === "string" ? node.value : undefined;
  if (node?.type !== "TemplateLiteral" || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** The name that a key or member spells out. A private name starts with `#`. */
export function writtenName(key: Node, computed = false): string | undefined {
  if (key.type === "Identifier") return computed ? undefined : key.name;
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  return key.type === "Literal" && typeof key.value === "number" ? String(key.value) : stringIn(key);
}

/** The last name in a callee: `flag` in `flag`, `cli.flag` and compiled code's `(0, cli.flag)`. */
export function calleeName(call: CallNode): string | undefined {
  let callee = unwrap(call.callee);
  if (callee.type === "SequenceExpression") callee = callee.expressions.at(-1)!;
  if (callee.type === "MemberExpression") return writtenName(callee.property, callee.computed);
  return callee.type === "Identifier" ? callee.name : undefined;
}

/** Whether a node is what compilers write for an async function: a call with `this` first and the body last. */
export function isAsyncHelper(node: Node | undefined): node is NodeOf<"CallExpression"> {
  return node?.type === "CallExpression" && /^__(awaiter|generator|async)$/.test(calleeName(node) ?? "");
}
