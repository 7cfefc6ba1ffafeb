import type { Edit } from "@argwise/analyzer";
import { keepOldName, type PublicChange } from "@argwise/analyzer/ide";
import { MessageType } from "vscode-languageserver";
import { showMessage } from "../messages.js";
import type { Session } from "../session.js";
import { toWorkspaceEdit } from "./workspace-edit.js";

/** An editor may show a rename for review first. One that is not made within this time was dropped. */
const PATIENCE_MILLISECONDS = 120_000;

interface Pending {
  change: PublicChange;
  /** The text of the declaration's file at the last look. */
  text: string | undefined;
  deadline: number;
}

/** Says when a rename has changed what users must type, and offers to keep the old spelling as an alias. */
export class AliasOffer {
  readonly #session: Session;
  #pending: Pending | undefined;

  constructor(session: Session) {
    this.#session = session;
    session.refresher.listen(() => this.#look());
  }

  /** Call it with each rename that goes to the client. The offer waits until the client has applied it. */
  after(change: PublicChange | undefined): void {
    const { workspace } = this.#session;
    this.#pending = change && {
      change,
      text: workspace.project.readText(change.path),
      deadline: Date.now() + PATIENCE_MILLISECONDS,
    };
  }

  #look(): void {
    if (this.#pending && Date.now() > this.#pending.deadline) this.#pending = undefined;
    const pending = this.#pending;
    const text = pending && this.#session.workspace.project.readText(pending.change.path);
    if (!pending || text === pending.text) return;
    pending.text = text;
    const edits = this.#editsFor(pending.change);
    if (!edits) return;
    this.#pending = undefined;
    void this.#offer(pending.change, edits.length > 0);
  }

  #editsFor(change: PublicChange): Edit[] | undefined {
    const { workspace } = this.#session;
    const document = workspace.documentAt(change.path);
    const around = document && workspace.analyses.surroundings(document);
    return around && keepOldName(around, change);
  }

  async #offer(change: PublicChange, isPossible: boolean): Promise<void> {
    const { connection, client, workspace } = this.#session;
    const message = `Users must now type ${change.after} instead of ${change.before}.`;
    const canAsk = client.window?.showMessage && client.workspace?.applyEdit;
    if (!isPossible || !canAsk) return showMessage(connection, MessageType.Warning, message);

    const keep = { title: `Keep ${change.before} as an alias` };
    const answer = await connection.window.showWarningMessage(message, keep, { title: "Drop it" });
    if (answer?.title !== keep.title) return;
    // The file may have changed while the question was open.
    const [document, edits] = [workspace.documentAt(change.path), this.#editsFor(change)];
    const edit = document && edits?.length ? toWorkspaceEdit(this.#session, document, edits) : undefined;
    if (edit && (await connection.workspace.applyEdit({ label: keep.title, edit })).applied) return;
    showMessage(
      connection,
      MessageType.Warning,
      `${change.before} could not be kept, because its declaration has changed.`,
    );
  }
}
