import type { Session } from "../session.js";
import type { Document } from "../workspace/document.js";
import type { Diagnostics } from "./diagnostics.js";
import { isLeftToEslint } from "./to-diagnostics.js";

/** Reading a package blocks the server, so it waits for a pause in the typing. */
const PAUSE_MILLISECONDS = 200;

/** Reads the packages of the shown documents, after those documents' own findings have gone out. */
export function servePackages(session: Session, diagnostics: Diagnostics): void {
  const { workspace, configuration, refresher } = session;
  let timer: NodeJS.Timeout | undefined;
  let wasEdited = false;

  async function read(): Promise<void> {
    const isUrgent = wasEdited;
    [timer, wasEdited] = [undefined, false];
    const byFolder = new Map<string, Document[]>();
    for (const document of [...workspace.openDocuments, ...diagnostics.closedDocuments]) {
      const folder = workspace.packages.folderOf(document);
      if (folder !== undefined) byFolder.set(folder, [...(byFolder.get(folder) ?? []), document]);
    }
    workspace.packages.keepOnly(byFolder);
    for (const [folder, documents] of byFolder) {
      if (!isUrgent && !workspace.packages.isDue(folder)) continue;
      const settings = await configuration.of(documents[0]!.uri);
      if (isLeftToEslint(documents[0]!, settings) || !workspace.packages.refresh(folder, settings.rules)) continue;
      for (const document of documents) diagnostics.review(document);
    }
  }

  refresher.listen(({ edited }) => {
    wasEdited ||= edited.length > 0;
    if (timer && edited.length === 0) return;
    clearTimeout(timer);
    timer = setTimeout(() => void read(), PAUSE_MILLISECONDS).unref();
  });
}
