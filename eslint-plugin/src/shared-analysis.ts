import { mayUseArgwise, type Finding } from "@argwise/analyzer";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import type * as Engine from "./engine.js";
import type { Context } from "./create-rule.js";
import { isInCommandLinePackage } from "./package-gate.js";
import { declarationPattern } from "./registry.js";

interface Analysis {
  rules: Set<string>;
  findings?: Finding[];
}

// Keyed by the tree, because oxlint has one `sourceCode` object for all files.
const analyses = new WeakMap<object, Analysis>();
let tested: { ast?: object; suspects: string[] | undefined; isInPackage: boolean } = {
  suspects: [],
  isInPackage: false,
};
let engine: typeof Engine | undefined;

/**
 * Adds a rule to its file's one analysis, and returns the way to its findings; or nothing, if there can be none.
 * A linter creates all of a file's rules before it runs any, so the first to run knows which are on.
 */
export function joinAnalysis(context: Context, rule: string): (() => Finding[]) | undefined {
  const { text, ast } = context.sourceCode;
  if (ast !== tested.ast) {
    const isInPackage = isInCommandLinePackage(resolve(context.cwd, context.physicalFilename));
    tested = { ast, suspects: suspectsIn(text), isInPackage };
  }
  const { suspects, isInPackage } = tested;
  if (suspects?.length === 0 && !isInPackage) return undefined;

  const known = analyses.get(ast);
  // A finished analysis is from an earlier run on this tree, and the imported files may have changed since.
  const analysis: Analysis = known && !known.findings ? known : { rules: new Set() };
  analyses.set(ast, analysis);
  analysis.rules.add(rule);

  return () => {
    // The analyzer and its parser are a bundle of their own, which a run that meets no declaration never loads.
    engine ??= createRequire(import.meta.url)("./engine.cjs") as typeof Engine;
    analysis.findings ??= engine.findingsIn(context, analysis.rules, suspects);
    return analysis.findings.filter((finding) => finding.rule === rule);
  };
}

/** The imports through which a text may declare something, or undefined if it may do so without any. */
function suspectsIn(text: string): string[] | undefined {
  const suspects: string[] = [];
  const record = (specifier: string): boolean => {
    suspects.push(specifier);
    return false;
  };
  return declarationPattern.test(text) || mayUseArgwise(text, record) ? undefined : suspects;
}
