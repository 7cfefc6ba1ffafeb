import assert from "node:assert/strict";
import { nearMatch } from "../../analyzer/src/model/near-match.js";

describe("nearMatch", () => {
  const meant = [
    ["--dry-run", "dry dryRun", "dryRun"],
    ["JSON", "json5 json", "json"],
    ["colour", "col color", "color"],
    ["ouptut", "out output", "output"],
    ["warning", "debug info warn", "warn"],
    ["certificate", "key cert", "cert"],
    ["prod", "development production", "production"],
    ["outputDirectory", "inDir outDir", "outDir"],
    ["dirOut", "dirIn outDir", "outDir"],
    ["cfg", "cache config", "config"],
    ["source", "dest src", "src"],
    ["yml", "xml yaml", "yaml"],
    ["md", "man markdown", "markdown"],
    ["file", "force inputFile", "inputFile"],
    ["hight", "width height", "height"],
  ];
  for (const [word, candidates, expected] of meant) {
    it(`takes ${word} for ${expected}`, () => assert.equal(nearMatch(word, candidates.split(" ")), expected));
  }

  it("finds nothing in names that only share a few letters", () => {
    assert.equal(nearMatch("date", ["deprecated", "data-file"]), undefined);
    assert.equal(nearMatch("x", ["xml", "y"]), undefined);
    assert.equal(nearMatch("10", ["100000"]), undefined);
    assert.equal(nearMatch("", ["a"]), undefined);
  });
});
