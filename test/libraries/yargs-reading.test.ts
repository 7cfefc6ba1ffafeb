import assert from "node:assert/strict";
import { check, dependingOn, reads } from "./support/snippets.js";

const head = `import yargs, { type Argv } from "yargs";`;
const table = `{ all: { alias: "a" }, any: { alias: «"a"» } }`;
const chain = `.option("all", { alias: "a" }).option("any", { alias: «"a"» })`;

describe("yargs, as it is written", () => {
  reads(head, {
    "follows separate statements": `const cli = yargs(); cli.option("all", { alias: "a" }); cli.option("any", { alias: «"a"» });`,
    "reads the singleton of old versions": `"use strict"; require("yargs")${chain}.argv;`,
    "leaves out what an imported module does only as a program of its own": [
      `"use strict"; require("./publish.js"); require("yargs").command("x", "", (y) => y.option("any", { alias: "a" })).argv;`,
      {
        files: {
          "publish.js": `const yargs = require("yargs"); function main() { return yargs.option("all", { alias: "a" }).argv; }
        if (require.main === module) main();`,
        },
      },
    ],
    "reads yargs/yargs": `"use strict"; require("yargs/yargs")(process.argv)${chain};`,
    "reads compiled CommonJS": `"use strict"; const yargs_1 = __importDefault(require("yargs")); (0, yargs_1.default)([])${chain};`,
    "reads Babel's lazy import": `"use strict";
      function _yargs() { const data = _interopRequireDefault(require("yargs")); _yargs = function () { return data; }; return data; }
      (0, _yargs().default)([]).options(${table});`,
    "reads a builder function": `yargs().command("x", "", (y) => y${chain});`,
    "reads a builder object": `yargs().command("x", "", ${table});`,
    "reads a builder that is declared apart": `function build(y) { y${chain}; } yargs().command("x", "", build);`,
    "reads a parameter by its type": `export const build = (y: Argv) => y${chain};`,
    "reads a module in place": `yargs().command({ command: "x [a] «<b>»", builder: ${table}, handler() {} });`,
    "reads a list of modules": `yargs().command([{ command: "x", handler() {} }, { command: "y", aliases: ["«x»"], handler() {} }]);`,
    "reads a file that is a module": `"use strict"; exports.command = "x [a] «<b>»";
      exports.builder = (y) => y${chain}; exports.handler = () => {};`,
    "reads an ES module with an object for a builder": `import "./other.js"; export const command = "x";
      export const builder = ${table}; export function handler() {}`,
    "reads a module that is exported whole": `"use strict"; module.exports = { command: "x", builder(y) { y${chain}; }, handler() {} };`,
    "reads a class that is a module": `export class Add { command = "add [a] «<b>»"; builder(y) { return y${chain}; } handler() {} }`,
    "reads a module with no name, as commandDir() takes it": [
      `"use strict"; exports.builder = ${table}; exports.handler = () => {};`,
      dependingOn({ yargs: "^17" }),
    ],
    "leaves another kind of builder alone": `"use strict"; exports.builder = ${table.replace(/[«»]/g, "")}; exports.handler = 1;`,
    "compares a module in another file with its parent": [
      `import yargs from "yargs"; import * as add from "./add.js"; yargs().option("all", { alias: "a" }).command(«add»);`,
      {
        files: {
          "add.ts": `export const command = "add"; export const builder = (y) => y.option("any", { alias: "a" });`,
        },
      },
    ],
    "leaves a module's own mistakes to its file": [
      `import yargs from "yargs"; import add from "./add.js"; yargs().command(add);`,
      {
        files: {
          "add.ts": `export default { command: "add [a] <b>", builder: ${table.replace(/[«»]/g, "")}, handler() {} };`,
        },
      },
    ],
    "compares the names of modules in other files": [
      `import yargs from "yargs"; import a from "./a.js"; import b from "./b.js"; yargs().command(a).command(«b»);`,
      {
        files: { "a.ts": `export default { command: "add" };`, "b.ts": `export default { command: ["put", "add"] };` },
      },
    ],
    "follows a table from another file": [
      `import yargs from "yargs"; import { shared } from "./shared.js"; yargs().options({ ...shared, any: { alias: «"a"» } });`,
      { files: { "shared.ts": `export const shared = { all: { alias: "a" } } as const;` } },
    ],
    "keeps sibling commands apart": `yargs().command("x", "", { all: { alias: "a" } }).command("y", "", { any: { alias: "a" } });`,
    "keeps the commands of two levels apart": `yargs().command("x", "", (y) => y.command("list", "")).command("list", "");`,
    "keeps branches apart": `const cli = yargs(); if (a) cli.option("all", { alias: "a" }); else cli.option("any", { alias: "a" });`,
    "keeps conditional spreads apart": `yargs().options({ ...(a ? { all: { alias: "a" } } : { any: { alias: "a" } }) });`,
    "lets a command add to its parent's option": `yargs().option("all", { alias: "a" }).command("x", "", { all: { alias: "a", default: 1 } });`,
    "takes the old style of one call for each setting": `yargs().alias("f", "file").nargs("f", 1).describe("f", "a file").demandOption(["f"])
      .help("h").alias("h", "help").option("file", { type: "string" });`,
    "sees one letter for two keys": `yargs().alias({ port: "p", pretty: «"p"» });`,
    "sees a key with two descriptions": `yargs().option("out", { describe: "a file" }).option(«"out"», { describe: "a format" });`,
    "lets a helper's description be overridden": `const out = (y) => y.option("out", { describe: "a file" });
      out(yargs()).option("out", { describe: "an image" });`,
    "reads a module that has no builder": `import "./other.js"; export const command = "x [a] «<b>»";
      export const describe = "does x"; export function handler() {}`,
    "takes two long names for one letter": `yargs().alias("f", "file").alias("f", "filename").describe("f", "a file");`,
    "knows an alias of --help and --version": `yargs().alias("h", "help").option("host", { alias: «"h"» })
      .alias("version", "v").option("verbose", { alias: «"v"» });`,
    "sees an alias in another option's key": `yargs().option("force", { alias: "f" }).option(«"f"», { describe: "a file" });`,
    "sees an alias in another case": `yargs().option("dry-run", { type: "boolean" }).option("test", { alias: «"dryRun"» });`,
    "keeps the cases apart when told to": `yargs().parserConfiguration({ "camel-case-expansion": false })
      .option("dry-run", { type: "boolean" }).option("test", { alias: "dryRun" });`,
    "takes a positional in two pairs of brackets": `yargs().command("sift [<grain>]", "", (y) => y.positional("grain", {}));`,
    "takes an option that a command's text shows": `yargs().command("sift [--fine] <grain>", "",
      (y) => y.positional("grain", {}).option("fine", { type: "boolean" }));`,
    "takes commands that are only listed": `yargs().command("config get", "shows").command("config set", "changes");`,
    "takes a reference to a parent's, a child's or a positional": `yargs().option("a", { conflicts: "b" })
      .command("x <file>", "", (y) => y.option("b", { conflicts: ["a", "file", "help"], implies: ["--no-c", "1"] }));`,
    "stays silent on a reference when options are unknown": `yargs().options(more()).option("a", { conflicts: "b" });`,
    "lets a module name its unknown parent's option": `export const build = (y: Argv) => y.option("a", { conflicts: "verbose" });`,
    "reads choices and default from their own calls": `yargs().choices("size", ["s", "m"]).default("size", «"l"»);`,
    "takes choices from several calls": `yargs().choices("size", ["s"]).choices("size", ["l"]).default("size", "s");`,
    "takes a default that may be missing": `yargs().option("token", { demandOption: true, default: process.env.TOKEN });`,
  });

  it("counts what it reads and what it cannot", () => {
    const { stats } = check(
      `${head} yargs().options({ a: {}, ...more() }).command("x", "", { b: {} }).commandDir("all");`,
    );
    assert.deepEqual(stats, [{ library: "yargs", commands: 2, options: 2, unknownCommands: 1, unknownOptions: 1 }]);
  });
});
