import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { ResponseError } from "vscode-languageserver";
import { launchEditor, startEditor, stopEditors } from "./support/editor.js";
import { CLASH } from "./support/sources.js";

const AT = 'flag({ short: «"p"»';

describe("the server's life cycle", () => {
  afterEach(stopEditors);

  it("refuses requests and drops notifications before initialize", async () => {
    const editor = launchEditor();
    const early = editor.open("early.ts", CLASH);
    await assert.rejects(early.actions(AT), { code: -32002 });
    await assert.rejects(editor.request("shutdown"), { code: -32002 });
    await editor.request("initialize", { capabilities: {} });
    assert.equal(await early.actions(AT), null);
  });

  it("refuses a second initialize, and every request after shutdown", async () => {
    const editor = await startEditor();
    await assert.rejects(editor.request("initialize", { capabilities: {} }), { code: -32600 });
    const cli = editor.open("cli.ts", CLASH);
    await editor.request("shutdown");
    await assert.rejects(cli.actions(AT), { code: -32600 });
    await assert.rejects(editor.request("shutdown"), { code: -32600 });
  });

  it("exits when told to before initialize", async () => {
    const editor = launchEditor();
    editor.notify("exit", {});
    assert.deepEqual(await once(editor.process, "exit"), [1, null]);
  });
});

describe("a client's capabilities", () => {
  afterEach(stopEditors);

  for (const contentFormat of [
    ["plaintext", "markdown"],
    ["markdown", "plaintext"],
  ] as const) {
    it(`give a hover in ${contentFormat[0]} when that comes first`, async () => {
      const editor = await startEditor({
        capabilities: { textDocument: { hover: { contentFormat: [...contentFormat] } } },
      });
      const cli = editor.open("cli.ts", CLASH);
      const { contents } = await cli.ask("hover", { position: cli.rangeOf("pretty").start });
      assert.equal(contents.kind, contentFormat[0]);
    });
  }

  it("give fixes as commands, which apply only to the text that they were made for", async () => {
    const editor = await startEditor({
      capabilities: { textDocument: { codeAction: {} }, workspace: { applyEdit: true } },
    });
    const cli = editor.open("cli.ts", CLASH);
    const [{ command, arguments: given }] = await cli.actions(AT);
    assert.ok(editor.capabilities.executeCommandProvider!.commands.includes(command));

    editor.answers["workspace/applyEdit"] = () => ({ applied: false, failureReason: "Read-only." });
    await assert.rejects(editor.execute(command, ...given), /did not apply the fix\. Read-only\./);
    editor.answers["workspace/applyEdit"] = ({ edit }) => (cli.apply(edit.changes[cli.uri]), { applied: true });
    await editor.execute(command, ...given);
    assert.deepEqual(await cli.findings(), []);
    await assert.rejects(editor.execute(command, ...given), /The file has changed/);
  });

  it("give no fix that the client has no way to apply", async () => {
    const editor = await startEditor({ capabilities: { textDocument: { codeAction: {} } } });
    assert.deepEqual(await editor.open("cli.ts", CLASH).actions(AT), []);
  });

  it("give no progress on a token that the client refused", async () => {
    const editor = await startEditor({
      files: { "a.ts": CLASH },
      capabilities: { window: { workDoneProgress: true } },
    });
    editor.answers["window/workDoneProgress/create"] = () => new ResponseError(-32603, "No.");
    assert.equal((await editor.execute("argwise.checkWorkspace")).findings, 1);
    assert.deepEqual([editor.all("window/workDoneProgress/create").length, editor.all("$/progress")], [1, []]);
  });
});

describe("a rule's page", () => {
  afterEach(stopEditors);

  it("is opened by a finding's last quick fix", async () => {
    const editor = await startEditor({ capabilities: { window: { showDocument: { support: true } } } });
    const { command } = (await editor.open("cli.ts", CLASH).actions(AT, ["quickfix"])).at(-1);
    await editor.execute(command.command, ...command.arguments);
    const { uri } = await editor.take("window/showDocument");
    const text = readFileSync(new URL(uri), "utf8");
    assert.match(text, /^# no-duplicate-names\n/);
    assert.deepEqual(await editor.request("workspace/textDocumentContent", { uri }), { text });
  });

  it("is a message in a client that cannot open it", async () => {
    const editor = await startEditor();
    await editor.execute("argwise.explainRule", "valid-names");
    assert.match((await editor.take("window/showMessage")).message, /^# valid-names\n/);
    await assert.rejects(editor.execute("argwise.explainRule", "nothing"), /no rule "nothing"/);
  });
});
