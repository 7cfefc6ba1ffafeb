import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import * as vscode from "vscode";
import { BASE, CATALOG, CLASH, source, SUBCLASS, TRANSLATED } from "../../server/support/sources.js";
import { eventually } from "../eventually.js";

const { commands, languages, window, workspace, Uri } = vscode;
const root = workspace.workspaceFolders[0].uri;
let folder;
let tests = 0;

function write(name, text) {
  const uri = Uri.joinPath(folder, name);
  mkdirSync(dirname(uri.fsPath), { recursive: true });
  writeFileSync(uri.fsPath, text);
  return uri;
}

const show = async (name, text) => (await window.showTextDocument(write(name, text), { preview: false })).document;
const ours = (uri) => languages.getDiagnostics(uri).filter(({ source }) => source === "argwise");
const flags = (uri, rules) =>
  eventually(() =>
    assert.deepEqual(
      ours(uri).map(({ code }) => code.value),
      rules,
    ),
  );
const provide = (what, ...args) => commands.executeCommand(`vscode.execute${what}Provider`, ...args);

function rangeOf(document, piece) {
  const at = document.getText().lastIndexOf(piece);
  assert.ok(at >= 0, piece);
  return new vscode.Range(document.positionAt(at), document.positionAt(at + piece.length));
}

async function replace(document, piece, text) {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, rangeOf(document, piece), text);
  assert.ok(await workspace.applyEdit(edit));
}

async function applyAction({ uri }, kind, wanted = ({ isPreferred }) => isPreferred) {
  const { edit } = await eventually(async () => {
    return (await provide("CodeAction", uri, ours(uri)[0].range, kind)).find(wanted) ?? assert.fail(`no ${kind}`);
  });
  assert.ok(await workspace.applyEdit(edit));
}

