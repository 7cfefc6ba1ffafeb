import assert from "node:assert/strict";
import { versionsOf } from "./support/parsers.js";
import { check, dependingOn, reads } from "./support/snippets.js";

const program = (body) => `export function parse(argv) {
  const cli = cac("tool");
  let got = {};
  const run = (...args) => (got = { ...args.pop(), args });
  ${body};
  cli.parse(["node", "tool", ...argv]);
  return got;
}`;
const command = (chain, usage = `"go"`) => program(`cli.command(${usage})${chain}.action(run)`);

for (const { version, mistake, legal } of await versionsOf("cac")) {
  describe(`cac ${version} itself`, () => {
    mistake("gives a shared short name to the last option", {
      source: command(`.option("-w, --warp <n>", "").option("«-w», --weft <n>", "")`),
      rule: "no-duplicate-names",
      says: /cac silently gives it to the last/,
      faulty: { "go -w 1": { warp: undefined, weft: 1 } },
      fixes: {
        "Use -W for --weft": { "go -w 1 -W 2": { warp: 1, weft: 2 } },
        "Remove -w from --weft": { "go -w 1": { warp: 1 } },
      },
    });
    mistake("makes a switch of an option that shares -h with help", {
      source: program(`cli.help(); cli.command("go").option("«-h», --host <name>", "").action(run)`),
      rule: "no-duplicate-names",
      says: /treats --host as a switch too/,
      faulty: { "go --host a": /value is missing/ },
      fixes: {
        "Use -H for --host": { "go --host a": { host: "a" } },
        "Remove -h from --host": { "go --host a": { host: "a" } },
      },
    });
    legal(
      "lets a command's switch take -v from the version",
      program(`cli.version("1"); cli.command("go").option("-v, --verbose", "").action(run)`),
      { "go -v": { verbose: true } },
    );
    legal(
      "takes an option beside its negation and its dotted form",
      command(`.option("--env <name>", "").option("--no-env", "").option("--env.* [value]", "")`),
      { "go --env a": { env: "a" }, "go --no-env": { env: false } },
    );
    mistake("runs the last of two commands", {
      source: program(
        `cli.command("go").action(() => run({ n: 1 })); cli.command("get").alias(«"go"»).action(() => run({ n: 2 }))`,
      ),
      rule: "no-duplicate-names",
      says: /silently runs the last/,
      faulty: { go: { n: 2 } },
      fixes: { "Remove go from get": { go: { n: 1 } } },
    });
    mistake("takes flags without a comma for one name", {
      source: command(`.option("«-p --port» <n>", "")`),
      rule: "valid-names",
      says: /no comma/,
      faulty: { "go --port 1": /Unknown option/, "go -p 1": /Unknown option/ },
      fixes: { 'Change it to "-p, --port"': { "go -p 1": { port: 1 } } },
    });
    mistake("reads no name after a value", {
      source: command(`.option(«"-p <n>, --port <n>"», "")`),
      rule: "valid-names",
      says: /only up to the first bracket/,
      faulty: { "go --port 1": /Unknown option/ },
      fixes: { 'Change it to "-p, --port <n>"': { "go --port 1": { port: 1 } } },
    });
    mistake("keeps an equals sign in the name", {
      source: command(`.option("«--port=»<n>", "")`),
      rule: "valid-names",
      says: /never matches/,
      faulty: { "go --port=1": /Unknown option/ },
      fixes: { 'Change it to "--port "': { "go --port=1": { port: 1 } } },
    });
    mistake("splits a short name of two letters", {
      source: command(`.option("«-dr», --dry", "")`),
      rule: "valid-names",
      says: /only --dr matches/,
      faulty: { "go -dr": /Unknown option/, "go --dr": { dry: true } },
      fixes: { 'Change it to "--dr"': { "go --dr": { dry: true } }, 'Change it to "-d"': { "go -d": { dry: true } } },
    });
    mistake("makes no list of dots after the name", {
      source: command("", `"go «[files...]»"`),
      rule: "valid-names",
      says: /takes one argument/,
      faulty: { "go a": { args: ["a"] } },
      fixes: { 'Change it to "[...files]"': { "go a b": { args: [["a", "b"]] } } },
    });
    mistake("never runs a command of two words", {
      source: `const cli = cac("tool");
        let got = {};
        cli.command("«pre exit»").action(() => (got = { ran: true }));
        export function parse(argv) {
          const saved = process.argv;
          process.argv = ["node", "tool", ...argv];
          cli.parse(process.argv);
          process.argv = saved;
          return got;
        }`,
      rule: "valid-names",
      says: /never runs/,
      faulty: { "pre exit": { ran: undefined } },
      fixes: { 'Change it to "pre-exit"': { "pre-exit": { ran: true } } },
    });
    mistake("ignores a default that is not in an object", {
      source: command(`.option("--port <n>", "", «80»)`),
      rule: "no-useless-settings",
      says: /silently ignores this default/,
      faulty: { go: { port: undefined } },
      fixes: { "Make it the default": { go: { port: 80 } }, "Remove it": { go: { port: undefined } } },
    });
    mistake("ignores settings in the place of the description", {
      source: command(`.option("--port <n>", «{ default: 80 }»)`),
      rule: "no-useless-settings",
      says: /place of its description/,
      faulty: { go: { port: undefined } },
      fixes: { "Add an empty description": { go: { port: 80 } } },
    });
    mistake("has no required options", {
      source: command(`.option("--port <n>", "", { «required»: true })`),
      rule: "no-useless-settings",
      says: /no setting "required"/,
      faulty: { go: { args: [] } },
      fixes: { "Remove required": { go: { args: [] } } },
    });
    mistake("moves a required positional to the front", {
      source: command("", `"go [from] «<to>»"`),
      rule: "positional-order",
      says: /<to> gets the earlier argument/,
      faulty: { "go a": { args: ["a", undefined] } },
      fixes: {
        "Swap [from] and <to>": { "go a": { args: ["a", undefined] } },
        "Make [from] required": { "go a": /missing required/ },
        "Make <to> optional": { go: { args: [undefined, undefined] } },
      },
    });
    mistake("leaves nothing after a list", {
      source: command("", `"go <...from> «<to>»"`),
      rule: "no-conflicting-positionals",
      says: /gives one of them to <to> as well/,
      faulty: { "go a b c": { args: [["a", "b", "c"], "b"] } },
      fixes: {
        "Swap <...from> and <to>": { "go a b c": { args: ["a", ["b", "c"]] } },
        "Make <...from> take one argument": { "go a b": { args: ["a", "b"] } },
      },
    });
  });
}

