import type { Analysis, AnalyzeOptions, ModuleLoader, SourceFile } from "./api.js";
import { startEvaluation } from "./evaluate/env.js";
import { libraryPackages } from "./libraries/registry.js";
import { keyOfFinding, type PlacedFinding } from "./model/draft-finding.js";
import { readFrom } from "./program/reading.js";
import { checkReading, guarded } from "./check-reading.js";
import { statsOf } from "./stats.js";

/** The analysis of one file, before its fixes are worked out. */
export interface FileCheck extends Omit<Analysis, "findings"> {
  /** Those that stand in the file, each once, sorted by start. */
  findings: PlacedFinding[];
  /** How much evaluation it took. */
  steps: number;
}

/** Reads a file by itself, and runs the rules on what it declares. */
export function checkFile(file: SourceFile, loader: ModuleLoader, options: AnalyzeOptions): FileCheck {
  const { rules, mostFindings = Infinity } = options;
  const top = startEvaluation(file, loader, libraryPackages);
  const { notices, tops } = top.evaluation;
  const commands = [...guarded(top, "The declarations", () => readFrom(top).commands)];
  const findings = new Map<string, PlacedFinding>();
  for (const finding of checkReading({ top, commands }, (rule) => rules?.has(rule) ?? true)) {
    const key = keyOfFinding(finding);
    if (finding.at.path !== file.path || findings.has(key)) continue;
    if (findings.size >= mostFindings) {
      const message = `The file has more than ${mostFindings.toLocaleString("en")} findings, which is all that fits in the memory that Node may use, so the rest was not checked.`;
      notices.push({ start: finding.at.start, end: finding.at.end, message });
      break;
    }
    findings.set(key, finding);
  }
  return {
    findings: [...findings.values()].sort((a, b) => a.at.start - b.at.start || a.at.end - b.at.end),
    steps: top.evaluation.steps,
    notices,
    stats: [...guarded(top, "The statistics", () => statsOf(commands, top))],
    dependencies: [...tops.keys()].filter((path) => path !== file.path),
  };
}
