import type { SourceFile } from "../api.js";
import { eachChild } from "./children.js";
import { isClass, isWrapper, programOf } from "./nodes.js";
import type { CallNode, ClassNode, FunctionNode, Identifier, Node, NodeOf } from "./nodes.js";
import { enter, lookUp, type Binding, type Scope } from "./scopes.js";

/** What one walk over a file's tree shows. Every reader shares it, so none needs a walk of its own. */
export interface Outline {
  /** Of every node but a key or member name that is not computed. */
  parents: ReadonlyMap<Node, Node>;
  /** What each identifier declares or mentions. A global has no entry. */
  bindings: ReadonlyMap<Node, Binding>;
  /** The mentions of each name that the file does not declare. */
  globals: ReadonlyMap<string, readonly Identifier[]>;
  /** The names of all bindings, in any scope. */
  names: ReadonlySet<string>;
  /** In source order. */
  classes: readonly ClassNode[];
  /** Calls and `new`, in the order in which they end: `a.b()` comes before `a.b().c()`. */
  calls: readonly CallNode[];
  returns: ReadonlyMap<FunctionNode, readonly NodeOf<"ReturnStatement">[]>;
}

const outlines = new WeakMap<SourceFile, Outline>();

export function outlineOf(file: SourceFile): Outline {
  let outline = outlines.get(file);
  if (!outline) outlines.set(file, (outline = trace(programOf(file))));
  return outline;
}

function trace(program: Node): Outline {
  const parents = new Map<Node, Node>();
  const bindings = new Map<Node, Binding>();
  const classes: ClassNode[] = [];
  const calls: CallNode[] = [];
  const returns = new Map<FunctionNode, NodeOf<"ReturnStatement">[]>();
  const mentions: [Identifier, Scope][] = [];

  let node: Node | undefined = program;
  let scope: Scope = { node, parent: undefined, owner: undefined, names: undefined };
  const nodes: Node[] = [];
  const scopes: Scope[] = [];
  const push = (child: Node): void => {
    parents.set(child, node!);
    if (child.type === "Literal") return;
    nodes.push(child);
    scopes.push(scope);
  };
  for (; node; node = nodes.pop(), scope = scopes.pop()!) {
    if (node.type === "Identifier") {
      if (!bindings.has(node)) mentions.push([node, scope]);
      continue;
    }
    if (node.type === "CallExpression" || node.type === "NewExpression") calls.push(node);
    else if (node.type === "ReturnStatement" && scope.owner) addTo(returns, scope.owner, node);
    else if (node.type === "ExportNamedDeclaration" && node.source) continue;
    else if (isClass(node)) classes.push(node);
    scope = enter(node, scope, bindings);
    eachChild(node, push);
  }

  const names = new Set<string>();
  for (const binding of bindings.values()) names.add(binding.id.name);
  // Declarations are hoisted, so a mention can be looked up only after the walk.
  const globals = new Map<string, Identifier[]>();
  for (const [id, where] of mentions) {
    const binding = lookUp(id.name, where);
    if (binding) bindings.set(id, binding).get(id)!.references.push(id);
    else addTo(globals, id.name, id);
  }
  calls.sort((a, b) => a.range[1] - b.range[1]);
  return { parents, bindings, globals, names, classes, calls, returns };
}

/** Appends an item to the list under a key. */
export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** What uses an expression's value, and the child by which it does, looking past wrappers such as `as const`. */
export function useOf(node: Node, { parents }: Outline): { parent: Node | undefined; child: Node } {
  let child = node;
  let parent = parents.get(child);
  while (parent && isWrapper(parent)) [child, parent] = [parent, parents.get(parent)];
  return { parent, child };
}

/** The nearest node around this one that passes a test. */
export function enclosing<T extends Node>(
  node: Node,
  outline: Outline,
  test: (node: Node) => node is T,
): T | undefined {
  let parent = outline.parents.get(node);
  while (parent && !test(parent)) parent = outline.parents.get(parent);
  return parent;
}

/** Whether an identifier or member is assigned, updated or deleted where it stands. */
export function isWritten(node: Node, outline: Outline): boolean {
  const { parent, child } = useOf(node, outline);
  switch (parent?.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === child;
    case "UnaryExpression":
      return parent.operator === "delete";
    case "Property":
      return parent.value === child && outline.parents.get(parent)?.type === "ObjectPattern";
    default:
      return parent?.type === "UpdateExpression" || parent?.type === "ArrayPattern" || parent?.type === "RestElement";
  }
}

const STRAIGHT = new Set([
  "AssignmentExpression",
  "BlockStatement",
  "ExportNamedDeclaration",
  "ExpressionStatement",
  "SequenceExpression",
  "VariableDeclaration",
  "VariableDeclarator",
]);

/** Whether an expression runs once whenever `scope` does: no branch, loop or function lies between them. */
export function alwaysRuns(node: Node, scope: Node, { parents }: Outline): boolean {
  let parent = parents.get(node);
  while (parent && parent !== scope && STRAIGHT.has(parent.type)) parent = parents.get(parent);
  return parent === scope;
}
