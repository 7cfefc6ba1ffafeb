import assert from "node:assert/strict";
import { analyzeTexts, IMPORT, MAIN } from "./support/project.js";
import { snippetsFor } from "./support/snippets.js";

const { finds } = snippetsFor("no-duplicate-names");

/** A class whose second field clashes, if its first is read as claiming -x. */
const after = (first, mark = true) => `class A { a = ${first}; b = flag({ short: ${mark ? '«"x"»' : '"x"'} }); }`;
const clash = (builder) => `class A { a = ${builder}({ short: "x" }); b = ${builder}({ short: «"x"» }); }`;

describe("reading a declaration", () => {
  describe("follows a builder", () => {
    const ways = {
      "by another name": `import { flag as toggle } from "argwise"; ${clash("toggle")}`,
      "in a namespace": `import * as cli from "argwise"; ${clash("cli.flag")}`,
      "taken from a namespace": `import * as cli from "argwise"; const { flag } = cli; ${clash("flag")}`,
      "from require": `const cli = require("argwise"); ${clash("cli.flag")}`,
      "from import-equals": `import cli = require("argwise"); ${clash("cli.flag")}`,
      "from a dynamic import": `import {} from "x"; const { flag } = await import("argwise"); ${clash("flag")}`,
      "from Deno's specifier": `import { flag } from "npm:argwise@1"; ${clash("flag")}`,
      "in compiled code": `const argwise_1 = require("argwise"); ${clash("(0, argwise_1.flag)")}`,
    };
    for (const [title, source] of Object.entries(ways)) it(title, () => void finds(source));

    const barrels = {
      "export *": [`export * from "argwise";`, `import { flag } from "./kit.js";`, "flag"],
      "a renaming barrel": [
        `export { flag as toggle } from "argwise";`,
        `import { toggle } from "./kit.js";`,
        "toggle",
      ],
      "a barrel's namespace": [`export * as cli from "argwise";`, `import { cli } from "./kit.js";`, "cli.flag"],
      "a default export": [
        `import * as a from "argwise"; export default a;`,
        `import cli from "./kit.js";`,
        "cli.flag",
      ],
      "a CommonJS barrel": [
        `module.exports = { ...require("argwise") };`,
        `const { flag } = require("./kit.js");`,
        "flag",
      ],
      "a helper in another file": [
        `import { flag } from "argwise"; export function toggle(settings) { return flag({ help: "On", ...settings }); }`,
        `import { toggle } from "./kit.js";`,
        "toggle",
      ],
    };
    for (const [title, [kit, head, builder]] of Object.entries(barrels)) {
      it(`through ${title}`, () => void finds(`${head}\n${clash(builder)}`, { files: { "kit.ts": kit } }));
    }
  });

  describe("works out a setting from", () => {
    const ways = {
      "a constant": [`const X = "x" as const;`, "X"],
      "an enum": [`enum Key { X = "x" }`, "Key.X"],
      "a frozen object": [`const KEYS = Object.freeze({ x: "x" } satisfies object);`, "KEYS.x"],
      "a template": [`const X = "x";`, "`${X}`"],
      "a static member": [`class Keys { static readonly X = "x"; }`, "Keys.X"],
      "a pattern": [`const [, { key = "x" }] = [0, {}];`, "key"],
      "a branch that is decided": [`const DEBUG = false;`, `DEBUG ? "y" : "x"`],
    };
    for (const [title, [head, code]] of Object.entries(ways)) {
      it(title, () => void finds(`${head} ${after(`flag({ short: ${code} })`)}`));
    }

    it("a JSON file", () => {
      finds(`import keys from "./keys.json"; ${after("flag({ short: keys.a })")}`, {
        files: { "keys.json": `{ "a": "x" }` },
      });
    });
  });

  describe("finds the fields", () => {
    it("of a class expression, and of a class in a function", () => {
      finds(`export default ${clash("flag").replace(" A", "")}`);
      finds(`function make() { return ${clash("flag")}; }`);
    });

    it("that a constructor assigns", () => {
      finds(`class A { a; constructor() { this.a = flag({ short: "x" }); this["b"] = flag({ short: «"x"» }); } }`);
      finds(
        `class A { constructor() { Object.assign(this, { a: flag({ short: "x" }), b: flag({ short: «"x"» }) }); } }`,
      );
    });

    it("under a computed name", () => {
      finds(`const KEY = "dryRun"; class A { [KEY] = flag(); b = flag({ long: «"dry-run"» }); }`);
    });

    it("of a base class two files away", () => {
      const files = {
        "base.ts": `export default class { a = flag({ short: "x" }); }`,
        "kit.ts": `export { default as Base } from "./base.js"; export * from "argwise";`,
      };
      finds(`import { Base, flag } from "./kit.js"; class A extends Base { b = flag({ short: «"x"» }); }`, { files });
    });

    it("of a lazy subcommand", () => {
      const files = { "add.ts": `export class Add { site = option(); }` };
      const entry = `lazy(() => import("./add.js").then((module) => module.Add))`;
      finds(`class A { site = option({ global: true }); action = subcommand({ «add»: ${entry} }); }`, { files });
    });
  });

  describe("claims nothing about", () => {
    const ways = {
      "a variable that is assigned again": `let key = "x"; key = "y"; ${after("flag({ short: key })", false)}`,
      "an object that is changed": `const s = { short: "x" }; s.short = "y"; ${after("flag(s)", false)}`,
      "an array that grows": `const s = ["x"]; s.pop(); ${after("flag({ aliases: s })", false)}`,
      "a branch that is open": after(`process.env.A ? flag({ short: "x" }) : flag()`, false),
      "a field that a constructor may set": `class A { constructor(on) { if (on) this.a = flag({ short: "x" }); else this.b = flag({ short: "x" }); } }`,
      "a local function that is called flag": `function make() { const flag = (it) => it; return ${after('flag({ short: "x" })', false)}; }`,
      "a missing file": `import { X } from "./gone.js"; ${after("flag({ short: X })", false)}`,
    };
    for (const [title, source] of Object.entries(ways)) it(title, () => void finds(source));
  });

  it("names the files that the result rests on, and counts what it read", () => {
    const { dependencies, stats } = analyzeTexts({
      [MAIN]: `${IMPORT} import { Base } from "./base.js"; import { other } from "./other.js";
        class A extends Base { a = flag(); b = flag({ short: pick() }); run() { other(); } }`,
      "/project/base.ts": `export class Base {}`,
      "/project/other.ts": `export function other() {}`,
    });
    assert.deepEqual(dependencies, ["/project/base.ts"]);
    assert.deepEqual(stats, [{ library: "argwise", commands: 1, options: 1, unknownCommands: 0, unknownOptions: 1 }]);
  });
});
