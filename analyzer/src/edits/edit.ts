import type { Edit, Fix, Place, SourceFile, Span } from "../api.js";
import { indentAt, newlineOf } from "../syntax/lines.js";
import { placeOf, type Origin } from "../syntax/nodes.js";
import { commentsIn } from "../syntax/trivia.js";

/** One edit or several. Undefined when the code is not written in a way that can be edited. */
export type Change = Edit | readonly Edit[] | undefined;

/** A fix that the author must choose. There is none if one of its changes cannot be made. */
export function suggestion(title: string, ...changes: Change[]): Fix | undefined {
  const edits = combine(...changes);
  return edits?.length ? { title, edits, automatic: false } : undefined;
}

/** A fix that cannot change a working program. */
export function automatic(title: string, ...changes: Change[]): Fix | undefined {
  const fix = suggestion(title, ...changes);
  return fix && { ...fix, automatic: true };
}

/** A fix that only the author can finish: the editor starts to rename the name at a place. */
export function renamePrompt(title: string, name: Place): Fix {
  return { title, edits: [], automatic: false, rename: name };
}

export function combine(...changes: Change[]): Edit[] | undefined {
  return changes.includes(undefined) ? undefined : (changes.flat() as Edit[]);
}

export function insert({ path }: SourceFile, offset: number, text: string): Edit {
  return { path, start: offset, end: offset, text };
}

/** Puts text on both sides of a node. */
export function enclose({ node, file }: Origin, before: string, after: string): Edit[] {
  return [insert(file, node.range[0], before), insert(file, node.range[1], after)];
}

/** Replaces a node. The comments inside it stay, before the new text. */
export function replace(origin: Origin, text: string): Edit {
  return replaceSpan(origin.file, placeOf(origin), text);
}

/** As {@link replace}, for a span that starts and ends between tokens. */
export function replaceSpan(file: SourceFile, { start, end }: Span, text: string): Edit {
  const kept = commentsIn(file, { start, end }).map((comment) => {
    const source = file.text.slice(comment.start, comment.end);
    return source + (source.startsWith("//") ? newlineOf(file) + indentAt(file, start) : " ");
  });
  return { path: file.path, start, end, text: kept.join("") + text };
}
