import assert from "node:assert/strict";
import { check, reads } from "./support/snippets.js";

describe("clipanion, as it is written", () => {
  const head = `import { Cli, Command, Option, runExit } from "clipanion";`;
  const base = `${head} export abstract class Base extends Command { cwd = Option.String("-c,--cwd"); }`;
  reads(head, {
    "reads compiled CommonJS": `"use strict"; const clipanion_1 = require("clipanion");
      class Add extends clipanion_1.Command { constructor() { super(...arguments);
        this.dev = clipanion_1.Option.Boolean(\`-D,--dev\`, false); this.dry = clipanion_1.Option.Boolean(\`«-D»,--dry\`); } }`,
    "follows a base class in another file": [
      `import { Option } from "clipanion"; import { Base } from "./base.js";
      class Add extends Base { clean = Option.Boolean("«-c»,--clean"); }`,
      { files: { "base.ts": base } },
    ],
    "lets a subclass replace a field": `class Base extends Command { a = Option.Rest(); b = Option.Boolean("-b"); }
      class Add extends Base { a = Option.Rest({ required: 1 }); b = Option.String("-b"); }`,
    "reports a base's mistake once": `class Base extends Command { a = Option.Rest(); «b» = Option.Proxy(); } class Add extends Base {}`,
    "leaves a base's mistake to its file": [
      `import { Option } from "clipanion"; import { Base } from "./base.js"; class Add extends Base { x = Option.Boolean("-x"); }`,
      { files: { "base.ts": `${head} export class Base extends Command { a = Option.Rest(); b = Option.Rest(); }` } },
    ],
    "reads a class whose base is in another package": `import { BaseCommand } from "@acme/cli"; import { Option } from "clipanion";
      class Add extends BaseCommand { a = Option.Counter("-v"); b = Option.Array("«-v»,--value"); }`,
    "follows a barrel": [
      `import { Command, Option } from "./kit.js"; class Add extends Command { a = Option.Rest(); «b» = Option.Rest(); }`,
      { files: { "kit.ts": `export { Command, Option } from "clipanion";` } },
    ],
    "follows a helper that makes an option": `const flag = (names) => Option.Boolean(names, false);
      class Add extends Command { a = flag("-a,--all"); b = flag("«-a»,--any"); }`,
    "keeps a constructor's branches apart": `class Add extends Command { constructor() { super();
      if (a) this.a = Option.Boolean("-s"); else this.b = Option.Boolean("-s"); } }`,
    "compares the commands of one list": `class A extends Command { static paths = [["a"]]; }
      class B extends Command { static paths = [[«"a"»]]; } runExit([A, B]);`,
    "keeps the commands of two programs apart": `class A extends Command { static paths = [["a"]]; }
      class B extends Command { static paths = [["a"]]; } Cli.from([A]); Cli.from([B]);`,
    "takes an unknown string for neither an option nor a positional": `class Add extends Command {
      a = Option.Rest(); b = Option.String(names()); }`,
  });

  it("counts what it reads and what it cannot", () => {
    const { stats } = check(`${head} class A extends Command { a = Option.Rest(); b = Option.Boolean(names()); }`);
    assert.deepEqual(stats, [{ library: "clipanion", commands: 1, options: 1, unknownCommands: 0, unknownOptions: 1 }]);
  });
});

