import { createLoader } from "@argwise/disk";
import assert from "node:assert/strict";
import { relative } from "node:path";
import { link, project, type Files } from "./project.js";

const paths = (targets: object, more = {}) => ({ compilerOptions: { paths: targets, ...more } });
const workspace = (manifest: object, files: Files) => ({
  "node_modules/@acme/kit": link("../../kit"),
  "kit/package.json": manifest,
  ...files,
});
const installed = (manifest: object) => ({
  "node_modules/kit/package.json": { dependencies: { argwise: "*" }, ...manifest },
  "node_modules/kit/src/main.ts": "",
  "node_modules/kit/dist/main.d.ts": "",
  "node_modules/kit/dist/main.js": "",
  "node_modules/kit/dist/main.cjs": "",
});

// The title, the specifier, the file that it should give, the other files, and the importer.
const cases: [string, string, string | undefined, Files?, string?][] = [
  ["a .js specifier finds the .ts file", "./a.js", "a.ts"],
  ["a .js specifier finds the .tsx file", "./a.js", "a.tsx"],
  ["a .mjs specifier finds the .mts file", "./a.mjs", "a.mts"],
  ["a .ts specifier finds itself", "./a.ts", "a.ts"],
  ["a name with dots and no extension finds its file", "./a.options", "a.options.ts"],
  ["TypeScript gets the source beside its output", "./a.js", "a.ts", { "a.js": "" }],
  ["JavaScript gets the file that it names", "./a.js", "a.js", { "a.ts": "" }, "cli.js"],
  ["a folder gives its index", "./a", "a/index.ts"],
  ["two dots give the index, not a file named like the folder", "..", "a/index.ts", { "a.ts": "" }, "a/b/c.ts"],
  ["a folder with a package.json gives its main", "./a", "a/b.js", { "a/package.json": { main: "b" } }],
  ["a folder's main comes before its index", "./a", "a/b.js", { "a/package.json": { main: "b" }, "a/index.js": "" }],
  ["a script without an extension is found", "./run", "run", { run: "#!/usr/bin/env node\n" }],
  ["a shell script is not found", "./run", undefined, { run: "#!/bin/sh\n" }],
  [
    "a launcher's unbuilt import gives the source",
    "../dist/cli.js",
    "src/cli.ts",
    { "package.json": {} },
    "bin/run.js",
  ],
  [
    "a launcher's built import gives the source",
    "../dist",
    "src/index.ts",
    { "package.json": {}, "dist/index.js": "" },
    "bin/run.js",
  ],
  ["built code imports built code", "./a.js", "dist/a.js", { "package.json": {}, "src/a.ts": "" }, "dist/cli.js"],
  [
    "source imports a lib that is written by hand",
    "../lib/a.js",
    "lib/a.js",
    { "package.json": {}, "src/a.js": "" },
    "src/cli.js",
  ],
  [
    "a workspace package need not be installed",
    "@acme/kit/a",
    "packages/k/src/a.ts",
    {
      "package.json": { workspaces: ["packages/*"] },
      "packages/k/package.json": { name: "@acme/kit", exports: { "./*": "./dist/*.js" } },
    },
    "packages/app/cli.ts",
  ],
  [
    "nor need a pnpm workspace's",
    "kit",
    "k/src/main.ts",
    { "pnpm-workspace.yaml": "packages:\n  - '*'", "k/package.json": { name: "kit", main: "lib/main.js" } },
    "app/cli.ts",
  ],
  [
    "nor need a file: dependency",
    "kit",
    "k/index.js",
    { "app/package.json": { dependencies: { kit: "file:../k" } } },
    "app/cli.ts",
  ],
  [
    "nor need a Lerna package in the default folder",
    "kit",
    "packages/k/index.js",
    { "package.json": {}, "lerna.json": {}, "packages/k/package.json": { name: "kit" } },
    "packages/app/cli.js",
  ],
  [
    "nor need the workspace's root",
    "kit",
    "a.js",
    {
      "package.json": { name: "kit", main: "a.js" },
      "pnpm-workspace.yaml": "packages: [app]",
      "app/package.json": { name: "app", dependencies: { kit: "workspace:*" } },
    },
    "app/cli.js",
  ],
  ...["@acme/config", "@acme/config/tsconfig", "@acme/config/tsconfig.json"].map((base) => [
    `nor need the base ${base}`,
    "@/a",
    "app/src/a.ts",
    {
      "package.json": { workspaces: ["*"] },
      "config/package.json": { name: "@acme/config" },
      "config/tsconfig.json": paths({ "@/*": ["${configDir}/src/*"] }),
      "app/tsconfig.json": { extends: base },
    },
    "app/cli.ts",
  ]),
  [
    "paths apply although a base is missing",
    "@/a",
    "src/a.ts",
    { "tsconfig.json": { extends: "@no/base", ...paths({ "@/*": ["src/*"] }) } },
  ],
  [
    "the bases that exist still apply",
    "kit",
    "a.ts",
    {
      "tsconfig.json": '{ "extends": ["./none", "./base"], /* c */ }',
      "base.json": { extends: "@no/base", ...paths({ kit: ["./a.ts"] }) },
    },
  ],
  [
    "rootDirs apply",
    "./a.js",
    "made/x/a.ts",
    { "tsconfig.json": { compilerOptions: { rootDirs: ["src", "made"] } } },
    "src/x/cli.ts",
  ],
  [
    "moduleSuffixes apply",
    "./a.js",
    "a.node.ts",
    { "a.ts": "", "tsconfig.json": { compilerOptions: { moduleSuffixes: [".node", ""] } } },
  ],
  [
    "references nest, even in a circle",
    "kit",
    "src/a.ts",
    {
      "tsconfig.json": { files: [], references: [{ path: "configs" }] },
      "configs/tsconfig.json": { files: [], references: [{ path: ".." }, { path: "app.json" }] },
      "configs/app.json": { include: ["../src"], ...paths({ kit: ["../src/a.ts"] }) },
    },
    "src/cli.ts",
  ],
  ["JSON is found without its extension", "./fr", "fr.json"],
  ["a link gives the real file", "./a.js", "real/b.ts", { "a.ts": link("real/b.ts") }],
  ["a linked importer looks beside its real file", "./a", "x/a.ts", { "x/c.ts": "", "cli.ts": link("x/c.ts") }],
  ["a declaration file is not found", "./a.js", undefined, { "a.d.ts": "" }],
  ["a style sheet is not found", "./a.css", undefined, { "a.css": "" }],
  ["a loop of links is not found", "./a.js", undefined, { "a.ts": link("a.ts") }],
  ["a specifier with a NUL is not found", "./a\0", undefined],
  [
    "a tsconfig may be UTF-16",
    "@/a.js",
    "src/a.ts",
    { "tsconfig.json": Buffer.from(`\uFEFF${JSON.stringify(paths({ "@/*": ["./src/*"] }))}`, "utf16le") },
  ],
  [
    "a private package that was copied into node_modules needs no dependencies",
    "kit",
    "node_modules/kit/dist/main.js",
    installed({ private: true, dependencies: {}, main: "dist/main.js" }),
  ],
  ["paths apply", "@/a.js", "src/a.ts", { "tsconfig.json": paths({ "@/*": ["./none/*", "./src/*"] }) }],
  ["baseUrl applies", "lib/a", "src/lib/a.js", { "jsconfig.json": { compilerOptions: { baseUrl: "src" } } }],
  [
    "paths are inherited from a config with a BOM and comments",
    "kit",
    "base/kit.ts",
    {
      "app/tsconfig.json": { extends: "../base/shared" },
      "base/shared.json": '\uFEFF{ // shared\r\n "compilerOptions": { "paths": { "kit": ["./kit.ts"], } } }',
    },
    "app/src/cli.ts",
  ],
  [
    "paths come from the referenced project that includes the importer",
    "~/a",
    "src/a.ts",
    {
      "tsconfig.json": { files: [], references: [{ path: "tsconfig.test.json" }, { path: "tsconfig.app.json" }] },
      "tsconfig.test.json": { include: ["test"], ...paths({ "~/*": ["./test/*"] }) },
      "tsconfig.app.json": { include: ["src"], ...paths({ "~/*": ["./src/*"] }) },
      "test/a.ts": "",
    },
    "src/cli.ts",
  ],
  [
    "a tsconfig that extends itself leaves packages working",
    "@acme/kit",
    "kit/index.js",
    workspace({}, { "tsconfig.json": { extends: "./tsconfig.json" } }),
  ],
  ["package imports apply", "#a", "src/a.ts", { "package.json": { imports: { "#*": "./src/*.js" } } }],
  [
    "package imports lead from output to source",
    "#a",
    "src/a.ts",
    { "package.json": { imports: { "#a": "./dist/a.js" } } },
  ],
  ["a package imports itself", "me/a", "a.ts", { "package.json": { name: "me", exports: { "./a": "./a.js" } } }],
  ["an unbuilt workspace package gives its source", "@acme/kit", "kit/src/a.ts", workspace({ main: "dist/a.js" }, {})],
  [
    "a built workspace package gives its source too",
    "@acme/kit/a",
    "kit/src/a.ts",
    workspace({ exports: { "./*": { import: "./dist/esm/*.mjs" } } }, { "kit/dist/esm/a.mjs": "" }),
  ],
  [
    "a workspace package's tsconfig says where its source is",
    "@acme/kit",
    "kit/code/a.ts",
    workspace({ exports: "./x/a.js" }, { "kit/tsconfig.json": { compilerOptions: { outDir: "x", rootDir: "code" } } }),
  ],
  [
    "custom conditions apply",
    "@acme/kit",
    "kit/a.ts",
    workspace(
      { exports: { dev: "./a.ts", default: "./b.js" } },
      { "kit/b.js": "", "tsconfig.json": { compilerOptions: { customConditions: ["dev"] } } },
    ),
  ],
  [
    "an installed package gives the code that runs",
    "kit",
    "node_modules/kit/dist/main.js",
    installed({ exports: { types: "./dist/main.d.ts", require: "./dist/main.cjs", import: "./dist/main.js" } }),
  ],
  [
    "a CommonJS importer gets the require entry",
    "kit",
    "node_modules/kit/dist/main.cjs",
    installed({ exports: { import: "./dist/main.js", require: "./dist/main.cjs" } }),
    "cli.cjs",
  ],
  [
    "what a package does not export is not found",
    "kit/dist/main.js",
    undefined,
    installed({ exports: "./dist/main.js" }),
  ],
  [
    "an installed package that uses no parser is not followed",
    "kit",
    undefined,
    installed({ main: "dist/main.js", dependencies: {} }),
  ],
];

describe("resolve", () => {
  for (const [title, specifier, expected, files = {}, importer = "cli.ts"] of cases) {
    it(title, () => {
      const { root, path } = project({ ...(expected && { [expected]: "" }), ...files });
      const found = createLoader().resolve(specifier, path(importer));
      assert.equal(found && relative(root, found), expected);
    });
  }

  it("finds a file that is open but not yet saved", () => {
    const { path } = project();
    const loader = createLoader({ openText: (file) => (file === path("a.ts") ? "" : undefined) });
    assert.equal(loader.resolve("./a.js", path("cli.ts")), path("a.ts"));
  });

  it("finds nothing for an untitled importer, whatever the current folder holds", () => {
    assert.equal(createLoader().resolve("./package.json", "Untitled-1"), undefined);
  });
});
