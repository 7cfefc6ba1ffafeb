import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { split } from "../../runtime/split/split.js";
import { trace } from "../../runtime/split/trace.js";
import { readBundle } from "../../runtime/split/units.js";
import { project } from "../disk/project.js";

async function halves(text: string) {
  const bundle = readBundle(text);
  return split(bundle, await trace<{ usual(): void }>(bundle, [({ usual }) => usual()]), "rest.cjs");
}

describe("splitting a bundle", () => {
  const BUNDLE = `
    var seen = new Set();
    var steps = [step];
    var WORD = "rare word";
    function step() { return seen.add(seen.size).size; }
    function usual() { return steps[0](); }
    function rare(mark) { return WORD + step() + mark; }
    export { rare, usual };`;

  it("moves what no program runs, with the data that only it needs, and keeps each line's number", async () => {
    const { entry, rest } = await halves(BUNDLE);
    const lineOf = (text: string, part: string) => text.split("\n").findIndex((line) => line.includes(part));
    const places = (part: string) => [lineOf(entry, part), lineOf(rest, part)];
    assert.deepEqual(["rare word", "function rare", "function step", "new Set"].map(places), [
      [-1, 3],
      [-1, 6],
      [4, -1],
      [1, -1],
    ]);
  });

  it("gives halves that share their state, even through a function that is used above its declaration", async () => {
    const { entry, rest } = await halves(BUNDLE);
    const { usual, rare } = await import(
      pathToFileURL(project({ "entry.mjs": entry, "rest.cjs": rest }).path("entry.mjs")).href
    );
    assert.deepEqual([usual(), rare("!"), usual()], [1, "rare word2!", 3]);
  });

  for (const assignment of ["count++", "count = 1", "count ??= 1"]) {
    it(`refuses a variable that both halves use, after ${assignment}`, async () => {
      const text = `var count; function usual() { return count; } function rare() { ${assignment}; } export { rare, usual };`;
      await assert.rejects(halves(text), /Both halves of the runtime use the variable count/);
    });
  }

  it("refuses a statement that does something on import", () => {
    assert.throws(() => readBundle("start(); export {};"), /may only declare, but it has: start\(\);/);
  });
});
