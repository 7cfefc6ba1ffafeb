import { applyEdits, automaticEdits, disableLineFix, type Edit, type Fix } from "@argwise/analyzer";
import { commentPrefixFor, FixBudget } from "@argwise/disk";
import { CodeActionKind, type CodeAction, type Position, type Range, type WorkspaceEdit } from "vscode-languageserver";
import { hasAutomaticFix } from "../../automatic-fixes.js";
import type { Session } from "../session.js";
import type { Settings } from "../settings.js";
import { differences } from "../workspace/differences.js";
import type { Document } from "../workspace/document.js";
import { EXPLAIN_RULE } from "./rule-pages.js";
import { isLeftToEslint, toDiagnostic } from "./to-diagnostics.js";

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.argwise`;
const MOST_PASSES = 10;

/** The fixes of the findings in a range, or else of those on its lines. */
export function quickFixes(session: Session, document: Document, settings: Settings, range: Range): CodeAction[] {
  const { workspace } = session;
  const file = workspace.treeToCheck(document);
  if (!file || document.error) return [];

  // The diagnostics that the client echoes are not used: they may be old, and Neovim counts their columns in bytes.
  const onLines = workspace.check(document, settings.rules).findings.filter((finding) => {
    const { start, end } = document.rangeAt(finding);
    return start.line <= range.end.line && range.start.line <= end.line;
  });
  const offset = (position: Position): number => document.offsetAt(position);
  const touched = onLines.filter(({ start, end }) => start <= offset(range.end) && offset(range.start) <= end);
  if (onLines.length === 0) return [];

  const prefix = commentPrefixFor(document.path, workspace.project);
  const repairs: CodeAction[] = [];
  const disabling = new Map<string, CodeAction>();
  const explaining = new Map<string, CodeAction>();
  const budget = new FixBudget();
  const deferred = isLeftToEslint(document, settings);
  for (const finding of touched.length > 0 ? touched : onLines) {
    const diagnostic = toDiagnostic(workspace, document, settings, finding);
    const action = ({ title, edits }: Fix): CodeAction | undefined => {
      const edit = toWorkspaceEdit(session, document, edits);
      return edit && diagnostic && { title, kind: CodeActionKind.QuickFix, diagnostics: [diagnostic], edit };
    };
    for (const [index, fix] of budget.fixesOf(finding).entries()) {
      // ESLint offers the fixes that stay in the file, but cannot edit another.
      if (deferred && fix.edits.every(({ path }) => path === file.path)) continue;
      const offered = action(fix);
      if (offered) repairs.push({ ...offered, isPreferred: index === 0 });
    }
    const disable = deferred ? undefined : action(disableLineFix(file, finding, prefix));
    if (disable) disabling.set(`${finding.rule} ${diagnostic?.range.start.line}`, disable);
    if (!deferred && session.client.window?.showDocument?.support) explaining.set(finding.rule, explain(finding.rule));
  }
  return [...repairs, ...disabling.values(), ...explaining.values()];
}

function explain(rule: string): CodeAction {
  const title = `Explain argwise/${rule}`;
  return { title, kind: CodeActionKind.QuickFix, command: { title, command: EXPLAIN_RULE, arguments: [rule] } };
}

/** Applies the automatic fixes until none is left, since one can hide or overlap another. */
export function fixAll(session: Session, document: Document, settings: Settings): CodeAction[] {
  if (!session.workspace.treeToCheck(document) || document.error) return [];
  const { path } = document;
  let draft = document;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const edits = automaticEdits(session.workspace.check(draft, settings.rules).findings.filter(hasAutomaticFix));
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

/** Undefined when a file that it would edit has changed since it last parsed. */
function toWorkspaceEdit({ workspace, client }: Session, origin: Document, edits: Edit[]): WorkspaceEdit | undefined {
  const byDocument = new Map<Document, { range: Range; newText: string }[]>();
  for (const edit of edits) {
    const document = workspace.documentOf(edit, origin);
    if (!document || document.error) return undefined;
    const changes = byDocument.get(document) ?? [];
    changes.push({ range: document.rangeAt(edit), newText: edit.text });
    byDocument.set(document, changes);
  }
  if (!client.workspace?.workspaceEdit?.documentChanges) {
    return { changes: Object.fromEntries([...byDocument].map(([{ uri }, changes]) => [uri, changes])) };
  }
  // The versions let the client refuse an edit that typing has overtaken.
  return {
    documentChanges: [...byDocument].map(([document, changes]) => ({
      textDocument: { uri: document.uri, version: workspace.isOpen(document) ? document.version : null },
      edits: changes,
    })),
  };
}
