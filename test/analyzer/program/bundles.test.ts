import { buildSync } from "esbuild";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { packageWith, programsIn } from "./support.js";

const MINIMIST = [
  (name) => `import parse from "${name}"; console.log(parse(process.argv, { string: "size" }).fine);`,
  ["mill --size --fine"],
];
const CAC = [
  (name) =>
    `import { cac } from "${name}"; const cli = cac("mill"); cli.command("grind <grain>").option("--fine", ""); cli.parse();`,
  ["mill", "mill grind --fine <grain>"],
];
const CITTY = [
  (name) => `import { defineCommand, runMain } from "${name}";
    const grind = defineCommand({ args: { fine: { type: "boolean" } }, run() {} });
    runMain(defineCommand({ subCommands: { grind: () => grind } }));`,
  ["mill", "mill grind --fine"],
];
const CLEYE = [
  (name) =>
    `import { cli, command } from "${name}"; cli({ commands: [command({ name: "grind", flags: { fine: Boolean } })] });`,
  ["mill", "mill grind --fine"],
];
const MEOW = [
  (name) => `import meow from "${name}"; meow("", { importMeta: import.meta, flags: { fine: { type: "boolean" } } });`,
  ["mill --fine"],
];
const ARG = [(name) => `import arg from "${name}"; arg({ "--fine": arg.COUNT, "-f": "--fine" });`, ["mill --fine|-f"]];
const COMMANDER = [
  (name) => `import { Command, Option } from "${name}"; const program = new Command();
    program.command("grind <grain>").option("--fine").addOption(new Option("--size <n>")); program.parse();`,
  ["mill", "mill grind --fine --size <grain>"],
];

/** A program for each installed package, and its outline. */
const PROGRAMS = {
  cac: CAC,
  cac7: CAC,
  citty01: CITTY,
  citty: CITTY,
  cleye1: CLEYE,
  cleye: CLEYE,
  meow9: MEOW,
  meow: MEOW,
  arg4: ARG,
  arg: ARG,
  minimist: MINIMIST,
  mri: MINIMIST,
  "yargs-parser": MINIMIST,
  commander7: COMMANDER,
  commander: COMMANDER,
  sade: [
    (name) => `import sade from "${name}"; sade("mill").command("grind <grain>").option("--fine").parse(process.argv);`,
    ["mill", "mill grind --fine <grain>"],
  ],
};

const STYLES = {
  plain: { format: "esm" },
  minified: { format: "esm", minify: true },
  "minified CommonJS that keeps names": { format: "cjs", minify: true, keepNames: true },
};

function bundle(contents, style) {
  const stdin = { contents, resolveDir: process.cwd() };
  return buildSync({ stdin, bundle: true, platform: "node", write: false, logLevel: "silent", ...style }).outputFiles[0]
    .text;
}

const outline = (text) => programsIn({ bin: "cli.js" }, { "cli.js": text });

describe("a program that bundles its parser", () => {
  for (const [name, [write, expected]] of Object.entries(PROGRAMS)) {
    for (const [title, style] of Object.entries(STYLES)) {
      it(`is read with ${name}: ${title}`, () => assert.deepEqual(outline(bundle(write(name), style)), expected));
    }
  }

  it("is read when the call is in a function", () => {
    const text = `import parse from "minimist";
      const steps = { start: () => console.log(parse(process.argv).fine) }; setTimeout(() => steps.start());`;
    assert.deepEqual(outline(bundle(text, STYLES.minified)), ["mill --fine"]);
  });

  // These bundlers are not installed, so their way to wrap a module is written out.
  const source = readFileSync(createRequire(import.meta.url).resolve("minimist"), "utf8");

  it("is read from webpack's table of modules", () => {
    const text = `(() => {
      var modules = {
        7: (module) => { ${source} },
        8: (module, exports, load) => { exports.run = () => console.log(load(7)(process.argv).fine); },
      };
      var cache = {};
      function load(id) {
        if (cache[id]) return cache[id].exports;
        var module = (cache[id] = { exports: {} });
        modules[id](module, module.exports, load);
        return module.exports;
      }
      load(8).run();
    })();`;
    assert.deepEqual(outline(text), ["mill --fine"]);
  });

  it("is read through rollup's helper in another chunk", () => {
    const helper = `export function pick(x) {
      return x && x.__esModule && Object.prototype.hasOwnProperty.call(x, "default") ? x["default"] : x;
    }`;
    const text = `import { pick } from "./chunk.js";
      var copy, isLoaded;
      function load() { if (isLoaded) return copy; isLoaded = 1; ${source.replace("module.exports", "copy")}; return copy; }
      var loaded = load(), parse = pick(loaded);
      console.log(parse(process.argv).fine);`;
    assert.deepEqual(programsIn({ bin: "cli.js" }, { "cli.js": text, "chunk.js": helper }), ["mill --fine"]);
  });

  it("is read when Sucrase has compiled it", () => {
    const text = `var _cac = require("cac"); _cac.cac.call(void 0, "mill").option("--fine", "").parse();`;
    assert.deepEqual(outline(text), ["mill --fine"]);
  });

  it("gets no finding that rests on a version, unless package.json names it", () => {
    const text = `import { runMain } from "citty"; runMain({ args: { size: { type: "string", default: 1 } } });`;
    const rulesWith = (devDependencies) => {
      const made = packageWith({ bin: "cli.js", devDependencies }, { "cli.js": bundle(text, STYLES.plain) });
      return made.findings("cli.js", made.read()).map(({ rule }) => rule);
    };
    assert.deepEqual([rulesWith({}), rulesWith({ citty: "^0.2.2" })], [[], ["valid-default"]]);
  });

  it("is not taken for one by a name or a message alone", () => {
    const text = `function minimist(args, opts) { return /^--no-.+/.test(args[0]) ? opts : {}; }
      function runMain(command) { throw new Error("E_NO_VERSION"); }
      minimist(process.argv, { string: "size" }); runMain({ args: { size: {} } });`;
    assert.deepEqual(outline(text), []);
  });
});

describe("citty's subcommands", () => {
  const files = {
    "cli.js": `import { defineCommand, runMain } from "citty";
      const guarded = (command) => ({ ...command, run: (context) => command.run(context) });
      const load = (module) => guarded(module.default || module);
      const main = defineCommand({ subCommands: { grind: () => import("./grind.js").then(load) } });
      if (process.env.COMPLETE) main.subCommands = { complete: {} };
      runMain(main);`,
    "grind.js": `export default { args: { heat: { type: "string", alias: "h" } }, run: ({ args }) => args.heat };`,
  };

  it("are read through a wrapper, and when a plugin may replace them", () => {
    assert.deepEqual(programsIn({ bin: "cli.js" }, files), ["mill?", "mill grind --heat|-h"]);
  });

  it("may be added after defineCommand()", () => {
    const text = `import { defineCommand, runMain } from "citty";
      const main = defineCommand({ subCommands: {} }); main.subCommands.sift = {}; runMain(main);`;
    assert.deepEqual(programsIn({ bin: "cli.js" }, { "cli.js": text }), ["mill", "mill sift"]);
  });

  it("have their findings in their own file", () => {
    const made = packageWith({ bin: "cli.js" }, files);
    const rulesIn = (name) => made.findings(name, made.read()).map(({ rule }) => rule);
    assert.deepEqual([rulesIn("cli.js"), rulesIn("grind.js")], [[], ["no-reserved-names"]]);
  });
});
