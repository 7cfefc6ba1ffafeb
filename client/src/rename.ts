import {
  commands,
  window,
  WorkspaceEdit,
  type Location,
  type Position,
  type TextDocument,
  type TextEdit,
  type Uri,
} from "vscode";
import type * as lsp from "vscode-languageclient/node";

/** What the server's `argwise/rename` returns. */
interface RenamePlan {
  edit: lsp.WorkspaceEdit;
  properties: { location: lsp.Location; newName: string }[];
  keep: lsp.Location[];
}

/**
 * VS Code takes a rename from only one provider. Ours knows strings and docs, and TypeScript's knows types, so this asks
 * the others about each property that ours renames, and joins the edits.
 */
export class JoinedRename {
  #isAskingOthers = false;

  async provide(
    client: lsp.LanguageClient,
    document: TextDocument,
    position: Position,
    newName: string,
  ): Promise<WorkspaceEdit | undefined> {
    if (this.#isAskingOthers) return undefined;
    const convert = client.protocol2CodeConverter;
    const target = client.code2ProtocolConverter.asTextDocumentPositionParams(document, position);
    const plan = await client.sendRequest<RenamePlan | null>("argwise/rename", { ...target, newName });
    if (!plan) return undefined;
    const edit = await convert.asWorkspaceEdit(plan.edit);
    const keep = plan.keep.map((location) => convert.asLocation(location));
    const answers: WorkspaceEdit[] = [];
    for (const { location, newName } of plan.properties) {
      const property = convert.asLocation(location);
      if (answers.some((answer) => changes(answer, property))) continue;
      const answer = await this.#askOthers(property, newName);
      answers.push(answer);
      // One type may describe the options of two commands, and only one of them is renamed.
      if (keep.some((read) => changes(answer, read))) continue;
      for (const [uri, edits] of answer.entries()) {
        for (const { range, newText } of edits) if (!changes(edit, { uri, range })) edit.replace(uri, range, newText);
      }
    }
    return edit;
  }

  /** Whether our provider must stay silent. */
  get isAskingOthers(): boolean {
    return this.#isAskingOthers;
  }

  async #askOthers({ uri, range }: Location, newName: string): Promise<WorkspaceEdit> {
    this.#isAskingOthers = true;
    try {
      const command = "vscode.executeDocumentRenameProvider";
      return (
        (await commands.executeCommand<WorkspaceEdit | undefined>(command, uri, range.start, newName)) ??
        new WorkspaceEdit()
      );
    } catch {
      // TypeScript refuses a property that has no type, and then has nothing to add.
      return new WorkspaceEdit();
    } finally {
      this.#isAskingOthers = false;
    }
  }
}

function changes(edit: WorkspaceEdit, { uri, range }: { uri: Uri; range: TextEdit["range"] }): boolean {
  return edit.get(uri).some((each) => each.range.intersection(range)?.isEmpty === false);
}

/** Opens the rename prompt on a name, which may have quotation marks around it. */
export async function promptForName({ uri, range }: Location): Promise<void> {
  const inside = range.start.translate(0, 1);
  await window.showTextDocument(uri, { selection: range.with(inside, inside) });
  // The prompt stays open until the author is done, and the fix must not wait for that.
  void commands.executeCommand("editor.action.rename");
}
