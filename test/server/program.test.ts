import assert from "node:assert/strict";
import { fork, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import manifest from "../../server/package.json" with { type: "json" };
import { startEditor, stopEditors } from "./support/editor.js";
import { SERVER } from "./support/project.js";
import { BASE, CLASH, SUBCLASS } from "./support/sources.js";

const run = (...words) => spawnSync(process.execPath, [SERVER, ...words], { encoding: "utf8" });

describe("argwise-language-server", () => {
  afterEach(stopEditors);

  it("prints its usage when given no transport, and its version when asked", () => {
    assert.equal(run().status, 2);
    assert.match(run().stderr, /^Usage: argwise-language-server --stdio/);
    assert.equal(run("--help").stdout, run().stderr);
    assert.equal(run("--version").stdout, `${manifest.version}\n`);
  });

  it("speaks over Node's IPC", async () => {
    const server = fork(SERVER, ["--node-ipc"], { execArgv: [] });
    try {
      server.send({ jsonrpc: "2.0", id: 1, method: "initialize", params: { capabilities: {} } });
      const [{ result }] = await once(server, "message");
      assert.deepEqual(result.serverInfo, { name: "argwise", version: manifest.version });
    } finally {
      server.kill();
    }
  });

  it("exits with 0 after a shutdown, and by itself when its input ends", async () => {
    const [polite, abrupt] = [await startEditor(), await startEditor()];
    await polite.request("shutdown");
    polite.notify("exit", {});
    assert.deepEqual(await once(polite.process, "exit"), [0, null]);
    abrupt.process.stdin.end();
    assert.deepEqual(await once(abrupt.process, "exit"), [1, null]);
  });

  it("goes on after requests that fail and messages that make no sense", async () => {
    const editor = await startEditor();
    const cli = editor.open("cli.ts", CLASH);
    await assert.rejects(cli.ask("codeAction", { range: null }));
    await assert.rejects(cli.ask("hover"));
    await assert.rejects(editor.request("textDocument/completion", {}));
    await assert.rejects(editor.request("no/such/method", {}));
    await assert.rejects(editor.execute("argwise.nothing"), /no command argwise\.nothing/);
    editor.notify("textDocument/didOpen", { textDocument: { uri: editor.uri("empty.ts") } });
    editor.notify("textDocument/didChange", { textDocument: { uri: editor.uri("never.ts") }, contentChanges: [] });
    editor.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: "::", type: 3 }] });
    await cli.diagnostics();
    editor.process.stdin.write("Content-Length: 5\r\n\r\n{oops");

    cli.replace("Tool", "Other");
    assert.deepEqual(await cli.findings(), ['no-duplicate-names "p"']);
    editor.received.length = 0;
  });

  it("goes on when the client refuses its requests", async () => {
    const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
    const editor = await startEditor({ capabilities });
    editor.answers["client/registerCapability"] = () => assert.fail("refused");
    await editor.until(() => editor.all("window/logMessage").some(({ message }) => message.includes("refused")));
    assert.equal((await editor.open("cli.ts", CLASH).findings()).length, 1);
    editor.received.length = 0;
  });

  it("runs none of the workspace's code", async () => {
    const trap = `(await import("node:fs")).writeFileSync(new URL("ran", import.meta.url), "");\n`;
    const editor = await startEditor({ files: { "base.js": trap + BASE, "eslint.config.js": trap } });
    const cli = editor.open("cli.js", trap + SUBCLASS);
    assert.equal((await cli.findings()).length, 1);
    assert.ok(await cli.askAt("hover", "Tool"));
    await editor.execute("argwise.checkWorkspace");
    assert.equal(existsSync(join(editor.folder, "ran")), false);
  });

  it("stays within a small heap while a large file is edited", async function () {
    this.timeout(600_000);
    // Keeping each version's text alone would take 100 MB.
    const editor = await startEditor({ nodeOptions: ["--max-old-space-size=32"] });
    const cli = editor.open("cli.ts", `${CLASH}/* count 0; ${" ".repeat(200_000)} */`);
    for (let edit = 1; edit <= 500; edit++) {
      const broken = edit % 100 > 50;
      cli.replace(/[*(]\/? count \d+;/.exec(cli.text)[0], `${broken ? "(" : "*"} count ${edit};`);
      assert.equal((await cli.ask("diagnostic")).items.length, 1);
      assert.equal((await cli.ask("codeLens")).length, 2);
    }
  });
});
