import type { TSESTree } from "@typescript-eslint/types";
import type { Edit, Finding, Fix, SourceFile } from "./api.js";
import { insert } from "./edits/edit.js";
import { walk } from "./syntax/children.js";
import { countWhile, indentAt, lineOf, lineStart, newlineOf } from "./syntax/lines.js";
import { programOf } from "./syntax/nodes.js";

interface Directive {
  kind: string;
  /** Empty for every rule. */
  rules: string[];
  comment: TSESTree.Comment;
  /** Where its list of rules ends. */
  listEnd: number;
}

const DIRECTIVE = /^\s*eslint-(disable-next-line|disable-line|disable|enable)(?=\s|$)/;
const OFF = /\bargwise\/([\w-]+)["']?\s*:\s*(?:\[\s*)?["']?(?:off|0)\b/g;
const REASON = /\s-{2,}\s/;

function directivesOf(file: SourceFile): Directive[] {
  if (!file.text.includes("eslint-")) return [];
  return (file.ast.comments ?? []).flatMap((comment) => {
    const [body = ""] = comment.value.split(REASON, 1);
    const [label, kind] = DIRECTIVE.exec(body) ?? [];
    if (!label || !kind) return [];
    // As in ESLint, only a block comment can switch rules for more than a line.
    if (!kind.endsWith("line") && file.text[comment.range[0] + 1] !== "*") return [];
    if (kind === "disable-line" && lineOf(file, comment.range[0]) !== lineOf(file, comment.range[1])) return [];
    const names = body.slice(label.length).split(",");
    const rules = names.map((name) => name.trim().replace(/^(["'])(.*)\1$/, "$2")).filter(Boolean);
    return { kind, rules, comment, listEnd: comment.range[0] + 2 + body.trimEnd().length };
  });
}

function covers({ rules }: Directive, rule: string): boolean {
  return rules.length === 0 || rules.includes(`argwise/${rule}`);
}

/** The rules that a comment such as `eslint argwise/name-style: "off"` turns off for the whole file. */
function rulesTurnedOff({ text, ast }: SourceFile): Set<string | undefined> {
  const settings = (ast.comments ?? []).flatMap(({ value, range }) =>
    text[range[0] + 1] === "*" && /^\s*eslint\s/.test(value) ? [...value.split(REASON, 1)[0]!.matchAll(OFF)] : [],
  );
  return new Set(settings.map(([, rule]) => rule));
}

/** Drops the findings that an ESLint comment turns off. */
export function withoutDisabled(file: SourceFile, all: Finding[]): Finding[] {
  const off = all.length > 0 ? rulesTurnedOff(file) : new Set();
  const findings = all.filter(({ rule }) => !off.has(rule));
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
  const fix = (...edits: Edit[]): Fix => ({ title: `Disable ${name} for this line`, edits, automatic: false });
  const start = lineStart(file, finding.start);
  const text = textAround(file, start);
  if (text && finding.start < text.range[1]) {
    const [open, close] = [`/* eslint-disable ${name} */ `, ` /* eslint-enable ${name} */`];
    return fix(insert(file, text.range[0], open), insert(file, text.range[1], close));
  }
  if (text) return fix(insert(file, text.range[1], ` /* eslint-disable-line ${name} */`));

  const line = lineOf(file, start);
  const above = directivesOf(file).find(
    ({ kind, rules, comment }) =>
      kind === "disable-next-line" && rules.length > 0 && lineOf(file, comment.range[1]) + 1 === line,
  );
  if (above) return fix(insert(file, above.listEnd, `, ${name}`));
  return fix(insert(file, start, `${indentAt(file, start)}// eslint-disable-next-line ${name}${newlineOf(file)}`));
}

/** The comment, string or JSX that an offset lies in, where a new comment would be mere text. */
function textAround(file: SourceFile, offset: number): { range: TSESTree.Range } | undefined {
  const holds = ({ range }: { range: TSESTree.Range }): boolean => range[0] < offset && offset < range[1];
  let found: { range: TSESTree.Range } | undefined = file.ast.comments?.find(holds);
  walk(programOf(file), (node) => {
    if (node.type !== "Program" && !holds(node)) return false;
    const isText = /^(TemplateLiteral|Literal|JSXElement|JSXFragment)$/.test(node.type);
    if (isText) found = node;
    return !isText;
  });
  return found;
}
