import {
  ConfigurationTarget,
  languages,
  window,
  workspace,
  type Diagnostic,
  type Disposable,
  type Memento,
  type Uri,
} from "vscode";

const ANSWERED = "answeredEslintOffer";
const [ACCEPT, DECLINE] = ["Leave them to ESLint", "Keep both"];

/** Asks, when the ESLint extension is first seen to report one of our rules, whether to show each finding once. */
export function offerToDeferToEslint(state: Memento): Disposable {
  const listener = languages.onDidChangeDiagnostics(({ uris }) => {
    const uri = uris.find((each) => languages.getDiagnostics(each).some(isOursFromEslint));
    if (!uri) return;
    listener.dispose();
    if (!state.get(ANSWERED)) void offer(uri, state);
  });
  return listener;
}

function isOursFromEslint({ source, code }: Diagnostic): boolean {
  return source === "eslint" && String(typeof code === "object" ? code.value : code).startsWith("argwise/");
}

async function offer(uri: Uri, state: Memento): Promise<void> {
  const settings = workspace.getConfiguration("argwise", uri);
  if (settings.get("deferToEslint") || !workspace.getWorkspaceFolder(uri)) return;
  const message = "ESLint reports argwise's findings here too, so you see each of them twice.";
  const answer = await window.showInformationMessage(message, ACCEPT, DECLINE);
  if (answer === ACCEPT) await settings.update("deferToEslint", true, ConfigurationTarget.WorkspaceFolder);
  if (answer) await state.update(ANSWERED, true);
}