describe(`in VS Code ${vscode.version}`, () => {
  beforeEach(() => {
    folder = Uri.joinPath(root, `test ${++tests} é`);
  });

  afterEach(async () => {
    await workspace.saveAll(false);
    await commands.executeCommand("workbench.action.closeAllEditors");
  });

  it("a finding appears, its preferred fix removes it, and closing the file clears another", async () => {
    const cli = await show("cli.ts", CLASH);
    await flags(cli.uri, ["no-duplicate-names"]);
    assert.ok(ours(cli.uri)[0].range.isEqual(rangeOf(cli, '"p"')));
    await applyAction(cli, "quickfix");
    await flags(cli.uri, []);

    const other = await show("other.jsx", CLASH);
    await flags(other.uri, ["no-duplicate-names"]);
    await commands.executeCommand("workbench.action.closeActiveEditor");
    await flags(other.uri, []);
  });

  it("an untitled file is checked", async () => {
    const untitled = await workspace.openTextDocument({ language: "typescript", content: CLASH });
    await window.showTextDocument(untitled);
    await flags(untitled.uri, ["no-duplicate-names"]);
    await commands.executeCommand("workbench.action.revertAndCloseActiveEditor");
  });

  it("a subclass follows its base class, on disk and unsaved", async () => {
    const cli = await show("cli.ts", SUBCLASS);
    const base = write("base.ts", BASE);
    await flags(cli.uri, ["no-duplicate-names"]);
    assert.equal(ours(cli.uri)[0].relatedInformation[0].location.uri.toString(), base.toString());
    await replace((await window.showTextDocument(base)).document, '"t"', '"T"');
    await flags(cli.uri, []);
  });

  it("a fix completes a catalog in another file", async () => {
    const catalog = write("fr.json", CATALOG);
    const cli = await show("cli.ts", TRANSLATED);
    await flags(cli.uri, ["no-missing-messages"]);
    await applyAction(cli, "quickfix");
    await flags(cli.uri, []);
    assert.ok("missingPositional" in JSON.parse((await workspace.openTextDocument(catalog)).getText()));
  });

  it("fixing all strips the dashes from names", async () => {
    const cli = await show("cli.ts", source(`export class Tool { a = flag({ long: "--all", short: "-a" }); }`));
    await applyAction(cli, "source.fixAll", ({ kind }) => kind.value === "source.fixAll.argwise");
    assert.match(cli.getText(), /long: "all", short: "a"/);
  });

  it("a rule's severity follows its setting", async () => {
    const cli = await show("cli.ts", CLASH);
    await flags(cli.uri, ["no-duplicate-names"]);
    const settings = workspace.getConfiguration("argwise");
    await settings.update("rules.no-duplicate-names", "info");
    await eventually(() => assert.equal(ours(cli.uri)[0].severity, vscode.DiagnosticSeverity.Information));
    await settings.update("rules.no-duplicate-names", undefined);
  });

  it("hovers, hints, completions and definitions arrive", async () => {
    const cli = await show(
      "cli.ts",
      source(`export class Tool { dryRun = flag(); force = flag({ conflicts: ["dryRun"] }); }`),
    );
    const inString = rangeOf(cli, "dryRun").start;
    await eventually(async () => {
      const hovers = await provide("Hover", cli.uri, rangeOf(cli, "Tool").start);
      assert.match(hovers.flatMap(({ contents }) => contents.map(({ value }) => value)).join(), /Usage:[^]*--dry-run/);
      const hints = await provide("InlayHint", cli.uri, rangeOf(cli, cli.getText()));
      assert.ok(hints.some(({ label }) => label === "--dry-run"));
      const { items } = await provide("CompletionItem", cli.uri, inString);
      assert.ok(items.some(({ label, kind }) => label === "dryRun" && kind === vscode.CompletionItemKind.Field));
      const links = await provide("Definition", cli.uri, inString);
      assert.ok(links.some(({ targetRange }) => targetRange?.start.isEqual(rangeOf(cli, "dryRun =").start)));
    });
  });

  it("the lens opens a preview beside the code, which follows each edit, also after a restart", async () => {
    const cli = await show("cli.ts", BASE);
    const { command } = await eventually(async () => (await provide("CodeLens", cli.uri))[0] ?? assert.fail("no lens"));
    await commands.executeCommand(command.command, ...command.arguments);
    const preview = () => window.visibleTextEditors.find(({ document }) => document.uri.scheme === "argwise-help");
    await eventually(() =>
      assert.deepEqual([preview().viewColumn, preview().document.languageId], [2, "argwise-help"]),
    );
    assert.equal(window.activeTextEditor.document, cli);
    for (const [from, to] of [
      ["target", "goal"],
      ["goal", "aim"],
    ]) {
      await replace(cli, from, to);
      await eventually(() => assert.match(preview().document.getText(), new RegExp(`-t, --${to}`)));
    }
    await commands.executeCommand("argwise.restart");
    await replace(cli, "aim", "end");
    await eventually(() => assert.match(preview().document.getText(), /-t, --end/));
  });

  it("checking the workspace flags a closed file, until it is deleted", async () => {
    const closed = write("closed.ts", CLASH);
    await commands.executeCommand("argwise.checkWorkspace");
    await flags(closed, ["no-duplicate-names"]);
    await workspace.fs.delete(closed);
    await flags(closed, []);
  });

  it("findings come back after a restart", async () => {
    const cli = await show("cli.ts", BASE);
    await commands.executeCommand("argwise.restart");
    await replace(cli, BASE, CLASH);
    await flags(cli.uri, ["no-duplicate-names"]);
  });

  it("a finding that ESLint reports too brings an offer, and accepting it leaves only ESLint's", async () => {
    const cli = await show("cli.ts", CLASH);
    await flags(cli.uri, ["no-duplicate-names"]);
    await commands.executeCommand("notifications.clearAll");
    // What the ESLint extension would publish. It is not on npm.
    const eslint = languages.createDiagnosticCollection("eslint");
    const code = { value: "argwise/no-duplicate-names", target: root };
    eslint.set(cli.uri, [
      Object.assign(new vscode.Diagnostic(rangeOf(cli, '"p"'), "clash"), { source: "eslint", code }),
    ]);
    await eventually(async () => {
      await commands.executeCommand("notification.acceptPrimaryAction");
      assert.equal(workspace.getConfiguration("argwise", cli.uri).get("deferToEslint"), true);
    });
    await flags(cli.uri, []);
    eslint.dispose();
    await workspace.getConfiguration("argwise").update("deferToEslint", undefined);
  });
});
