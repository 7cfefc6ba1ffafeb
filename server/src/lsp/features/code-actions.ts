import { CodeActionKind } from "vscode-languageserver";
import { withDocument, type Session } from "../session.js";
import { FIX_ALL, fixAll, quickFixes } from "./fixes.js";

export function serveCodeActions(session: Session): void {
  session.connection.onCodeAction(({ textDocument, range, context: { only } }) =>
    withDocument(session, textDocument.uri, (document, settings) => {
      const asked = (kind: string): boolean => only?.some((each) => `${kind}.`.startsWith(`${each}.`)) ?? false;
      const fixes = !only || asked(CodeActionKind.QuickFix) ? quickFixes(session, document, settings, range) : [];
      // Editors ask at every move of the cursor, and only a fix at hand makes fixing all worth offering.
      return [...fixes, ...(asked(FIX_ALL) || (!only && fixes.length > 0) ? fixAll(session, document, settings) : [])];
    }),
  );
}
