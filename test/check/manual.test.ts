import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { checked } from "./program.js";

const page = readFileSync(new URL("../../docs/check.md", import.meta.url), "utf8");
const block = (language: string) => new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "ms").exec(page)![1];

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
