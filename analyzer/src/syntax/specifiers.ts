import type { SourceFile } from "../api.js";
import { walk } from "./children.js";
import { calleeName, programOf, stringIn, type Node } from "./nodes.js";

/** What a file imports at run time, in any way and under any condition, with the string that names it. */
export function specifiersIn(file: SourceFile): { specifier: string; node: Node }[] {
  const strings: (Node | undefined)[] = [];
  walk(programOf(file), (node) => {
    if (node.type === "CallExpression" && calleeName(node) === "require") strings.push(node.arguments[0]);
    else if (node.type === "TSExternalModuleReference") strings.push(node.expression);
    else if ("source" in node && node.source && !("importKind" in node && node.importKind === "type")) {
      strings.push(node.source);
    }
    return true;
  });
  return strings.flatMap((node) => {
    const specifier = stringIn(node);
    return node && specifier !== undefined ? { specifier, node } : [];
  });
}
