import assert from "node:assert/strict";
import { startEditor, stopEditors } from "./support/editor.js";
import { COMMANDER, fenced, manifest, MILL } from "./support/programs.js";
import { writeFiles } from "./support/project.js";

const WORKFLOW = ".github/workflows/ci.yml";
const step = (run) => `jobs:\n  build:\n    steps:\n      - name: Mill\n        run: ${run}\n`;

/** The same command line in each kind of document. */
const DOCUMENTS = {
  "README.md": (line) => `# Mill 🚀\n\n${fenced(line)}`,
  "docs/inline.md": (line) => `Run \`${line}\` first.\r\n`,
  "run.sh": (line) => `#!/bin/sh\n${line}\n`,
  [WORKFLOW]: (line) => step(`npx ${line}`),
  "package.json": (line) => manifest({ commander: "^14" }, { scripts: { flour: line } }),
};

async function open(name, text, setup = {}) {
  const editor = await startEditor({ files: { ...MILL, [name]: text.replace("‸", "") }, ...setup });
  return editor.open(name, text);
}

const labels = async (buffer) => (await buffer.askAt("completion")).map(({ label }) => label);

describe("a command line in a document", () => {
  afterEach(stopEditors);

  for (const [name, holding] of Object.entries(DOCUMENTS)) {
    it(`gets findings, fixes, hover, definitions and completion in ${name}`, async () => {
      const buffer = await open(name, holding("mill grind rye --mesh-sise 3"));
      assert.deepEqual(await buffer.findings(), ["valid-invocations --mesh-sise"]);
      assert.equal(await buffer.askAt("hover", "mesh-sise"), null);
      const [fix] = await buffer.actions("--mesh-sise");
      buffer.apply(fix.edit.changes[buffer.uri]);
      assert.equal(buffer.text, holding("mill grind rye --mesh-size 3"));
      assert.deepEqual(await buffer.findings(), []);

      assert.match((await buffer.askAt("hover", "mesh-size")).contents.value, /--mesh-size <n>\s+How fine/);
      assert.match((await buffer.askAt("hover", "grind")).contents.value, /Usage: mill grind/);
      const [{ uri, range }] = await buffer.askAt("definition", "mesh-size");
      assert.deepEqual([uri, range.start.line], [buffer.editor.uri("cli.ts"), 5]);

      buffer.replace("--mesh-size 3", "--st‸");
      const item = (await buffer.askAt("completion")).find(({ label }) => label === "--stone");
      buffer.apply([item.textEdit]);
      assert.equal(buffer.text, holding("mill grind rye --stone"));
      buffer.replace("--stone", "--stone ‸");
      assert.deepEqual(await labels(buffer), ["granite", "basalt"]);
      buffer.replace("grind rye --stone ", "‸");
      assert.deepEqual((await labels(buffer)).slice(0, 2), ["grind", "sift"]);
    });

    if (name === "package.json") continue;
    it(`can be silenced in ${name}`, async () => {
      const buffer = await open(name, holding("mill grind rye --mesh-sise 3"));
      const disable = (await buffer.actions("--mesh-sise")).find(({ title }) => title.startsWith("Disable"));
      buffer.apply(disable.edit.changes[buffer.uri]);
      assert.deepEqual(await buffer.findings(), []);
    });
  }

  it("gets no comment that would become a part of the command", async () => {
    const buffer = await open(WORKFLOW, step(">\n          npx mill grind rye\n          --mesh-sise 3"));
    const titles = (await buffer.actions("--mesh-sise")).map(({ title }) => title);
    assert.deepEqual(
      titles.map((title) => title.includes("--mesh-size")),
      [true],
    );
  });

  it("shows its values on the program's name, and the help when it has placeholders", async () => {
    const buffer = await open("README.md", fenced("mill grind rye --stone basalt", "mill grind <grain>"));
    assert.match((await buffer.askAt("hover", "mill grind rye")).contents.value, /stone +"basalt"/);
    assert.match((await buffer.askAt("hover", "mill grind <")).contents.value, /Usage: mill/);
  });

  it("is the only place with completion", async () => {
    for (const text of [
      "- ‸",
      "The mill ‸",
      fenced("git --‸"),
      fenced("mill sift | sort --‸"),
      fenced("mill sift # --‸"),
    ]) {
      assert.deepEqual(await labels(await open("README.md", text)), [], text);
    }
  });

  it("follows the program, saved or not", async () => {
    const buffer = await open("README.md", fenced("mill sift"));
    assert.deepEqual(await buffer.findings(), []);
    writeFiles(buffer.editor.folder, { "cli.ts": COMMANDER.replace('"sift"', '"sieve"') });
    await buffer.becomes(["valid-invocations sift"]);
    buffer.editor.open("cli.ts").replace('"sieve"', '"sift"');
    await buffer.becomes([]);
  });

  it("is checked with the workspace, and its finding goes when the file is repaired", async () => {
    const editor = await startEditor({ files: { ...MILL, "README.md": fenced("mill sieve") } });
    await editor.execute("argwise.checkWorkspace");
    const codes = () => editor.published.get(editor.uri("README.md")).diagnostics.map(({ code }) => code);
    assert.deepEqual(codes(), ["valid-invocations"]);
    writeFiles(editor.folder, { "README.md": fenced("mill sift") });
    await editor.until(() => codes().length === 0);
  });

  it("is not read as code, whatever it mentions", async () => {
    const buffer = await open(
      "notes.yml",
      `import { flag } from "argwise";\nclass A { help = flag({ short: "ab" }); }`,
    );
    assert.deepEqual(await buffer.findings(), []);
    assert.equal(await buffer.ask("codeLens"), null);
  });
});

describe("a command line in a message", () => {
  afterEach(stopEditors);

  it("gets findings after the file's own, and completion", async () => {
    const buffer = await open("hint.ts", "export const hint = 'Run `mill sieve` first';");
    assert.deepEqual(await buffer.findings(), []);
    await buffer.becomes(["valid-invocations sieve"]);
    buffer.replace("sieve", "grind rye --‸");
    assert.ok((await labels(buffer)).includes("--mesh-size"));
  });
});
