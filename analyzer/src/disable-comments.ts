import type { TSESTree } from "@typescript-eslint/types";
import type { Finding, Fix, SourceFile } from "./api.js";
import { countWhile, indentAt, lineOf, lineStart, newlineOf } from "./syntax/lines.js";

interface Directive {
  kind: string;
  /** Empty for every rule. */
  rules: string[];
  comment: TSESTree.Comment;
  /** Where its list of rules ends. */
  listEnd: number;
}

const DIRECTIVE = /^\s*eslint-(disable-next-line|disable-line|disable|enable)(?=\s|$)/;

function directivesOf(file: SourceFile): Directive[] {
  if (!file.text.includes("eslint-")) return [];
  return (file.ast.comments ?? []).flatMap((comment) => {
    const [body = ""] = comment.value.split(/\s-{2,}\s/, 1);
    const [label, kind] = DIRECTIVE.exec(body) ?? [];
    if (!label || !kind) return [];
    // As in ESLint, only a block comment can switch rules for more than a line.
    if (!kind.endsWith("line") && file.text[comment.range[0] + 1] !== "*") return [];
    const names = body.slice(label.length).split(",");
    const rules = names.map((name) => name.trim().replace(/^(["'])(.*)\1$/, "$2")).filter(Boolean);
    return { kind, rules, comment, listEnd: comment.range[0] + 2 + body.trimEnd().length };
  });
}

function covers({ rules }: Directive, rule: string): boolean {
  return rules.length === 0 || rules.includes(`argwise/${rule}`);
}

/** Drops the findings that an `eslint-disable` comment covers. */
export function withoutDisabled(file: SourceFile, findings: Finding[]): Finding[] {
  const directives = findings.length > 0 ? directivesOf(file) : [];
  if (directives.length === 0) return findings;

  const byLine = new Map<number, Directive[]>();
  for (const directive of directives.filter(({ kind }) => kind.endsWith("line"))) {
    const [start, end] = directive.comment.range;
    const line = directive.kind === "disable-line" ? lineOf(file, start) : lineOf(file, end) + 1;
    byLine.set(line, [...(byLine.get(line) ?? []), directive]);
  }
  const switches = new Map<string, Directive[]>();
  for (const rule of new Set(findings.map((finding) => finding.rule))) {
    switches.set(
      rule,
      directives.filter((directive) => !directive.kind.endsWith("line") && covers(directive, rule)),
    );
  }
  return findings.filter(({ rule, start }) => {
    if (byLine.get(lineOf(file, start))?.some((directive) => covers(directive, rule))) return false;
    const list = switches.get(rule)!;
    return list[countWhile(list, ({ comment }) => comment.range[0] <= start) - 1]?.kind !== "disable";
  });
}

/** Silences a finding with a comment on the line above, or by adding its rule to the comment that is there. */
export function disableLineFix(file: SourceFile, finding: Pick<Finding, "rule" | "start">): Fix {
  const name = `argwise/${finding.rule}`;
  const line = lineOf(file, finding.start);
  const above = directivesOf(file).find(
    ({ kind, rules, comment }) =>
      kind === "disable-next-line" && rules.length > 0 && lineOf(file, comment.range[1]) + 1 === line,
  );
  const start = above?.listEnd ?? lineStart(file, finding.start);
  const text = above
    ? `, ${name}`
    : `${indentAt(file, finding.start)}// eslint-disable-next-line ${name}${newlineOf(file)}`;
  return {
    title: `Disable ${name} for this line`,
    edits: [{ path: file.path, start, end: start, text }],
    automatic: false,
  };
}
