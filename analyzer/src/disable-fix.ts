import type { TSESTree } from "@typescript-eslint/types";
import type { CommentPrefix, Edit, Finding, Fix, SourceFile } from "./api.js";
import { commentsOf, directivesIn } from "./disable-comments.js";
import { insert } from "./edits/edit.js";
import { walk } from "./syntax/children.js";
import { indentAt, lineOf, lineStart, newlineOf } from "./syntax/lines.js";

/** Comments that stop working when a line comes between them and their code. */
const ABOUT_NEXT_LINE = /^[\s*]*(?:\S+-next-line|@ts-(?:expect-error|ignore)|\S+-ignore|\S+ ignore next)\b/;
const OPENING_MARK = "//".length;

/** Silences a finding with a comment on the line above, or by adding its rule to the comment that is there. */
export function disableLineFix(file: SourceFile, finding: Pick<Finding, "rule" | "start">, prefix: CommentPrefix): Fix {
  const title = `Disable argwise/${finding.rule} for this line`;
  const fix = (...edits: Edit[]): Fix => ({ title, edits, automatic: false });
  const name = prefix === "argwise" ? finding.rule : `argwise/${finding.rule}`;
  const block = (kind: string): string => `/* ${prefix}-${kind} ${name} */`;
  const start = lineStart(file, finding.start);
  const text = textAround(file, start);
  if (text && finding.start < text.range[1]) {
    return fix(insert(file, text.range[0], `${block("disable")} `), insert(file, text.range[1], ` ${block("enable")}`));
  }
  if (text) return fix(insert(file, text.range[1], ` ${block("disable-line")}`));

  const above = commentsOf(file).filter(({ end }) => lineOf(file, end) + 1 === lineOf(file, start));
  const own = directivesIn(file, above).find(
    (directive) => directive.prefix === prefix && directive.kind === "disable-next-line" && directive.rules.length > 0,
  );
  if (own) return fix(insert(file, own.comment.start + OPENING_MARK + own.listEnd, `, ${name}`));
  const indent = indentAt(file, start);
  return above.some((comment) => ABOUT_NEXT_LINE.test(comment.text))
    ? fix(insert(file, start + indent.length, `${block("disable-line")} `))
    : fix(insert(file, start, `${indent}// ${prefix}-disable-next-line ${name}${newlineOf(file)}`));
}

/** The comment, string or JSX that an offset lies in, where a new comment would be mere text. */
function textAround(file: SourceFile, offset: number): { range: TSESTree.Range } | undefined {
  const holds = ({ range }: { range: TSESTree.Range }): boolean => range[0] < offset && offset < range[1];
  let found: { range: TSESTree.Range } | undefined = file.ast.comments?.find(holds);
  walk(file.ast, (node) => {
    if (node.type !== "Program" && !holds(node)) return false;
    const isText = /^(TemplateLiteral|Literal|JSXElement|JSXFragment)$/.test(node.type);
    if (isText) found = node;
    return !isText;
  });
  return found;
}
