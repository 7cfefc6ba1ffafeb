import type { SourceFile } from "../../api.js";
import { topAt, type Env, type Evaluation } from "../../evaluate/env.js";
import type { Field } from "../../model/field.js";
import { walk } from "../../syntax/children.js";
import { calleeName, programOf, stringIn, textOf, writtenName, type Node, type Origin } from "../../syntax/nodes.js";
import { useOf } from "../../syntax/outline.js";
import { specifiersIn } from "./importers.js";
import { sourcesOf } from "./sources.js";
import type { Visit } from "./trace.js";
import { traceOfValue } from "./value-trace.js";

const LOOKUP = /process\.argv\.includes\(/;
const EDITED = /argv(\.slice\(\d*\))?\)?\s*(\.(splice|filter|pop|shift)\(|\[[^\]]*\]\s*=[^=])|process\.argv\s*=[^=]/;
/** How often a list that is made from the arguments is made into yet another. */
const MAX_SLICES = 4;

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
    return isNamed || lists.some((list) => isPassedOn({ node: list, at: { env: top } }));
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

/** Whether the arguments, or some of them, go into another command line or to a call that starts a process. */
function isPassedOn(list: Visit, depth = 0): boolean {
  return traceOfValue(list).ends.some(({ node, at }) => {
    const { outline } = at.env;
    const { parent } = useOf(node, outline);
    if (parent?.type === "SpreadElement") return true;
    const call = parent?.type === "MemberExpression" ? outline.parents.get(parent) : parent;
    if (call?.type !== "CallExpression") return false;
    const name = calleeName(call) ?? "";
    if (/^(spawn|fork|exec)/.test(name)) return true;
    const givesList = /^(slice|filter|concat|map|join|hideBin)$/.test(name);
    return givesList && depth < MAX_SLICES && isPassedOn({ node: call, at }, depth + 1);
  });
}

/** A flag that a file looks for by itself, as in `process.argv.includes("--fast")`. */
export interface Lookup extends Origin {
  flag: string;
}

/**
 * The flags that are looked for in some files and in those that they import. One that the program acts on by ending the
 * run is left out, since the parser never sees it, and so are all if the arguments are edited or passed on.
 */
export function lookupsAround(files: readonly SourceFile[], evaluation: Evaluation): Lookup[] {
  const { loader } = evaluation;
  const imported = files.flatMap(({ path, text }) =>
    specifiersIn(text).flatMap((specifier) => (specifier.startsWith(".") && loader.resolve(specifier, path)) || []),
  );
  const paths = [...new Set([...files.map(({ path }) => path), ...imported])];
  const texts = paths.map((path) => loader.readText?.(path) ?? "");
  if (!texts.some((text) => LOOKUP.test(text)) || texts.some((text) => EDITED.test(text))) return [];
  const lookups: Lookup[] = [];
  for (const path of paths.filter((_, index) => LOOKUP.test(texts[index]!))) {
    const env = topAt(evaluation, path);
    if (!env) continue;
    const { outline, file } = env;
    for (const list of argumentListsIn(env)) {
      const call = outline.parents.get(useOf(list, outline).parent!);
      if (call?.type !== "CallExpression" || calleeName(call) !== "includes") continue;
      const [node] = call.arguments;
      const flag = stringIn(node);
      if (!node || !flag?.startsWith("--") || flag === "--") continue;
      const { ends, isLost } = traceOfValue({ node: call, at: { env } });
      if (!isLost && !ends.some(endsRun)) lookups.push({ node, file, flag });
    }
  }
  return lookups;
}

/** Whether a value decides an `if` that has another way out of the program. */
function endsRun({ node, at: { env } }: Visit): boolean {
  let parent = useOf(node, env.outline).parent;
  while (parent && !parent.type.endsWith("Statement")) parent = env.outline.parents.get(parent);
  return parent?.type === "IfStatement" && /\b(exit|return|throw)\b/.test(textOf({ node: parent, file: env.file }));
}
