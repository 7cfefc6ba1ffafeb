import { mayUseArgwise, type Finding } from "@argwise/analyzer";
import { createRequire } from "node:module";
import type * as Engine from "./engine.js";
import type { Context } from "./create-rule.js";
import { declarationPattern } from "./registry.js";

interface Analysis {
  rules: Set<string>;
  findings?: Finding[];
}

// Keyed by the tree, because oxlint has one `sourceCode` object for all files.
const analyses = new WeakMap<object, Analysis>();
let tested: { text: string; suspects: string[] | undefined } = { text: "", suspects: [] };
let engine: typeof Engine | undefined;

/**
 * Adds a rule to its file's one analysis, and returns the way to its findings; or nothing, if there can be none.
 * A linter creates all of a file's rules before it runs any, so the first to run knows which are on.
 */
export function joinAnalysis(context: Context, rule: string): (() => Finding[]) | undefined {
  const { text } = context.sourceCode;
  if (text !== tested.text) tested = { text, suspects: suspectsIn(text) };
  const { suspects } = tested;
  if (suspects?.length === 0) return undefined;

  const { ast } = context.sourceCode;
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
