import { limits } from "@argwise/analyzer";
import assert from "node:assert/strict";
import { packageWith, programsIn } from "./support.js";

const tool = (flags) => `import { program } from "commander"; program.option("${flags}").parse();`;
const CLI = tool("--fine");

describe("a package's programs", () => {
  const finds = (title, manifest, files, expected = ["mill --fine"]) =>
    it(title, () => assert.deepEqual(programsIn(manifest, files), expected));

  finds(
    "names a lone bin after the package, without its scope",
    { name: "@farm/mill", bin: "cli.js" },
    { "cli.js": CLI },
  );
  finds(
    "takes the names of one script for aliases",
    { bin: { mill: "./cli.js", m: "cli.js", sift: "sift.js" } },
    { "cli.js": CLI, "sift.js": tool("--mesh") },
    ["mill|m --fine", "sift --mesh"],
  );
  finds("reads directories.bin", { directories: { bin: "tools" } }, { "tools/mill": `#!/usr/bin/env node\n${CLI}` });
  finds(
    "prefers source to an outdated build",
    { bin: "dist/cli.js" },
    { "src/cli.ts": CLI, "dist/cli.js": tool("--old") },
  );
  for (const [title, files] of Object.entries({
    "a table of entries": {
      "tsup.config.ts": `export default { entry: { other: "src/other.ts", cli: "src/app/main.ts" } };`,
      "src/cli.ts": tool("--other"),
    },
    "a table of resolved paths": {
      "scripts/build.mjs": `build({ input: { "cli": resolve(root, "src/app/main.ts") } });`,
    },
    "the only entry beside its path": {
      "rollup.config.js": `export default { input: "src/app/main.ts", output: { file: "dist/cli.js" } };`,
    },
  })) {
    finds(
      `maps a bundle to its source by ${title}`,
      { bin: "dist/cli.js" },
      { ...files, "src/app/main.ts": CLI, "dist/cli.js": tool("--old") },
    );
  }
  finds(
    "maps a bundle to its source by a script",
    {
      bin: "dist/cli.js",
      scripts: { test: "tsx src/test.ts", build: "esbuild src/app/main.ts --bundle --outfile=dist/cli.js" },
    },
    { "src/app/main.ts": CLI, "src/test.ts": "" },
  );
  finds(
    "maps a bundle to the entry of its name",
    { bin: "dist/cli.js", scripts: { build: "tsup src/app/index.ts src/app/cli.ts" } },
    { "src/app/cli.ts": CLI, "src/app/index.ts": "" },
  );
  finds(
    "does not guess among several entries",
    { bin: "dist/cli.js" },
    {
      "build.js": `build(["src/a.ts", "src/b.ts"], "dist/cli.js");`,
      "src/a.ts": tool("--a"),
      "src/b.ts": tool("--b"),
      "dist/cli.js": CLI,
    },
  );
  finds(
    "leaves out a large bundle",
    { bin: "dist/cli.js" },
    { "dist/cli.js": `${CLI}\n//${"x".repeat(limits.bundleSize)}` },
    [],
  );
  finds(
    "calls a program by the name that it gives itself",
    { bin: { m: "cli.js", mill: "cli.js" } },
    { "cli.js": CLI },
    ["mill|m --fine"],
  );
  finds(
    "follows a subclass whose private fields are compiled away, and a choice by a command's name",
    { bin: "cli.js" },
    {
      "cli.js": `import { Command } from "commander"; import { __classPrivateFieldSet } from "tslib";
        var _quiet;
        class Base extends Command {
          constructor() { super(); _quiet.set(this, false); }
          hush() { __classPrivateFieldSet(this, _quiet, true, "f"); return this; }
        }
        _quiet = new WeakMap();
        const program = new Base().hush();
        program.command("grind"); program.command("sift");
        const EXTRA = { grind: "--force" };
        program.commands.forEach((each) => { if (each.name() in EXTRA) each.option(EXTRA[each.name()]); });
        program.parse();`,
    },
    ["mill", "mill grind --force", "mill sift"],
  );
  finds(
    "passes over the parse of another program's command line",
    { bin: "cli.js" },
    {
      "cli.js": `import { Command } from "commander";
        new Command().option("--port <n>").parse(process.env.SCRIPT.split(" ") ?? []);
        new Command().option("--fine").option("--slow").parse();`,
    },
    ["mill --fine --slow"],
  );
  finds("reads the build where there is no source", { bin: "dist/cli.js" }, { "dist/cli.js": CLI });
  finds(
    "follows a launcher without an extension into a build that does not exist yet",
    { bin: "bin/mill" },
    { "bin/mill": `#!/usr/bin/env node\nimport("../dist/cli.js");`, "src/cli.ts": CLI },
  );
  finds(
    "follows a shell shim",
    { bin: "bin/mill" },
    { "bin/mill": `#!/bin/sh\n# see old.js\nexec node "$(dirname "$0")/../dist/cli.js" "$@"\n`, "src/cli.ts": CLI },
  );
  finds(
    "merges several parses, and does not call the result complete",
    { bin: "cli.js" },
    {
      "cli.js": `import { parseArgs } from "node:util";
        parseArgs({ strict: false, options: { config: { type: "string" } } });
        parseArgs({ options: { fine: { type: "boolean" }, slow: { type: "boolean" } } });`,
    },
    ["mill? --fine --slow --config"],
  );
  finds(
    "reads argwise's lazy subcommands",
    { bin: "cli.js" },
    {
      "cli.js": `import { flag, lazy, run, subcommand } from "argwise";
        run(class { fine = flag(); action = subcommand({ grind: lazy(() => import("./grind.js"), { aliases: ["g"] }) }); });`,
      "grind.js": `import { positional } from "argwise"; export default class { grain = positional(); run() {} }`,
    },
    ["mill --fine", "mill grind|g <grain>"],
  );
  finds(
    "reads commander's executable subcommands",
    { bin: "dist/cli.js" },
    {
      "src/cli.ts": `import { program } from "commander";
        program.name("mill").command("grind", "Grind").command("sift", "Sift", { executableFile: "sieve" }).command("gone", "Gone").parse();`,
      "src/mill-grind.ts": CLI,
      "src/sieve.ts": tool("--mesh"),
    },
    ["mill", "mill grind --fine", "mill sift --mesh", "mill gone?"],
  );
  finds(
    "makes a tree of clipanion's paths",
    { bin: "cli.js" },
    {
      "cli.js": `import { Builtins, Cli } from "clipanion"; import * as all from "./commands.js";
        const cli = new Cli(); cli.register(Builtins.HelpCommand);
        for (const each of [all.Main, all.Add, all.Sacks]) cli.register(each);
        cli.runExit(process.argv.slice(2));`,
      "commands.js": `import { Command, Option } from "clipanion";
        export class Main extends Command { static paths = [Command.Default]; fine = Option.String("--fine"); }
        export class Add extends Command { static paths = [["sack", "add"], ["sack", "new"], ["fill"]]; size = Option.String(); }
        export class Sacks extends Command { static paths = [["sack"]]; all = Option.String("--all"); }`,
    },
    ["mill --fine", "mill sack --all", "mill sack add|new <size>", "mill fill <size>"],
  );

  it("reads a clipanion plugin from its main file", () => {
    const files = {
      "index.js": 'import Sift from "./sift.js"; export default { commands: [Sift] };',
      "sift.js": `import { Command, Option } from "clipanion";
        export default class extends Command { static paths = [["sift"]]; fine = Option.Boolean("--fine"); }`,
    };
    const manifest = { main: "index.js", dependencies: { clipanion: "^4" } };
    assert.deepEqual(programsIn(manifest, files), ["mill?", "mill sift --fine|--no-fine"]);
  });

  it("has those of the rest of its workspace at hand", () => {
    const files = { "tools/sift/package.json": { name: "sift", bin: "cli.js" }, "tools/sift/cli.js": CLI };
    const { programs, workspacePrograms } = packageWith({ workspaces: ["tools/*"] }, files).read();
    assert.deepEqual([programs, workspacePrograms.map(({ name }) => name)], [[], ["sift"]]);
  });
});

