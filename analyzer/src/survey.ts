import type { Analysis, AnalyzeOptions, ModuleLoader, SourceFile } from "./api.js";
import { startEvaluation } from "./evaluate/env.js";
import { libraryPackages } from "./packages.js";
import type { Report } from "./reader.js";
import { readers } from "./readers.js";

/** An analysis before its reports become findings. */
export interface Survey extends Omit<Analysis, "findings"> {
  /** In the analyzed file, each mistake once, sorted by start. */
  reports: Report[];
  /** How much evaluation it took. */
  steps: number;
}

/** Runs every reader on a file. */
export function survey(file: SourceFile, loader: ModuleLoader, options: AnalyzeOptions): Survey {
  const { rules, mostFindings = Infinity } = options;
  const top = startEvaluation(file, loader, libraryPackages);
  const { notices, tops } = top.evaluation;
  const wanted = (rule: string): boolean => rules?.has(rule) ?? true;
  const reports = new Map<string, Report>();
  const stats: Survey["stats"] = [];
  all: for (const reader of readers) {
    try {
      const reading = reader.read(top, wanted);
      if (reading.stats) stats.push({ library: reader.library, ...reading.stats });
      for (const report of reading.reports) {
        const { rule, at, identity } = report;
        const key = [rule, at.start, at.end, identity].join();
        if (at.path !== file.path || !wanted(rule) || reports.has(key)) continue;
        if (reports.size >= mostFindings) {
          const message = `The file has more than ${mostFindings.toLocaleString("en")} findings, which is all that fits in the memory that Node may use, so the rest was not checked.`;
          notices.push({ start: at.start, end: at.end, message });
          break all;
        }
        reports.set(key, report);
      }
    } catch (error) {
      // A fault of ours must cost neither the host nor the other readers' findings.
      const message = `The declarations for ${reader.library} were not checked, because of a fault in argwise: ${String(error)}`;
      notices.push({ start: 0, end: 0, message });
      Object.assign(top.evaluation, { nesting: 0, importDepth: 0, calls: new Set() });
    }
  }
  return {
    reports: [...reports.values()].sort((a, b) => a.at.start - b.at.start || a.at.end - b.at.end),
    steps: top.evaluation.steps,
    notices,
    stats,
    dependencies: [...tops.keys()].filter((path) => path !== file.path),
  };
}
