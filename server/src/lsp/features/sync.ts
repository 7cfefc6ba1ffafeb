import { existsSync } from "node:fs";
import {
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  FileChangeType,
  WatchKind,
  type InitializeParams,
  type WorkspaceFolder,
} from "vscode-languageserver";
import type { Session } from "../session.js";
import type { Document } from "../workspace/document.js";
import { isWithin, pathOf, type Named } from "../workspace/uris.js";
import type { Diagnostics } from "./diagnostics.js";

const POLL_MILLISECONDS = 1000;
const WATCHERS = [
  { globPattern: "**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,json,yaml,yml,md,mdx,sh}" },
  // A deleted folder is reported alone, without the files in it.
  { globPattern: "**/*", kind: WatchKind.Delete },
];

/** Keeps the workspace in step with the editor and the disk. */
export function serveSync(session: Session, params: InitializeParams, diagnostics: Diagnostics): void {
  const { connection, client, workspace, configuration, refresher } = session;
  const onDisk = new WeakMap<Document, boolean>();

  function setDeleted(document: Document, deleted: boolean): void {
    if (document.deleted === deleted) return;
    document.deleted = deleted;
    refresher.touched(document);
  }

  function lookOnDisk(document: Document): void {
    const exists = document.diskPath !== undefined && existsSync(document.diskPath);
    if (onDisk.get(document) === !exists) setDeleted(document, !exists);
    onDisk.set(document, exists);
  }

  connection.onDidOpenTextDocument(({ textDocument }) => {
    const document = workspace.open(textDocument);
    lookOnDisk(document);
    refresher.edited(document);
    refresher.filesChanged();
  });

  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    const document = workspace.get(uri);
    if (!document) return;
    setDeleted(document, false);
    const before = document.version;
    document.edit(contentChanges, version);
    diagnostics.edited(document, before);
    refresher.edited(document);
  });

  connection.onDidSaveTextDocument(({ textDocument }) => {
    const document = workspace.get(textDocument.uri);
    if (!document) return;
    setDeleted(document, false);
    workspace.invalidate(document.path);
    refresher.filesChanged();
  });

  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
    workspace.close(uri);
    configuration.forget(uri);
    diagnostics.clear(uri);
    refresher.filesChanged();
  });

  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const { uri, type } of changes) {
      const path = pathOf(uri);
      if (path === undefined) continue;
      workspace.invalidate(path);
      const deleted = type === FileChangeType.Deleted;
      for (const document of workspace.openDocuments) {
        const at = document.diskPath;
        if (at !== undefined && (deleted ? isWithin(at, path) : at === path)) setDeleted(document, deleted);
      }
    }
    refresher.filesChanged();
  });

  connection.onDidChangeConfiguration(({ settings }) => {
    configuration.change(settings);
    refresher.settingsChanged();
  });

  workspace.folders = named(params.workspaceFolders ?? (params.rootUri ? [{ uri: params.rootUri }] : []));
  connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event: { added, removed } }) => {
    const kept = workspace.folders.filter((folder) => !removed.some(({ uri }) => uri === folder.uri));
    workspace.folders = [...kept, ...named(added)];
    configuration.change(undefined);
    refresher.settingsChanged();
  });

  connection.onInitialized(() => {
    if (client.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      void connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: WATCHERS });
    }
    if (client.workspace?.didChangeConfiguration?.dynamicRegistration) {
      void connection.client.register(DidChangeConfigurationNotification.type, { section: "argwise" });
    }
  });

  // Some editors watch no files, and none watches outside its folders. With very many files in use, look less often.
  (function poll(): void {
    workspace.openDocuments.forEach(lookOnDisk);
    refresher.filesChanged();
    setTimeout(poll, Math.max(POLL_MILLISECONDS, refresher.milliseconds * 20)).unref();
  })();
}

function named(folders: Pick<WorkspaceFolder, "uri">[]): Named[] {
  return folders.flatMap(({ uri }) => {
    const path = pathOf(uri);
    return path === undefined ? [] : [{ uri, path }];
  });
}
