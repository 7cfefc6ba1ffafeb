import {
  TextDocumentSyncKind,
  type ClientCapabilities,
  type Connection,
  type ServerCapabilities,
} from "vscode-languageserver";
import { Configuration } from "./configuration.js";
import { APPLY_FIX, takesOnlyCommands } from "./features/action-commands.js";
import { serveAssists } from "./features/assists.js";
import { ACTION_KINDS, serveCodeActions } from "./features/code-actions.js";
import { COMMANDS, serveCommands } from "./features/commands.js";
import { serveCompletion, TRIGGERS } from "./features/completion.js";
import { Diagnostics } from "./features/diagnostics.js";
import { serveOutline } from "./features/outline.js";
import { serveOverview } from "./features/overview.js";
import { servePackages } from "./features/package-reading.js";
import { PREVIEW_SCHEME } from "./features/previews.js";
import { serveReferences } from "./features/references.js";
import { serveRename } from "./features/rename.js";
import { serveSync } from "./features/sync.js";
import type { Lifecycle } from "./lifecycle.js";
import { Refresher } from "./refresher.js";
import { Workspace } from "./workspace/workspace.js";

/** Serves one client. Nothing is read until it opens a document. */
export function serve(connection: Connection, lifecycle: Lifecycle, version: string): void {
  lifecycle.attach(connection);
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
    servePackages(session, diagnostics);
    serveCodeActions(session);
    serveAssists(session);
    serveCompletion(session);
    serveReferences(session);
    serveRename(session);
    serveOutline(session);
    serveOverview(session);
    serveCommands(session, diagnostics);
    lifecycle.start();
    return { capabilities: capabilities(params.capabilities), serverInfo: { name: "argwise", version } };
  });
  connection.listen();
}

function capabilities(client: ClientCapabilities): ServerCapabilities {
  const onlyCommands = takesOnlyCommands(client);
  return {
    positionEncoding: "utf-16",
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: {} },
    codeActionProvider: onlyCommands || { codeActionKinds: ACTION_KINDS },
    hoverProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    renameProvider: client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    documentSymbolProvider: { label: "argwise" },
    inlayHintProvider: true,
    codeLensProvider: {},
    completionProvider: { triggerCharacters: TRIGGERS },
    executeCommandProvider: {
      commands: [...Object.values(COMMANDS), ...(onlyCommands ? [APPLY_FIX] : [])],
      workDoneProgress: true,
    },
    workspace: {
      workspaceFolders: { supported: true, changeNotifications: true },
      textDocumentContent: { schemes: [PREVIEW_SCHEME] },
    },
    ...(client.textDocument?.diagnostic && {
      diagnosticProvider: { identifier: "argwise", interFileDependencies: true, workspaceDiagnostics: false },
    }),
  };
}
