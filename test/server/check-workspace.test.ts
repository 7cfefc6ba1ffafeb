import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { CancellationTokenSource } from "vscode-languageserver";
import { startEditor, stopEditors } from "./support/editor.js";
import { writeFiles } from "./support/project.js";
import { BASE, CLASH, SUBCLASS } from "./support/sources.js";

const CHECK = "argwise.checkWorkspace";
const PROGRESS = { window: { workDoneProgress: true } };
const MANY = Object.fromEntries(Array.from({ length: 1000 }, (_, n) => [`cli${n}.ts`, CLASH]));

/** The names of the files that have findings now. */
const flagged = (editor) =>
  [...editor.published.values()]
    .filter(({ diagnostics }) => diagnostics.length > 0)
    .map(({ uri }) => uri.slice(editor.uri().length + 1))
    .sort();

const becomes = (editor, names) => editor.until(() => assert.deepEqual(flagged(editor), names) ?? true);

describe("checking the workspace", () => {
  afterEach(stopEditors);

  it("happens only on command, skips ignored files, and names those that it cannot read", async () => {
    const editor = await startEditor({
      files: {
        "a.ts": CLASH,
        "utf16.js": Buffer.from(`\uFEFF${CLASH}`, "utf16le"),
        "plain.ts": "export const n = 1;",
        "broken.ts": `${CLASH} }`,
        ".gitignore": "out/",
        "out/a.js": CLASH,
        "node_modules/x/a.js": CLASH,
      },
    });
    await editor.open("plain.ts").diagnostics();
    assert.deepEqual(flagged(editor), []);

    assert.deepEqual(await editor.execute(CHECK), { files: 3, findings: 2, skipped: 1, cancelled: false });
    assert.deepEqual(flagged(editor), ["a.ts", "utf16.js"]);
    assert.match((await editor.take("window/logMessage")).message, /broken\.ts: Unexpected token/);
    assert.match((await editor.take("window/showMessage")).message, /checked 3 files: 2 findings\. It skipped 1 file/);
  });

  it("covers the folders that the workspace has now", async () => {
    const editor = await startEditor({
      files: { "one/a.ts": CLASH, "two/a.ts": CLASH, "three/a.ts": CLASH },
      capabilities: { workspace: { workspaceFolders: true } },
      initialize: (editor) => ({ workspaceFolders: ["one", "two"].map((name) => ({ name, uri: editor.uri(name) })) }),
    });
    await editor.execute(CHECK);
    assert.deepEqual(flagged(editor), ["one/a.ts", "two/a.ts"]);
    const event = { added: [{ uri: editor.uri("three") }], removed: [{ uri: editor.uri("one") }] };
    editor.notify("workspace/didChangeWorkspaceFolders", { event });
    await editor.execute(CHECK);
    await becomes(editor, ["three/a.ts", "two/a.ts"]);
  });

  it("says so when there is no folder", async () => {
    const editor = await startEditor({ initialize: () => ({ rootUri: null }) });
    await editor.execute(CHECK);
    assert.match((await editor.take("window/showMessage")).message, /no folder/);
  });

  it("leaves findings that follow edits to other files, changes on disk and deletion", async () => {
    const editor = await startEditor({ files: { "a.ts": CLASH, "b.ts": CLASH, "base.ts": BASE, "c.ts": SUBCLASS } });
    await editor.execute(CHECK);
    assert.deepEqual(flagged(editor), ["a.ts", "b.ts", "c.ts"]);
    editor.open("base.ts").replace('"t"', '"T"');
    writeFiles(editor.folder, { "a.ts": BASE });
    rmSync(join(editor.folder, "b.ts"));
    await becomes(editor, []);
  });

  it("takes its findings back from a client that pulls, once the file is open", async () => {
    const editor = await startEditor({ files: { "a.ts": CLASH }, capabilities: { textDocument: { diagnostic: {} } } });
    await editor.execute(CHECK);
    assert.deepEqual(flagged(editor), ["a.ts"]);
    assert.equal((await editor.open("a.ts").ask("diagnostic")).items.length, 1);
    await becomes(editor, []);
  });

  it("hands its findings over to the open file, for a client that does not pull", async () => {
    const editor = await startEditor({ files: { "a.ts": CLASH } });
    await editor.execute(CHECK);
    assert.deepEqual(await editor.open("a.ts").findings(), ['no-duplicate-names "p"']);
  });

  it("shows progress, and stops when that is cancelled", async () => {
    const editor = await startEditor({ files: MANY, capabilities: PROGRESS });
    editor.answers["$/progress"] = ({ token, value }) => {
      if (value.kind === "report") editor.notify("window/workDoneProgress/cancel", { token });
    };
    const { files, cancelled } = await editor.execute(CHECK);
    assert.ok(cancelled && files < 1000);
    const steps = editor.all("$/progress").map(({ value }) => value);
    assert.deepEqual([steps[0].cancellable, steps[1].message, steps.at(-1).kind], [true, "0 of 1000 files", "end"]);
  });

  it("reports to the request's own token, and stops when the request is cancelled", async () => {
    const editor = await startEditor({ files: MANY });
    const cancellation = new CancellationTokenSource();
    editor.answers["$/progress"] = ({ token }) => token === "mine" && cancellation.cancel();
    const params = { command: CHECK, workDoneToken: "mine" };
    assert.equal((await editor.request("workspace/executeCommand", params, cancellation.token)).cancelled, true);
  });
});
