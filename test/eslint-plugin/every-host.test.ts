import assert from "node:assert/strict";
import { relative } from "node:path";
import { checked, type JsonFinding } from "../check/program.js";
import { startEditor, stopEditors } from "../server/support/editor.js";
import { expected, files } from "./fixtures.js";
import { eslintIn, ESLINTS, oxlintIn, TYPESCRIPT } from "./linters.js";

type Found = Pick<JsonFinding, "file" | "line" | "column" | "endColumn" | "rule" | "message">;

const placeOf = ({ file, line, column, endColumn, rule }: Found) => `${file}:${line}:${column}-${endColumn} ${rule}`;
const inFull = (findings: Found[]) => findings.map((found) => `${placeOf(found)} ${found.message}`).sort();

describe("one project through every host", () => {
  const { root, json } = checked(files);
  let reference: Found[];
  before(() => (reference = json()));
  after(stopEditors);

  it("argwise-check finds what is marked", () => {
    assert.deepEqual(reference.map(placeOf).sort(), expected.toSorted());
  });

  for (const [version, Class] of Object.entries(ESLINTS)) {
    for (const [parser, configs] of [
      ["its own parser", []],
      ["typescript-eslint's parser", [TYPESCRIPT]],
    ] as const) {
      it(`${version} with ${parser} says the same`, async () => {
        const results = await eslintIn(root, [...configs], {}, Class).lintFiles(".");
        const found = results.flatMap(({ filePath, messages }) =>
          messages.map((each) => ({ ...each, file: relative(root, filePath), rule: each.ruleId?.split("/")[1] })),
        );
        const readable = reference.filter(({ file }) => configs.length > 0 || !file.endsWith(".ts"));
        assert.deepEqual(inFull(found as Found[]), inFull(readable));
      });
    }
  }

  it("oxlint says the same", () => {
    const { stdout, stderr } = oxlintIn(root, "--format", "json");
    assert.match(stdout, /^\{/, stdout + stderr);
    const found = JSON.parse(stdout).diagnostics.map(({ filename, code, message, labels: [{ span }] }) => {
      // oxlint counts bytes.
      const bytes = Buffer.from(files[filename]);
      const columnAt = (offset: number) => /[^\n\uFEFF]*$/.exec(bytes.toString("utf8", 0, offset))![0].length + 1;
      const columns = { column: columnAt(span.offset), endColumn: columnAt(span.offset + span.length) };
      return { file: filename, line: span.line, ...columns, rule: /^argwise\((.*)\)$/.exec(code)?.[1], message };
    });
    assert.deepEqual(inFull(found), inFull(reference));
  });

  it("the language server says the same", async () => {
    const editor = await startEditor({ files, capabilities: { textDocument: { diagnostic: {} } } });
    const found: Found[] = [];
    for (const file of Object.keys(files).filter((name) => !name.endsWith(".json"))) {
      editor.open(file, files[file].replace("\uFEFF", ""));
      const { items } = await editor.request("textDocument/diagnostic", { textDocument: { uri: editor.uri(file) } });
      for (const { range, code, message } of items) {
        const columns = { column: range.start.character + 1, endColumn: range.end.character + 1 };
        found.push({ file, line: range.start.line + 1, ...columns, rule: code, message });
      }
    }
    assert.deepEqual(inFull(found), inFull(reference));
  });
});
