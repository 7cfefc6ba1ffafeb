import { limits, noBreakingChanges, rules } from "@argwise/analyzer";
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { analyzeProgram } from "./invocations/support.js";
import { analyzeTexts, MAIN } from "./support/project.js";
import { typeErrorsOf } from "./support/type-errors.js";

const at = (path) => new URL(`../../${path}`, import.meta.url);
const read = (path) => readFileSync(at(path), "utf8").replaceAll("\r\n", "\n");

function examplesUnder(heading, id) {
  const section = read(`docs/rules/${id}.md`)
    .split("\n## ")
    .find((part) => part.startsWith(heading));
  const blocks = [...section.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code]) => code);
  assert.ok(blocks.length > 0, `${id} has no example under "${heading}"`);
  return blocks;
}

/** The findings of a rule and of the recommended ones, as their lines and rules. */
function lint(code, id) {
  const wanted = new Set(rules.flatMap((rule) => (rule.id === id || rule.level !== "strict" ? rule.id : [])));
  const { findings } =
    id === "valid-invocations" ? analyzeProgram(code, wanted) : analyzeTexts({ [MAIN]: code }, { rules: wanted });
  return findings.map(({ start, rule }) => [code.slice(0, start).split("\n").length, rule]);
}

describe("the rules' pages", () => {
  for (const { id, description } of rules) {
    it(`${id}: reports each commented line of the incorrect example, and nothing in the correct one`, () => {
      assert.ok(read(`docs/rules/${id}.md`).startsWith(`# ${id}\n\n${description}.`));
      for (const code of examplesUnder("Incorrect", id)) {
        const commented = code.split("\n").flatMap((line, index) => (line.includes(" // ") ? [[index + 1, id]] : []));
        assert.notDeepEqual(commented, []);
        assert.deepEqual(lint(code, id), commented);
      }
      for (const code of examplesUnder("Correct", id)) assert.deepEqual(lint(code, id), []);
    });
  }

  it("have correct examples that type-check", function () {
    this.timeout(300_000);
    const examples = rules.flatMap(({ id }) => examplesUnder("Correct", id));
    const projects = examples.map((code) => ({ [MAIN]: code.replaceAll(/^class /gm, "export class ") }));
    assert.deepEqual(typeErrorsOf(projects).flat(), []);
  });

  it("are listed in the index as the registry has them", () => {
    const rows = [...read("docs/rules/README.md").matchAll(/^\| \[(.*?)\]\((.*?)\).*?\|(.*)\|$/gm)];
    assert.deepEqual(
      rows.map(([, id, link, cells]) => [id, link, ...cells.split("|").map((cell) => cell.trim())]),
      rules.map(({ id, level, description, fixable }) => [id, `${id}.md`, level, description, fixable ? "yes" : ""]),
    );
  });

  it("share their names with the rules' source files and tests", () => {
    const namesIn = (folder) =>
      readdirSync(at(folder))
        .map((name) => name.split(".")[0])
        .sort();
    const ids = [...rules, noBreakingChanges].map(({ id }) => id);
    assert.deepEqual(namesIn("docs/rules"), [...ids, "README"].sort());
    assert.deepEqual(namesIn("test/analyzer/rules"), ids.toSorted());
    assert.deepEqual(namesIn("analyzer/src/rules"), [...ids, "common", "registry", "rule"].sort());
  });
});

describe("the page on analysis", () => {
  it("states each limit", () => {
    for (const limit of Object.values(limits))
      assert.ok(read("docs/analysis.md").includes(`| ${limit.toLocaleString("en")} `), `${limit}`);
  });
});
