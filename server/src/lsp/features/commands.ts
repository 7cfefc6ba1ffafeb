import { commandsIn, type CommandView } from "@argwise/analyzer/ide";
import {
  ErrorCodes,
  MessageType,
  Position,
  ResponseError,
  TextDocumentIdentifier,
  type Command,
  type TextDocumentPositionParams,
} from "vscode-languageserver";
import { showMessage } from "../messages.js";
import type { Session } from "../session.js";
import type { Document } from "../workspace/document.js";
import { APPLY_FIX, applyFix } from "./action-commands.js";
import { checkWorkspace } from "./check-workspace.js";
import type { Diagnostics } from "./diagnostics.js";
import { Previews } from "./previews.js";
import { START_RENAME, startRename } from "./rename.js";
import { EXPLAIN_RULE, explainRule } from "./rule-pages.js";

export const COMMANDS = {
  previewHelp: "argwise.previewHelp",
  tryCommandLine: "argwise.tryCommandLine",
  checkWorkspace: "argwise.checkWorkspace",
  explainRule: EXPLAIN_RULE,
  startRename: START_RENAME,
} as const;

const NO_COMMAND = "No command is declared in this file.";
const NO_PROMPT =
  "This editor cannot ask you for arguments. To try a command line, write it in `examples` or in a Markdown file, and hover over the program's name.";

/** What can be done with the command that is declared at a position. */
export function commandActions(uri: string, position: Position): Command[] {
  const target: TextDocumentPositionParams = { textDocument: { uri }, position };
  return [
    { title: "Preview help", command: COMMANDS.previewHelp, arguments: [target] },
    { title: "Try a command line", command: COMMANDS.tryCommandLine, arguments: [target] },
  ];
}

export function serveCommands(session: Session, diagnostics: Diagnostics): void {
  const { connection, workspace } = session;
  const previews = new Previews(session);
  const tell = (message: string): null => (showMessage(connection, MessageType.Info, message), null);

  connection.onExecuteCommand(({ command, arguments: given }, token, progress) => {
    if (command === COMMANDS.checkWorkspace) return checkWorkspace(session, diagnostics, { token, progress });
    if (command === COMMANDS.explainRule) return explainRule(session, given?.[0]);
    if (command === COMMANDS.startRename) return startRename(session, given?.[0]);
    if (command === APPLY_FIX) return applyFix(session, given ?? []);
    if (command !== COMMANDS.previewHelp && command !== COMMANDS.tryCommandLine) {
      throw new ResponseError(ErrorCodes.InvalidParams, `There is no command ${command}.`);
    }
    const [target, line] = (given ?? []) as unknown[];
    if (!isTarget(target)) {
      throw new ResponseError(ErrorCodes.InvalidParams, `${command} takes { textDocument: { uri }, position }.`);
    }
    const { uri } = target.textDocument;
    const document = workspace.find(uri);
    const around = document && workspace.analyses.surroundings(document);
    const views = around ? commandsIn(around) : [];
    const index = document ? indexAt(views, document, target.position) : 0;
    const view = views[index];
    if (!view) return tell(NO_COMMAND);
    if (command === COMMANDS.previewHelp)
      return previews.show({ uri, name: view.name, index, count: views.length }, view);
    if (typeof line !== "string") return tell(NO_PROMPT);
    return session.configuration
      .of(uri)
      .then(({ rules }) => view.tryLine(line, (path) => workspace.findingsIn(path, rules)));
  });
}

function isTarget(value: unknown): value is TextDocumentPositionParams {
  const { textDocument, position } = Object(value) as Partial<TextDocumentPositionParams>;
  return TextDocumentIdentifier.is(textDocument) && Position.is(position);
}

/** The last command whose name stands before the position, or else the first on its line, or else the first of all. */
function indexAt(views: CommandView[], document: Document, { line, character }: Position): number {
  const starts = views.map(({ nameSpan }) => document.rangeOf(nameSpan)?.start);
  return Math.max(
    starts.findLastIndex((start) => start && (start.line - line || start.character - character) <= 0),
    starts.findIndex((start) => start?.line === line),
    0,
  );
}
