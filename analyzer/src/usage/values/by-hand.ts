import { topAt, type Env, type Evaluation } from "../../evaluate/env.js";
import type { Field } from "../../model/field.js";
import { walk } from "../../syntax/children.js";
import { calleeName, programOf, stringIn, writtenName, type Node } from "../../syntax/nodes.js";
import { useOf } from "../../syntax/outline.js";
import { sourcesOf } from "./sources.js";

/** Whether the program may find an option in `process.argv` by itself, or hands its arguments to another process. */
export function isReadByHand({ names, site }: Field, evaluation: Evaluation): boolean {
  const { loader } = evaluation;
  const folder = loader.packageOf?.(site.file.path)?.folder;
  const sources = (folder !== undefined && sourcesOf(folder, site.file.path, loader)) || [];
  const spellings = names.map(({ spelling }) => spelling);
  const paths = sources.filter((path) => {
    const text = loader.readText?.(path) ?? "";
    return text.includes("argv") && spellings.some((spelling) => text.includes(spelling));
  });
  const declarations = names.map(({ at }) => at.node);
  return [...new Set([site.file.path, evaluation.file.path, ...paths])].some((path) => {
    const top = topAt(evaluation, path);
    const lists = top ? argumentListsIn(top) : [];
    if (!top || lists.length === 0) return false;
    let isNamed = false;
    walk(programOf(top.file), (node) => {
      const text = declarations.includes(node) ? undefined : stringIn(node);
      isNamed ||= text !== undefined && spellings.includes(text.replace(/=$/, ""));
    });
    return isNamed || lists.some((list) => isPassedOn(list, top));
  });
}

/** Each `process.argv` of a file, and each `argv` that it imports. */
function argumentListsIn({ file }: Env): Node[] {
  const lists: Node[] = [];
  walk(programOf(file), (node) => {
    const isProcess =
      node.type === "MemberExpression" && node.object.type === "Identifier" && node.object.name === "process";
    if (isProcess && writtenName(node.property, node.computed) === "argv") lists.push(node);
    if (node.type === "ImportSpecifier" && writtenName(node.imported) === "argv") lists.push(node);
  });
  return lists;
}

/** Whether the arguments stand in a call that starts a process. */
function isPassedOn(list: Node, { outline }: Env): boolean {
  for (
    let node = useOf(list, outline).parent;
    node && !node.type.endsWith("Statement");
    node = outline.parents.get(node)
  ) {
    if (node.type === "CallExpression" && /^(spawn|fork|exec)/.test(calleeName(node) ?? "")) return true;
  }
  return false;
}
