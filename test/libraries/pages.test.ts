import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { libraries } from "../../analyzer/src/libraries/registry.js";
import { analyzeTexts, MAIN } from "../analyzer/support/project.js";

const at = (path) => new URL(`../../docs/${path}`, import.meta.url);
const pages = readdirSync(at("libraries")).map((name) => ({
  name,
  text: readFileSync(at(`libraries/${name}`), "utf8"),
}));

describe("the libraries' pages", () => {
  it("are one for each library, and the overview links them all", () => {
    const titles = pages.map(({ text }) => /^# (\S+)/.exec(text)[1]);
    assert.deepEqual(titles.sort(), libraries.map(({ name }) => name).sort());
    const overview = readFileSync(at("libraries.md"), "utf8");
    for (const { name } of pages) assert.ok(overview.includes(`(libraries/${name})`), name);
  });

  for (const { name, text } of pages) {
    it(`${name}: has the findings that its example's comments name`, () => {
      const [, code] = /^```js\r?\n([^]*?)^```/m.exec(text);
      const lineAt = (offset) => code.slice(0, offset).split("\n").length;
      const commented = [...code.matchAll(/ \/\/ ([\w-]+):/g)].map(({ 1: rule, index }) => [lineAt(index), rule]);
      const { findings } = analyzeTexts({ [MAIN]: code });
      assert.notDeepEqual(commented, []);
      assert.deepEqual(
        findings.filter(({ rule }) => rule !== "require-help").map(({ start, rule }) => [lineAt(start), rule]),
        commented,
      );
    });
  }
});
