import { createLoader, ImportTrail } from "@argwise/disk";
import assert from "node:assert/strict";
import { project, type Files } from "./project.js";

const CLI = 'import { make } from "./a.js"; class Tool { field = make(); }';
const KIT = 'export * from "argwise";';

function trail(files: Files) {
  const { path, write } = project(files);
  const walker = new ImportTrail(createLoader());
  return { write, leads: () => walker.mayDeclare(path("cli.ts"), CLI) };
}

describe("ImportTrail", () => {
  for (const link of [
    'export * from "./kit.js";',
    "import{flag}from'./kit.js'",
    'import type { A } from "./types.js"; import { type B, flag } from "./kit.js";',
    "module.exports = require( `./kit.js` );",
    'export const kit = await import(/* webpackChunkName: "kit" */ "./kit.js");',
  ]) {
    it(`follows ${link}`, () => assert.equal(trail({ "a.ts": link, "kit.ts": KIT }).leads(), true));
  }

  it("ends at types, missing files and cycles", () => {
    const a = 'import type { A } from "./kit.js"; import "./gone.js"; import "./b.js";';
    assert.equal(trail({ "a.ts": a, "b.ts": 'import "./a.js";', "kit.ts": KIT }).leads(), false);
  });

  it("goes by the project's dependencies when the walk is too long to finish", () => {
    const files = { "a.ts": Array.from({ length: 50 }, (_, n) => `import "./m${n}.js";`).join("\n") };
    assert.equal(trail(files).leads(), true);
    assert.equal(trail({ ...files, "package.json": { dependencies: { argwise: "^0.1.0" } } }).leads(), true);
    assert.equal(trail({ ...files, "package.json": { dependencies: { yargs: "^17" } } }).leads(), false);
  });

  it("notices a file that comes to use argwise", () => {
    const { leads, write } = trail({ "a.ts": 'export * from "./kit.js";', "kit.ts": "" });
    assert.equal(leads(), false);
    write({ "kit.ts": KIT });
    assert.equal(leads(), true);
  });
});
