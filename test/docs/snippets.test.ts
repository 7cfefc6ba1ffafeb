import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { pages, root } from "./pages.ts";
import { typeErrors } from "./type-errors.ts";

// The pages of the rules show mistakes on purpose, and the analyzer's tests lint them.
const blocks = pages
  .filter(({ name }) => !name.startsWith(join("docs", "rules")))
  .flatMap(({ name, blocks }) => blocks.map((block) => ({ ...block, title: `${name}:${block.line}` })));
const snippets = blocks.filter(({ language }) => language === "ts");
const PRELUDES = {
  ts: 'import assert from "node:assert/strict";',
  cjs: 'const assert = require("node:assert/strict");',
};

describe("the manual", () => {
  const folder = join(import.meta.dirname, ".cache");
  const pathOf = ({ title, language }) => join(folder, `${title.replace(/\W/g, "-")}.${language}`);
  before(() => mkdirSync(folder, { recursive: true }));
  after(() => rmSync(folder, { recursive: true }));

  it("has TypeScript that type-checks", function () {
    this.timeout(300_000);
    assert.ok(snippets.length > 20);
    assert.deepEqual(typeErrors(Object.fromEntries(snippets.map((snippet) => [pathOf(snippet), snippet.code]))), []);
  });

  for (const snippet of blocks.filter(({ language, code }) => language in PRELUDES && code.includes("// =>"))) {
    it(`shows the true results at ${snippet.title}`, async () => {
      const checked = snippet.code.replace(/^(\S.*);\s+\/\/ => (.*)$/gm, "assert.deepEqual($1, $2);");
      assert.doesNotMatch(checked, /\/\/ =>/);
      writeFileSync(pathOf(snippet), `${PRELUDES[snippet.language]}\n${checked}`);
      await import(pathToFileURL(pathOf(snippet)).href);
    });
  }

  for (const { code, title } of blocks.filter(({ language }) => language === "console")) {
    it(`has a true transcript at ${title}`, () => {
      for (const [, line, output] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
        const env = { PATH: process.env.PATH, HOME: process.env.HOME, LANG: "C" };
        assert.equal(spawnSync(`${line} 2>&1`, { shell: true, cwd: root, env, encoding: "utf8" }).stdout, output, line);
      }
    });
  }
});
