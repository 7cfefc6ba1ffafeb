import { readSource, writeSource } from "@argwise/disk";
import assert from "node:assert/strict";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync } from "node:fs";
import { link, project } from "./project.js";

const rewrite = (path: string) => writeSource(path, readSource(path), "new");

describe("writeSource", () => {
  it("keeps the mode, and leaves no other file", () => {
    const { root, path } = project({ "a.ts": "old" });
    chmodSync(path("a.ts"), 0o751);
    rewrite(path("a.ts"));
    assert.equal(readFileSync(path("a.ts"), "utf8"), "new");
    assert.equal(statSync(path("a.ts")).mode & 0o777, 0o751);
    assert.deepEqual(readdirSync(root), ["a.ts"]);
  });

  it("writes through a link, which stays a link", () => {
    const { path } = project({ "real/a.ts": "old", "a.ts": link("real/a.ts") });
    rewrite(path("a.ts"));
    assert.equal(readFileSync(path("real/a.ts"), "utf8"), "new");
    assert.ok(lstatSync(path("a.ts")).isSymbolicLink());
  });

  it("writes a file whose name is as long as a name can be", () => {
    const name = `${"a".repeat(252)}.ts`;
    const { path } = project({ [name]: "old" });
    rewrite(path(name));
    assert.equal(readFileSync(path(name), "utf8"), "new");
  });

  it("refuses a read-only file", () => {
    const { path } = project({ "a.ts": "old" });
    chmodSync(path("a.ts"), 0o444);
    assert.throws(() => rewrite(path("a.ts")), /read-only/);
    assert.equal(readFileSync(path("a.ts"), "utf8"), "old");
  });

  it("keeps what was saved after the file was read", () => {
    const { root, path, write } = project({ "a.ts": "old" });
    const source = readSource(path("a.ts"));
    write({ "a.ts": "saved" });
    assert.throws(() => writeSource(path("a.ts"), source, "new"), /just changed/);
    assert.equal(readFileSync(path("a.ts"), "utf8"), "saved");
    assert.deepEqual(readdirSync(root), ["a.ts"]);
  });
});
