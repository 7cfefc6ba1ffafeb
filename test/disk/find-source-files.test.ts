import { findSourceFiles } from "@argwise/disk";
import assert from "node:assert/strict";
import { relative } from "node:path";
import { link, project, type Files } from "./project.js";

const empty = (names: string) => Object.fromEntries(names.split(" ").map((name) => [name, ""]));

async function find(files: Files, patterns = ["."], cwd = ".") {
  const { root, path } = project(files);
  const found = await findSourceFiles(patterns, { cwd: path(cwd) });
  return found.files.map((file) => relative(root, file)).join(" ");
}

describe("findSourceFiles", () => {
  it("takes every kind of code in a folder, sorted, and nothing else", async () => {
    const code = ".a/b.js a.cjs a.cts a.jsx a.mjs a.mts a.ts a.tsx";
    assert.equal(await find(empty(`a.d.ts a.json a.md node_modules/b/c.js .git/a.js ${code}`)), code);
  });

  it("expands globs, braces and exclusions", async () => {
    const files = empty("a.ts src/a.ts src/a.test.ts src/b/c.js packages/one/a.ts");
    assert.equal(await find(files, ["*.ts"]), "a.ts");
    assert.equal(await find(files, ["./src/**/*.{ts,js}", "!**/*.test.ts"]), "src/a.ts src/b/c.js");
    assert.equal(await find(files, ["packages/*"]), "packages/one/a.ts");
    assert.equal(await find(files, ["../*.ts"], "src"), "a.ts");
    assert.equal(await find(files, ["!src", "!a.ts"]), "packages/one/a.ts");
  });

  it("takes a name that looks like a glob as it is", async () => {
    assert.equal(await find(empty("[id]/a.ts i/a.ts (x).ts"), ["[id]", "(x).ts"]), "(x).ts [id]/a.ts");
  });

  it("heeds nested ignore files, the deeper one winning", async () => {
    const files = {
      ".gitignore": "\uFEFFgen/\r\n# top.ts\r\n*.min.js\r\n/top.ts\r\n",
      "[a]/.gitignore": "!gen/\nlocal.ts\nsub/deep.ts",
      ...empty("top.ts local.ts gen/a.ts [a]/top.ts [a]/gen/a.ts [a]/gen/a.min.js [a]/b/local.ts [a]/sub/deep.ts"),
    };
    assert.equal(await find(files), "[a]/gen/a.ts [a]/top.ts local.ts");
  });

  it("heeds the ignore files above, up to the top of the repository", async () => {
    const files = {
      ".gitignore": "outer.ts",
      "repo/.git/info/exclude": "mine.ts",
      "repo/.gitignore": "/app/built.ts",
      ...empty("repo/app/outer.ts repo/app/mine.ts repo/app/built.ts"),
    };
    assert.equal(await find(files, ["."], "repo/app"), "repo/app/outer.ts");
  });

  for (const rule of ["dist", "dist/*", "*.js"]) {
    it(`takes a named file, folder or glob that ${rule} ignores`, async () => {
      const files = { ".gitignore": rule, "dist/a.js": "" };
      assert.equal(await find(files), "");
      for (const pattern of ["dist", "dist/a.js", "dist/*.js"]) assert.equal(await find(files, [pattern]), "dist/a.js");
    });
  }

  it("enters node_modules only where it is named", async () => {
    const files = {
      ".gitignore": "node_modules\nlib",
      ...empty("node_modules/a/lib/b.js node_modules/a/node_modules/c.js"),
    };
    assert.equal(await find(files, ["**/*.js"]), "");
    assert.equal(await find(files, ["node_modules/a"]), "node_modules/a/lib/b.js");
  });

  it("follows links, but lists each file once and by its own name", async () => {
    const files = {
      ...empty("app/z/a.ts shared/b.ts beside.ts"),
      "app/alias": link("z"),
      "app/alias.ts": link("z/a.ts"),
      "app/z/loop": link(".."),
      "app/up": link(".."),
      "app/shared": link("../shared"),
    };
    assert.equal(await find(files, ["app", "app/z/a.ts"]), "app/shared/b.ts app/z/a.ts");
  });

  it("tells which files were named and which patterns found nothing", async () => {
    const { root, path } = project(empty("bin/tool a.ts docs/a.md"));
    const found = await findSourceFiles(["bin/tool", ".", "missing.ts", "*.js", "docs"], { cwd: root });
    assert.deepEqual([...found.named], [path("bin/tool")]);
    assert.deepEqual(found.unmatched, ["missing.ts", "*.js", "docs"]);
  });

  it("stops when it is cancelled", async () => {
    const search = findSourceFiles(["."], { cwd: project().root, signal: AbortSignal.abort() });
    await assert.rejects(search, { name: "AbortError" });
  });
});
