import { DocumentDiagnosticReportKind, type Diagnostic, type DocumentDiagnosticReport } from "vscode-languageserver";
import type { Refresh } from "../refresher.js";
import { withDocument, type Session } from "../session.js";
import type { Settings } from "../settings.js";
import type { Document } from "../workspace/document.js";
import { isWithin } from "../workspace/uris.js";
import { toDiagnostics } from "./to-diagnostics.js";
import { Typing } from "./typing.js";

/** What the client was last told of a document. */
interface Sent {
  document: Document;
  version: number;
  diagnostics: Diagnostic[];
  json: string;
  resultId: string;
}

/** Gets findings to the client: on request if it pulls, and unasked if it does not or the file is not open. */
export class Diagnostics {
  readonly #session: Session;
  readonly #pulls: boolean;
  readonly #sent = new Map<string, Sent>();
  /** The closed files in which a check of the workspace found something, by URI. */
  readonly #closed = new Map<string, Document>();
  readonly #typing: Typing;
  #results = 0;

  constructor(session: Session) {
    this.#session = session;
    this.#pulls = session.client.textDocument?.diagnostic !== undefined;
    this.#typing = new Typing(() => session.workspace.openDocuments.forEach((document) => void this.#update(document)));
    session.refresher.listen((refresh) => this.#refresh(refresh));
    session.connection.languages.diagnostics.on(async ({ textDocument: { uri }, previousResultId }) => {
      const report = await withDocument(session, uri, (...known) => this.#answer(...known, previousResultId));
      return report ?? { kind: DocumentDiagnosticReportKind.Full, items: [] };
    });
  }

  /** The files that are not open, and have findings on show. */
  get closedDocuments(): Document[] {
    return [...this.#closed.values()];
  }

  /** Tells the client of a document's findings again, if they have changed. */
  review(document: Document): void {
    void (this.#session.workspace.isOpen(document) ? this.#update(document) : this.show(document));
  }

  /** Call it after each edit, with the version that the document had before. */
  edited(document: Document, before: number): void {
    // Findings that were held back could never be brought up to date.
    if (this.#pulls && !this.#session.client.workspace?.diagnostics?.refreshSupport) return;
    this.#typing.edited(document, () =>
      [...this.#sent]
        .filter(([, sent]) => sent.version === (sent.document === document ? before : sent.document.version))
        .map(([uri, { diagnostics }]) => [uri, diagnostics]),
    );
  }

  /** Takes back what was said of a document that is closed or gone. */
  clear(uri: string): void {
    const pushed = this.#closed.delete(uri) || !this.#pulls;
    this.#sent.delete(uri);
    if (pushed) void this.#session.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  /** Shows a file's findings, open or not, and keeps them current from then on. */
  async show(document: Document): Promise<Diagnostic[]> {
    const { workspace, configuration, connection } = this.#session;
    const { uri, path } = document;
    const settings = await configuration.of(uri);
    const current = workspace.documentAt(path);
    const diagnostics = current ? toDiagnostics(workspace, current, settings) : [];
    if (current && workspace.isOpen(current)) return diagnostics;

    configuration.forget(uri);
    if (current && diagnostics.length > 0) {
      this.#closed.set(uri, current);
      void connection.sendDiagnostics({ uri, diagnostics });
    } else if (this.#closed.has(uri)) this.clear(uri);
    return diagnostics;
  }

  #refresh(refresh: Refresh): void {
    const { workspace } = this.#session;
    for (const [uri, document] of this.#closed) {
      const current = workspace.documentAt(document.path);
      const inFolder = workspace.folders.some(({ path }) => isWithin(document.path, path));
      if (!current || !inFolder || workspace.isOpen(current)) this.clear(uri);
      else if (current !== document || refresh.affects(document)) void this.show(current);
    }
    for (const document of [...refresh.edited, ...refresh.affected]) void this.#update(document);
  }

  async #update(document: Document): Promise<void> {
    const { workspace, configuration, connection, client } = this.#session;
    const { uri } = document;
    const settings = await configuration.of(uri);
    if (!workspace.isOpen(document)) return;

    const diagnostics = this.#typing.steady(uri, toDiagnostics(workspace, document, settings));
    const last = this.#sent.get(uri);
    if (!this.#pulls) {
      if (this.#record(document, diagnostics) === last) return;
      await connection.sendDiagnostics({ uri, version: document.version, diagnostics });
    } else if (last?.version === document.version && last.json !== JSON.stringify(diagnostics)) {
      if (client.workspace?.diagnostics?.refreshSupport) await connection.languages.diagnostics.refresh();
    }
  }

  #answer(document: Document, settings: Settings, previousResultId: string | undefined): DocumentDiagnosticReport {
    const { workspace, client } = this.#session;
    // A client that cannot be told to ask again gets the package's findings at once.
    if (!client.workspace?.diagnostics?.refreshSupport) workspace.analyses.catchUp(document, settings.rules);
    const items = this.#typing.steady(document.uri, toDiagnostics(workspace, document, settings));
    if (!this.#pulls) return { kind: DocumentDiagnosticReportKind.Full, items };
    const { resultId } = this.#record(document, items);
    return resultId === previousResultId
      ? { kind: DocumentDiagnosticReportKind.Unchanged, resultId }
      : { kind: DocumentDiagnosticReportKind.Full, resultId, items };
  }

  /** Returns the last record when there is nothing new to tell. */
  #record(document: Document, diagnostics: Diagnostic[]): Sent {
    const { uri, version } = document;
    const json = JSON.stringify(diagnostics);
    const last = this.#sent.get(uri);
    if (last?.document === document && last.version === version && last.json === json) return last;
    const sent = { document, version, diagnostics, json, resultId: String(++this.#results) };
    this.#sent.set(uri, sent);
    return sent;
  }
}
