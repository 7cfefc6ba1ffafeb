import { documentKindOf, type Finding } from "@argwise/analyzer";
import { DiagnosticSeverity, type Diagnostic, type Range } from "vscode-languageserver";
import type { Settings, Severity } from "../settings.js";
import type { Document } from "../workspace/document.js";
import type { Workspace } from "../workspace/workspace.js";
import { rulePageUri } from "./rule-pages.js";

const SOURCE = "argwise";
const LEVELS: Partial<Record<Severity, DiagnosticSeverity>> = {
  error: DiagnosticSeverity.Error,
  warn: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

/** Whether the user sees this document's findings through ESLint, which reads only files, and mostly only code. */
export function isLeftToEslint(document: Document, settings: Settings): boolean {
  return settings.deferToEslint && document.uri.startsWith("file:") && !documentKindOf(document.path);
}

/** All that the server has to say of a document. A syntax error is left to the language's own server. */
export function toDiagnostics(workspace: Workspace, document: Document, settings: Settings): Diagnostic[] {
  const { findings, notices } = workspace.analyses.checkToShow(document, settings.rules);
  if (document.deleted || isLeftToEslint(document, settings)) return [];
  const error = document.mayDeclare ? document.error : undefined;
  if (error?.kind === "limit") {
    return [notice(document.rangeAt({ start: error.offset, end: error.offset }), error.message)];
  }
  return [
    ...findings.flatMap((finding) => toDiagnostic(workspace, document, settings, finding) ?? []),
    ...notices.flatMap((each) => {
      const range = document.rangeOf(each);
      return range ? [notice(range, each.message)] : [];
    }),
  ];
}

/** Undefined when the finding's text has been deleted. */
export function toDiagnostic(
  workspace: Workspace,
  document: Document,
  settings: Settings,
  finding: Finding,
): Diagnostic | undefined {
  const range = document.rangeOf(finding);
  if (!range) return undefined;
  const relatedInformation = finding.related.flatMap((place) => {
    const location = workspace.locate(place, document);
    return location ? [{ location, message: place.message }] : [];
  });
  return {
    range,
    message: finding.message,
    severity: LEVELS[settings.severities.get(finding.rule) ?? "error"],
    source: SOURCE,
    code: finding.rule,
    codeDescription: { href: rulePageUri(finding.rule) },
    ...(relatedInformation.length > 0 && { relatedInformation }),
  };
}

function notice(range: Range, message: string): Diagnostic {
  return { range, message, severity: DiagnosticSeverity.Information, source: SOURCE };
}
