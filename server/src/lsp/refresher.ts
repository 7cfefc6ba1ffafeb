import type { Document } from "./workspace/document.js";
import type { Workspace } from "./workspace/workspace.js";

/** What has happened since the last refresh. */
export interface Refresh {
  /** The open documents that were opened or edited. Clients ask again for what they show of these. */
  edited: Document[];
  /** The other open documents that may read differently now. Clients cannot know. */
  affected: Document[];
  /** Whether the same may be true of any other document. */
  affects(document: Document): boolean;
}

/** Gathers changes, and tells the features once the messages that were waiting have been read. */
export class Refresher {
  readonly #workspace: Workspace;
  readonly #listeners: ((refresh: Refresh) => void)[] = [];
  #edited = new Set<Document>();
  #touched = new Set<Document>();
  #disk = false;
  #all = false;
  #timer: NodeJS.Timeout | undefined;
  /** How long the last refresh kept the server busy. */
  milliseconds = 0;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  listen(listener: (refresh: Refresh) => void): void {
    this.#listeners.push(listener);
  }

  edited(document: Document): void {
    this.#edited.add(document);
    this.#schedule();
  }

  /** A document's text is the same, but its file went or came back. */
  touched(document: Document): void {
    this.#touched.add(document);
    this.filesChanged();
  }

  /** Any file may have appeared, changed or gone. */
  filesChanged(): void {
    this.#disk = true;
    this.#schedule();
  }

  settingsChanged(): void {
    this.#all = true;
    this.#schedule();
  }

  #schedule(): void {
    // No wait that a person could notice: this only lets a burst of edits share one analysis.
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#flush(), 0);
  }

  #flush(): void {
    const started = performance.now();
    const [workspace, changed, touched, disk, all] = [
      this.#workspace,
      this.#edited,
      this.#touched,
      this.#disk,
      this.#all,
    ];
    [this.#edited, this.#touched, this.#disk, this.#all] = [new Set(), new Set(), false, false];
    const affects = (document: Document): boolean =>
      all ||
      touched.has(document) ||
      [...changed].some(({ path }) => workspace.analyses.dependsOn(document, path)) ||
      (disk && workspace.analyses.isOutdated(document));
    const edited = workspace.openDocuments.filter((document) => changed.has(document));
    const affected = workspace.openDocuments.filter((document) => !changed.has(document) && affects(document));
    for (const listener of this.#listeners) listener({ edited, affected, affects });
    this.milliseconds = performance.now() - started;
  }
}
