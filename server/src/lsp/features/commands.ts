import { ErrorCodes, ResponseError } from "vscode-languageserver";
import type { Session } from "../session.js";
import { checkWorkspace } from "./check-workspace.js";
import type { Diagnostics } from "./diagnostics.js";

export const COMMANDS = {
  checkWorkspace: "argwise.checkWorkspace",
} as const;

export function serveCommands(session: Session, diagnostics: Diagnostics): void {
  session.connection.onExecuteCommand(({ command }, token, progress) => {
    if (command === COMMANDS.checkWorkspace) return checkWorkspace(session, diagnostics, { token, progress });
    throw new ResponseError(ErrorCodes.InvalidParams, `There is no command ${command}.`);
  });
}
