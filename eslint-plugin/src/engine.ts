import { analyze, type CommentPrefix, type Finding } from "@argwise/analyzer";
import { createLoader, findingsWithinMemory, FixBudget, ImportTrail, realPathOf } from "@argwise/disk";
import { extname, resolve } from "node:path";
import type { Context } from "./create-rule.js";
import { scriptTreeOf } from "./script-tree.js";

const loader = createLoader();
const trail = new ImportTrail(loader);

/** Analyzes the tree that the linter parsed. Fixes that edit another file are left out, since it cannot apply them. */
export function findingsIn(context: Context, rules: ReadonlySet<string>, suspects: string[] | undefined): Finding[] {
  const { text, ast } = context.sourceCode;
  const file = resolve(context.cwd, context.physicalFilename);
  // A processor's block, `a.md/0.ts`, has its imports from beside the real file and its language from its own name.
  const ending = context.filename === context.physicalFilename ? "" : extname(context.filename);
  // The resolver follows a linked file itself.
  if (!ending && suspects?.every((specifier) => !trail.leadsToArgwise(specifier, file))) return [];
  const path = realPathOf(file) + ending;
  const options = { rules, disableComments: commentsToApply(context), mostFindings: findingsWithinMemory() };
  const { findings, notices } = analyze({ path, text, ast: scriptTreeOf(ast) }, loader, options);
  // A notice is no fault of the code, and a linter has no report that leaves the exit code alone.
  for (const { start, message } of notices) {
    const { line } = context.sourceCode.getLocFromIndex(start);
    process.emitWarning(`${context.filename}:${line}: ${message}`, "ArgwiseWarning");
  }
  const budget = new FixBudget();
  return findings.map((finding) => {
    // Spreading the finding would work out its fixes.
    const { rule, start, end, message, related } = finding;
    const fixes = budget.fixesOf(finding).filter(({ edits }) => edits.every((edit) => edit.path === path));
    return { rule, start, end, message, related, fixes };
  });
}

/** The linter's own comments are left to it, or it would report them as unused. oxlint also reads ESLint's. */
function commentsToApply({ languageOptions }: Context): CommentPrefix[] {
  const parser: { name?: string; meta?: unknown } | undefined = languageOptions.parser;
  return parser?.name === "oxlint" ? ["argwise"] : ["argwise", "oxlint"];
}
