import { documentKindOf, mayUseArgwise, type Finding } from "@argwise/analyzer";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import type * as Engine from "./engine.js";
import type { Context } from "./create-rule.js";
import { LINE_RULE } from "./line-rule.js";
import { isInCommandLinePackage, isNearPrograms } from "./package-gate.js";
import { declarationPattern } from "./registry.js";

interface Analysis {
  rules: Set<string>;
  findings?: Finding[];
}

/** What can be told of a file without the analyzer. */
interface Test {
  ast: object;
  suspects: string[] | undefined;
  /** Whether the rules on declarations may have findings in it, and whether the rule on command lines may. */
  mayDeclare: boolean;
  mayInvoke: boolean;
}

// Keyed by the tree, because oxlint has one `sourceCode` object for all files.
const analyses = new WeakMap<object, Analysis>();
let tested: Test | undefined;
let engine: typeof Engine | undefined;

/**
 * Adds a rule to its file's one analysis, and returns the way to its findings; or nothing, if there can be none.
 * A linter creates all of a file's rules before it runs any, so the first to run knows which are on.
 */
export function joinAnalysis(context: Context, rule: string): (() => Finding[]) | undefined {
  const { ast } = context.sourceCode;
  if (ast !== tested?.ast) tested = testOf(context);
  const { suspects, mayDeclare, mayInvoke } = tested;
  if (!mayDeclare && !(rule === LINE_RULE && mayInvoke)) return undefined;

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

function testOf({ sourceCode: { text, ast }, cwd, filename, physicalFilename }: Context): Test {
  const file = resolve(cwd, physicalFilename);
  // A processor's block of a document is not that document.
  if (documentKindOf(filename))
    return { ast, suspects: [], mayDeclare: false, mayInvoke: filename === physicalFilename };
  const suspects = suspectsIn(text);
  const mayDeclare = suspects?.length !== 0 || isInCommandLinePackage(file);
  return { ast, suspects, mayDeclare, mayInvoke: mayDeclare || isNearPrograms(file) };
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
