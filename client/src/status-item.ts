import { commands, MarkdownString, StatusBarAlignment, window, type Disposable } from "vscode";
import type * as lsp from "vscode-languageclient/node";
import { VIEW } from "./commands-view.js";
import { plain } from "./plain.js";

/** What the server's `argwise/status` returns. */
interface Status {
  summary: string;
  unread: { message: string; location?: lsp.Location }[];
}

const SHOW_STATUS = "argwise.showStatus";

/** Says in the status bar what was read in the active file. A click lists what was not. */
export class StatusItem implements Disposable {
  readonly #client: lsp.LanguageClient;
  readonly #item = window.createStatusBarItem("argwise.status", StatusBarAlignment.Right, 100);
  readonly #command = commands.registerCommand(SHOW_STATUS, () => this.#showDetails());
  #status: Status | null = null;

  constructor(client: lsp.LanguageClient) {
    this.#client = client;
    this.#item.name = "argwise";
    this.#item.command = SHOW_STATUS;
  }

  /** Tells whether the active file has anything to report. */
  async refresh(): Promise<boolean> {
    const [client, document] = [this.#client, window.activeTextEditor?.document];
    const textDocument = document && client.code2ProtocolConverter.asTextDocumentIdentifier(document);
    const status =
      textDocument && client.isRunning()
        ? await client.sendRequest<Status | null>("argwise/status", { textDocument })
        : null;
    if (document !== window.activeTextEditor?.document) return false;
    this.#status = status;
    if (!status) return (this.hide(), false);

    const { summary, unread } = status;
    const mark = unread.length > 0 ? ` $(warning) ${unread.length}` : "";
    this.#item.text = `$(terminal) ${plain(summary)}${mark}`;
    const tooltip = new MarkdownString().appendText(`argwise read this file. ${summary}.`);
    for (const { message } of unread) tooltip.appendMarkdown("\n\n").appendText(message);
    this.#item.tooltip = tooltip;
    this.#item.show();
    return true;
  }

  hide(): void {
    this.#item.hide();
  }

  dispose(): void {
    this.#item.dispose();
    this.#command.dispose();
  }

  async #showDetails(): Promise<void> {
    const unread = this.#status?.unread ?? [];
    if (unread.length === 0) return commands.executeCommand(`${VIEW}.focus`);
    const items = unread.map(({ message, location }) => ({ label: plain(message), location }));
    const { location } = (await window.showQuickPick(items, { title: "What argwise could not read" })) ?? {};
    if (!location) return;
    const { uri, range } = this.#client.protocol2CodeConverter.asLocation(location);
    await window.showTextDocument(uri, { selection: range });
  }
}
