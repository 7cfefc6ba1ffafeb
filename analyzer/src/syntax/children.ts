import { KEYS } from "eslint-visitor-keys";
import type { Node } from "./nodes.js";

/** Where each node keeps the code that runs. Types, labels and the names in imports are left out. */
const CHILD_KEYS: Record<string, readonly string[] | undefined> = {
  ...KEYS,
  AccessorProperty: ["key", "value"],
  BreakStatement: [],
  ContinueStatement: [],
  ExportAllDeclaration: [],
  ExportNamedDeclaration: ["declaration", "specifiers"],
  ExportSpecifier: ["local"],
  ImportDeclaration: ["specifiers"],
  ImportDefaultSpecifier: ["local"],
  ImportNamespaceSpecifier: ["local"],
  ImportSpecifier: ["local"],
  LabeledStatement: ["body"],
  MetaProperty: [],
  ParenthesizedExpression: ["expression"],
  TSAsExpression: ["expression"],
  TSEnumBody: ["members"],
  TSEnumMember: ["initializer"],
  TSExportAssignment: ["expression"],
  TSInstantiationExpression: ["expression"],
  TSModuleBlock: ["body"],
  TSModuleDeclaration: ["body"],
  TSNonNullExpression: ["expression"],
  TSParameterProperty: ["parameter"],
  TSSatisfiesExpression: ["expression"],
  TSTypeAssertion: ["expression"],
};

/** Calls `visit` on a node's children, last first, so that a stack gives them back in order. */
export function eachChild(node: Node, visit: (child: Node) => void): void {
  // Babel keeps an enum's members on the enum; the other parsers have a body between.
  const keys = node.type === "TSEnumDeclaration" ? [node.body ? "body" : "members"] : CHILD_KEYS[node.type];
  if (!keys) return;
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
  for (let at = keys.length - 1; at >= 0; at--) {
    const key = keys[at]!;
    if ((key === "key" || key === "property") && !fields.computed) continue;
    const child = fields[key];
    if (!Array.isArray(child)) {
      if (child) visit(child);
      continue;
    }
    for (let index = child.length - 1; index >= 0; index--) {
      const item = child[index];
      if (item) visit(item);
    }
  }
}

/** Visits a subtree in source order, without recursion. `visit` returns false to skip a node's children. */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  const stack = [root];
  const push = (child: Node): void => void stack.push(child);
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (visit(node) !== false) eachChild(node, push);
  }
}
