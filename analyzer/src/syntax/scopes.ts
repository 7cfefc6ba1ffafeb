import { isClass, isFunction, type FunctionNode, type Identifier, type Node } from "./nodes.js";

/** A variable, parameter, import, class, function, enum or namespace. */
export interface Binding {
  id: Identifier;
  /** The declarator, import specifier, class, function or enum. For a parameter, its function. */
  declaration: Node;
  /** The node whose scope holds it. */
  scope: Node;
  isParameter: boolean;
  /** Every other mention, in source order, assignments included. */
  references: Identifier[];
  /** Declared more than once, as `var` allows. */
  redeclared: boolean;
}

export interface Scope {
  node: Node;
  parent: Scope | undefined;
  /** The nearest function, if there is one. */
  owner: FunctionNode | undefined;
  names: Map<string, Binding> | undefined;
}

const BLOCKS = new Set([
  "BlockStatement",
  "CatchClause",
  "ForInStatement",
  "ForOfStatement",
  "ForStatement",
  "StaticBlock",
  "SwitchStatement",
  "TSModuleBlock",
]);

/** Records what a node declares in `bindings`, and returns the scope of its children. */
export function enter(node: Node, scope: Scope, bindings: Map<Node, Binding>): Scope {
  switch (node.type) {
    case "VariableDeclaration": {
      let home = scope;
      while (node.kind === "var" && home.parent && home.node !== home.owner) home = home.parent;
      for (const declarator of node.declarations) declare(declarator.id, declarator, home, bindings);
      return scope;
    }
    case "ImportSpecifier":
    case "ImportDefaultSpecifier":
    case "ImportNamespaceSpecifier":
      declare(node.local, node, scope, bindings);
      return scope;
    case "TSModuleDeclaration":
      // A namespace that merges with a class or function leaves the name to it.
      if (node.id.type === "Identifier" && !scope.names?.has(node.id.name)) declare(node.id, node, scope, bindings);
      return scope;
    case "ClassDeclaration":
    case "FunctionDeclaration":
    case "TSEnumDeclaration":
    case "TSImportEqualsDeclaration":
      if (node.id) declare(node.id, node, scope, bindings);
  }
  if (!isFunction(node) && !isClass(node) && !BLOCKS.has(node.type)) return scope;

  const inner: Scope = { node, parent: scope, owner: isFunction(node) ? node : scope.owner, names: undefined };
  if (node.type === "CatchClause" && node.param) declare(node.param, node, inner, bindings);
  if (isFunction(node)) for (const parameter of node.params) declare(parameter, node, inner, bindings, true);
  if ((node.type === "FunctionExpression" || node.type === "ClassExpression") && node.id) {
    if (!inner.names?.has(node.id.name)) declare(node.id, node, inner, bindings);
  }
  return inner;
}

function declare(
  target: Node,
  declaration: Node,
  scope: Scope,
  bindings: Map<Node, Binding>,
  isParameter = false,
): void {
  const targets = [target];
  for (let node = targets.pop(); node; node = targets.pop()) {
    if (node.type === "ObjectPattern") for (const property of node.properties) targets.push(property);
    else if (node.type === "ArrayPattern")
      for (const element of node.elements) targets.push(...(element ? [element] : []));
    else if (node.type === "Property") targets.push(node.value);
    else if (node.type === "AssignmentPattern") targets.push(node.left);
    else if (node.type === "RestElement") targets.push(node.argument);
    else if (node.type === "TSParameterProperty") targets.push(node.parameter);
    else if (node.type === "Identifier") {
      const names = (scope.names ??= new Map<string, Binding>());
      const earlier = names.get(node.name);
      if (earlier) earlier.redeclared = true;
      const binding = earlier ?? {
        id: node,
        declaration,
        scope: scope.node,
        isParameter,
        references: [],
        redeclared: false,
      };
      names.set(node.name, binding);
      bindings.set(node, binding);
    }
  }
}

export function lookUp(name: string, scope: Scope | undefined): Binding | undefined {
  for (; scope; scope = scope.parent) {
    const binding = scope.names?.get(name);
    if (binding) return binding;
  }
  return undefined;
}
