import type { Analysis, AnalyzeOptions, Finding, Fix, ModuleLoader, SourceFile } from "./api.js";
import { withoutDisabled } from "./disable-comments.js";
import { fixTrial } from "./fixes/trial.js";
import { survey } from "./survey.js";

/** Finds the mistakes in one file's declarations. It never throws, and never runs the code. */
export function analyze(file: SourceFile, loader: ModuleLoader, options: AnalyzeOptions = {}): Analysis {
  const { reports, ...rest } = survey(file, loader, options);
  const passes = fixTrial(file, loader, options, reports);
  const findings = reports.map(({ rule, at, message, related = [], fixes: propose }): Finding => {
    let fixes: Fix[] | undefined;
    return {
      rule,
      start: at.start,
      end: at.end,
      message,
      related,
      get fixes() {
        return (fixes ??= (propose?.() ?? []).filter((fix): fix is Fix => !!fix && passes(fix, rule)));
      },
    };
  });
  return { ...rest, findings: options.disableComments === false ? findings : withoutDisabled(file, findings) };
}
