import { ShowMessageNotification, type Connection, type MessageType } from "vscode-languageserver";

/** Tells the user something. The library's own methods send a request, which some editors show as a blocking prompt. */
export function showMessage(connection: Connection, type: MessageType, message: string): void {
  void connection.sendNotification(ShowMessageNotification.type, { type, message });
}
