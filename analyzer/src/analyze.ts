import type { Analysis, AnalyzeOptions, Finding, Fix, ModuleLoader, SourceFile } from "./api.js";
import { checkFile, readClassesAt, runRules, type CheckOptions, type FileCheck } from "./check-file.js";
import { checkStrings } from "./check-invocations.js";
import { commentsOf, withoutDisabled } from "./disable-comments.js";
import { placesOf, withDistinctTitles } from "./fix-titles.js";
import { keyOfFinding, type PlacedFinding } from "./model/draft-finding.js";
import type { PackageAnalysis, PackageFinding } from "./read-package.js";
import type { ProgramIndex } from "./usage/invocations/program-index.js";
import { fixVerifier } from "./verify-fix.js";

/** The options of {@link analyze}. */
export interface FileOptions extends AnalyzeOptions {
  /** The file's package. Without it, the file is read by itself. */
  package?: PackageAnalysis | undefined;
  /**
   * The package was read just now, with the same rules and loader, so a file in which it found nothing need not be read
   * again. The statistics may then be empty.
   */
  isPackageFresh?: boolean | undefined;
  /** The programs that the file's strings may name. Without it, the command lines in them are not checked. */
  programs?: ProgramIndex | undefined;
}

export interface FileAnalysis extends Analysis {
  /** Some of its findings come from the reading of its package. */
  restsOnPackage: boolean;
}

/** Finds the mistakes in one file's declarations. It never throws, and never runs the code. */
export function analyze(file: SourceFile, loader: ModuleLoader, options: FileOptions = {}): FileAnalysis {
  const checked = cleanCheck(file, loader, options) ?? checkFile(file, loader, options);
  const { notices, notes, stats, dependencies } = checked;

  /** Works out the fixes of a reading's findings. */
  function fixerOf(
    top: SourceFile,
    check: FileCheck,
    from: ModuleLoader,
    how: CheckOptions,
  ): (finding: PlacedFinding) => Fix[] {
    const passes = fixVerifier(top, from, how, check);
    return ({ rule, at, fixes, isSafe }) => {
      try {
        const proposed = (fixes?.() ?? []).flatMap((fix) => (fix && isAuthors(fix, file) ? fix : []));
        return withDistinctTitles(proposed, file).filter((fix) => isSafe || fix.rename || passes(fix, rule));
      } catch (error) {
        const message = `No fix is offered here, because of a fault in argwise: ${String(error)}`;
        notices.push({ start: at.start, end: at.end, message });
        return [];
      }
    };
  }

  const origins = new Map<string, (key: string) => Fix[]>();
  /** Repeats the reading that made a package's finding, since the package keeps no syntax trees for fixes. */
  function fixesFromOrigin(finding: PackageFinding): Fix[] {
    let fixesAt = origins.get(finding.origin);
    if (!fixesAt) {
      const from: ModuleLoader = { ...loader, load: (path) => (path === file.path ? file : loader.load(path)) };
      const top = from.load(finding.origin);
      if (!top) return [];
      const how = { ...options, target: file.path, isEntry: finding.isEntry };
      const check = checkFile(top, from, how);
      const [fixesOf, byKey] = [
        fixerOf(top, check, from, how),
        new Map(check.findings.map((each) => [keyOfFinding(each), each])),
      ];
      fixesAt = (key) => (byKey.has(key) ? fixesOf(byKey.get(key)!) : []);
      origins.set(finding.origin, fixesAt);
    }
    return fixesAt(keyOfFinding(finding));
  }

  const fixesOf = fixerOf(file, checked, loader, options);
  const own = new Set(checked.findings.map(keyOfFinding));
  const shared = (options.package?.findingsIn(file.path, file.text) ?? []).filter(
    (finding) => (options.rules?.has(finding.rule) ?? true) && !own.has(keyOfFinding(finding)),
  );
  const quoted = options.programs && checkStrings(file, options.programs, options.package?.programs ?? [], options);
  notices.push(...(quoted?.notices ?? []));
  const all = [
    // An example of argwise's own is a string too, and has its own rule.
    ...(quoted?.findings ?? []).filter(
      ({ start, end }) =>
        !checked.findings.some(({ rule, at }) => rule === "valid-examples" && at.start < end && start < at.end),
    ),
    ...checked.findings.map((placed) => findingOf(placed, () => fixesOf(placed))),
    ...shared.map((placed) => findingOf(placed, () => fixesFromOrigin(placed))),
  ].sort((a, b) => a.start - b.start || a.end - b.end);
  const prefixes = options.disableComments;
  const findings = prefixes === false ? all : withoutDisabled(file, all, commentsOf(file), prefixes);
  return { findings, notices, notes, stats, dependencies, restsOnPackage: shared.length > 0 };
}

/** A check that finds nothing, if one can be had without running the file's code again. */
function cleanCheck(file: SourceFile, loader: ModuleLoader, options: FileOptions): FileCheck | undefined {
  const fresh = options.isPackageFresh ? options.package : undefined;
  const known = fresh?.cleanCheckOf(file.path, file.text);
  if (known || !fresh?.ranClean(file.path, file.text)) return known;
  const check = runRules(readClassesAt(file, loader), options, (path) => path === file.path);
  return check.findings.length === 0 ? check : undefined;
}

function findingOf({ rule, at, message, related }: PlacedFinding, workOutFixes: () => Fix[]): Finding {
  let fixes: Fix[] | undefined;
  return {
    rule,
    start: at.start,
    end: at.end,
    message,
    related,
    get fixes() {
      return (fixes ??= workOutFixes());
    },
  };
}

/** An installed package's files are not the author's to edit. */
function isAuthors(fix: Fix, file: SourceFile): boolean {
  return placesOf(fix).every(({ path }) => path === file.path || !/[\\/]node_modules[\\/]/.test(path));
}