describe("reading cac", () => {
  const clash = `.option("-a, --all", "").option("«-a», --any", "")`;
  reads(`import { cac, CAC } from "cac";`, {
    "the class": `new CAC("tool")${clash};`,
    "CommonJS, called at once": `"use strict"; require("cac")()${clash};`,
    "a parameter with its type": `export function add(cli: CAC) { cli.command("go")${clash}; }`,
    "a helper that adds shared options": `const shared = (command) => command.option("-a, --all", "");
      shared(cac().command("go")).option("«-a», --any", "");`,
    "two commands with the same options": `const cli = cac();
      cli.command("a").option("-a, --all", ""); cli.command("b").option("-a, --any", "");`,
    "a command of two words, where the program prepares the arguments": `const cli = cac();
      cli.command("pre exit").action(() => {}); cli.parse(join(process.argv));`,
  });

  const helper = `export function add(cli) { cli.command("go")${clash}; }`;
  const readers = (dependencies, source = helper) =>
    check(source, dependingOn(dependencies)).stats.map(({ library }) => library);
  it("takes an untyped parameter for the one library that the package depends on", () => {
    for (const library of ["cac", "sade", "commander"]) assert.deepEqual(readers({ [library]: "*" }), [library]);
  });
  it("takes it for none when the package has two that look alike", () => {
    const plain = helper.replace(/[«»]/g, "");
    assert.deepEqual(readers({ cac: "*", commander: "*" }, plain), []);
    assert.deepEqual(readers({ cac: "*", sade: "*" }, plain), []);
    assert.deepEqual(readers({}, `import "cac"; import "commander"; ${plain}`), []);
  });
});

for (const { version, mistake, legal } of await versionsOf("cac")) {
  describe(`the settings of cac ${version}`, () => {
    mistake("ignores a type that is not an array", {
      source: command(`.option("--code <text>", "", { «type»: String })`),
      rule: "no-useless-settings",
      says: /only when it is an array/,
      faulty: { "go --code 007": { code: 7 } },
      fixes: { "Remove type": { "go --code 007": { code: 7 } } },
    });
    legal("leaves a function of the author's alone", command(`.option("--code <n>", "", { type: (text) => text })`), {
      "go --code 7": { code: 7 },
    });
    legal(
      "lets an action call version() for a --version of its own",
      program(`cli.option("--version", ""); cli.command("go").action((options) => (cli.version("1"), run(options)))`),
      { "go --version": { version: true } },
    );
  });
}
