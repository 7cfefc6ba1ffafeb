import { commands, window, type Uri } from "vscode";
import { contributes } from "../package.json";

/** Shows a page of the manual beside the code: rendered, unless the built-in Markdown extension is turned off. */
export async function showPage(uri: Uri): Promise<void> {
  try {
    await commands.executeCommand("markdown.showPreviewToSide", uri);
  } catch {
    await window.showTextDocument(uri);
  }
}

/** Asks for a rule. Each has a setting, so the manifest lists them all. */
export async function pickRule(): Promise<string | undefined> {
  const settings = contributes.configuration.flatMap(({ properties }) => Object.keys(properties));
  const ids = settings.flatMap((name) => /(?<=^argwise\.rules\.).*/.exec(name) ?? []);
  return window.showQuickPick(ids.sort(), { title: "Explain a rule" });
}
