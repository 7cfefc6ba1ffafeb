import type { Command, SyntaxNode, Word, WordPart } from "unbash";
import type { Span } from "../../api.js";
import type { Comment } from "../../syntax/comment.js";
import { HOLE, mask, sliceExcerpt, spanOf, type Excerpt } from "./excerpt.js";
import parsers from "./parsers.cjs";
import type { Snippet } from "./snippet.js";

/** One word of a command, as the program would get it. */
export interface ShellWord {
  /** Without quotes. A variable stays as it is written. */
  text: string;
  /** The shell or the reader puts something else in place of it, or of a part of it. */
  isOpaque: boolean;
  written: Excerpt;
}

/** A simple command, without its assignments and redirections. */
export interface ShellCommand {
  words: ShellWord[];
  /** Its stretch of the snippet. */
  start: number;
  end: number;
  /** It describes the syntax, with brackets or alternatives, and is not a line to run. */
  isSynopsis: boolean;
}

const SYNOPSIS = "\uE001";
/** `${{ inputs.name }}`, `{{ name }}` and `<%= name %>`. */
const TEMPLATE = /\$?\{\{.{0,200}?\}\}|<%.{0,200}?%>/g;
/** `[options]`, `(a | b)`, `{a|b}` and `<files>...`, but not the shell's own `[ test ]`, `$(…)` and `( … )`. */
const SYNTAX =
  /(?<=[\w>\]] +|[\w=])\[(?:[^\s\]][^\n]{0,200}\]|-.*)|(?<=[\w>\]] +)(?:\([^()\n]*\)|\{[^{}\n|]*\|[^{}\n]*\})|<[^<>\n]*(?:\.\.\.>|>\.\.\.)/g;
const PLACEHOLDER = /(?<!<)<[^\s<>(&](?:[^<>\n]*[^\s<>])?>|\{[\w-]+\}(?<!\$\{[\w-]+\})|%\w+%|\.{3,}|…/g;
const EXPANSION = /Expansion$|Glob$|^ProcessSubstitution$/;

/** The commands of a snippet in the order of the text. None when it does not parse. */
export function commandsOf({ excerpt, isForReaders }: Snippet): ShellCommand[] {
  const { parse, forEachChild } = parsers.shell();
  const plain = mask(excerpt, TEMPLATE);
  const masked = isForReaders ? maskUnquoted(maskUnquoted(plain, SYNTAX, SYNOPSIS), PLACEHOLDER, HOLE) : plain;
  const commands: Command[] = [];
  const functions = new Set<string>();
  let isBroken = false;
  function visit(node: SyntaxNode): void {
    if (node.type === "Script" && node.errors?.length) isBroken = true;
    // The positions in such a script are not those of the snippet.
    if (node.type === "Script" && node.source !== undefined) return;
    if (node.type === "Function") functions.add(node.name.value);
    if (node.type === "Command") commands.push(node);
    forEachChild(node, visit);
  }
  visit(parse(masked.text));
  if (isBroken) return [];

  return commands.flatMap(({ name, args, pos, end }) => {
    if (!name || functions.has(name.value)) return [];
    const words = [name, ...args].map((word): ShellWord => {
      const text = word.type === "Word" ? word.value : word.text;
      const isOpaque = word.type !== "Word" || text.includes(HOLE) || expands(word);
      return { text, isOpaque, written: sliceExcerpt(excerpt, word.pos, word.end) };
    });
    return { words, start: pos, end, isSynopsis: masked.text.slice(pos, end).includes(SYNOPSIS) };
  });
}

/** Masks matches outside quotes. Inside them, a placeholder is masked too, but brackets are just text. */
function maskUnquoted(excerpt: Excerpt, pattern: RegExp, character: string): Excerpt {
  const quoted = /'[^'\n]*'|"[^"\n]*"/g;
  const outside = mask(mask(excerpt, quoted, "_"), pattern, character).text;
  const inside = excerpt.text.replace(quoted, (text) =>
    character === HOLE ? text.replace(pattern, (match) => HOLE.repeat(match.length)) : text,
  );
  const text = inside.split("").map((original, index) => (outside[index] === character ? character : original));
  return { text: text.join(""), offsets: excerpt.offsets };
}

function expands({ parts = [] }: Word): boolean {
  const inner = parts.flatMap((part): readonly WordPart[] => (part.type === "DoubleQuoted" ? part.parts : [part]));
  return inner.some(({ type }) => EXPANSION.test(type));
}

/** Where a stretch of a word's text is written. If quotes or escapes hide that, the whole word. */
export function spanInWord({ text, written }: ShellWord, start = 0, end = text.length): Span | undefined {
  const index = written.text.indexOf(text.slice(start, end), start);
  return index < 0 || start === end
    ? spanOf(written, 0, written.text.length)
    : spanOf(written, index, index + end - start);
}

/** The `#` comments of a shell or YAML text that may turn rules off or on. */
export function hashComments(excerpt: Excerpt): Comment[] {
  return [...excerpt.text.matchAll(/(?<=^|\s)#( *\w+-(?:dis|en)able.*)/g)].flatMap(({ 0: whole, 1: text, index }) => {
    const span = spanOf(excerpt, index, index + whole.length);
    // The next line may go on over several.
    const rest = /\n(?:.*\\\n)*.*/y;
    rest.lastIndex = index + whole.length;
    const length = rest.exec(excerpt.text)?.[0].length ?? 0;
    const next = spanOf(excerpt, index + whole.length, index + whole.length + length);
    return span ? { ...span, text: text!, isBlock: false, next } : [];
  });
}
