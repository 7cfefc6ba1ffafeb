import {
  applyEdits,
  automaticEdits,
  disableInDocument,
  disableLineFix,
  documentKindOf,
  type Finding,
  type Fix,
} from "@argwise/analyzer";
import { indexOf } from "@argwise/analyzer/ide";
import { commentPrefixFor, FixBudget } from "@argwise/disk";
import { CodeActionKind, type CodeAction, type Position, type Range } from "vscode-languageserver";
import { hasAutomaticFix } from "../../automatic-fixes.js";
import type { Session } from "../session.js";
import type { Settings } from "../settings.js";
import { differences } from "../workspace/differences.js";
import type { Document } from "../workspace/document.js";
import { START_RENAME } from "./rename.js";
import { EXPLAIN_RULE } from "./rule-pages.js";
import { isLeftToEslint, toDiagnostic } from "./to-diagnostics.js";
import { toWorkspaceEdit } from "./workspace-edit.js";

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.argwise`;
const MOST_PASSES = 10;

/** The fixes of the findings in a range, or else of those on its lines. */
export function quickFixes(session: Session, document: Document, settings: Settings, range: Range): CodeAction[] {
  const { workspace } = session;
  // The diagnostics that the client echoes are not used: they may be old, and Neovim counts their columns in bytes.
  const onLines = workspace.analyses.check(document, settings.rules).findings.filter((finding) => {
    const { start, end } = document.rangeAt(finding);
    return start.line <= range.end.line && range.start.line <= end.line;
  });
  const offset = (position: Position): number => document.offsetAt(position);
  const touched = onLines.filter(({ start, end }) => start <= offset(range.end) && offset(range.start) <= end);
  const file = onLines.length > 0 && !document.error ? document.snapshot() : undefined;
  if (!file) return [];

  const prefix = commentPrefixFor(document.path, workspace.project);
  const tree = documentKindOf(file.path) ? undefined : document.parse();
  const disablingFix = (finding: Finding): Fix | undefined =>
    tree ? disableLineFix(tree, finding, prefix) : disableInDocument(file, finding, indexOf(workspace.project));
  const repairs: CodeAction[] = [];
  const disabling = new Map<string, CodeAction>();
  const explaining = new Map<string, CodeAction>();
  const budget = new FixBudget();
  const deferred = isLeftToEslint(document, settings);
  for (const finding of touched.length > 0 ? touched : onLines) {
    const diagnostic = toDiagnostic(workspace, document, settings, finding);
    const action = (fix: Fix | undefined): CodeAction | undefined => {
      const effect = fix && effectOf(session, document, fix);
      return (
        effect &&
        diagnostic && { title: fix.title, kind: CodeActionKind.QuickFix, diagnostics: [diagnostic], ...effect }
      );
    };
    for (const [index, fix] of budget.fixesOf(finding).entries()) {
      // ESLint offers the fixes that stay in the file, but cannot edit another.
      if (deferred && !fix.rename && fix.edits.every(({ path }) => path === file.path)) continue;
      const offered = action(fix);
      if (offered) repairs.push({ ...offered, isPreferred: index === 0 });
    }
    const disable = deferred ? undefined : action(disablingFix(finding));
    if (disable) disabling.set(`${finding.rule} ${diagnostic?.range.start.line}`, disable);
    if (!deferred && session.client.window?.showDocument?.support) explaining.set(finding.rule, explain(finding.rule));
  }
  return [...repairs, ...disabling.values(), ...explaining.values()];
}

function effectOf(
  session: Session,
  origin: Document,
  { title, edits, rename }: Fix,
): Pick<CodeAction, "edit" | "command"> | undefined {
  if (!rename) {
    const edit = toWorkspaceEdit(session, origin, edits);
    return edit && { edit };
  }
  const location = session.workspace.locate(rename, origin);
  const isOffered = location && session.client.window?.showDocument?.support;
  return isOffered ? { command: { title, command: START_RENAME, arguments: [location] } } : undefined;
}

function explain(rule: string): CodeAction {
  const title = `Explain argwise/${rule}`;
  return { title, kind: CodeActionKind.QuickFix, command: { title, command: EXPLAIN_RULE, arguments: [rule] } };
}

/** Applies the automatic fixes until none is left, since one can hide or overlap another. */
export function fixAll(session: Session, document: Document, settings: Settings): CodeAction[] {
  const { findings } = session.workspace.analyses.check(document, settings.rules);
  if (!findings.some(hasAutomaticFix) || document.error) return [];
  const { path } = document;
  let draft = document;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const edits = automaticEdits(
      session.workspace.analyses.check(draft, settings.rules).findings.filter(hasAutomaticFix),
    );
    if (edits.length === 0) break;
    const next = document.withText(applyEdits(draft.text, edits));
    if (next.error) break;
    draft = next;
  }

  let shift = 0;
  const edits = differences(document.text, draft.text).map(({ start, end, length }) => {
    const text = draft.text.slice(start + shift, start + shift + length);
    shift += length - (end - start);
    return { path, start, end, text };
  });
  const edit = edits.length > 0 && toWorkspaceEdit(session, document, edits);
  return edit ? [{ title: "Fix all automatically fixable argwise findings", kind: FIX_ALL, edit }] : [];
}
