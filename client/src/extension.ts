import { commands, languages, Uri, ViewColumn, window, workspace, type ExtensionContext } from "vscode";
import {
  LanguageClient,
  State,
  TextDocumentContentRequest,
  TransportKind,
  type Location,
  type Middleware,
} from "vscode-languageclient/node";
import { offerToDeferToEslint } from "./eslint-offer.js";
import { pickRule, showPage } from "./manual.js";
import { showOverview } from "./overview.js";
import { JoinedRename, promptForName } from "./rename.js";
import { promptForCommandLine } from "./try-command-line.js";

/** JSON is here for message catalogs. */
const LANGUAGES = ["javascript", "javascriptreact", "typescript", "typescriptreact", "json"];

/** The files besides code that may hold command lines. Other extensions give some of them a language of their own. */
const DOCUMENTS = [
  "**/*.{md,markdown,mdx,sh,bash}",
  "**/.github/workflows/*.{yml,yaml}",
  "**/action.{yml,yaml}",
  "**/.husky/*",
];

const rename = new JoinedRename();
let client: LanguageClient | undefined;

/** Adds what the protocol has no words for: the cursor, a prompt, and a place beside the code. */
const middleware: Middleware = {
  async executeCommand(command, [given, ...rest]: unknown[], next) {
    if (command === "argwise.checkWorkspace") {
      const summary = (await next(command, [])) as { findings: number } | undefined;
      if (summary?.findings) await commands.executeCommand("workbench.actions.view.problems");
      return summary;
    }
    if (command === "argwise.explainRule") {
      const rule = given ?? (await pickRule());
      return rule && (next(command, [rule]) as unknown);
    }
    if (command === "argwise.startRename")
      return client && promptForName(client.protocol2CodeConverter.asLocation(given as Location));
    const target = given === undefined || given instanceof Uri ? cursor() : given;
    return command === "argwise.tryCommandLine" && rest.length === 0
      ? promptForCommandLine((line) => next(command, [target, line]) as Promise<unknown>)
      : (next(command, [target, ...rest]) as unknown);
  },
  prepareRename: (document, position, token, next) =>
    rename.isAskingOthers ? undefined : next(document, position, token),
  provideRenameEdits: (document, position, newName) => client && rename.provide(client, document, position, newName),
  window: {
    async showDocument({ uri }) {
      if (uri.endsWith(".md")) return showPage(Uri.parse(uri)).then(() => ({ success: true }));
      const options = { viewColumn: ViewColumn.Beside, preserveFocus: true };
      const { document } = await window.showTextDocument(Uri.parse(uri), options);
      await languages.setTextDocumentLanguage(document, "argwise-help");
      return { success: true };
    },
  },
};

function cursor(): unknown {
  const editor = window.activeTextEditor;
  return (
    editor && client?.code2ProtocolConverter.asTextDocumentPositionParams(editor.document, editor.selection.active)
  );
}

/** A new server learns of the previews that are open only when they ask for their text. */
function reloadPreviews(): void {
  const providers = client?.getFeature(TextDocumentContentRequest.method)?.getProviders() ?? [];
  for (const { scheme, onDidChangeEmitter } of providers) {
    for (const { uri } of workspace.textDocuments) if (uri.scheme === scheme) onDidChangeEmitter.fire(uri);
  }
}

export async function activate(context: ExtensionContext): Promise<void> {
  const run = { module: context.asAbsolutePath("dist/server.cjs"), transport: TransportKind.ipc };
  const debug = { ...run, options: { execArgv: ["--nolazy", "--inspect=6009"] } };
  const documentSelector = [
    ...LANGUAGES.flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme }))),
    ...DOCUMENTS.map((pattern) => ({ scheme: "file", pattern })),
  ];
  client = new LanguageClient("argwise", "argwise", { run, debug }, { documentSelector, middleware });
  context.subscriptions.push(
    commands.registerCommand("argwise.openManual", () =>
      showPage(Uri.joinPath(context.extensionUri, "dist/docs/editors.md")),
    ),
    commands.registerCommand("argwise.restart", () => client?.restart()),
    client.onDidChangeState(({ newState }) => newState === State.Running && client?.start().then(reloadPreviews)),
    offerToDeferToEslint(context.workspaceState),
    showOverview(client),
  );
  await client.start();
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop();
}
