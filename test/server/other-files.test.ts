import assert from "node:assert/strict";
import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { FileChangeType } from "vscode-languageserver";
import { startEditor, stopEditors } from "./support/editor.js";
import { writeFiles } from "./support/project.js";
import { BASE, CATALOG, CLASH, SUBCLASS, TRANSLATED } from "./support/sources.js";

const WATCHES = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
const CLASHING = ['no-duplicate-names "t"'];

const report = (editor, name, type) =>
  editor.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: editor.uri(name), type }] });

describe("an open file that depends on another", () => {
  afterEach(stopEditors);

  it("follows an unsaved edit to its base class, and the saved text again once that is closed", async () => {
    const editor = await startEditor({ files: { "base.ts": BASE } });
    const cli = editor.open("cli.ts", SUBCLASS);
    assert.deepEqual(await cli.findings(), CLASHING);
    const base = editor.open("base.ts");
    base.replace('"t"', '"T"');
    await cli.becomes([]);
    base.close();
    await cli.becomes(CLASHING);
  });

  it("follows an unsaved edit to its JSON catalog", async () => {
    const editor = await startEditor({ files: { "fr.json": CATALOG } });
    const cli = editor.open("cli.ts", TRANSLATED);
    assert.match((await cli.diagnostics())[0].message, /missingPositional|\d+ more/);
    const { defaultMessages } = await import("argwise");
    editor.open("fr.json").change({ text: JSON.stringify(defaultMessages) });
    await cli.becomes([]);
  });

  it("follows a change on disk that a request for fixes was the first to see", async () => {
    const editor = await startEditor();
    const cli = editor.open("cli.ts", SUBCLASS);
    assert.deepEqual(await cli.findings(), []);
    writeFiles(editor.folder, { "base.ts": BASE });
    assert.notDeepEqual(await cli.actions('"t"'), []);
    await cli.becomes(CLASHING);
  });

  it("finds a base class that was never saved", async () => {
    const editor = await startEditor();
    const cli = editor.open("cli.ts", SUBCLASS);
    assert.deepEqual(await cli.findings(), []);
    editor.open("base.ts", BASE);
    await cli.becomes(CLASHING);
  });

  for (const watches of [true, false]) {
    it(`follows a file that is created, changed and deleted on disk, ${watches ? "as the client reports" : "though the client watches nothing"}`, async () => {
      const editor = await startEditor({ capabilities: watches ? WATCHES : {} });
      if (watches) {
        const { registrations } = await editor.take("client/registerCapability");
        assert.equal(registrations[0].method, "workspace/didChangeWatchedFiles");
      }
      const cli = editor.open("cli.ts", SUBCLASS);
      assert.deepEqual(await cli.findings(), []);
      for (const [type, text, findings] of [
        [FileChangeType.Created, BASE, CLASHING],
        [FileChangeType.Changed, BASE.replace('"t"', '"T"'), []],
        [FileChangeType.Changed, BASE, CLASHING],
        [FileChangeType.Deleted, undefined, []],
      ]) {
        if (text) writeFiles(editor.folder, { "base.ts": text });
        else rmSync(join(editor.folder, "base.ts"));
        if (watches) report(editor, "base.ts", type);
        await cli.becomes(findings);
      }
    });
  }
});

describe("an open file that is deleted", () => {
  afterEach(stopEditors);

  it("loses its findings, also with its folder, and gets them back when it is edited", async () => {
    const editor = await startEditor({ files: { "src/cli.ts": CLASH }, capabilities: WATCHES });
    const cli = editor.open("src/cli.ts");
    assert.equal((await cli.findings()).length, 1);
    rmSync(join(editor.folder, "src"), { recursive: true });
    report(editor, "src", FileChangeType.Deleted);
    await cli.becomes([]);
    cli.replace("Tool", "Kept");
    assert.equal((await cli.findings()).length, 1);
  });

  it("loses them though the client watches nothing, and gets them back with the file", async () => {
    const editor = await startEditor({ files: { "cli.ts": CLASH } });
    const cli = editor.open("cli.ts");
    const findings = await cli.findings();
    rmSync(join(editor.folder, "cli.ts"));
    await cli.becomes([]);
    writeFiles(editor.folder, { "cli.ts": CLASH });
    await cli.becomes(findings);
  });
});

describe("URIs", () => {
  afterEach(stopEditors);

  const relatedUri = async (cli) => (await cli.diagnostics())[0].relatedInformation[0].location.uri;

  for (const drive of ["d%3A", "D:", "d:"]) {
    it(`are answered in the client's spelling of a Windows drive, ${drive}`, async () => {
      const editor = await startEditor();
      const base = editor.open("file:///D%3a/my%20work/base.ts", BASE);
      const cli = editor.open(`file:///${drive}/my%20work/cli.ts`, SUBCLASS);
      assert.equal(await relatedUri(cli), base.uri);
      const [fix] = await cli.actions('"t"');
      assert.deepEqual(Object.keys(fix.edit.changes), [cli.uri]);
    });
  }

  it("of a file that is not open are spelled like those of the open one", async () => {
    const editor = await startEditor({ files: { "c++ (é)/base.ts": BASE } });
    const folder = `${editor.uri()}/c%2b%2b%20%28%c3%a9%29`;
    assert.equal(await relatedUri(editor.open(`${folder}/cli.ts`, SUBCLASS)), `${folder}/base.ts`);
  });

  it("stay on the client's side of a symbolic link, and an edit on the other side is seen", async () => {
    const editor = await startEditor({ files: { "real/base.ts": BASE } });
    symlinkSync("real", join(editor.folder, "link"));
    const cli = editor.open("link/cli.ts", SUBCLASS);
    assert.equal(await relatedUri(cli), editor.uri("link/base.ts"));
    editor.open("real/base.ts").replace('"t"', '"T"');
    await cli.becomes([]);
  });
});
