import type { SourceFile } from "../api.js";
import { calleeName, isFunction, programOf, stringIn, unwrap, writtenName, type Node, type NodeOf } from "./nodes.js";
import { alwaysRuns, outlineOf, type Outline } from "./outline.js";

/** Where an export's value comes from. */
export type Export =
  | { kind: "value"; node: Node }
  | { kind: "getter"; node: Node }
  /** Without a name, the other module itself. */
  | { kind: "import"; node: Node; specifier: string; name?: string | undefined }
  | { kind: "unknown"; node: Node };

/** What a module offers, as ES exports or as CommonJS, written by hand or by a compiler. */
export interface Exports {
  named: Map<string, Export>;
  /** The specifiers of `export *`. */
  stars: string[];
  /** What `module.exports` is set to. */
  whole?: Export;
}

const tables = new WeakMap<SourceFile, Exports>();

export function exportsOf(file: SourceFile): Exports {
  let exports = tables.get(file);
  if (!exports) {
    exports = exportsIn(programOf(file).body);
    if (file.text.includes("exports")) readCommonJs(exports, programOf(file), outlineOf(file));
    if (/\.json$/i.test(file.path)) exports.whole = exports.named.get("default");
    tables.set(file, exports);
  }
  return exports;
}

/** The ES exports among the statements of a module or namespace. */
export function exportsIn(statements: readonly Node[]): Exports {
  const exports: Exports = { named: new Map(), stars: [] };
  const local = (name: string, node: Node): unknown => exports.named.set(name, { kind: "value", node });
  for (const node of statements) {
    if (node.type === "ExportDefaultDeclaration") local("default", node.declaration);
    else if (node.type === "TSExportAssignment") exports.whole = { kind: "value", node: node.expression };
    else if (node.type === "ExportAllDeclaration" && node.exportKind !== "type") {
      const specifier = node.source.value;
      if (node.exported) exports.named.set(writtenName(node.exported)!, { kind: "import", node, specifier });
      else exports.stars.push(specifier);
    } else if (node.type === "ExportNamedDeclaration" && node.exportKind !== "type") {
      for (const id of declaredBy(node.declaration)) local(id.name, id);
      for (const item of node.specifiers) {
        const name = writtenName(item.exported)!;
        if (!node.source) local(name, item.local);
        else {
          const original = item.local && writtenName(item.local);
          exports.named.set(name, { kind: "import", node: item, specifier: node.source.value, name: original });
        }
      }
    }
  }
  return exports;
}

function declaredBy(node: Node | null | undefined): NodeOf<"Identifier">[] {
  switch (node?.type) {
    case "Identifier":
      return [node];
    case "VariableDeclaration":
      return node.declarations.flatMap(({ id }) => declaredBy(id));
    case "ObjectPattern":
      return node.properties.flatMap((item) => declaredBy(item.type === "Property" ? item.value : item.argument));
    case "ArrayPattern":
      return node.elements.flatMap(declaredBy);
    case "AssignmentPattern":
      return declaredBy(node.left);
    case "ClassDeclaration":
    case "FunctionDeclaration":
    case "TSEnumDeclaration":
    case "TSModuleDeclaration":
      return declaredBy(node.id);
    default:
      return [];
  }
}

/** Whether a node is CommonJS's `exports` or `module.exports`. */
export function isExportsObject(node: Node, { bindings }: Outline): boolean {
  if (node.type === "Identifier") return node.name === "exports" && !bindings.has(node);
  if (node.type !== "MemberExpression" || writtenName(node.property, node.computed) !== "exports") return false;
  return node.object.type === "Identifier" && node.object.name === "module" && !bindings.has(node.object);
}

function readCommonJs(exports: Exports, program: Node, outline: Outline): void {
  const { globals, parents } = outline;
  const objects = [...(globals.get("exports") ?? []), ...(globals.get("module") ?? []).map((id) => parents.get(id)!)];
  const assigned = (target: Node, earlier: Export | undefined): Export | undefined => {
    const node = parents.get(target);
    if (node?.type !== "AssignmentExpression" || node.left !== target || isPlaceholder(node.right)) return earlier;
    // esbuild lists the names for Node in `0 && (module.exports = …)`, which never runs.
    const guard = parents.get(node);
    if (guard?.type === "LogicalExpression" && guard.left.type === "Literal") return earlier;
    const sure = !earlier && node.operator === "=" && alwaysRuns(node, program, outline);
    return sure ? { kind: "value", node: node.right } : { kind: "unknown", node };
  };

  for (const object of objects.filter((node) => isExportsObject(node, outline))) {
    const use = parents.get(object)!;
    if (use.type === "MemberExpression" && use.object === object) {
      const name = writtenName(use.property, use.computed);
      const entry = name === undefined ? undefined : assigned(use, exports.named.get(name));
      if (entry) exports.named.set(name!, entry);
    } else if (use.type === "CallExpression") readHelper(use, exports);
    else if (object.type === "MemberExpression") exports.whole = assigned(object, exports.whole);
  }

  const whole = exports.whole?.node;
  if (whole?.type === "CallExpression" && calleeName(whole) === "__toCommonJS" && whole.arguments[0]) {
    delete exports.whole;
    for (const id of outline.bindings.get(whole.arguments[0])?.references ?? []) {
      const use = parents.get(id);
      if (use?.type === "CallExpression") readHelper(use, exports);
    }
  }
}

/** Compilers start with `exports.a = exports.b = void 0`. */
function isPlaceholder(node: Node): boolean {
  while (node.type === "AssignmentExpression") node = node.right;
  return node.type === "UnaryExpression" && node.operator === "void";
}

function readHelper(call: NodeOf<"CallExpression">, exports: Exports): void {
  const helper = calleeName(call);
  const [, second, third] = call.arguments;
  if (helper === "__exportStar" || helper === "__reExport") {
    for (const argument of call.arguments) {
      const specifier = argument.type === "CallExpression" ? stringIn(argument.arguments[0]) : undefined;
      if (specifier !== undefined) exports.stars.push(specifier);
    }
  } else if (helper === "defineProperty") {
    const name = stringIn(second);
    for (const [key, node] of propertiesOf(third)) {
      if (name === undefined || (key !== "get" && key !== "value")) continue;
      exports.named.set(name, { kind: key === "get" ? "getter" : "value", node });
    }
  } else if (helper === "__export" || helper === "_export") {
    for (const [name, node] of propertiesOf(second)) {
      if (isFunction(node)) exports.named.set(name, { kind: "getter", node });
    }
  }
}

function propertiesOf(node: Node | undefined): [string, Node][] {
  if (node?.type !== "ObjectExpression") return [];
  return node.properties.flatMap((property) => {
    const name = property.type === "Property" ? writtenName(property.key, property.computed) : undefined;
    return property.type === "Property" && name !== undefined ? [[name, unwrap(property.value)] as [string, Node]] : [];
  });
}
