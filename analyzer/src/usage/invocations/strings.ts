import type { SourceFile } from "../../api.js";
import { walk } from "../../syntax/children.js";
import { stringIn, type Node } from "../../syntax/nodes.js";
import { excerptOf, HOLE, inserted, joinExcerpts, linesOf, sliceExcerpt, unescape, type Excerpt } from "./excerpt.js";
import type { Snippet } from "./snippet.js";
import { snippetOfBlock } from "./transcript.js";
import { leadsToCommand, tellsOfThePast } from "./wording.js";

/** Two or more words in backticks or quotes that stand free, unlike an apostrophe. */
const QUOTED = /(?<![\w`])([`'"])(?=[\w$][^\n`'"]* )([^\n]*?)\1(?!\w)/g;
const PROMPTED = /^\s*\$ /;
/** Plain words and then an option. */
const BARE = /^[ \t]*(?:[\w@][\w@/:.-]* ){1,6}--?[a-z]/i;

/** The value of a string, a template or a sum of them, with a hole for each part that is not written out. */
export function excerptOfString(node: Node, file: SourceFile): Excerpt {
  const between = (start: number, end: number): Excerpt => unescape(excerptOf(file.text, start, end));
  const pieces: Excerpt[] = [];
  for (const stack = [node]; stack.length > 0;) {
    const part = stack.pop()!;
    const [start, end] = part.range;
    if (part.type === "BinaryExpression" && part.operator === "+") stack.push(part.right, part.left);
    else if (part.type === "TemplateLiteral") {
      for (const [index, { range, value }] of part.quasis.entries()) {
        // Parsers differ in whether the range of a piece holds the marks around it.
        const hasMarks = range[0] === start || (index > 0 && part.quasis[0]!.range[0] === start);
        const [from, to] = hasMarks ? [range[0] + 1, range[1] - (index < part.expressions.length ? 2 : 1)] : range;
        pieces.push(inserted(index > 0 ? HOLE : ""), value.raw ? between(from, to) : inserted(""));
      }
    } else pieces.push(stringIn(part) === undefined ? inserted(HOLE) : between(start + 1, end - 1));
  }
  return joinExcerpts(pieces);
}

/** The commands that a source file's strings quote, highlight or start a line with. `mentions` rules out other strings. */
export function snippetsInStrings(file: SourceFile, mentions: (text: string) => boolean): Snippet[] {
  const snippets: Snippet[] = [];
  const done = new Set<Node>();
  walk(file.ast, (node) => {
    if (node.type !== "Program" && !mentions(file.text.slice(...node.range))) return false;
    const isSum = node.type === "BinaryExpression" && node.operator === "+";
    if (!isSum && node.type !== "TemplateLiteral" && node.type !== "Literal") return true;
    if (!done.has(node)) snippets.push(...snippetsInText(excerptOfString(node, file)));
    for (const [before, part] of fillingsOf(node, file)) {
      // As in `Run ${chalk.bold("tool login")}`.
      const [text, other] = part.type === "CallExpression" && leadsToCommand(before) ? part.arguments : [];
      if (!text || other || (text.type !== "Literal" && text.type !== "TemplateLiteral")) continue;
      const excerpt = excerptOfString(text, file);
      if (!/^[`'"$]/.test(excerpt.text)) snippets.push({ excerpt, isForReaders: true, isWhole: false });
    }
    if (isSum) done.add(node.left).add(node.right);
    return true;
  });
  return snippets;
}

/** The expressions that a template or a sum puts after some text, each with that text. */
function fillingsOf(node: Node, file: SourceFile): [before: string, part: Node][] {
  if (node.type === "TemplateLiteral") return node.expressions.map((part, at) => [node.quasis[at]!.value.raw, part]);
  if (node.type !== "BinaryExpression") return [];
  const last = node.left.type === "BinaryExpression" ? node.left.right : node.left;
  return [[excerptOfString(last, file).text, node.right]];
}

function snippetsInText(excerpt: Excerpt): Snippet[] {
  const { text } = excerpt;
  const quoted = [...text.matchAll(QUOTED)].flatMap(({ 0: whole, index }) => {
    const end = index + whole.length;
    if (tellsOfThePast(text.slice(0, index), text.slice(end))) return [];
    const start = index + 1 + (PROMPTED.test(whole.slice(1)) ? 2 : 0);
    return { excerpt: sliceExcerpt(excerpt, start, end - 1), isForReaders: true, isWhole: false };
  });
  const style = { needsPrompt: true, isWindows: false, isWhole: false };
  const prompted = linesOf(excerpt).filter((line) => PROMPTED.test(line.text));
  const bare = linesOf(excerpt).filter((line) => BARE.test(line.text) && !tellsOfThePast(line.text, ""));
  return [
    ...quoted,
    ...prompted.map((line) => snippetOfBlock(line, style)),
    ...bare.map((line): Snippet => ({
      ...snippetOfBlock(line, { ...style, needsPrompt: false }),
      source: "bare-string",
    })),
  ];
}
