import { commands, Disposable, window, workspace } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { CommandsView, VIEW } from "./commands-view.js";
import { StatusItem } from "./status-item.js";

/** Both read whole programs, so they wait until the typing pauses and the file's own findings are out. */
const PAUSE_MILLISECONDS = 600;

/** Keeps the status item and the Commands view current. The view appears once a file has to do with a command line. */
export function showOverview(client: LanguageClient): Disposable {
  const [status, view] = [new StatusItem(client), new CommandsView(client)];
  const enableView = (): Thenable<unknown> => commands.executeCommand("setContext", "argwise.hasCommands", true);
  const files = workspace.createFileSystemWatcher("**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,json}");
  let timer: NodeJS.Timeout | undefined;

  async function refresh(): Promise<void> {
    if (await status.refresh()) await enableView();
    await view.refresh();
  }

  function schedule(): void {
    clearTimeout(timer);
    // A request fails when the server stops, and its restart schedules another.
    timer = setTimeout(
      () => void refresh().catch((error) => client.warn("The overview is out of date.", error, false)),
      PAUSE_MILLISECONDS,
    );
  }

  return Disposable.from(
    status,
    view,
    files,
    ...[files.onDidCreate, files.onDidChange, files.onDidDelete].map((event) => event(schedule)),
    client.onDidChangeState(schedule),
    workspace.onDidChangeWorkspaceFolders(schedule),
    // The log is a document too, and tracing writes each request to it.
    workspace.onDidChangeTextDocument(({ document }) => /^(file|untitled)$/.test(document.uri.scheme) && schedule()),
    window.onDidChangeActiveTextEditor(() => (status.hide(), schedule())),
    commands.registerCommand("argwise.showCommands", async () => {
      await enableView();
      await commands.executeCommand(`${VIEW}.focus`);
    }),
    { dispose: () => clearTimeout(timer) },
  );
}
