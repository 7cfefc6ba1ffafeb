import type { Edit, SourceFile, Span } from "../api.js";
import { indentAt, lineEnd, lineOf, lineStart, newlineOf, nextLineStart, startsLine } from "../syntax/lines.js";
import { isWrapper, type Node, type Origin } from "../syntax/nodes.js";
import { outlineOf } from "../syntax/outline.js";
import { commentsIn, spaceBefore, tokenAfter, tokenBefore } from "../syntax/trivia.js";
import { insert, replaceSpan } from "./edit.js";

/** The properties of an object, the elements of an array or the arguments of a call. */
function itemsOf(list: Node | undefined): readonly (Node | null)[] | undefined {
  if (list?.type === "ObjectExpression" || list?.type === "ObjectPattern") return list.properties;
  if (list?.type === "ArrayExpression") return list.elements;
  return list?.type === "CallExpression" || list?.type === "NewExpression" ? list.arguments : undefined;
}

/** An item with the parentheses around it. */
function outerSpan(file: SourceFile, item: Node, list: Node): Span {
  let [start, end] = item.range;
  for (let close = tokenAfter(file, end); file.text[close] === ")" && close + 1 < list.range[1];) {
    [start, end] = [tokenBefore(file, start) - 1, close + 1];
    close = tokenAfter(file, end);
  }
  return { start, end };
}

/** Deletes a span, with the spaces after it, and its line if nothing else stands there. Comments stay. */
export function removeSpan(file: SourceFile, { start, end }: Span): Edit {
  while (/[ \t]/.test(file.text[end] ?? "")) end++;
  const endsLine = end === lineEnd(file, end);
  if (commentsIn(file, { start, end }).length > 0 || !endsLine) return replaceSpan(file, { start, end }, "");
  if (!startsLine(file, start)) return { path: file.path, start: spaceBefore(file, start), end, text: "" };
  return { path: file.path, start: lineStart(file, start), end: nextLineStart(file, end), text: "" };
}

/** Removes a property, element or argument, with its comma. */
export function removeItem({ node, file }: Origin): Edit[] | undefined {
  const { parents } = outlineOf(file);
  while (parents.has(node) && isWrapper(parents.get(node)!)) node = parents.get(node)!;
  const list = parents.get(node);
  const items = itemsOf(list);
  if (!list || !items?.includes(node)) return undefined;
  const { start, end } = outerSpan(file, node, list);
  const [before, after] = [tokenBefore(file, start), tokenAfter(file, end)];
  const last = file.text[after] === "," ? after + 1 : end;
  const inside = { start: before, end: list.range[1] - 1 };
  if (items.length === 1 && commentsIn(file, inside).length === 0) return [replaceSpan(file, inside, "")];
  if (last > end || items.length === 1) return [removeSpan(file, { start, end: last })];
  const comma = { start: before - 1, end: before };
  const isBare = commentsIn(file, { start: before, end: after }).length === 0;
  if (isBare) return [replaceSpan(file, { ...comma, end }, "")];
  return [replaceSpan(file, comma, ""), removeSpan(file, { start, end })];
}

/** Adds properties, elements or arguments at the end, laid out like those that are there. */
export function appendItems({ node: list, file }: Origin, texts: readonly string[]): Edit[] | undefined {
  const items = itemsOf(list);
  const close = list.range[1] - 1;
  if (!items || !/[)\]}]/.test(file.text[close]!)) return undefined;
  const last = items.at(-1);
  if (!last) return [fill({ node: list, file }, texts)];
  const { start, end } = outerSpan(file, last, list);
  const next = tokenAfter(file, end);
  const hasComma = file.text[next] === ",";
  if (!startsLine(file, start) || lineOf(file, close) === lineOf(file, end)) {
    return [insert(file, end, texts.map((text) => `, ${text}`).join(""))];
  }
  const lead = newlineOf(file) + indentAt(file, start);
  const lines = texts.map((text) => lead + text).join(",") + (hasComma ? "," : "");
  // A comment after the last item belongs to it, and stays on its line.
  const comment = commentsIn(file, { start: end, end: close }).at(-1);
  const at = Math.max(comment?.end ?? 0, hasComma ? next + 1 : end);
  if (hasComma) return [insert(file, at, lines)];
  return at === end ? [insert(file, end, `,${lines}`)] : [insert(file, end, ","), insert(file, at, lines)];
}

/** Adds a property or element at the start, on a line of its own if the first one has that. */
export function prependItem(list: Origin, text: string): Edit[] | undefined {
  const { node, file } = list;
  if (!itemsOf(node)?.[0]) return appendItems(list, [text]);
  const first = tokenAfter(file, node.range[0] + 1);
  const lead = startsLine(file, first) ? newlineOf(file) + indentAt(file, first) : " ";
  return [insert(file, node.range[0] + 1, `${lead}${text},${/\s/.test(file.text[node.range[0] + 1]!) ? "" : " "}`)];
}

/** Several properties get a line each. */
function fill({ node, file }: Origin, texts: readonly string[]): Edit {
  const close = node.range[1] - 1;
  const start = spaceBefore(file, close);
  const outer = indentAt(file, node.range[0]);
  const edit = { path: file.path, start, end: close };
  const isObject = node.type === "ObjectExpression";
  if (!(isObject && texts.length > 1) && lineOf(file, start) === lineOf(file, close)) {
    return { ...edit, text: isObject ? ` ${texts.join(", ")} ` : texts.join(", ") };
  }
  const lead = newlineOf(file) + outer;
  return { ...edit, text: texts.map((text) => lead + indentStep(file) + text).join(",") + lead };
}

/** One level of a file's indentation. */
export function indentStep(file: SourceFile): string {
  const [, outer, inner] = /^([ \t]*)\S.*\{\r?\n([ \t]+)\S/m.exec(file.text.slice(0, 10_000)) ?? [];
  return inner?.slice(outer!.length) || "  ";
}
