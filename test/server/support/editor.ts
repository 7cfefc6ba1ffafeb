// A language client for tests. It speaks real LSP to the built server, over stdio.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver/node";
import { Buffer } from "./buffer.js";
import { makeProject, SERVER } from "./project.js";

/* eslint-disable @typescript-eslint/no-explicit-any -- tests read the protocol's JSON as it comes */

const PATIENCE = 30_000;
const LANGUAGES = {
  ts: "typescript",
  tsx: "typescriptreact",
  js: "javascript",
  jsx: "javascriptreact",
  json: "json",
  md: "markdown",
  yml: "yaml",
  sh: "shellscript",
};
const TAKES_CODE_ACTIONS = { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } };

export interface Setup {
  files?: Record<string, string | Uint8Array>;
  /** By default, those of a minimal client that takes code actions with edits. */
  capabilities?: lsp.ClientCapabilities;
  /** More parameters for `initialize`. */
  initialize?: (editor: Editor) => object;
  nodeOptions?: string[];
}

const running: Editor[] = [];

export class Editor {
  readonly folder: string;
  readonly process;
  readonly connection;
  /** The last diagnostics pushed for each URI. */
  readonly published = new Map<string, lsp.PublishDiagnosticsParams>();
  /** Every other request and notification from the server. */
  readonly received: { method: string; params: any }[] = [];
  /** How to answer the server's requests. Any other gets null. */
  readonly answers: Record<string, (params: any) => unknown> = {
    "workspace/configuration": ({ items }) => items.map(() => null),
    "window/showDocument": () => ({ success: true }),
  };
  readonly events = new EventEmitter().setMaxListeners(0);
  capabilities: lsp.ServerCapabilities = {};

  constructor({ files = {}, nodeOptions = [] }: Setup) {
    this.folder = makeProject(files);
    this.process = spawn(process.execPath, [...nodeOptions, SERVER, "--stdio"]);
    this.process.stdin.on("error", () => {});
    this.connection = lsp.createMessageConnection(this.process.stdout, this.process.stdin);
    const receive = (method: string, params: any) => {
      if (method === "textDocument/publishDiagnostics") this.published.set(params.uri, params);
      else this.received.push({ method, params });
      this.events.emit("message");
      return this.answers[method]?.(params) ?? null;
    };
    this.connection.onRequest(receive);
    this.connection.onNotification(receive);
    this.connection.onUnhandledProgress((params) => receive("$/progress", params));
    this.connection.listen();
  }

  uri(name = "") {
    return pathToFileURL(join(this.folder, name)).href;
  }

  /** Opens a file of the project, or a URI. Without a text, it reads the file. */
  open(name: string, text = readFileSync(join(this.folder, name), "utf8"), languageId?: string) {
    const extension = /\.[cm]?(\w+)$/.exec(name)?.[1] as keyof typeof LANGUAGES;
    return new Buffer(this, name.includes(":") ? name : this.uri(name), text, languageId ?? LANGUAGES[extension]);
  }

  request(method: string, params?: object, token?: lsp.CancellationToken): Promise<any> {
    return this.connection.sendRequest(method, ...[params, token].filter(Boolean));
  }

  notify(method: string, params: object) {
    void this.connection.sendNotification(method, params);
  }

  execute(command: string, ...args: unknown[]) {
    return this.request("workspace/executeCommand", { command, arguments: args });
  }

  /** The parameters of each message of this kind so far. */
  all(method: string) {
    return this.received.filter((each) => each.method === method).map(({ params }) => params);
  }

  /** Waits for a message of this kind, and forgets it. */
  async take(method: string) {
    await this.until(() => this.all(method).length > 0);
    return this.received.splice(
      this.received.findIndex((each) => each.method === method),
      1,
    )[0]!.params;
  }

  /** Tests a condition after each message. One that throws does not hold yet. */
  async until(holds: () => unknown) {
    let signal: AbortSignal | undefined;
    for (;;) {
      try {
        assert.ok(holds(), `The server never made this true: ${holds}`);
        return;
      } catch (error) {
        signal ??= AbortSignal.timeout(PATIENCE);
        if (signal.aborted) throw error;
      }
      await once(this.events, "message", { signal }).catch(() => {});
    }
  }
}

/** An editor that has not sent `initialize` yet. */
export function launchEditor(setup: Setup = {}) {
  const editor = new Editor(setup);
  running.push(editor);
  return editor;
}

export async function startEditor(setup: Setup = {}) {
  const editor = launchEditor(setup);
  const result = await editor.request("initialize", {
    processId: process.pid,
    rootUri: editor.uri(),
    capabilities: {
      ...setup.capabilities,
      textDocument: { codeAction: TAKES_CODE_ACTIONS, ...setup.capabilities?.textDocument },
    },
    ...setup.initialize?.(editor),
  });
  editor.capabilities = result.capabilities;
  editor.notify("initialized", {});
  return editor;
}

/** For `afterEach`. It also fails a test in which the server logged an error that the test did not take. */
export function stopEditors() {
  const errors = running.splice(0).flatMap((editor) => {
    editor.connection.dispose();
    editor.process.kill();
    rmSync(editor.folder, { recursive: true, force: true });
    return editor.all("window/logMessage").filter(({ type }) => type === lsp.MessageType.Error);
  });
  assert.deepEqual(errors, []);
}
