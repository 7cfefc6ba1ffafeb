import { itemAt, primitive, slotWith, stringOf, unknown, type ExternalValue, type Value } from "../evaluate/value.js";
import { evaluate } from "../evaluate/evaluate.js";
import { unwrap, writtenName, type Node, type Origin } from "../syntax/nodes.js";
import { listOf } from "./arrays.js";
import { originOf, type Frame, type Invocation } from "./state.js";

/** The absolute paths that code works out. They are no strings to others, so that none gets into a message or a model. */
const paths = new WeakMap<Value, string>();

function pathValue(path: string, origin: Origin): Value {
  const value = unknown(origin);
  paths.set(value, path);
  return value;
}

/** A string or a path. */
export function pathIn(value: Value): string | undefined {
  return paths.get(value) ?? stringOf(value);
}

export function folderOf(path: string): string {
  return /(^|[\\/])\.{0,2}$/.test(path) ? `${path}/..` : path.replace(/[\\/][^\\/]*$/, "");
}

/** `__dirname`, `import.meta.url` and their like. */
export function ownPath(node: Node, frame: Frame): Value | undefined {
  const { file, outline } = frame.env;
  const isMeta = node.type === "MemberExpression" && node.object.type === "MetaProperty";
  const isGlobal = node.type === "Identifier" && node.name.startsWith("__") && !outline.bindings.has(node);
  const name = isMeta ? writtenName(node.property, node.computed) : isGlobal ? node.name.slice(2) : undefined;
  if (name === "dirname") return pathValue(folderOf(file.path), originOf(node, frame));
  return name === "filename" || (isMeta && name === "url") ? pathValue(file.path, originOf(node, frame)) : undefined;
}

/** A template or a sum that starts with a path. Its parts have been run. */
export function joinedPath(node: Node, frame: Frame): Value | undefined {
  const { env } = frame;
  const parts: Node[] = [];
  let first = node;
  for (; first.type === "BinaryExpression" && first.operator === "+"; first = unwrap(first.left))
    parts.push(first.right);
  if (node.type === "TemplateLiteral" && node.quasis[0]?.value.cooked === "" && node.expressions[0]) {
    first = unwrap(node.expressions[0]);
    for (const [at, quasi] of node.quasis.entries())
      if (at > 0) parts.unshift(...node.expressions.slice(at, at + 1), quasi);
  }
  const start = env.values.get(first);
  if (first === node || !start || !paths.has(start)) return undefined;
  const texts = parts
    .reverse()
    .map((part) =>
      part.type === "TemplateElement" ? (part.value.cooked ?? undefined) : stringOf(evaluate(part, env)),
    );
  return texts.includes(undefined) ? undefined : pathValue(paths.get(start)! + texts.join(""), originOf(node, frame));
}

/** The functions of Node with which a program finds its own files. */
export function callPathFunction(
  { specifier, path }: ExternalValue,
  call: Invocation,
  frame: Frame,
): Value | undefined {
  if (!/^(path|url|fs|fs\/promises|globalThis)$/.test(specifier)) return undefined;
  const name = path.at(-1);
  const base = paths.get(itemAt(call.args, name === "URL" ? 1 : 0, true));
  if (base === undefined || call.args.open) return undefined;
  const texts = call.args.items.map((item) => pathIn(item.value()));
  if (name === "readdirSync" || name === "readdir")
    return texts.length === 1 ? listFolder(base, call, frame) : undefined;
  if (texts.includes(undefined)) return undefined;
  if (name === "join" || name === "resolve") return pathValue(texts.join("/"), call);
  if (name === "dirname") return pathValue(folderOf(base), call);
  if (name === "URL") return pathValue(`${folderOf(base)}/${texts[0]!}`, call);
  return name === "fileURLToPath" || name === "pathToFileURL" ? pathValue(base, call) : undefined;
}

/** What runs is built from TypeScript, so its folder has other names than the source's, and may have more. */
function listFolder(folder: string, call: Invocation, frame: Frame): Value {
  const { file } = frame.env;
  const isBuilt = /\.[cm]?tsx?$/.test(file.path) && !/\.ts["'`$]/.test(file.text);
  const entries = frame.flow.evaluation.loader.list?.(folder) ?? [];
  const names = entries.map(({ name }) => (isBuilt ? name.replace(/\.([cm]?)tsx?$/, ".$1js") : name));
  const items = names.map((name) => slotWith(primitive(name, call)));
  return listOf(items, isBuilt || names.length === 0, call, frame);
}
