import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { checked } from "./program.js";
import { CLASH } from "./sources.js";

const page = readFileSync(new URL("../../docs/check.md", import.meta.url), "utf8");
const block = (language: string) => new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "ms").exec(page)![1];

describe("argwise-check --explain", () => {
  it("prints a rule's page and checks nothing", () => {
    const { status, stdout } = checked({ "a.ts": CLASH }).run("--explain", "no-duplicate-names");
    assert.match(stdout, /^# no-duplicate-names\n[^]*## Incorrect/);
    assert.equal(status, 0);
  });

  it("suggests the nearest rule", () => {
    const { status, stderr } = checked({}).run("--explain", "valid-name");
    assert.match(stderr, /valid-names/);
    assert.equal(status, 2);
  });
});

describe("docs/check.md", () => {
  it("shows what the program prints", () => {
    assert.equal(checked({ "src/cli.ts": block("ts") }).run().stdout, block("text"));
  });

  it("lists every option", () => {
    const inHelp = checked({})
      .run("--help")
      .stdout.match(/(?<=^ {6})--(?!version)[\w-]+(?= {2}| <)/gm);
    assert.deepEqual(page.match(/(?<=^\| `)--[\w-]+/gm), inHelp);
  });
});
