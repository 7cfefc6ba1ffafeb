import type { Edit } from "../api.js";
import { indentAt, lineEnd, lineOf, newlineOf } from "../syntax/lines.js";
import type { ClassNode, Origin } from "../syntax/nodes.js";
import { commentsIn, tokenAfter } from "../syntax/trivia.js";
import { insert, type Change } from "./edit.js";
import { indentStep, removeItem, removeSpan } from "./lists.js";

/** Where a class member has a modifier such as `static`. */
export function modifierAt({ node, file }: Origin, modifier: string): number | undefined {
  const end = "key" in node ? node.key.range[0] : node.range[0];
  const decorators = "decorators" in node ? node.decorators : undefined;
  let offset = tokenAfter(file, decorators?.at(-1)?.range[1] ?? node.range[0]);
  while (offset < end) {
    const [word = ""] = /^\w+/.exec(file.text.slice(offset, end)) ?? [];
    if (word === modifier) return offset;
    offset = tokenAfter(file, offset + (word.length || 1));
  }
  return undefined;
}

export function removeModifier(member: Origin, modifier: string): Edit | undefined {
  const { path, text } = member.file;
  const start = modifierAt(member, modifier);
  if (start === undefined) return undefined;
  const end = start + modifier.length;
  return { path, start, end: text[end] === " " ? end + 1 : end, text: "" };
}

/** Deletes a class's field or an object's property. */
export function removeMember(member: Origin): Change {
  const { node, file } = member;
  if (node.type === "PropertyDefinition") return removeSpan(file, { start: node.range[0], end: node.range[1] });
  return node.type === "Property" ? removeItem(member) : undefined;
}

/** Adds a member at the top of a class. */
export function prependMember({ node, file }: Origin<ClassNode>, text: string): Edit {
  const [open, end] = node.body.range;
  const first = node.body.body[0]?.range[0];
  if (lineOf(file, first ?? end - 1) === lineOf(file, open)) {
    return insert(file, open + 1, /\s/.test(file.text[open + 1]!) ? ` ${text}` : ` ${text} `);
  }
  const indent = first === undefined ? indentAt(file, open) + indentStep(file) : indentAt(file, first);
  const offset = commentsIn(file, { start: open, end: lineEnd(file, open) }).at(-1)?.end ?? open + 1;
  return insert(file, offset, newlineOf(file) + indent + text);
}