describe("a package's notes", () => {
  const notesOf = (manifest, files) =>
    packageWith(manifest, files)
      .read()
      .notes.map(({ message }) => message)
      .join("\n");

  it("name a bin that leads nowhere", () => {
    assert.match(
      notesOf({ bin: "dist/gone.js" }, {}),
      /^The program "mill" was not read: dist\/gone\.js does not exist/,
    );
  });

  for (const [library, made] of Object.entries({
    commander: 'import { program as cli } from "commander";',
    yargs: 'import yargs from "yargs"; const cli = yargs();',
  })) {
    const notesFor = (code) =>
      packageWith({ bin: "cli.js", dependencies: { kit: "^1" } }, { "cli.js": `${made} ${code}; cli.parse();` })
        .read()
        .notes.map(({ message }) => message);

    it(`tell of a ${library} option without a known name, and of a package that gets the command`, () => {
      assert.match(notesFor("cli.option(process.env.X)").join(), /^Some options here are only known at run time/);
      assert.match(notesFor('import { add } from "kit"; add(cli)').join(), /^The package kit is not installed/);
    });
  }

  it("tell of a broken package.json", () => {
    assert.match(notesOf({}, { "package.json": "{ bin" }), /not valid JSON.*checked one by one/);
  });

  it("name a base class's package that is not installed", () => {
    const cli = `import { flag, parse } from "argwise"; import { Base } from "@farm/kit/base";
      parse(class extends Base { fine = flag(); });`;
    assert.match(notesOf({ bin: "cli.js" }, { "cli.js": cli }), /^The package @farm\/kit is not installed.*Install/);
  });

  it("tell of classes in an import cycle", () => {
    const files = {
      "cli.js": `import { flag, parse } from "argwise"; import { B } from "./b.js"; export class A extends B { a = flag(); } parse(A);`,
      "b.js": `import { A } from "./cli.js"; export class B extends A {}`,
    };
    assert.match(notesOf({ bin: "cli.js" }, files), /import cycle/);
  });

  it("tell of a table that is built at run time", () => {
    const cli = `import { parseArgs } from "node:util"; parseArgs({ options: JSON.parse(process.env.OPTIONS) });`;
    assert.match(notesOf({ bin: "cli.js" }, { "cli.js": cli }), /^Some options here are only known at run time/);
  });

  it("keep quiet about a script that has no parser, unless asked", () => {
    const { notes, unread } = packageWith({ bin: "cli.js" }, { "cli.js": "console.log(process.argv);" }).read();
    assert.deepEqual(notes, []);
    assert.match(unread[0].note.message, /no call of a known argument parser/);
  });
});
