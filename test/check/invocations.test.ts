import assert from "node:assert/strict";
import { block, KILN, manifest } from "../analyzer/invocations/support.js";
import { checked } from "./program.js";

const filesOf = (files) =>
  checked(files)
    .json()
    .flatMap(({ file, rule }) => (rule === "valid-invocations" ? file : []))
    .sort();

describe("argwise-check and command lines", () => {
  it("finds the docs, scripts and workflows by itself", () => {
    const files = {
      ".github/workflows/ci.yml": "jobs:\n  a:\n    steps:\n      - run: npx kiln chill\n",
      "docs/use.md": block("sh", "kiln chill"),
      "fire.sh": "kiln chill\n",
      "package.json": manifest({ scripts: { go: "kiln chill" } }),
    };
    assert.deepEqual(filesOf({ ...files, "bin/kiln.js": KILN }), Object.keys(files));
  });

  it("checks the examples in a file that has no other finding and never names the program", () => {
    const files = {
      "package.json": manifest({
        dependencies: { "@oclif/core": "^4" },
        oclif: { bin: "kiln", commands: "./commands" },
      }),
      "bin/kiln.js": "",
      "commands/cool.js": `import { Command, Flags } from "@oclif/core";
        export default class Cool extends Command {
          static examples = ["<%= config.bin %> <%= command.id %> --fast"];
          static flags = { slow: Flags.boolean() };
          async run() { console.log((await this.parse(Cool)).flags.slow); }
        }`,
    };
    assert.deepEqual(filesOf(files), ["commands/cool.js"]);
  });
});
