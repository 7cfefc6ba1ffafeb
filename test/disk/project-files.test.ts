import { createLoader } from "@argwise/disk";
import assert from "node:assert/strict";
import { relative } from "node:path";
import { link, project, type Files } from "./project.js";

const options = (compilerOptions: object, more = {}) => ({ compilerOptions, ...more });

describe("sourceOf", () => {
  // The title, the built path, what it should give, and the other files. A folder ends in a slash.
  const cases: [string, string, string | undefined, Files?][] = [
    ["follows outDir and rootDir", "x/cli.js", "y/cli.ts", { "tsconfig.json": options({ outDir: "x", rootDir: "y" }) }],
    ["follows include", "x/cli.js", "y/cli.ts", { "tsconfig.json": options({ outDir: "x" }, { include: ["y/**/*"] }) }],
    [
      "reads tsconfig.build.json",
      "x/cli.js",
      "y/cli.ts",
      { "tsconfig.json": {}, "tsconfig.build.json": options({ outDir: "x", rootDir: "y" }) },
    ],
    ["prefers source to output", "dist/cli.js", "src/cli.ts", { "dist/cli.js": "" }],
    ["takes the output when there is no source", "dist/cli.js", "dist/cli.js"],
    ["gives nothing when there is neither", "dist/cli.js", undefined],
    ["allows for a bundler's extension and format folder", "build/esm/cli.mjs", "src/cli.tsx"],
    ["finds an index that a bundler named after its folder", "out/cli.js", "src/cli/index.js"],
    ["finds TypeScript outside src", "dist/bin/cli.js", "bin/cli.ts", { "dist/bin/cli.js": "" }],
    ["finds TypeScript that is compiled in place", "bin/cli.js", "bin/cli.ts", { "bin/cli.js": "" }],
    ["keeps a lib that is written by hand", "lib/index.js", "lib/index.js", { "index.js": "" }],
    ["keeps a lib inside src", "src/lib/a.js", "src/lib/a.js", { "src/a.ts": "" }],
    ["looks past the output's own package.json", "dist/cli.js", "src/cli.ts", { "dist/package.json": {} }],
    ["maps a folder", "./lib/commands/", "src/commands/", { "lib/commands/a.js": "" }],
    ["keeps a folder that has no source", "lib/commands", "lib/commands/"],
    ["keeps a script without an extension", "bin/run", "bin/run", { "bin/run.js": "" }],
    ["adds a missing extension", "dist/cli", "src/cli.ts"],
    ["follows a source map", "x/a.js", "y/b.ts", { "x/a.js": "", "x/a.js.map": { sources: ["../y/b.ts"] } }],
    [
      "finds a bundle's entry by its #! line",
      "dist/index.js",
      "src/main.ts",
      {
        "dist/index.js.map": { sources: ["../src/main.ts", "../src/a.ts"] },
        "src/main.ts": "#!/usr/bin/env node\n",
        "src/a.ts": "",
      },
    ],
    [
      "keeps an installed package's output",
      "node_modules/a/dist/b.js",
      "node_modules/a/dist/b.js",
      { "node_modules/a/package.json": {}, "node_modules/a/src/b.ts": "" },
    ],
  ];
  for (const [title, built, expected, files] of cases) {
    it(title, () => {
      const made = expected && { [expected.replace(/\/$/, "/a.js")]: "" };
      const { root } = project({ "package.json": { name: "mill" }, ...made, ...files });
      const found = createLoader().sourceOf(`${root}/${built}`);
      assert.equal(found && relative(root, found), expected?.replace(/\/$/, ""));
    });
  }
});

describe("versionsOf", () => {
  const needs = (dependencies: object, group = "dependencies") => ({
    "app/package.json": { name: "app", [group]: dependencies },
  });
  const cases: [string, Files, string | undefined][] = [
    ["a caret", needs({ commander: "^8.1.0" }), "8.1.0 to 8.x.x"],
    ["a tilde", needs({ commander: "~8.1.2" }), "8.1.2 to 8.1.x"],
    ["one version", needs({ commander: "4.0.0-rc.1" }), "4.0.0 to 4.0.0"],
    ["two bounds", needs({ commander: ">=8 <12" }), "8.0.0 to 11.x.x"],
    ["alternatives", needs({ commander: "^12 || ^9.2" }, "peerDependencies"), "9.2.0 to 12.x.x"],
    ["no upper bound", needs({ commander: "^7 || >=9" }, "devDependencies"), "7.0.0 to any"],
    ["a tag", needs({ commander: "latest" }), undefined],
    [
      "an alias",
      { ...needs({ cmd: "npm:commander@^11" }), "node_modules/commander/package.json": { version: "2.0.0" } },
      "11.0.0 to 11.x.x",
    ],
    [
      "an installed alias",
      { ...needs({ cmd: "npm:commander@^11" }), "node_modules/cmd/package.json": { version: "11.1.0" } },
      "11.1.0 to 11.1.0 installed",
    ],
    [
      "the installed package before the range",
      { ...needs({ commander: "^8" }), "node_modules/commander/package.json": { version: "14.0.1" } },
      "14.0.1 to 14.0.1 installed",
    ],
    [
      "a pnpm catalog",
      { ...needs({ commander: "catalog:" }), "pnpm-workspace.yaml": "catalog:\r\n  commander: 11.10 # old\r\n" },
      "11.10.0 to 11.10.x",
    ],
    [
      "a named catalog",
      {
        ...needs({ commander: "catalog:old" }),
        "pnpm-workspace.yaml": "catalog: { commander: ^14 }\ncatalogs: { old: { commander: ^6 } }",
      },
      "6.0.0 to 6.x.x",
    ],
    [
      "a Bun catalog",
      {
        ...needs({ commander: "catalog:" }),
        "package.json": { workspaces: { packages: ["app"], catalog: { commander: "^9" } } },
      },
      "9.0.0 to 9.x.x",
    ],
    [
      "a workspace root's entry",
      { ...needs({}), "package.json": { workspaces: ["app"], devDependencies: { commander: "^10" } } },
      "10.0.0 to 10.x.x",
    ],
    [
      "nothing from another package above",
      { ...needs({}), "package.json": { dependencies: { commander: "^10" } } },
      undefined,
    ],
    [
      "past a package.json that only sets the module type",
      { ...needs({ commander: "^5" }), "app/src/package.json": { type: "module" } },
      "5.0.0 to 5.x.x",
    ],
    ["commander's extra typings", needs({ "@commander-js/extra-typings": "~12.1.0" }), "12.0.0 to 12.x.x"],
    [
      "the peer of the installed extra typings",
      {
        "node_modules/@commander-js/extra-typings/package.json": {
          name: "@commander-js/extra-typings",
          version: "11.1.0",
          peerDependencies: { commander: "11.1.x" },
        },
      },
      "11.1.0 to 11.1.x",
    ],
  ];
  for (const [title, files, expected] of cases) {
    it(`reads ${title}`, () => {
      const found = createLoader().versionsOf("commander", project(files).path("app/src/cli.ts"));
      const shown =
        found && `${found.min.join(".")} to ${found.max?.join(".") ?? "any"}${found.installed ? " installed" : ""}`;
      assert.equal(shown?.replaceAll("Infinity", "x"), expected);
    });
  }
});

