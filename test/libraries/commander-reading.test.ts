import { fileURLToPath } from "node:url";
import { analyzeTexts } from "../analyzer/support/project.js";
import assert from "node:assert/strict";
import { check, dependingOn, reads } from "./support/snippets.js";

const head = `import { Argument, Command, Option, program } from "commander";`;

describe("commander, as it is written", () => {
  reads(head, {
    "follows separate statements": `const cli = new Command(); cli.option("-a, --all"); cli.option("«-a», --any");`,
    "follows a variable that is assigned its own chain": `let cli = new Command().option("-a");
      cli = cli.option("-b"); cli.option("«-a», --any");`,
    "reads flags from constants and templates": `const short = "a"; const ALL = \`-\${short}, --all\`;
      program.option(ALL).option(«\`-\${short}, --any\`»);`,
    "reads require() and the package as the program": `"use strict"; const cli = require("commander");
      cli.option("-a, --all").option("«-a», --any");`,
    "reads compiled CommonJS": `"use strict"; const commander_1 = require("commander");
      commander_1.program.option("-a, --all");
      commander_1.program.addOption(new commander_1.Option("«-a», --any"));
      (0, commander_1.createCommand)().option("-b").addOption((0, commander_1.createOption)("«-b», --best"));`,
    "reads the typed wrapper": `import { Command } from "@commander-js/extra-typings";
      new Command().option("-a, --all").option("«-a», --any");`,
    "reads a parameter by its type": `export function add(cli: Command) { cli.option("-a"); cli.option("«-a», --any"); }`,
    "reads a parameter by its calls": `export const add = (cli) => cli.command("x").option("-a").option("«-a», --any");`,
    "follows a command into a helper": `function common(cli) { return cli.option("-v, --verbose"); }
      common(program.command("a")).option("«-v», --verify"); common(program.command("b")).option("-w");`,
    "blames the caller of a helper that makes options": `const flag = (flags) => new Option(flags).hideHelp();
      program.addOption(flag("-a, --all")).addOption(flag("«-a», --any"));`,
    "runs a loop over constants": `for (const flags of ["-a, --all", "«-a», --any"]) program.option(flags);`,
    "runs forEach over options": `[new Option("-a, --all"), new Option("«-a», --any")].forEach((o) => program.addOption(o));`,
    "is not misled by a comment": `program.command("x"); program.command("«x»"); // see program.commands`,
    "keeps subcommands apart": `program.option("-a"); program.command("x").option("-a"); program.command("y").option("-a");`,
    "stays with the parent after an executable subcommand": `program.option("-a").command("x", "runs x").option("«-a», --any");`,
    "gives alias() to an executable subcommand": `program.command("install", "").alias("a");
      program.command("add", "adds").alias(«"a"»);`,
    "reads addCommand": `program.addCommand(new Command("x")).addCommand(new Command().name(«"x"»));`,
    "reads arguments() and Argument": `program.command("x").arguments("[a] «<b>»");
      program.command("y").addArgument(new Argument("<a...>")).addArgument(new Argument(«"[b]"»));`,
    "honours argOptional()": `program.argument("[a]").addArgument(new Argument("b").argOptional());`,
    "takes half a pair of brackets for a description": `program.command("attach <id> [command separator]");`,
    "follows a subclass's constructor": `class Base extends Command { constructor(name) { super(name); this.option("-d, --debug"); } }
      new Base("x").option("«-d», --dry");`,
    "follows a subclass's createCommand": `class Base extends Command { createCommand(name) { return new Base(name).option("-d"); } }
      new Base().option("-d, --dir").command("x").option("«-d», --dry");`,
    "follows a command in a field": `class Cli { program = new Command();
      setUp() { this.program.option("-a, --all"); this.program.option("«-a», --any"); } }`,
    "takes the global program for incomplete when modules that may add to it are not run": [
      `import { Option, program } from "commander"; import { m0 } from "./m0.js";
      program.addOption(new Option("--dry").conflicts("wet")).parse(); console.log(m0);`,
      {
        files: Object.fromEntries(
          Array.from({ length: 20 }, (_, at) => [
            `m${at}.ts`,
            `import { program } from "commander"; import { m${at + 1} } from "./m${at + 1}.js";
            export const m${at} = () => m${at + 1}; ${at === 19 ? 'program.option("--wet");' : ""}`,
          ]),
        ),
      },
    ],
    "follows a barrel": [
      `import { Command } from "./kit.js"; new Command().option("-a, --all").option("«-a», --any");`,
      { files: { "kit.ts": `export * from "commander";` } },
    ],
    "follows a helper in another file, and reports at its call": [
      `import { program } from "commander"; import { common } from "./common.js"; «common»(program.option("-v, --verify"));`,
      { files: { "common.ts": `export const common = (cli) => cli.option("-v, --verbose");` } },
    ],
    "leaves a helper's own mistake to its file": [
      `import { program } from "commander"; import { common } from "./common.js"; common(program.option("-x"));`,
      { files: { "common.ts": `export const common = (cli) => cli.option("-v, --verbose").option("-v, --verify");` } },
    ],
    "follows an option from another file": [
      `import { program } from "commander"; import { verbose } from "./options.js";
      program.addOption(verbose).option("«-v», --verify");`,
      {
        files: {
          "options.ts": `import { Option } from "commander"; export const verbose = new Option("-v, --verbose");`,
        },
      },
    ],
    "follows a program from another file": [
      `import { program } from "./program.js"; program.option("«-v», --verify");`,
      {
        files: {
          "program.ts": `import { Command } from "commander"; export const program = new Command().option("-v");`,
        },
      },
    ],
    "reads a file with no import in a project that depends on commander": [
      `"use strict"; module.exports = (cli) => cli.option("-a, --all").option("«-a», --any");`,
      dependingOn({ commander: "^14" }),
    ],
    "leaves such a file alone in another project": [
      `"use strict"; module.exports = (cli) => cli.option("-a, --all").option("-a, --any");`,
      dependingOn({ caporal: "^6" }),
    ],
    "leaves another parser alone": `import { program } from "caporal"; import "commander"; program.option("-a").option("-a, --any");`,
    "leaves a local class called Command alone": `import "commander"; class Command { option() { return this; } }
      new Command().option("-a").option("-a, --any");`,
  });

  it("goes by the installed version when the range says nothing", () => {
    const path = fileURLToPath(new URL("cli.js", import.meta.url));
    const findingsWith = (installed) => {
      const manifest = fileURLToPath(new URL("../../node_modules/commander/package.json", import.meta.url));
      const texts = {
        [path]: `${head} program.option("-ws, --workspace");`,
        [manifest]: `{ "version": "${installed}" }`,
      };
      return analyzeTexts(texts, {}, path).findings.map(({ rule }) => rule);
    };
    assert.deepEqual(findingsWith("9.5.0"), []);
    assert.deepEqual(findingsWith("13.0.0"), ["valid-names"]);
  });

  describe("in branches", () => {
    reads(head, {
      "keeps if and else apart": `if (a) program.option("-s, --service"); else program.option("-s, --socket");`,
      "keeps two conditions apart": `if (a) program.option("-s, --service"); if (!a) program.option("-s, --socket");`,
      "keeps the cases of a switch apart": `switch (a) { case 1: program.option("-s"); break; default: program.option("-s"); }`,
      "keeps the arms of ?: apart": `a ? program.option("-s, --service") : program.option("-s, --socket");`,
      "keeps the code after a return apart": `export function add(cli: Command) {
        if (a) return cli.option("-s, --service"); return cli.option("-s, --socket"); }`,
      "keeps two functions apart": `export const a = () => program.option("-s"); export const b = () => program.option("-s");`,
      "compares a branch with what always runs": `program.option("-s, --service"); if (a) program.option("«-s», --socket");`,
    });
  });

  describe("with references", () => {
    const purge = (name) => `addOption(new Option("--purge").conflicts(${name}))`;
    reads(head, {
      "takes an option that comes later, or in a branch": `const cli = new Command().${purge(`"keep"`)}; if (a) cli.option("--keep");`,
      "takes the property of a negated option": `new Command().option("--no-build").${purge(`"build"`)};`,
      "flags any unknown name when it sees the whole command": `new Command().${purge(`«"keep"»`)};`,
      "takes the global program for whole": `program.${purge(`«"keep"»`)};`,
      "flags only a slip when other files reach the command": `export const cli = new Command()
        .option("--force").${purge(`["keep", «"forse"»]`)};`,
      "flags only another spelling when options are unknown": `new Command().option(flags())
        .option("--keep-old").option("--force").${purge(`[«"keep-old"», "forse"]`)};`,
      "stays silent when the command goes to unknown code": `import { Command, Option } from "commander"; import { more } from "other";
        more(new Command().${purge(`"keep"`)});`,
    });
  });

  it("counts what it reads and what it cannot", () => {
    const { stats } = check(
      `${head} program.option("-a").option(flags()).command("x <file>"); program.addCommand(make());`,
    );
    assert.deepEqual(stats, [{ library: "commander", commands: 2, options: 2, unknownCommands: 1, unknownOptions: 1 }]);
  });

  it("points at the other claim", () => {
    const { findings, texts, path } = check(`${head} program.option("-a, --all").option("--any, «-a»");`);
    const [{ start, end }] = findings[0].related;
    assert.equal(texts[path].slice(start - 1, end + 1), `"-a,`);
  });
});
