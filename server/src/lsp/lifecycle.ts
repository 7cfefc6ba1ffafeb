import { ErrorCodes, Message, ResponseError, type Connection, type MessageStrategy } from "vscode-languageserver";

/** The library answers a request only through a handler, so each refused request is sent on to this one. */
const REFUSE = "$/argwise/refuse";

interface Refusal {
  code: number;
  message: string;
}

/** Keeps to the order that LSP prescribes: `initialize` once, then all else, then `shutdown` and only `exit`. */
export class Lifecycle implements MessageStrategy {
  #state: "new" | "running" | "shut down" = "new";

  attach(connection: Connection): void {
    connection.onRequest(REFUSE, ({ code, message }: Refusal) => new ResponseError(code, message));
    connection.onShutdown(() => void (this.#state = "shut down"));
  }

  /** Call it when `initialize` has succeeded. After one that failed, the client may try again. */
  start(): void {
    this.#state = "running";
  }

  handleMessage: MessageStrategy["handleMessage"] = (message, next) => {
    if (!Message.isRequest(message) && !Message.isNotification(message)) return next(message);
    const refusal = this.#refusalOf(message.method);
    if (!refusal) return next(message);
    // A notification has no answer, so it is dropped.
    return Message.isRequest(message) ? next({ ...message, method: REFUSE, params: refusal } as Message) : undefined;
  };

  #refusalOf(method: string): Refusal | undefined {
    if (method === "exit") return undefined;
    if (this.#state === "shut down") return { code: ErrorCodes.InvalidRequest, message: "The server has shut down." };
    if (this.#state === "new" && method !== "initialize") {
      return { code: ErrorCodes.ServerNotInitialized, message: `Send initialize before ${method}.` };
    }
    if (this.#state === "running" && method === "initialize") {
      return { code: ErrorCodes.InvalidRequest, message: "The server is already initialized." };
    }
    return undefined;
  }
}