describe("the files around the sources", () => {
  it("realNameOf sees through an alias, and leaves all else", () => {
    const { path } = project({
      "package.json": { dependencies: { y: "npm:yargs@^17", core: "npm:@oclif/core", z: "1" } },
    });
    const names = ["y/helpers", "core", "z", "./y", "node:util", "npm:commander@12", "@a/b/c"];
    assert.deepEqual(
      names.map((name) => createLoader().realNameOf(name, path("cli.ts"))),
      ["yargs/helpers", "@oclif/core", "z", "./y", "node:util", "commander", "@a/b/c"],
    );
  });

  it("packageOf gives the nearest package.json, or why it cannot be read", () => {
    const { root, path } = project({
      "package.json": '\uFEFF{ "name": "a" }',
      "b/package.json": "{ name",
      "c/package.json": "[]",
    });
    const loader = createLoader();
    for (const from of [root, path("src/cli.ts")])
      assert.deepEqual(loader.packageOf(from), { folder: root, path: path("package.json"), manifest: { name: "a" } });
    assert.match(loader.packageOf(path("b/cli.ts"))!.problem!, /not valid JSON/);
    assert.match(loader.packageOf(path("c/cli.ts"))!.problem!, /JSON object/);
    assert.equal(loader.packageOf("Untitled-1"), undefined);
  });

  it("workspacePackages follows globs and exclusions", () => {
    const members = ["apps/a", "libs/x/y", "libs/x/test/z", "libs/x/node_modules/n", "tool", "other"];
    const patterns = ["./apps/*/", "libs/**", "tool", "!**/test/**"];
    for (const settings of [
      { "package.json": { workspaces: patterns } },
      { "pnpm-workspace.yaml": `packages: ${JSON.stringify(patterns)}` },
    ] as Files[]) {
      const { path } = project({
        ...settings,
        ...Object.fromEntries(members.map((name) => [`${name}/package.json`, {}])),
        "apps/empty/a.ts": "",
      });
      assert.deepEqual(createLoader().workspacePackages(path("tool/cli.ts")), ["apps/a", "libs/x/y", "tool"].map(path));
    }
  });

  it("list, readText and packageOf see open documents and later changes", () => {
    const { root, path, write } = project({ "b/a.ts": "", l: link("b"), "package.json": {} });
    const open = new Map([[path("a.md"), "unsaved"]]);
    const loader = createLoader({ openText: (file) => open.get(file), openPaths: () => [...open.keys()] });
    const listed = () => loader.list(root).map(({ name, isFolder }) => name + (isFolder ? "/" : ""));
    assert.deepEqual(listed(), ["a.md", "b/", "l/", "package.json"]);
    assert.deepEqual(
      [loader.readText(path("a.md")), loader.readText(path("c.md")), loader.packageOf(root)?.manifest],
      ["unsaved", undefined, {}],
    );
    write({ "c.md": "\uFEFFsaved" });
    open.set(path("package.json"), '{ "name": "a" }');
    assert.ok(listed().includes("c.md"));
    assert.deepEqual([loader.readText(path("c.md")), loader.packageOf(root)?.manifest], ["saved", { name: "a" }]);
  });

  it("loads Flow's newer casts", () => {
    const { path } = project({ "a.js": "// @flow\nexport const a = 1 as number;" });
    assert.equal(createLoader().load(path("a.js"))?.ast.body.length, 1);
  });

  it("loads a script without an extension, and Flow", () => {
    const { path } = project({
      run: "#!/usr/bin/env node\nlet a;",
      "a.js": "// @flow\nimport type { A } from 'a'; const b = f<A>((c: any));",
      "b.js": "function f(a: ?string): void %checks {}",
    });
    for (const name of ["run", "a.js", "b.js"]) assert.ok(createLoader().load(path(name)), name);
  });
});
