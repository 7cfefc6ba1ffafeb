import {
  ErrorCodes,
  LSPErrorCodes,
  ResponseError,
  VersionedTextDocumentIdentifier,
  WorkspaceEdit,
  type ClientCapabilities,
  type CodeAction,
  type Command,
} from "vscode-languageserver";
import type { Session } from "../session.js";
import type { Document } from "../workspace/document.js";

/** The command that carries a fix to a client whose code actions can only be commands. */
export const APPLY_FIX = "argwise.applyFix";

export function takesOnlyCommands(client: ClientCapabilities): boolean {
  return !client.textDocument?.codeAction?.codeActionLiteralSupport;
}

/** Code actions as plain commands. A fix is left out for a client that lets the server make no edit. */
export function asCommands({ client }: Session, { uri, version }: Document, actions: CodeAction[]): Command[] {
  return actions.flatMap(({ title, edit, command }) => {
    if (!edit) return command ?? [];
    return client.workspace?.applyEdit ? { title, command: APPLY_FIX, arguments: [{ uri, version }, edit] } : [];
  });
}

export async function applyFix({ connection, workspace }: Session, [origin, edit]: unknown[]): Promise<null> {
  if (!VersionedTextDocumentIdentifier.is(origin) || !WorkspaceEdit.is(edit)) {
    throw new ResponseError(ErrorCodes.InvalidParams, `${APPLY_FIX} takes the arguments of a code action.`);
  }
  if (workspace.get(origin.uri)?.version !== origin.version) {
    throw new ResponseError(LSPErrorCodes.RequestFailed, "The file has changed. Ask for the fix again.");
  }
  const { applied, failureReason = "It gave no reason." } = await connection.workspace.applyEdit(edit);
  if (applied) return null;
  throw new ResponseError(LSPErrorCodes.RequestFailed, `The editor did not apply the fix. ${failureReason}`);
}
