import { mayDeclare } from "@argwise/analyzer";
import assert from "node:assert/strict";
import { checked } from "../check/program.js";
import { startEditor, stopEditors } from "../server/support/editor.js";
import { writeFiles } from "../server/support/project.js";
import { eslintIn } from "./linters.js";

const sizes = (flags) => `import { tool } from "./tool.js";\ntool.option("${flags}");\n`;
const VERSION = `import { tool } from "./tool.js";\ntool.version("1.0.0", "-f, --full-version");\n`;
// Neither of the two files that clash imports the other, so only the program that runs both shows it.
const FILES = {
  "package.json": JSON.stringify({ name: "mill", type: "module", bin: "cli.js" }),
  "cli.js": `import "./sizes.js";\nimport "./version.js";\nimport { tool } from "./tool.js";\ntool.parse();\n`,
  "tool.js": `import { Command } from "commander";\nexport const tool = new Command();\n`,
  "sizes.js": sizes("-f, --fine"),
  "version.js": VERSION,
};
const CLASH = ["no-duplicate-names -f"];

describe("a finding that only the whole program shows", () => {
  afterEach(stopEditors);

  it("stands in a file that would be skipped by itself", () => {
    assert.equal(mayDeclare(VERSION), false);
  });

  it("is reported once by argwise-check, with a fix, also when only its file is named", () => {
    const { filesWithFindings, run } = checked(FILES);
    assert.deepEqual(filesWithFindings(), ["version.js"]);
    assert.match(run("version.js").stdout, /^version\.js:2:\d+ error no-duplicate-names[^]*fix: /);
  });

  it("is reported by ESLint, which follows changes on disk and unsaved text", async () => {
    const { root, write, path } = checked(FILES);
    const eslint = eslintIn(root);
    const lines = async (results) => (await results).flatMap(({ messages }) => messages.map(({ line }) => line));
    assert.deepEqual(await lines(eslint.lintFiles(".")), [2]);
    assert.deepEqual(await lines(eslint.lintText(`\n${VERSION}`, { filePath: path("version.js") })), [3]);
    write({ "sizes.js": sizes("--fine") });
    assert.deepEqual(await lines(eslint.lintFiles("version.js")), []);
  });

  it("is published by the server after the file's own findings, and follows edits and changes on disk", async () => {
    const editor = await startEditor({ files: FILES });
    const version = editor.open("version.js");
    assert.deepEqual(await version.findings(), []);
    await version.becomes(CLASH);
    assert.ok((await version.actions("-f,")).some(({ title }) => title.startsWith("Remove")));

    version.replace("1.0.0", "1.10.0");
    assert.deepEqual(await version.findings(), CLASH);
    const other = editor.open("sizes.js");
    other.replace("-f, ", "");
    await version.becomes([]);
    other.close();
    await version.becomes(CLASH);
    writeFiles(editor.folder, { "cli.js": FILES["cli.js"].replace('import "./sizes.js";', "") });
    await version.becomes([]);
  });

  it("is in the first answer to a client that cannot be told to ask again", async () => {
    const editor = await startEditor({ files: FILES, capabilities: { textDocument: { diagnostic: {} } } });
    const { items } = await editor.open("version.js").ask("diagnostic");
    assert.equal(items.length, 1);
  });

  it("is found by a check of the workspace", async () => {
    const editor = await startEditor({ files: FILES });
    assert.equal((await editor.execute("argwise.checkWorkspace")).findings, 1);
  });
});
