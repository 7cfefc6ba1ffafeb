import type { Analysis, AnalyzeOptions, Finding, Notice, SourceFile } from "./api.js";
import { withoutDisabled } from "./disable-comments.js";
import type { Program } from "./model/command.js";
import { checkInvocation, validInvocations } from "./rules/valid-invocations.js";
import { invocationsInDocument, invocationsInSource } from "./usage/invocations/invocations.js";
import type { Invocation, TextFile } from "./usage/invocations/invocations.js";
import type { ProgramIndex } from "./usage/invocations/program-index.js";

type Checked = Pick<Analysis, "findings" | "notices">;

/**
 * Finds the mistakes in the command lines of Markdown, a package.json, a workflow or a shell script. It never throws,
 * and never runs anything.
 */
export function analyzeDocument(file: TextFile, index: ProgramIndex, options: AnalyzeOptions = {}): Analysis {
  const checked = guarded(options, () => {
    const { invocations, comments } = invocationsInDocument(file, index);
    const findings = findingsOf(invocations, file, index);
    const prefixes = options.disableComments;
    return prefixes === false ? findings : withoutDisabled(file, findings, comments, prefixes);
  });
  return { ...checked, notes: [], stats: [], dependencies: [] };
}

/** The mistakes in the command lines that a source file quotes, and in its examples for `programs`. */
export function checkStrings(
  file: SourceFile,
  index: ProgramIndex,
  programs: readonly Program[],
  options: AnalyzeOptions,
): Checked {
  return guarded(options, () => findingsOf(invocationsInSource(file, index, programs), file, index));
}

function findingsOf(invocations: readonly Invocation[], file: TextFile, { loader }: ProgramIndex): Finding[] {
  const findings = invocations.flatMap((invocation) => checkInvocation(invocation, file, loader) ?? []);
  return [...new Map(findings.map((finding) => [finding.start, finding])).values()].sort((a, b) => a.start - b.start);
}

function guarded({ rules }: AnalyzeOptions, check: () => Finding[]): Checked {
  try {
    return { findings: rules?.has(validInvocations.id) === false ? [] : check(), notices: [] };
  } catch (error) {
    const message = `The command lines in this file could not be checked, because of a fault in argwise: ${String(error)}`;
    const notice: Notice = { start: 0, end: 0, message };
    return { findings: [], notices: [notice] };
  }
}
