import { MessageType, type Connection, type InitializeParams } from "vscode-languageserver";
import { showMessage } from "./messages.js";
import { asSection, readSettings, type Settings } from "./settings.js";

/** Gets settings in whichever way the client offers them: on request, at start-up or in a notification. */
export class Configuration {
  readonly #connection: Connection;
  readonly #canAsk: boolean;
  readonly #initial: unknown;
  #pushed: unknown;
  /** By document, since each folder of a workspace has its own settings. */
  readonly #cache = new Map<string, Promise<Settings>>();
  readonly #complaints = new Set<string>();

  constructor(connection: Connection, { capabilities, initializationOptions }: InitializeParams) {
    this.#connection = connection;
    this.#canAsk = capabilities.workspace?.configuration === true;
    this.#initial = asSection(initializationOptions).argwise ?? initializationOptions;
  }

  of(uri: string): Promise<Settings> {
    const settings = this.#cache.get(uri) ?? this.#read(uri);
    this.#cache.set(uri, settings);
    return settings;
  }

  forget(uri: string): void {
    this.#cache.delete(uri);
  }

  /** Takes what `workspace/didChangeConfiguration` carried, which may be nothing. */
  change(settings: unknown): void {
    this.#pushed = asSection(settings).argwise ?? this.#pushed;
    this.#cache.clear();
  }

  async #read(scopeUri: string): Promise<Settings> {
    const asked: unknown = this.#canAsk
      ? await this.#connection.workspace.getConfiguration({ scopeUri, section: "argwise" }).catch(() => undefined)
      : undefined;
    return readSettings([this.#initial, asked ?? this.#pushed], (message) => {
      if (this.#complaints.has(message)) return;
      this.#complaints.add(message);
      showMessage(this.#connection, MessageType.Warning, message);
    });
  }
}
