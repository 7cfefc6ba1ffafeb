import type { Env } from "../../evaluate/env.js";
import { INTEROP } from "../../evaluate/calls.js";
import { calleeName, stringIn, unwrap, writtenName, type Node } from "../../syntax/nodes.js";

/** What an expression such as `fs.promises.readFile` names: a module, and the members that lead on from it. */
interface Imported {
  /** Without `node:`. For a global it is `globalThis`. */
  specifier: string;
  path: string[];
}

/** The import or global that an expression starts from. Unlike `evaluate`, this loads no file. */
function importedBy(expression: Node, env: Env, seen = new Set<Node>()): Imported | undefined {
  const node = unwrap(expression);
  const from = (inner: Node | null | undefined, name?: string): Imported | undefined => {
    const outer = inner && !seen.has(inner) ? importedBy(inner, env, seen.add(inner)) : undefined;
    return outer && name !== undefined && name !== "default" ? { ...outer, path: [...outer.path, name] } : outer;
  };
  switch (node.type) {
    case "SequenceExpression":
      return from(node.expressions.at(-1));
    case "AwaitExpression":
      return from(node.argument);
    case "MemberExpression":
      return from(node.object, writtenName(node.property, node.computed) ?? "");
    case "ImportExpression":
      return moduleNamed(node.source);
    case "CallExpression":
      if (calleeName(node) === "require") return moduleNamed(node.arguments[0]);
      return INTEROP.test(calleeName(node) ?? "") ? from(node.arguments[0]) : undefined;
    case "Identifier": {
      const { bindings, parents } = env.outline;
      const binding = bindings.get(node);
      if (!binding)
        return /^(module|exports)$/.test(node.name) ? undefined : { specifier: "globalThis", path: [node.name] };
      const { declaration, id } = binding;
      const statement = parents.get(declaration);
      if (statement?.type === "ImportDeclaration") {
        const name = declaration.type === "ImportSpecifier" ? writtenName(declaration.imported) : undefined;
        return moduleNamed(statement.source, name);
      }
      if (declaration.type !== "VariableDeclarator") return undefined;
      const property = parents.get(id);
      if (property === declaration) return from(declaration.init);
      const isTaken = property?.type === "Property" && parents.get(property) === declaration.id;
      return isTaken ? from(declaration.init, writtenName(property.key, property.computed) ?? "") : undefined;
    }
    default:
      return undefined;
  }
}

function moduleNamed(source: Node | undefined, name = "default"): Imported | undefined {
  const specifier = stringIn(source)?.replace(/^node:/, "");
  return specifier === undefined ? undefined : { specifier, path: name === "default" ? [] : [name] };
}

/** A callee's full name, such as `path.resolve` or `globalThis.parseInt`. Empty unless it is imported or global. */
export function qualifiedName(callee: Node, env: Env): string {
  const imported = importedBy(callee, env);
  return imported ? [imported.specifier, ...imported.path].join(".") : "";
}

/** Whether a callee is a global or belongs to another package. A package of the same workspace is not foreign. */
export function isForeign(callee: Node, env: Env): boolean {
  const specifier = importedBy(callee, env)?.specifier;
  if (specifier === undefined || specifier.startsWith(".")) return false;
  const path = specifier === "globalThis" ? undefined : env.evaluation.loader.resolve(specifier, env.file.path);
  return path === undefined || /[\\/]node_modules[\\/]/.test(path);
}
