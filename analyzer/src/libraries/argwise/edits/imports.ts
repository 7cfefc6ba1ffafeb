import type { Edit } from "../../../api.js";
import { argwiseName } from "../builders.js";
import { combine, insert, replace, replaceSpan, type Change } from "../../../edits/edit.js";
import { quoted } from "../../../edits/strings.js";
import { topAt, type Env } from "../../../evaluate/env.js";
import { evaluate } from "../../../evaluate/evaluate.js";
import { memberOf } from "../../../evaluate/members.js";
import { importModule } from "../../../evaluate/modules.js";
import { exportPath, type CallValue, type Value } from "../../../evaluate/value.js";
import { indentAt, newlineOf, nextLineStart, startsLine } from "../../../syntax/lines.js";
import { programOf, textOf, unwrap, writtenName, type CallNode, type Node } from "../../../syntax/nodes.js";
import type { Binding } from "../../../syntax/scopes.js";
import { tokenAfter } from "../../../syntax/trivia.js";

/** How a file can write one of argwise's functions, once the edits are made. */
export interface Mention {
  text: string;
  edits: Edit[];
}

/** The list of names that brings a binding: an import's, or a pattern that takes a module apart. */
interface NameList {
  item: Node;
  items: readonly Node[];
  source: Value;
  /** What stands between an export's name and another local one. */
  joint: string;
}

function listOf({ id }: Binding, top: Env): NameList | undefined {
  const { parents } = top.outline;
  const item = parents.get(id)!;
  const list = parents.get(item);
  if (item.type === "ImportSpecifier" && list?.type === "ImportDeclaration") {
    return { item, items: list.specifiers, source: importModule(list.source.value, id, top), joint: " as " };
  }
  const declarator = list?.type === "ObjectPattern" ? parents.get(list) : undefined;
  if (list?.type !== "ObjectPattern" || declarator?.type !== "VariableDeclarator" || !declarator.init) return undefined;
  return { item, items: list.properties, source: evaluate(declarator.init, top), joint: ": " };
}

/** The local name under which the list already brings an export. */
function importedAs(name: string, { outline }: Env, { items }: NameList): string | undefined {
  const ids = items.flatMap((item) => {
    if (item.type === "ImportSpecifier") return writtenName(item.imported) === name ? [item.local as Node] : [];
    return item.type === "Property" && writtenName(item.key, item.computed) === name ? [item.value] : [];
  });
  return ids.map((id) => outline.bindings.get(id)?.id.name).find(Boolean);
}

/**
 * Brings in one of argwise's functions in the way that an existing call got its own. With `replaces`, that call's
 * callee is about to go, and its import goes too unless something else uses it.
 */
export function mentionLike(call: CallNode, name: string, top: Env, replaces = false): Mention | undefined {
  const { file, outline } = top;
  const callee = unwrap(call.callee);
  if (callee.type === "MemberExpression") {
    const isThere = argwiseName(memberOf(evaluate(callee.object, top), name)) === name;
    return isThere ? { text: `${textOf({ node: callee.object, file })}.${name}`, edits: [] } : undefined;
  }
  const binding = outline.bindings.get(callee);
  const list = binding && listOf(binding, top);
  if (!list) return undefined;
  const { item, source, joint } = list;
  const isFreed = replaces && binding.references.length === 1;
  const known = importedAs(name, top, list);
  if (known) return { text: known, edits: isFreed ? [removeName(list, top)] : [] };

  const [text, specifier] = localName(name, joint, top);
  if (argwiseName(memberOf(source, name)) !== name) {
    const direct = mentionByImport(name, top);
    return direct && { ...direct, edits: [...direct.edits, ...(isFreed ? [removeName(list, top)] : [])] };
  }
  if (isFreed) return { text, edits: [replace({ node: item, file }, specifier)] };
  const [start] = item.range;
  const gap = startsLine(file, start) ? newlineOf(file) + indentAt(file, start) : " ";
  return { text, edits: [insert(file, start, `${specifier},${gap}`)] };
}

/** Brings in one of argwise's exports with an `import`. Undefined in a file that is no ES module. */
export function mentionByImport(name: string, top: Env, from = "argwise"): Mention | undefined {
  const { file } = top;
  const { body } = programOf(file);
  const imports = body.filter((node) => node.type === "ImportDeclaration");
  for (const item of imports.flatMap(({ specifiers }) => specifiers)) {
    const isNamed = item.type === "ImportSpecifier" && writtenName(item.imported) === name;
    if (isNamed && exportPath(evaluate(item.local, top), from) === name) return { text: item.local.name, edits: [] };
  }
  if (!/\.m?tsx?$/i.test(file.path) && !body.some(({ type }) => /^(Import|Export)/.test(type))) return undefined;
  const [text, specifier] = localName(name, " as ", top);
  const offset = imports[0]?.range[0] ?? (file.text.startsWith("#!") ? nextLineStart(file, 0) : 0);
  const line = `import { ${specifier} } from ${quoted(file, from)};${newlineOf(file)}`;
  return { text, edits: [insert(file, offset, line)] };
}

/** A name for an export that the file does not use, and the item of a list that binds it. */
function localName(name: string, joint: string, { outline }: Env): [text: string, specifier: string] {
  if (!outline.names.has(name) && !outline.globals.has(name)) return [name, name];
  const text = `argwise${name[0]!.toUpperCase()}${name.slice(1)}`;
  return [text, name + joint + text];
}

function removeName({ item, items }: NameList, { file }: Env): Edit {
  const at = items.indexOf(item);
  const [start, end] = item.range;
  const [before, after] = [items[at - 1], items[at + 1]];
  if (after) return replaceSpan(file, { start, end: after.range[0] }, "");
  if (before?.type === item.type) return replaceSpan(file, { start: before.range[1], end }, "");
  const next = tokenAfter(file, end);
  return replaceSpan(file, { start, end: file.text[next] === "," ? next + 1 : end }, "");
}

/** Makes each call use another of argwise's builders. Only a lone call's import goes with it, so that no edits meet. */
export function changeBuilders(names: ReadonlyMap<CallValue, string>, { evaluation }: Env): Change {
  const imports = new Map<string, Edit[]>();
  const callees = [...names].map(([{ node, file }, name]) => {
    if (node.type !== "CallExpression") return undefined;
    const mention = mentionLike(node, name, topAt(evaluation, file.path)!, names.size === 1);
    if (mention) imports.set(mention.text, mention.edits);
    return mention && replace({ node: node.callee, file }, mention.text);
  });
  return combine(...imports.values(), ...callees);
}
