import type { ClientCapabilities, Connection } from "vscode-languageserver";
import type { Configuration } from "./configuration.js";
import type { Refresher } from "./refresher.js";
import type { Settings } from "./settings.js";
import type { Document } from "./workspace/document.js";
import type { Workspace } from "./workspace/workspace.js";

/** What the features of one running server share. */
export interface Session {
  connection: Connection;
  client: ClientCapabilities;
  workspace: Workspace;
  configuration: Configuration;
  refresher: Refresher;
}

/** Answers a request about an open document, once its settings are known. Null for any other document. */
export async function withDocument<T>(
  { workspace, configuration }: Session,
  uri: string,
  answer: (document: Document, settings: Settings) => T,
): Promise<T | null> {
  const settings = workspace.get(uri) && (await configuration.of(uri));
  const document = workspace.get(uri);
  return document && settings ? answer(document, settings) : null;
}
