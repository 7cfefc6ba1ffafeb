import type { Edit, Place, SourceFile } from "../api.js";
import { stringIn, unwrap, type Node, type Origin } from "../syntax/nodes.js";
import { replace } from "./edit.js";

const quotes = new WeakMap<SourceFile, string>();

/** The quotation mark that a file uses: that of its first import, else of its first string. */
function quoteOf(file: SourceFile): string {
  let quote = quotes.get(file);
  if (!quote) {
    const found = /(?:\bfrom\s*|\brequire\()(["'])/.exec(file.text) ?? /[:(=[] *(["'])/.exec(file.text);
    quotes.set(file, (quote = /\.json$/i.test(file.path) ? '"' : (found?.[1] ?? '"')));
  }
  return quote;
}

function escape(text: string, quote: string): string {
  const body = JSON.stringify(text).slice(1, -1);
  if (quote === '"') return body;
  const bare = body.replace(/\\(.)/g, (whole, character) => (character === '"' ? '"' : whole));
  return quote === "'" ? bare.replaceAll("'", "\\'") : bare.replace(/`|\$\{/g, "\\$&");
}

/** A string literal in a file's style. */
export function quoted(file: SourceFile, text: string, quote = quoteOf(file)): string {
  return quote + escape(text, quote) + quote;
}

/** A property's key, quoted only where it must be. */
export function keyText(file: SourceFile, name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) && !/\.json$/i.test(file.path) ? name : quoted(file, name);
}

/** Replaces an expression by a string. One that is a string already keeps its quotation marks and `as const`. */
export function replaceString({ node, file }: Origin, text: string): Edit {
  const inner = unwrap(node);
  if (stringIn(inner) === undefined) return replace({ node, file }, quoted(file, text));
  return replace({ node: inner, file }, quoted(file, text, file.text[inner.range[0]]));
}

/** Renames a property's key, in the way that it is written. */
export function replaceKey(key: Origin, property: Origin["node"], name: string): Edit {
  if (property.type === "Property" && property.shorthand) {
    const [start] = key.node.range;
    return { path: key.file.path, start, end: start, text: `${keyText(key.file, name)}: ` };
  }
  const isPlain = key.node.type === "Identifier" && !("computed" in property && property.computed);
  return isPlain ? replace(key, keyText(key.file, name)) : replaceString(key, name);
}

const CHARACTER =
  /\\(?:u\{(?<point>[\da-f]+)\}|u[\da-f]{4}|x[\da-f]{2}|(?<joint>\r\n|[\r\n\u2028\u2029])|[^])|\r\n|[^]/giy;

/** Where a part of a literal's value is written, whatever escapes come before. Undefined for another expression. */
export function placeInString({ node, file }: Origin, start: number, end: number): Place | undefined {
  const literal = unwrap(node);
  if (stringIn(literal) === undefined) return undefined;
  const first = literal.range[0] + 1;
  const body = file.text.slice(first, literal.range[1] - 1);
  const offsetOf = (index: number): number => {
    if (!/[\\\r]/.test(body)) return first + index;
    let length = 0;
    for (const { index: offset, groups } of body.matchAll(CHARACTER)) {
      if (length >= index && !groups!.joint) return first + offset;
      if (!groups!.joint) length += parseInt(groups!.point ?? "0", 16) > 0xffff ? 2 : 1;
    }
    return first + body.length;
  };
  return { path: file.path, start: offsetOf(start), end: offsetOf(end) };
}

/** Where a template or a sum of strings spells out a word, if it does so just once. */
export function placeOfWord({ node, file }: Origin, word: string): Place | undefined {
  const pattern = new RegExp(`(?<=[\\s=:])${word.replace(/\W/g, "\\$&")}(?=[\\s=:"'\`])`, "g");
  const places = literalPartsOf(node).flatMap(({ range: [start, end] }) =>
    [...file.text.slice(start, end).matchAll(pattern)].map(({ index }) => start + index),
  );
  return places.length === 1 ? { path: file.path, start: places[0]!, end: places[0]! + word.length } : undefined;
}

function literalPartsOf(expression: Node): Node[] {
  const node = unwrap(expression);
  if (node.type === "BinaryExpression") return [node.left, node.right].flatMap(literalPartsOf);
  return node.type === "TemplateLiteral" || node.type === "Literal" ? [node] : [];
}

/** Replaces a part of a literal's value. */
export function replaceInString(origin: Origin, start: number, end: number, text: string): Edit | undefined {
  const place = placeInString(origin, start, end);
  return place && { ...place, text: escape(text, origin.file.text[unwrap(origin.node).range[0]]!) };
}
