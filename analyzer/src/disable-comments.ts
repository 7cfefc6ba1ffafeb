import type { CommentPrefix, Finding, SourceFile } from "./api.js";
import type { Comment } from "./syntax/comment.js";
import { countWhile, lineOf } from "./syntax/lines.js";

/** A comment that turns rules off or on. */
export interface Directive {
  prefix: CommentPrefix;
  kind: "disable" | "enable" | "disable-line" | "disable-next-line";
  /** As written. Empty for every rule. */
  rules: string[];
  comment: Comment;
  /** Where the list of rules ends in the comment's text. */
  listEnd: number;
}

type Text = Pick<SourceFile, "text">;
type Located = Pick<Finding, "rule" | "start">;

const PREFIXES: readonly CommentPrefix[] = ["argwise", "eslint", "oxlint"];
const DIRECTIVE = /^\s*(argwise|eslint|oxlint)-(disable-next-line|disable-line|disable|enable)(?=\s|$)/;
const OFF = /\bargwise\/([\w-]+)["']?\s*:\s*(?:\[\s*)?["']?(?:off|0)\b/g;
const REASON = /\s-{2,}\s/;
/** oxlint also takes one dash before the reason, and spaces between the rules. */
const LOOSE_REASON = /\s-+(?:\s|$)/;

/** The comments of a JavaScript or TypeScript file. */
export function commentsOf({ text, ast }: SourceFile): Comment[] {
  return (ast.comments ?? []).map(({ value, range: [start, end] }) => ({
    start,
    end,
    text: value,
    isBlock: text[start + 1] === "*",
  }));
}

/** The directives among a file's comments. */
export function directivesIn(file: Text, comments: readonly Comment[]): Directive[] {
  return comments.flatMap((comment) => {
    const match = DIRECTIVE.exec(comment.text);
    if (!match) return [];
    const [label, prefix, kind] = match as unknown as [string, CommentPrefix, Directive["kind"]];
    const isEslint = prefix === "eslint";
    // In ESLint, only a block comment can switch rules for more than a line.
    if (isEslint && !kind.endsWith("line") && !comment.isBlock) return [];
    if (isEslint && kind === "disable-line" && lineOf(file, comment.start) !== lineOf(file, comment.end)) return [];
    const [body = ""] = comment.text.split(isEslint ? REASON : LOOSE_REASON, 1);
    const names = body.slice(label.length).split(isEslint ? "," : /[\s,]/);
    const rules = names.map((name) => name.trim().replace(/^(["'])(.*)\1$/, "$2")).filter(Boolean);
    return { prefix, kind, rules, comment, listEnd: body.trimEnd().length };
  });
}

/**
 * Drops the findings that a comment turns off. `comments` are in the order of the text.
 * `prefixes` can leave out the comments that the host applies by itself.
 */
export function withoutDisabled<T extends Located>(
  file: Text,
  findings: T[],
  comments: readonly Comment[],
  prefixes = PREFIXES,
): T[] {
  if (findings.length === 0) return findings;
  const off = rulesTurnedOff(prefixes.includes("eslint") ? comments : []);
  const directives = directivesIn(file, comments).filter(
    ({ prefix, kind }) => kind === "enable" || prefixes.includes(prefix),
  );
  const switches = directives.filter(({ kind }) => !kind.endsWith("line"));
  const tests = [
    ({ rule }: Located) => off.has(rule),
    lineTest(file, directives),
    // A linter knows nothing of our comments, so its regions and ours do not end each other.
    regionTest(switches.filter(({ prefix }) => prefix === "argwise")),
    regionTest(switches.filter(({ prefix }) => prefix !== "argwise")),
  ];
  return findings.filter((finding) => !tests.some((isDisabled) => isDisabled(finding)));
}

function covers({ prefix, rules }: Directive, rule: string): boolean {
  return rules.length === 0 || rules.includes(`argwise/${rule}`) || (prefix === "argwise" && rules.includes(rule));
}

/** The rules that a comment such as `eslint argwise/name-style: "off"` turns off for the whole file. */
function rulesTurnedOff(comments: readonly Comment[]): Set<string | undefined> {
  const settings = comments.flatMap(({ text, isBlock }) =>
    isBlock && /^\s*eslint\s/.test(text) ? [...text.split(REASON, 1)[0]!.matchAll(OFF)] : [],
  );
  return new Set(settings.map(([, rule]) => rule));
}

function lineTest(file: Text, directives: Directive[]): (finding: Located) => boolean {
  const byLine = new Map<number, Directive[]>();
  for (const directive of directives.filter(({ kind }) => kind.endsWith("line"))) {
    const { start, end, next } = directive.comment;
    const isNext = directive.kind === "disable-next-line";
    const first = isNext ? lineOf(file, end) + 1 : lineOf(file, start);
    const last = isNext && next ? Math.max(first, lineOf(file, next.end - 1)) : first;
    for (let line = first; line <= last; line++) byLine.set(line, [...(byLine.get(line) ?? []), directive]);
  }
  return ({ rule, start }) => !!byLine.get(lineOf(file, start))?.some((directive) => covers(directive, rule));
}

function regionTest(switches: Directive[]): (finding: Located) => boolean {
  const byRule = new Map<string, Directive[]>();
  return ({ rule, start }) => {
    const list = byRule.get(rule) ?? switches.filter((directive) => covers(directive, rule));
    byRule.set(rule, list);
    return list[countWhile(list, ({ comment }) => comment.start <= start) - 1]?.kind === "disable";
  };
}
