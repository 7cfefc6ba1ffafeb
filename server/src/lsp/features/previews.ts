import { commandsIn, type CommandView, type Surroundings } from "@argwise/analyzer/ide";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ErrorCodes, MessageType, ResponseError } from "vscode-languageserver";
import { URI } from "vscode-uri";
import { showMessage } from "../messages.js";
import type { Session } from "../session.js";
import { rulePageAt } from "./rule-pages.js";

export const PREVIEW_SCHEME = "argwise-help";

/** Finds a command again after edits: by its name, or once it is renamed, by its place among as many commands. */
export interface CommandReference {
  uri: string;
  name: string;
  index: number;
  count: number;
}

interface Preview {
  reference: CommandReference;
  /** What the client shows. Undefined from when it is told of a change until it asks again. */
  text?: string | undefined;
  /** What the text was made from. */
  source?: Surroundings | undefined;
}

/**
 * Shows a command's help beside the code and keeps it current, in the best way that the client has: a document that the
 * server provides, a temporary file, or a message.
 */
export class Previews {
  readonly #session: Session;
  readonly #previews = new Map<string, Preview>();
  #folder: string | undefined;

  constructor(session: Session) {
    this.#session = session;
    session.refresher.listen(() => this.#refresh());
    session.connection.workspace.textDocumentContent.on(({ uri }) => {
      const page = rulePageAt(uri);
      if (page !== undefined) return { text: page };
      const preview = this.#previews.get(uri) ?? { reference: fromQuery(uri) };
      this.#previews.set(uri, preview);
      return { text: (preview.text = this.#render(preview)) };
    });
  }

  async show(reference: CommandReference, view: CommandView): Promise<{ text: string }> {
    const { connection, client } = this.#session;
    const text = this.#render({ reference });
    if (!client.window?.showDocument?.support) {
      showMessage(connection, MessageType.Info, text);
      return { text };
    }
    const title = `${view.program.replace(/[^\p{L}\p{N} _-]/gu, "").slice(0, 60)} --help`;
    let uri = URI.from({ scheme: PREVIEW_SCHEME, path: `/${title}`, query: toQuery(reference) });
    if (!client.workspace?.textDocumentContent) {
      uri = URI.file(join(this.#temporaryFolder(), title));
      writeFileSync(uri.fsPath, text);
      this.#previews.set(uri.toString(), { reference, text });
    }
    await connection.window.showDocument({ uri: uri.toString(), takeFocus: false });
    return { text };
  }

  #refresh(): void {
    for (const [uri, preview] of this.#previews) {
      // No message says that a preview was closed, but only one that is open asks again.
      if (preview.text === undefined || preview.source === this.#sourceOf(preview)) continue;
      const text = this.#render(preview);
      if (text === preview.text) continue;
      if (uri.startsWith("file:")) writeFileSync(URI.parse(uri).fsPath, (preview.text = text));
      else {
        preview.text = undefined;
        void this.#session.connection.workspace.textDocumentContent.refresh(uri);
      }
    }
  }

  #sourceOf({ reference }: Preview): Surroundings | undefined {
    const { workspace } = this.#session;
    const document = workspace.find(reference.uri);
    return document && workspace.analyses.surroundings(document);
  }

  #render(preview: Preview): string {
    const { uri, name, index, count } = preview.reference;
    preview.source = this.#sourceOf(preview);
    const views = preview.source ? commandsIn(preview.source) : [];
    const placed = views.length === count ? views[index] : undefined;
    const view = [placed, ...views].find((each) => each?.name === name) ?? placed;
    if (!view) return `${name || "The command"} no longer declares a command line.\n`;
    preview.reference = { uri, name: view.name, index: views.indexOf(view), count: views.length };
    return `${view.help()}\n`;
  }

  #temporaryFolder(): string {
    if (this.#folder !== undefined) return this.#folder;
    const folder = (this.#folder = mkdtempSync(join(tmpdir(), "argwise-help-")));
    process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
    return folder;
  }
}

/** The URI says it all, so a preview outlives a restart. Base64 survives each client's own way of escaping. */
function toQuery(reference: CommandReference): string {
  return Buffer.from(JSON.stringify(reference)).toString("base64url");
}

function fromQuery(uri: string): CommandReference {
  try {
    const reference = JSON.parse(Buffer.from(URI.parse(uri).query, "base64url").toString()) as CommandReference;
    URI.parse(reference.uri, true);
    return reference;
  } catch {
    throw new ResponseError(ErrorCodes.InvalidParams, `${uri} is not a preview.`);
  }
}
