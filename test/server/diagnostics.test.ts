import { limits } from "@argwise/analyzer";
import assert from "node:assert/strict";
import { DiagnosticSeverity } from "vscode-languageserver";
import { startEditor, stopEditors } from "./support/editor.js";
import { BASE, CLASH, source, SUBCLASS } from "./support/sources.js";

const PULLS = { textDocument: { diagnostic: {} }, workspace: { diagnostics: { refreshSupport: true } } };

describe("pushed diagnostics", () => {
  afterEach(stopEditors);

  it("give a finding's rule, page and other party", async () => {
    const editor = await startEditor();
    const cli = editor.open("cli.ts", CLASH);
    const [{ message, relatedInformation, ...diagnostic }, ...others] = await cli.diagnostics();
    assert.deepEqual(others, []);
    assert.deepEqual(diagnostic, {
      range: cli.rangeOf('flag({ short: «"p"»'),
      severity: DiagnosticSeverity.Error,
      source: "argwise",
      code: "no-duplicate-names",
      codeDescription: { href: new URL("../../server/dist/docs/rules/no-duplicate-names.md", import.meta.url).href },
    });
    assert.match(message, /-p/);
    assert.deepEqual(
      relatedInformation.map(({ location }) => location),
      [{ uri: cli.uri, range: cli.rangeOf('option({ short: «"p"»') }],
    );
    assert.equal(editor.capabilities.diagnosticProvider, undefined);
  });

  it("follow each edit, and go when the file is closed", async () => {
    const editor = await startEditor();
    const cli = editor.open("cli.ts", CLASH);
    await cli.diagnostics();
    cli.replace('flag({ short: "«p»"', "y");
    assert.deepEqual(await cli.findings(), []);
    cli.replace('flag({ short: "«y»"', "p");
    assert.deepEqual(await cli.findings(), ['no-duplicate-names "p"']);
    cli.close();
    await editor.until(() => editor.published.get(cli.uri).diagnostics.length === 0);
  });

  it("come for every form of JavaScript and TypeScript", async () => {
    const editor = await startEditor();
    const [jsx, types] = ["export const view = <b>don't</b>;", "export const n: number = <number>1;"];
    const extras = { js: jsx, jsx, mjs: "", cjs: "", ts: types, mts: types, cts: types, tsx: `let n: number; ${jsx}` };
    for (const [extension, extra] of Object.entries(extras)) {
      const cli = editor.open(`cli.${extension}`, CLASH + extra);
      assert.deepEqual(await cli.findings(), ['no-duplicate-names "p"'], extension);
    }
  });

  it("come for untitled files and for scripts without an extension", async () => {
    const editor = await startEditor();
    const untitled = editor.open("untitled:Untitled-1", `${CLASH}let n: number = <number>1;`, "typescript");
    const script = editor.open("bin/tool", `#!/usr/bin/env node\n${CLASH}<b>it's</b>;`, "javascript");
    assert.deepEqual(await untitled.findings(), ['no-duplicate-names "p"']);
    assert.deepEqual(await script.findings(), ['no-duplicate-names "p"']);
  });

  for (const [title, save] of Object.entries({
    "a byte-order mark": (text) => `\uFEFF${text.replaceAll("\n", " ")}`,
    "CRLF line ends": (text) => text.replaceAll("\n", "\r\n"),
    "CR line ends": (text) => text.replaceAll("\n", "\r"),
    "emoji and accents before the finding": (text) => text.replace("flag({", 'flag({ help: "🚀 é 日本",'),
  })) {
    it(`count UTF-16 columns in a file with ${title}`, async () => {
      const cli = (await startEditor()).open("dossier é/cli.ts", save(CLASH));
      assert.deepEqual(await cli.findings(), ['no-duplicate-names "p"']);
    });
  }

  it("come for another library's declarations, with a fix in its syntax", async () => {
    const text = `import { program } from "commander";\nprogram.option("-p, --port <n>").option("-p, --pretty");\n`;
    const cli = (await startEditor()).open("cli.js", text);
    assert.deepEqual(await cli.findings(), ["no-duplicate-names -p"]);
    const [fix] = await cli.actions("«-p», --pretty");
    cli.apply(fix.edit.changes[cli.uri]);
    assert.deepEqual(await cli.findings(), []);
    assert.match(cli.text, /--pretty"\);\n$/);
  });

  it("heed eslint-disable comments", async () => {
    const cli = (await startEditor()).open("cli.ts", `/* eslint-disable argwise/no-duplicate-names */\n${CLASH}`);
    assert.deepEqual(await cli.findings(), []);
  });

  for (const [title, text, says] of [
    ["a file past the size limit", CLASH + "//".padEnd(limits.fileSize), /more than [\d,]+ characters/],
    ["code nested past the parser's depth", `${CLASH}x = ${"[".repeat(50_000)}${"]".repeat(50_000)};`, /nested/],
  ]) {
    it(`give one notice for ${title}, and other files are still checked`, async () => {
      const editor = await startEditor();
      const [notice, ...others] = await editor.open("huge.ts", text).diagnostics();
      assert.deepEqual([notice.severity, others], [DiagnosticSeverity.Information, []]);
      assert.match(notice.message, says);
      assert.equal((await editor.open("cli.ts", CLASH).findings()).length, 1);
    });
  }

  it("give a notice for constants that grow past the limit", async () => {
    const doubling = Array.from({ length: 60 }, (_, n) => `const c${n + 1} = c${n} + c${n};`).join("\n");
    const text = source(`const c0 = "ab";\n${doubling}\nexport class Tool { name = option({ long: c60 }); }`);
    const diagnostics = await (await startEditor()).open("cli.ts", text).diagnostics();
    assert.deepEqual(
      diagnostics.map(({ severity }) => severity),
      [DiagnosticSeverity.Information],
    );
  });
});

describe("pulled diagnostics", () => {
  afterEach(stopEditors);

  it("are offered to a client that pulls, and then not pushed", async () => {
    const editor = await startEditor({ capabilities: PULLS });
    assert.equal(editor.capabilities.diagnosticProvider.interFileDependencies, true);
    const cli = editor.open("cli.ts", CLASH);
    const first = await cli.ask("diagnostic");
    assert.deepEqual([first.kind, first.items.map(({ code }) => code)], ["full", ["no-duplicate-names"]]);
    const previousResultId = first.resultId;
    assert.deepEqual(await cli.ask("diagnostic", { previousResultId }), {
      kind: "unchanged",
      resultId: previousResultId,
    });

    cli.replace('flag({ short: "«p»"', "y");
    assert.deepEqual((await cli.ask("diagnostic", { previousResultId })).items, []);
    assert.equal(editor.published.size, 0);
  });

  it("are asked for again when an edit to another file changes them", async () => {
    const editor = await startEditor({ capabilities: PULLS, files: { "base.ts": BASE } });
    const cli = editor.open("cli.ts", SUBCLASS);
    const { items, resultId } = await cli.ask("diagnostic");
    assert.equal(items.length, 1);
    editor.open("base.ts").replace('"t"', '"T"');
    await editor.take("workspace/diagnostic/refresh");
    assert.deepEqual((await cli.ask("diagnostic", { previousResultId: resultId })).items, []);
  });

  it("are empty for a document that is not open", async () => {
    const editor = await startEditor({ capabilities: PULLS });
    const report = await editor.request("textDocument/diagnostic", { textDocument: { uri: editor.uri("none.ts") } });
    assert.deepEqual(report, { kind: "full", items: [] });
  });
});
