import type { Edit } from "@argwise/analyzer";
import type { Range, WorkspaceEdit } from "vscode-languageserver";
import type { Session } from "../session.js";
import type { Document } from "../workspace/document.js";

/** Undefined when a file that it would edit has changed since it last parsed. */
export function toWorkspaceEdit(
  { workspace, client }: Session,
  origin: Document,
  edits: readonly Edit[],
): WorkspaceEdit | undefined {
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
