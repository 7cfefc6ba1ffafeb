import { documentKindOf } from "@argwise/analyzer";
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
    const { packages, analyses } = workspace;
    const shown = [...workspace.openDocuments, ...diagnostics.closedDocuments];
    const byFolder = new Map<string, Document>();
    for (const document of shown.filter(({ isText, path }) => !isText && !documentKindOf(path))) {
      const folder = packages.folderOf(document);
      if (folder !== undefined && !byFolder.has(folder)) byFolder.set(folder, document);
    }
    const invoked = new Set(shown.flatMap((document) => analyses.invokedBy(document)));
    for (const [folder, document] of byFolder) {
      if (!isUrgent && !packages.isDue(folder)) continue;
      const settings = await configuration.of(document.uri);
      if (!isLeftToEslint(document, settings)) packages.refresh(folder, settings.rules);
    }
    packages.keepOnly(byFolder, invoked);
    for (const folder of invoked) if (isUrgent || packages.isDue(folder)) packages.withPrograms(folder);
    for (const document of shown) if (analyses.isOutdated(document)) diagnostics.review(document);
  }

  refresher.listen(({ edited }) => {
    wasEdited ||= edited.length > 0;
    if (timer && edited.length === 0) return;
    clearTimeout(timer);
    timer = setTimeout(() => void read(), PAUSE_MILLISECONDS).unref();
  });
}
