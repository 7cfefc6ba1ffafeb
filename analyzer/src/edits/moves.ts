import type { Edit, Span } from "../api.js";
import { indentAt, lineEnd, lineOf, newlineOf, startsLine } from "../syntax/lines.js";
import type { Origin } from "../syntax/nodes.js";
import { commentBefore, commentsIn, spaceBefore, tokenAfter, tokenBefore } from "../syntax/trivia.js";

/** A member or statement that has its lines to itself, with the comments above and beside it. */
function blockOf({ node, file }: Origin): Span | undefined {
  let [start, end] = node.range;
  if (!startsLine(file, start) || tokenAfter(file, end) < lineEnd(file, end)) return undefined;
  end = commentsIn(file, { start: end, end: lineEnd(file, end) }).at(-1)?.end ?? end;
  for (let above = commentBefore(file, start); above; above = commentBefore(file, start)) {
    if (!startsLine(file, above.start) || lineOf(file, above.end) + 1 < lineOf(file, start)) break;
    start = above.start;
  }
  return { start, end };
}

function spanOf({ node }: Origin): Span {
  return { start: node.range[0], end: node.range[1] };
}

/** On a shared line, a member or statement needs the semicolon that it could do without where it stood. */
function inlineText({ node, file }: Origin): string {
  const text = file.text.slice(...node.range);
  return /^(PropertyDefinition|ExpressionStatement)$/.test(node.type) ? text.replace(/;?$/, ";") : text;
}

/** Swaps two members, statements, properties or expressions. Those on lines of their own take their comments along. */
export function swap(a: Origin, b: Origin): Edit[] | undefined {
  if (a.file !== b.file) return undefined;
  const { path, text } = a.file;
  const [first, second] = [blockOf(a), blockOf(b)];
  const isListed = a.node.type !== "PropertyDefinition" && a.node.type !== "ExpressionStatement";
  if (!first || !second || isListed) {
    return [
      { path, ...spanOf(a), text: inlineText(b) },
      { path, ...spanOf(b), text: inlineText(a) },
    ];
  }
  return [
    { path, ...first, text: text.slice(second.start, second.end) },
    { path, ...second, text: text.slice(first.start, first.end) },
  ];
}

/** Moves a class member or statement in front of an earlier one. */
export function moveBefore(moved: Origin, target: Origin): Edit[] | undefined {
  const { file } = moved;
  if (file !== target.file || moved.node.range[0] < target.node.range[1]) return undefined;
  const [from, to] = [blockOf(moved), blockOf(target)];
  const { path } = file;
  if (from && to) {
    const text = file.text.slice(from.start, from.end) + newlineOf(file) + indentAt(file, to.start);
    return [
      { path, start: to.start, end: to.start, text },
      { path, start: spaceBefore(file, from.start), end: from.end, text: "" },
    ];
  }
  const [start, end] = moved.node.range;
  const isAfterComment = tokenBefore(file, start) < spaceBefore(file, start);
  const keepsBreak = isAfterComment || startsLine(file, start);
  return [
    { path, start: target.node.range[0], end: target.node.range[0], text: `${inlineText(moved)} ` },
    { path, start: keepsBreak ? start : spaceBefore(file, start), end, text: "" },
  ];
}
