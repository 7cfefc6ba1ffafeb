import { analyze, type CommentPrefix, type Finding } from "@argwise/analyzer";
import { createLoader, findingsWithinMemory, ImportTrail, realPathOf } from "@argwise/disk";
import { extname, resolve } from "node:path";
import type { Context } from "./create-rule.js";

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
  const { findings, notices } = analyze({ path, text, ast }, loader, options);
  // A notice is no fault of the code, and a linter has no report that leaves the exit code alone.
  for (const { start, message } of notices) {
    const { line } = context.sourceCode.getLocFromIndex(start);
    process.emitWarning(`${context.filename}:${line}: ${message}`, "ArgwiseWarning");
  }
  return findings.map((finding) => ({
    ...finding,
    fixes: finding.fixes.filter(({ edits }) => edits.every((edit) => edit.path === path)),
  }));
}

/** The linter's own comments are left to it, or it would report them as unused. oxlint also reads ESLint's. */
function commentsToApply({ languageOptions }: Context): CommentPrefix[] {
  const parser: { name?: string; meta?: unknown } | undefined = languageOptions.parser;
  return parser?.name === "oxlint" ? ["argwise"] : ["argwise", "oxlint"];
}
