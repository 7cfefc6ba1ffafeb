import type { Fix, ModuleLoader, SourceFile } from "./api.js";
import { checkFile, type CheckOptions, type FileCheck } from "./check-file.js";
import { applyEdits } from "./edits/apply-edits.js";
import type { PlacedFinding } from "./model/draft-finding.js";
import { rules } from "./rules/registry.js";
import { parseSource } from "./syntax/parse-source.js";

/**
 * To verify a fix is to analyze the whole file again, so verifying every fix would take time in proportion to characters times findings.
 * Once this many characters and steps are spent on one analysis, further fixes are offered as their rules made them. So
 * are all those of a file that is longer than this, whose second analysis would double the memory that it takes.
 */
const BUDGET = 200_000;

/** Makes the test that a fix must pass: the code still parses, has one finding less, and has no new one. */
export function fixVerifier(
  file: SourceFile,
  loader: ModuleLoader,
  options: CheckOptions,
  { findings, steps }: FileCheck,
): (fix: Fix, rule: string) => boolean {
  let spent = 0;
  const count = (list: readonly PlacedFinding[], id: string): number => list.filter(({ rule }) => rule === id).length;

  // Findings that were cut off cannot be counted.
  if (findings.length === options.mostFindings) return () => true;
  return (fix, rule) => {
    if (Math.max(spent, file.text.length) > BUDGET) return true;
    spent += file.text.length + steps;
    const withFile: ModuleLoader = { ...loader, load: (path) => (path === file.path ? file : loader.load(path)) };
    const edited = loaderAfter(fix, withFile);
    // A linter's parser may know a language that ours does not, and then a failure says nothing about the fix.
    if (!edited) return fix.edits.some(({ path }) => !tryParse(path, withFile.load(path)?.text ?? ""));
    const after = checkFile(edited.load(file.path) ?? file, edited, options).findings;
    // A field that a fix brings to light may lack help, which is no reason to leave it broken.
    const isNoWorse = rules.every(({ id, level }) => level === "strict" || count(after, id) <= count(findings, id));
    return isNoWorse && count(after, rule) < count(findings, rule);
  };
}

/** A loader that gives the files as a fix leaves them. Undefined if one of them would not parse. */
export function loaderAfter({ edits }: Fix, loader: ModuleLoader): ModuleLoader | undefined {
  const edited = new Map<string, SourceFile>();
  for (const path of new Set(edits.map((edit) => edit.path))) {
    const own = edits.filter((edit) => edit.path === path);
    const result = tryParse(path, applyEdits(loader.load(path)?.text ?? "", own));
    if (!result) return undefined;
    edited.set(path, result);
  }
  return { ...loader, load: (path) => edited.get(path) ?? loader.load(path) };
}

function tryParse(path: string, text: string): SourceFile | undefined {
  try {
    return parseSource(path, text);
  } catch {
    return undefined;
  }
}
