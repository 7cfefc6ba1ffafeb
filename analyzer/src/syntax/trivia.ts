import type { SourceFile, Span } from "../api.js";
import { countWhile } from "./lines.js";

function firstCommentFrom({ ast }: SourceFile, offset: number): number {
  return countWhile(ast.comments ?? [], ({ range }) => range[0] < offset);
}

/** The comments that start in a span. */
export function commentsIn(file: SourceFile, { start, end }: Span): Span[] {
  const comments = (file.ast.comments ?? []).slice(firstCommentFrom(file, start), firstCommentFrom(file, end));
  return comments.map(({ range }) => ({ start: range[0], end: range[1] }));
}

/** The comment that ends at an offset, or before it with only white space between. */
export function commentBefore(file: SourceFile, offset: number): Span | undefined {
  const range = file.ast.comments?.[firstCommentFrom(file, offset) - 1]?.range;
  return range && range[1] >= spaceBefore(file, offset) ? { start: range[0], end: range[1] } : undefined;
}

/** Where the white space that ends at an offset starts. */
export function spaceBefore({ text }: SourceFile, offset: number): number {
  while (offset > 0 && /\s/.test(text[offset - 1]!)) offset--;
  return offset;
}

/** Where the next token starts, past white space and comments. */
export function tokenAfter(file: SourceFile, offset: number): number {
  for (;;) {
    while (/\s/.test(file.text[offset] ?? "")) offset++;
    const [comment] = commentsIn(file, { start: offset, end: offset + 1 });
    if (!comment) return offset;
    offset = comment.end;
  }
}

/** Where the previous token ends. */
export function tokenBefore(file: SourceFile, offset: number): number {
  for (let comment; (comment = commentBefore(file, offset));) offset = comment.start;
  return spaceBefore(file, offset);
}
