import { commandsIn } from "@argwise/analyzer/ide";
import { CodeActionKind, CodeActionTriggerKind, type CodeAction, type Range } from "vscode-languageserver";
import { withDocument, type Session } from "../session.js";
import type { Document } from "../workspace/document.js";
import { asCommands, takesOnlyCommands } from "./action-commands.js";
import { commandActions } from "./commands.js";
import { FIX_ALL, fixAll, quickFixes } from "./fixes.js";

const LENS_ACTION = `${CodeActionKind.Source}.argwise`;
export const ACTION_KINDS = [CodeActionKind.QuickFix, FIX_ALL, LENS_ACTION];

export function serveCodeActions(session: Session): void {
  session.connection.onCodeAction(({ textDocument, range, context: { only, triggerKind } }) =>
    withDocument(session, textDocument.uri, (document, settings) => {
      const asked = (kind: string): boolean => only?.some((each) => `${kind}.`.startsWith(`${each}.`)) ?? false;
      const fixes = !only || asked(CodeActionKind.QuickFix) ? quickFixes(session, document, settings, range) : [];
      // Editors ask at every move of the cursor, and only a fix at hand makes fixing all worth offering.
      const all = asked(FIX_ALL) || (!only && fixes.length > 0) ? fixAll(session, document, settings) : [];
      // Saving a file can run source actions, and must not open a preview.
      const wanted = (!only || asked(LENS_ACTION)) && triggerKind !== CodeActionTriggerKind.Automatic;
      const commands = wanted && settings.assists.has("codeLens") ? lensActions(session, document, range) : [];
      const actions = [...fixes, ...all, ...commands];
      return takesOnlyCommands(session.client) ? asCommands(session, document, actions) : actions;
    }),
  );
}

/** The code lenses of a line, for the editors that show none. */
function lensActions({ workspace }: Session, document: Document, range: Range): CodeAction[] {
  const around = workspace.analyses.declarations(document);
  const start = (around ? commandsIn(around) : [])
    .map(({ nameSpan }) => document.rangeOf(nameSpan)?.start)
    .find((each) => each?.line === range.start.line);
  const commands = start ? commandActions(document.uri, start) : [];
  return commands.map((command) => ({ title: command.title, kind: LENS_ACTION, command }));
}
