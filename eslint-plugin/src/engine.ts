import { analyze, analyzeDocument, documentKindOf, mayInvoke } from "@argwise/analyzer";
import type { Analysis, CommentPrefix, FileOptions, Finding } from "@argwise/analyzer";
import { findingsWithinMemory, FixBudget, ImportTrail, realPathOf } from "@argwise/disk";
import { existsSync } from "node:fs";
import { extname, resolve } from "node:path";
import type { Context } from "./create-rule.js";
import { isInCommandLinePackage } from "./package-gate.js";
import { currentPrograms, lintedPackage, loader, withText } from "./packages.js";
import { LINE_RULE } from "./line-rule.js";
import { scriptTreeOf } from "./script-tree.js";

const trail = new ImportTrail(loader);

/** Analyzes the tree that the linter parsed, or a document's text. Fixes that edit another file are left out, since it cannot apply them. */
export function findingsIn(context: Context, rules: ReadonlySet<string>, suspects: string[] | undefined): Finding[] {
  const { text, ast } = context.sourceCode;
  const file = resolve(context.cwd, context.physicalFilename);
  // A processor's block, `a.md/0.ts`, has its imports from beside the real file and its language from its own name.
  const ending = context.filename === context.physicalFilename ? "" : extname(context.filename);
  const path = realPathOf(file) + ending;
  const options = { rules, disableComments: commentsToApply(context), mostFindings: findingsWithinMemory() };
  const checkSource = (more: FileOptions): Analysis =>
    analyze({ path, text, ast: scriptTreeOf(ast) }, loader, { ...options, ...more });

  const analysis = withText({ path, text }, () => {
    const programs = rules.has(LINE_RULE) ? currentPrograms() : undefined;
    if (documentKindOf(path)) return programs && analyzeDocument({ path, text }, programs, options);
    const mayHaveFindings =
      !suspects ||
      // The resolver follows a linked file itself.
      suspects.some((specifier) => ending || trail.leadsToArgwise(specifier, file)) ||
      (!!programs && mayInvoke({ path, text }, programs));
    if (!mayHaveFindings && !isInCommandLinePackage(path)) return undefined;
    const found = existsSync(path) ? lintedPackage(rules) : undefined;
    const hasHelp = !!programs && mayInvoke({ path, text }, programs, found?.programs);
    return mayHaveFindings || hasHelp || found?.hasFindingsIn(path)
      ? checkSource({ package: found, isPackageFresh: true, programs })
      : undefined;
  });
  return analysis ? findingsOf(context, path, analysis) : [];
}

function findingsOf(context: Context, path: string, { findings, notices }: Analysis): Finding[] {
  // A notice is no fault of the code, and a linter has no report that leaves the exit code alone.
  for (const { start, message } of notices) {
    const { line } = context.sourceCode.getLocFromIndex(start);
    process.emitWarning(`${context.filename}:${line}: ${message}`, "ArgwiseWarning");
  }
  const budget = new FixBudget();
  return findings.map((finding) => {
    // Spreading the finding would work out its fixes.
    const { rule, start, end, message, related } = finding;
    const fixes = budget
      .fixesOf(finding)
      .filter(({ edits, rename }) => !rename && edits.every((edit) => edit.path === path));
    return { rule, start, end, message, related, fixes };
  });
}

/** The linter's own comments are left to it, or it would report them as unused. oxlint also reads ESLint's. */
function commentsToApply({ languageOptions }: Context): CommentPrefix[] {
  const parser: { name?: string; meta?: unknown } | undefined = languageOptions.parser;
  return parser?.name === "oxlint" ? ["argwise"] : ["argwise", "oxlint"];
}
