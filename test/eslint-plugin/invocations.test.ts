import json from "@eslint/json";
import markdown from "@eslint/markdown";
import plugin from "eslint-plugin-argwise";
import assert from "node:assert/strict";
import { relative } from "node:path";
import { block, KILN, manifest } from "../analyzer/invocations/support.js";
import { checked } from "../check/program.js";
import { eslintIn, ESLINTS, oxlintIn } from "./linters.js";

const DOCUMENTS = [{ plugins: { markdown, json } }, plugin.configs.markdown, plugin.configs["package-json"]];
const README = `\uFEFF# Kiln\n\n${block("sh", "kiln fire a --dryrun")}\n<!-- argwise-disable-next-line -->\n\`kiln chill\`\n`;
const FILES = {
  "package.json": JSON.stringify({ private: true, workspaces: ["packages/*"], scripts: { go: "kiln coool" } }),
  "README.md": README.replaceAll("\n", "\r\n"),
  "packages/kiln/package.json": manifest({ type: "module" }),
  "packages/kiln/bin/kiln.js": `// argwise-disable no-unused-option\n${KILN}`,
  "packages/kiln/hint.js": 'export default "Run `kiln shelf lst`.";\n',
  "packages/plain/package.json": "{}",
  "packages/plain/hint.js": 'export default "Run `kiln cool --fast`.";\n',
};

const shown = ({ file, line, column, endColumn, message }) => `${file}:${line}:${column}-${endColumn} ${message}`;

describe("command lines in a linter", () => {
  const { root, json: check } = checked(FILES);
  const found = (results) =>
    results.flatMap(({ filePath, messages }) =>
      messages.map((each) => shown({ ...each, file: relative(root, filePath) })),
    );

  for (const [version, Class] of Object.entries(ESLINTS)) {
    it(`${version} finds in Markdown, package.json and strings what argwise-check finds`, async () => {
      const expected = check().map(shown);
      assert.equal(expected.length, 4);
      assert.deepEqual(found(await eslintIn(root, DOCUMENTS, {}, Class).lintFiles(".")).sort(), expected.sort());
    });
  }

  it("oxlint finds those in strings", () => {
    const { diagnostics } = JSON.parse(oxlintIn(root, "--format", "json").stdout);
    assert.deepEqual(diagnostics.map(({ filename }) => filename).sort(), [
      "packages/kiln/hint.js",
      "packages/plain/hint.js",
    ]);
  });

  it("suggests the nearest name", async () => {
    const [{ messages }] = await eslintIn(root, DOCUMENTS).lintText("Try `kiln coool`.", { filePath: "docs/new.md" });
    assert.deepEqual(messages[0].suggestions[0].fix, { range: [10, 15], text: "cool" });
  });

  it("follows a change to the program", async () => {
    const { root, write } = checked(FILES);
    const eslint = eslintIn(root, DOCUMENTS);
    assert.equal((await eslint.lintFiles("README.md"))[0].warningCount, 1);
    write({ "packages/kiln/bin/kiln.js": KILN.replace("--dry-run", "--dryrun") });
    assert.equal((await eslint.lintFiles("README.md"))[0].warningCount, 0);
  });

  it("leaves ESLint's comments to ESLint, which does not call them unused", async () => {
    const text = "<!-- eslint-disable-next-line argwise/valid-invocations -->\n`kiln chill`\n";
    assert.deepEqual((await eslintIn(root, DOCUMENTS).lintText(text, { filePath: "new.md" }))[0].messages, []);
  });
});
