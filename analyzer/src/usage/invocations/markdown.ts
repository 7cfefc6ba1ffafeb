import type { Comment } from "../../syntax/comment.js";
import { excerptOf, joinExcerpts, mask, sliceExcerpt } from "./excerpt.js";
import parsers from "./parsers.cjs";
import { hashComments } from "./shell.js";
import type { Contents, Snippet } from "./snippet.js";
import { snippetOfBlock, type BlockStyle } from "./transcript.js";
import { isHistoryHeading, tellsOfThePast } from "./wording.js";

type MarkdownNode = ReturnType<ReturnType<typeof parsers.markdown>["parser"]["parse"]>["topNode"];

const FRONT_MATTER = /^(---|\+\+\+) *\n[^]*?\n(?:\1|\.\.\.) *(?=\n|$)/;
const COMMENT = /<!--([^]*?)-->|\{\/\*([^]*?)\*\/\}/g;

/** The shell blocks and inline code of a Markdown or MDX text. */
export function readMarkdown(text: string, isMdx: boolean): Contents {
  const { parser, Strikethrough, Table } = parsers.markdown();
  // The parser knows only `\n`. These replacements keep every offset.
  let plain = text
    .replace(/\r\n?/g, (end) => "\n".padStart(end.length))
    .replace(FRONT_MATTER, (matter) => matter.replace(/./g, " "));
  // In MDX, a fence may be indented by any amount.
  if (isMdx) plain = plain.replace(/^([ \t]+)((?:```|~~~).*)/gm, "$2$1");
  const remove = isMdx ? ["IndentedCode", "HTMLBlock"] : [];
  const tree = parser.configure([Strikethrough, Table, { remove }]).parse(plain);

  const contents: Contents = { snippets: [], comments: [] };
  const code: MarkdownNode[] = [];
  let heading = "";
  let historyLevel = Infinity;
  tree.iterate({
    enter({ name, node, from, to }) {
      const level = Number(/Heading(\d)$/.exec(name)?.[1]);
      if (level > 0) heading = plain.slice(from, to);
      if (level <= historyLevel) historyLevel = isHistoryHeading(heading) ? level : Infinity;
      if (!/^(InlineCode|FencedCode|CodeBlock)$/.test(name)) return name !== "Strikethrough";
      code.push(node);
      const snippet = name === "InlineCode" ? inlineSnippet(node, text) : blockSnippet(node, text, plain);
      if (snippet && historyLevel === Infinity) contents.snippets.push({ ...snippet, heading });
      if (snippet && name !== "InlineCode") contents.comments.push(...hashComments(snippet.excerpt));
      return false;
    },
  });
  contents.comments.push(...commentsIn(plain, code));
  contents.comments.sort((a, b) => a.start - b.start);
  return contents;
}

function styleOf(language: string): BlockStyle | undefined {
  const isWindows = /^(powershell|pwsh|posh|ps1?|cmd|bat|batch|dos)$/.test(language);
  if (isWindows || /^(sh|shell|shell-?script|bash|zsh|ksh|fish)$/.test(language)) {
    return { needsPrompt: false, isWindows, isWhole: true };
  }
  if (/^(console|terminal|(sh|shell|bash)[-_]?session)$/.test(language)) {
    return { needsPrompt: true, isWindows, isWhole: true };
  }
  return /^(|te?xt|plain(text)?)$/.test(language) ? { needsPrompt: !!language, isWindows, isWhole: false } : undefined;
}

function blockSnippet(node: MarkdownNode, text: string, plain: string): Snippet | undefined {
  const info = node.getChild("CodeInfo");
  const style = styleOf(info ? /^\{?\.?([\w-]*)/.exec(plain.slice(info.from, info.to))![1]!.toLowerCase() : "");
  if (!style) return undefined;
  // The marks of a quote and the indentation of a list lie between the pieces.
  const pieces = node.getChildren("CodeText").map(({ from, to }) => {
    const isInLineEnd = text[to - 1] === "\r" && text[to] === "\n";
    return excerptOf(text, from, to - Number(isInLineEnd));
  });
  return snippetOfBlock(joinExcerpts(pieces), style);
}

function inlineSnippet(node: MarkdownNode, text: string): Snippet | undefined {
  const [open, close] = node.getChildren("CodeMark");
  if (!open || !close || !/\S\s+\S/.test(text.slice(open.to, close.from))) return undefined;
  let block = node;
  while (block.parent && !/^(Paragraph|Table(Row|Header))$|Heading/.test(block.name)) block = block.parent;
  if (tellsOfThePast(text.slice(block.from, node.from), text.slice(node.to, block.to))) return undefined;
  const code = mask(excerptOf(text, open.to, close.from), /\n[ \t>]*/g, " ");
  const excerpt = sliceExcerpt(code, /^ *[$>] /.exec(code.text)?.[0].length ?? 0);
  return { excerpt, isForReaders: true, isWhole: false };
}

/** The comments outside code. One that stands right above a block covers all of it. */
function commentsIn(text: string, code: readonly MarkdownNode[]): Comment[] {
  if (!/-(dis|en)able|eslint/.test(text)) return [];
  let prose = "";
  for (const { from, to } of code) prose += text.slice(prose.length, from) + "`".repeat(to - from);
  prose += text.slice(prose.length);
  return [...prose.matchAll(COMMENT)].map(({ 0: whole, 1: html, 2: jsx, index: start }) => {
    const end = start + whole.length;
    const gap = /[\s>]*/y;
    gap.lastIndex = end;
    const following = end + gap.exec(text)![0].length;
    const block = code.find(({ from, name }) => name !== "InlineCode" && from >= end && from <= following);
    // A formatter puts a blank line after a comment, so the next line is the next one with text.
    const next = { start: following, end: block?.to ?? following + 1 };
    return { start, end, text: html ?? jsx!, isBlock: true, next };
  });
}