describe("oclif, as it is written", () => {
  const head = `import { Args, Command, Flags } from "@oclif/core";`;
  const shared = {
    files: { "flags.ts": `${head} export const shared = { env: Flags.string({ char: "e", exclusive: ["local"] }) };` },
  };
  const command = (body) => `export default class extends Command { static flags = { ${body} }; }`;
  reads(head, {
    "reads compiled CommonJS": `"use strict"; const core_1 = require("@oclif/core"); class Add extends core_1.Command {}
      Add.flags = { all: core_1.Flags.boolean({ char: "a" }), any: core_1.Flags.boolean({ char: «"a"» }) }; exports.default = Add;`,
    "reads what compilers write for a static field": `${head} class Add extends Command {}
      __publicField(Add, "args", { a: Args.string(), «b»: Args.file({ required: true }) });
      Object.defineProperty(Add, "flags", { value: { a: Flags.boolean({ char: «"all"» }) } });`,
    "reads a static block": `class Add extends Command { static { this.args = { a: Args.string(), «b»: Args.file({ required: true }) }; } }`,
    "reads the entry points": `import * as Flags from "@oclif/core/flags"; import { Command } from "@oclif/core/command";
      ${command(`all: Flags.boolean({ char: "a" }), any: Flags.boolean({ char: «"a"» })`)}`,
    "reads the old package and its list of arguments": `import { Command, flags } from "@oclif/command";
      class Add extends Command { static args = [{ name: "a" }, { name: «"b"», required: true }];
        static flags = { help: flags.help({ char: "h" }), host: flags.string({ char: «"h"» }) }; }`,
    "follows a spread from another file": [
      `${head} import { shared } from "./flags.js"; ${command(`...shared, edit: Flags.boolean({ char: «"e"» })`)}`,
      shared,
    ],
    "reports on a spread that brings the second claim": [
      `${head} import { shared } from "./flags.js"; ${command(`edit: Flags.boolean({ char: "e" }), «...shared»`)}`,
      shared,
    ],
    "lets a shared flag exclude one that this command lacks": [
      `${head} import { shared } from "./flags.js"; ${command("...shared")}`,
      shared,
    ],
    "leaves a stock of flags alone": `export const all = { a: Flags.boolean({ char: "a" }), b: Flags.boolean({ char: "a" }) };`,
    "follows baseFlags in another file": [
      `import { Flags } from "@oclif/core"; import { Base } from "./base.js";
      class Add extends Base { static flags = { dry: Flags.boolean({ char: «"d"», exclusive: ["debug"] }) }; }`,
      {
        files: {
          "base.ts": `${head} export class Base extends Command { static baseFlags = { debug: Flags.boolean({ char: "d" }) }; }`,
        },
      },
    ],
    "does not inherit flags that a subclass replaces": `class Base extends Command { static flags = { all: Flags.boolean({ char: "a" }) }; }
      class Add extends Base { static flags = { any: Flags.boolean({ char: "a" }) }; }
      class Put extends Base { static flags = { ...Base.flags, any: Flags.boolean({ char: «"a"» }) }; }`,
    "lays a custom flag's settings over its defaults": `const app = Flags.custom({ char: "a" });
      ${command(`app: app(), other: app({ char: "o" }), all: Flags.boolean({ char: «"a"» })`)}`,
    "reads Flags.option": command(`size: Flags.option({ options: ["s", "m"] as const })({ default: «"l"» })`),
    "reads a flag that is spread into another": `const all = Flags.boolean({ char: "a" });
      ${command(`all: { ...all, hidden: true }, any: Flags.boolean({ char: «"a"» })`)}`,
    "reads relationships": command(`all: Flags.boolean(),
      one: Flags.boolean({ relationships: [{ type: "none", flags: ["all", { name: «"any"», when }] }] })`),
    "reads a class whose base is in another package": `import { Flags } from "@oclif/core"; import { Base } from "@acme/cli";
      class Add extends Base { static flags = { a: Flags.boolean({ char: "a", exclusive: ["org"] }), b: Flags.boolean({ char: «"a"» }) }; }`,
    "reads flags that are given to parse()": `import { Flags, Parser } from "@oclif/core";
      Parser.parse([], { flags: { all: Flags.boolean({ char: "a" }), any: Flags.boolean({ char: «"a"» }) } });`,
    "checks what it knows beside an unknown spread": command(
      `all: Flags.boolean({ char: "a", exclusive: ["other"] }), any: Flags.boolean({ char: «"a"» }), ...more()`,
    ),
    "stays silent on a char that a spread may replace": command(
      `all: Flags.boolean({ char: "a" }), any: Flags.boolean({ char: "a", ...more() })`,
    ),
    "lets a base flag name a subclass's flag": `abstract class Base extends Command {
      static baseFlags = { quiet: Flags.boolean({ exclusive: ["progress"] }) }; }`,
    "leaves another library's class alone": `import { Command, Flags } from "other";
      ${command(`all: Flags.boolean({ char: "a" }), any: Flags.boolean({ char: "a" })`)}`,
  });

  it("counts what it reads and what it cannot", () => {
    const { stats } = check(`${head} ${command("a: Flags.boolean(), b: make(), ...more()")}`);
    assert.deepEqual(stats, [{ library: "oclif", commands: 1, options: 1, unknownCommands: 0, unknownOptions: 2 }]);
  });
});

describe("util.parseArgs, as it is written", () => {
  const head = `import { parseArgs } from "node:util";`;
  const table = `{ all: { type: "boolean", short: "a" }, any: { type: "boolean", short: «"a"» } }`;
  reads(head, {
    "reads the default import": `import util from "util"; util.parseArgs({ options: ${table} });`,
    "reads require()": `"use strict"; const { parseArgs: read } = require("node:util"); read({ options: ${table} });`,
    "follows constants": `const options = ${table} as const; const config = { options }; parseArgs(config);`,
    "follows a table from another file": [
      `import { parseArgs } from "node:util"; import { options } from "./options.js"; parseArgs({ «options» });`,
      { files: { "options.ts": `export const options = ${table.replace(/[«»]/g, "")};` } },
    ],
    "lets a table that is kept apart hold the program's own settings": `const options = { a: { type: "string", required: true } };
      check(parseArgs({ options }), options);`,
    "leaves a function of the same name alone": `import { parseArgs } from "other"; parseArgs({ options: ${table.replace(/[«»]/g, "")} });`,
  });

  it("counts a table that it cannot read as one unknown", () => {
    const { stats } = check(
      `${head} parseArgs({ options: list.reduce(add, {}) }); parseArgs({ options: { a: { type: "string" } } });`,
    );
    assert.deepEqual(stats, [
      { library: "util.parseArgs", commands: 2, options: 1, unknownCommands: 0, unknownOptions: 1 },
    ]);
  });
});
