import type { SourceFile, Span } from "../api.js";
import { walk } from "../syntax/children.js";
import { holds, stringIn, type Node } from "../syntax/nodes.js";
import { outlineOf } from "../syntax/outline.js";
import { openQuote, recoverSyntax } from "../syntax/recover.js";
import { quoted } from "./strings.js";

/** Where the author is typing. As a span, it is the content of the string there, or else the word. */
export interface Caret extends Span {
  offset: number;
  /** The text as it is typed. */
  text: string;
  /** The same text, finished so that it parses. The two agree up to the offset. */
  file: SourceFile;
  /** The string or word at the offset. Undefined in the white space of an array or object. */
  token: Node | undefined;
  /** The quotation mark of the string. */
  quote: string | undefined;
  /** The array or object that the caret is directly in, if any. */
  container: Node | undefined;
  /** Whether a property's name goes here. */
  isKey: boolean;
}

/** A quick test, since editors ask at nearly every keystroke: only in a string, or where an entry or value starts. */
export function mayComplete(text: string, offset: number): boolean {
  const before = text.slice(Math.max(0, offset - 2000), offset);
  const lines = before.split(/[\r\n]/);
  if (openQuote(lines.at(-1)!)) return true;
  lines.push(lines.pop()!.replace(/(?<![\w$])[\w$]+$/, ""));
  const last = lines.findLast((line) => !/^\s*(\/\/|\/?\*|$)/.test(line)) ?? "";
  return /[[{,:](\s+\/\/.*|\s*\/\*.*\*\/)?\s*$/.test(last);
}

/** Undefined where nothing of ours could be written, as in a comment. */
export function caretAt({ path, text }: Pick<SourceFile, "path" | "text">, offset: number): Caret | undefined {
  const file = recoverSyntax(path, text, offset);
  const inComment = file?.ast.comments?.some(({ type, range: [start, end] }) => {
    return start < offset && (offset < end || (offset === end && String(type) === "Line"));
  });
  if (!file || inComment) return undefined;

  let node = innermost(file, offset);
  const { parents } = outlineOf(file);
  let parent = parents.get(node);
  if (node.type === "Property" && holds(node.key, offset)) [parent, node] = [node, node.key];
  const common = { offset, text, file, start: offset, end: offset };
  if (node.type === "ArrayExpression" || node.type === "ObjectExpression") {
    return { ...common, token: undefined, quote: undefined, container: node, isKey: node.type === "ObjectExpression" };
  }

  const isKey = parent?.type === "Property" && holds(parent.key, offset) && !parent.computed;
  const container = parent?.type === "Property" ? parents.get(parent) : parent;
  const [start, end] = node.range;
  const isAsTyped = text.slice(offset, end) === file.text.slice(offset, end);
  const placed = { ...common, token: node, container, isKey };
  if (stringIn(node) !== undefined) {
    if (offset === start || offset === end) return undefined;
    return { ...placed, quote: file.text[start], start: start + 1, end: isAsTyped ? end - 1 : offset };
  }
  if (node.type !== "Identifier" && node.type !== "Literal") return undefined;
  return { ...placed, quote: undefined, start, end: isAsTyped ? end : offset };
}

function innermost(file: SourceFile, offset: number): Node {
  let found = file.ast as unknown as Node;
  walk(found, (node) => {
    const isBracketed = node.type === "ArrayExpression" || node.type === "ObjectExpression";
    const isOutside = !holds(node, offset) || (isBracketed && node.range.includes(offset));
    if (isOutside && node.type !== "Program") return false;
    if (node.type !== "TemplateElement") found = node;
    return true;
  });
  return found;
}

/** A text as it must stand inside the caret's string. */
export function escaped({ file, quote }: Caret, text: string): string {
  return quoted(file, text, quote).slice(1, -1);
}
