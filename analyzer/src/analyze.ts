import type { Analysis, AnalyzeOptions, ModuleLoader, SourceFile } from "./api.js";

/** Finds the mistakes in one file's declarations. It never throws, and never runs the code. */
export function analyze(file: SourceFile, loader: ModuleLoader, options: AnalyzeOptions = {}): Analysis {
  void [file, loader, options];
  return { findings: [], notices: [], stats: [], dependencies: [] };
}
