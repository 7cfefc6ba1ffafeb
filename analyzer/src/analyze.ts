import type { Analysis, AnalyzeOptions, Finding, Fix, ModuleLoader, SourceFile } from "./api.js";
import { fixVerifier } from "./verify-fix.js";
import { commentsOf, withoutDisabled } from "./disable-comments.js";
import { checkFile } from "./check-file.js";
import type { PlacedFinding } from "./model/draft-finding.js";

/** Finds the mistakes in one file's declarations. It never throws, and never runs the code. */
export function analyze(file: SourceFile, loader: ModuleLoader, options: AnalyzeOptions = {}): Analysis {
  const checked = checkFile(file, loader, options);
  const { notices, stats, dependencies } = checked;
  const passes = fixVerifier(file, loader, options, checked);

  function fixesFor({ rule, at, fixes, isSafe }: PlacedFinding): Fix[] {
    try {
      const proposed = fixes?.().filter((fix) => fix !== undefined) ?? [];
      return proposed.filter((fix) => isAuthors(fix, file) && (isSafe || passes(fix, rule)));
    } catch (error) {
      const message = `No fix is offered here, because of a fault in argwise: ${String(error)}`;
      notices.push({ start: at.start, end: at.end, message });
      return [];
    }
  }

  const all = checked.findings.map((placed): Finding => {
    const { rule, at, message, related } = placed;
    let fixes: Fix[] | undefined;
    return {
      rule,
      start: at.start,
      end: at.end,
      message,
      related,
      get fixes() {
        return (fixes ??= fixesFor(placed));
      },
    };
  });
  const prefixes = options.disableComments;
  const findings = prefixes === false ? all : withoutDisabled(file, all, commentsOf(file), prefixes);
  return { findings, notices, stats, dependencies };
}

/** An installed package's files are not the author's to edit. */
function isAuthors({ edits }: Fix, file: SourceFile): boolean {
  return edits.every(({ path }) => path === file.path || !/[\\/]node_modules[\\/]/.test(path));
}
