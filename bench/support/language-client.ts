import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createMessageConnection, type MessageConnection } from "vscode-languageserver/node";
import { probePath, ROOT } from "./scratch.js";

/** Speaks to a new language server about one file. Each step resolves with the number of findings. */
export class LanguageClient {
  readonly #server: ChildProcess;
  readonly #connection: MessageConnection;
  readonly #folder: string;
  readonly #uri: string;
  #version = 0;

  constructor(folder: string, file = "src/cli.ts") {
    const args = ["--expose-gc", "--require", probePath("live-heap.cjs"), join(ROOT, "server/dist/server.cjs")];
    this.#server = spawn(process.execPath, [...args, "--stdio"], { stdio: ["pipe", "pipe", "inherit", "ipc"] });
    this.#connection = createMessageConnection(this.#server.stdout!, this.#server.stdin!);
    this.#connection.onRequest("workspace/diagnostic/refresh", () => null);
    this.#connection.listen();
    this.#folder = folder;
    this.#uri = pathToFileURL(join(folder, file)).href;
  }

  /** A client that pulls, as VS Code does, gets its findings with no pause for further keystrokes. */
  async open(text: string): Promise<number> {
    const rootUri = pathToFileURL(this.#folder).href;
    const capabilities = { textDocument: { diagnostic: {} }, workspace: { diagnostics: { refreshSupport: true } } };
    await this.#connection.sendRequest("initialize", { processId: process.pid, rootUri, capabilities });
    await this.#connection.sendNotification("initialized", {});
    const textDocument = { uri: this.#uri, languageId: "typescript", version: ++this.#version, text };
    await this.#connection.sendNotification("textDocument/didOpen", { textDocument });
    return this.#findings();
  }

  async edit(text: string): Promise<number> {
    const textDocument = { uri: this.#uri, version: ++this.#version };
    await this.#connection.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
    return this.#findings();
  }

  /** The server's heap after a collection. */
  async liveMegabytes(): Promise<number> {
    this.#server.send("measure");
    return ((await once(this.#server, "message")) as [number])[0];
  }

  close(): void {
    this.#connection.dispose();
    this.#server.kill();
  }

  async #findings(): Promise<number> {
    const params = { textDocument: { uri: this.#uri } };
    return (await this.#connection.sendRequest<{ items: unknown[] }>("textDocument/diagnostic", params)).items.length;
  }
}
