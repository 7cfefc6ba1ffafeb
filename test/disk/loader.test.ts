import { createLoader } from "@argwise/disk";
import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { mock } from "node:test";
import { project } from "./project.js";
import { encodings } from "./saved-forms.js";

// Young files are always read again, and older ones only when their stamp changes: both ways must work.
for (const [age, ahead] of Object.entries({ "just written": 0, settled: 60_000 })) {
  describe(`the loader, on files that are ${age}`, () => {
    beforeEach(() => {
      const now = Date.now;
      mock.method(Date, "now", () => now() + ahead);
    });
    afterEach(() => mock.restoreAll());

    it("gives the same object until the text changes", () => {
      const { path, write } = project({ "a.ts": "let a;" });
      const loader = createLoader();
      const first = loader.load(path("a.ts"));
      write({ "a.ts": "let a;" });
      assert.equal(loader.load(path("a.ts")), first);
      write({ "a.ts": ahead ? "let b, c;" : "let b;" });
      assert.match(loader.load(path("a.ts"))!.text, /let b/);
    });

    it("notices a file that is created, and one that is deleted", () => {
      const { path, write } = project();
      const loader = createLoader();
      const state = () => [loader.resolve("./a.js", path("cli.ts")), loader.load(path("a.ts"))?.text];
      assert.deepEqual(state(), [undefined, undefined]);
      write({ "a.ts": "let a;" });
      assert.deepEqual(state(), [path("a.ts"), "let a;"]);
      rmSync(path("a.ts"));
      assert.deepEqual(state(), [undefined, undefined]);
    });

    it("notices when the config that a tsconfig extends appears and changes", () => {
      const { path, write } = project({ "tsconfig.json": { extends: "./base.json" }, "a.ts": "", "bb.ts": "" });
      const loader = createLoader();
      assert.equal(loader.resolve("kit", path("cli.ts")), undefined);
      for (const target of ["./a.ts", "./bb.ts"]) {
        write({ "base.json": { compilerOptions: { paths: { kit: [target] } } } });
        assert.equal(loader.resolve("kit", path("cli.ts")), path(target));
      }
    });

    it("notices a changed package.json", () => {
      const { path, write } = project({ "a.ts": "", "bb.ts": "" });
      const loader = createLoader();
      for (const target of ["./a.ts", "./bb.ts"]) {
        write({ "package.json": { imports: { "#kit": target } } });
        assert.equal(loader.resolve("#kit", path("cli.ts")), path(target));
      }
    });

    it("reads unsaved text while a file is open, and the disk once it is closed", () => {
      const { path } = project({ "a.ts": "let saved;" });
      let open: string | undefined;
      const loader = createLoader({ openText: () => open });
      for (open of [undefined, "let one;", "let two;", undefined]) {
        assert.equal(loader.load(path("a.ts"))?.text, open ?? "let saved;");
      }
    });
  });
}

describe("the loader", () => {
  it("reads UTF-16 and JSON, and gives nothing for a syntax error", () => {
    const { path } = project({ "fr.json": encodings["UTF-16LE with a BOM"]('{ "a": "é" }'), "bad.ts": "class {{" });
    assert.equal(createLoader().load(path("fr.json"))?.text, '{ "a": "é" }');
    assert.equal(createLoader().load(path("bad.ts")), undefined);
  });

  it("drops the least recently used file when it is full", () => {
    const text = "let a;".padEnd(10_000);
    const { path } = project({ "a.ts": text, "b.ts": text, "c.ts": text });
    const loader = createLoader({ capacity: 25_000 });
    const [a, b] = ["a.ts", "b.ts", "a.ts", "c.ts"].map((name) => loader.load(path(name)));
    assert.equal(loader.load(path("a.ts")), a);
    assert.notEqual(loader.load(path("b.ts")), b);
  });

  it("parses a file again after it is invalidated", () => {
    const { path } = project({ "a.ts": "" });
    const loader = createLoader();
    const first = loader.load(path("a.ts"));
    loader.invalidate(path("a.ts"));
    assert.notEqual(loader.load(path("a.ts")), first);
  });
});
