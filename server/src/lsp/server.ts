import {
  CodeActionKind,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type Connection,
  type ServerCapabilities,
} from "vscode-languageserver";
import { Configuration } from "./configuration.js";
import { serveCodeActions } from "./features/code-actions.js";
import { COMMANDS, serveCommands } from "./features/commands.js";
import { Diagnostics } from "./features/diagnostics.js";
import { FIX_ALL } from "./features/fixes.js";
import { serveSync } from "./features/sync.js";
import { Refresher } from "./refresher.js";
import { Workspace } from "./workspace/workspace.js";

/** Serves one client. Nothing is read until it opens a document. */
export function serve(connection: Connection, version: string): void {
  connection.onInitialize((params) => {
    const workspace = new Workspace();
    const session = {
      connection,
      workspace,
      client: params.capabilities,
      configuration: new Configuration(connection, params),
      refresher: new Refresher(workspace),
    };
    const diagnostics = new Diagnostics(session);
    serveSync(session, params, diagnostics);
    serveCodeActions(session);
    serveCommands(session, diagnostics);
    return { capabilities: capabilities(params.capabilities), serverInfo: { name: "argwise", version } };
  });
  connection.listen();
}

function capabilities(client: ClientCapabilities): ServerCapabilities {
  return {
    positionEncoding: "utf-16",
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: {} },
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] },
    executeCommandProvider: { commands: Object.values(COMMANDS), workDoneProgress: true },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
    ...(client.textDocument?.diagnostic && {
      diagnosticProvider: { identifier: "argwise", interFileDependencies: true, workspaceDiagnostics: false },
    }),
  };
}
