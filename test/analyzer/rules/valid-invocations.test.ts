import assert from "node:assert/strict";
import { block, cases, check, KILN, manifest } from "../invocations/support.js";

describe("command lines in strings", () =>
  cases("src/messages.ts", {
    "are found in each kind of quote": `a("Run \`kiln «chill»\`.", "Try 'kiln cool «-x»'", "Don't \\"npx kiln «warm»\\"");`,
    "are found in templates and sums": "a(`\\u00e9 ${b} \\`kiln fire ${c} «--fast»\\``, 'Run `kiln cool ' + '«-x»`');",
    "are found after a prompt": "a(`\nExamples:\n  $ kiln «chill»   Cools it\n  kiln says no\n`);",
    "are found where a message highlights them":
      'a(`Run ${bold("kiln «chill»")}.`, "Try " + cyan("kiln «warm»"), `${bold("kiln news")}`);',
    "have their options checked without quotes":
      'exec("kiln cool «--fast»"); a(`Examples:\n  kiln -q cool «-x»  Cools\n`);',
    "are not sentences with an option":
      'a("kiln fire pots --fast", "kiln cool -q now", "kiln --fast is gone", "kiln cool --old was removed");',
    "are not sentences or comments": `a("kiln chill", "'kiln is ready'", "\`kiln chill\` was removed"); // Run \`kiln chill\``,
    "may lack arguments, or hide the command": "a('See `kiln fire`', `\\`kiln ${name} --all\\``);",
    "can be turned off": "// argwise-disable-next-line valid-invocations\na('`kiln chill`');",
  }));

describe("examples in help", () => {
  const using = (dependencies, more) => ({ "package.json": manifest({ dependencies, ...more }) });

  it("are checked for yargs", () =>
    void check(
      "bin/kiln.js",
      `import yargs from "yargs";
      yargs(process.argv.slice(2)).strict().option("hot", { type: "boolean" })
        .example("$0 --hot", "Fine").example([["$0 «--cold»", "Not fine"]]).parse();`,
      using({ yargs: "^17" }),
    ));

  it("are checked for clipanion", () =>
    void check(
      "bin/kiln.js",
      `import { Command, Option, runExit } from "clipanion";
      class Fire extends Command {
        static paths = [["fire"]];
        static usage = Command.Usage({ examples: [["One", "$0 fire a"], ["None", "«$0 fire»"]] });
        pot = Option.String();
      }
      runExit([Fire]);`,
      using({ clipanion: "^4" }),
    ));

  it("are checked for oclif, each once", () =>
    void check(
      "commands/shelf/list.js",
      `import { Command, Flags } from "@oclif/core";
      export default class List extends Command {
        static flags = { all: Flags.boolean() };
        static examples = [
          "<%= config.bin %> <%= command.id %> --all",
          { description: "Some", command: "<%= config.bin %> <%= command.id %> «--some»" },
          "$ kiln shelf:«lst»\\nkiln lists --nothing",
        ];
      }`,
      {
        ...using(
          { "@oclif/core": "^4" },
          { oclif: { bin: "kiln", commands: { strategy: "explicit", target: "./all.js" } } },
        ),
        "all.js": 'import List from "./commands/shelf/list.js"; export default { "shelf:list": List };',
        "bin/kiln.js": "",
      },
    ));
});

describe("a word that the parser lets through", () => {
  const lenient = (use) => ({
    "package.json": manifest({ dependencies: { yargs: "^17" } }),
    "bin/kiln.js": `import yargs from "yargs";\nconst argv = yargs(process.argv.slice(2)).option("hot", {}).parse();\n${use}`,
  });

  it("is reported when the program never reads it", () => {
    const text = block("sh", "kiln --log-file a «--cold»", "kiln «pot»");
    const [{ message }] = check("README.md", text, lenient("console.log(argv.hot, argv.logFile);"));
    assert.equal(message, "`kiln` silently ignores a part of this line: unknown option --cold.");
  });

  it("is reported when it is a slip for a declared name, even if the values cannot be followed", () => {
    const program = (more) => lenient(`import fire from "fire"; fire(argv); ${more}`);
    const declaring = (files) => ({ ...files, "bin/kiln.js": files["bin/kiln.js"].replace('"hot"', '"glazes"') });
    check("README.md", "`kiln «--galzes»`, `kiln --glaze`, `kiln --other`", declaring(program("")));
    check("README.md", "`kiln --galzes`", declaring(program("const key = 'galzes';")));
  });

  it("is left alone when a library for colours, or another file, looks for it", () => {
    const files = { ...lenient("console.log(argv.hot);"), "log.js": 'export default process.argv.includes("--loud");' };
    check("README.md", "`kiln --no-color`, `kiln --loud`, `kiln «--soft»`", files);
  });

  for (const [title, use] of Object.entries({
    "reach another package": 'import fire from "fire"; fire(argv);',
    "are all read": "console.log(JSON.stringify({ ...argv }));",
    "are read by a computed key": "for (const key in argv) console.log(argv[key]);",
    "are taken a second time": "spawn('fire', process.argv.slice(2));",
  })) {
    it(`is left alone when the values ${title}`, () => void check("README.md", "`kiln --cold pot`", lenient(use)));
  }
});

describe("a program that looks at its arguments itself", () => {
  const starting = (code) => ({ "bin/kiln.js": `${code}\n${KILN}` });
  it("accepts the words that it looks for", () =>
    void check(
      "README.md",
      "`kiln --trace cool`, `kiln «--other» cool`",
      starting('if (process.argv.includes("--trace")) trace();'),
    ));
  it("accepts any first word if it looks that up in a table", () =>
    void check("README.md", "`kiln chill`, `kiln cool «-x»`", starting("plugins[process.argv[2]]?.();")));
  it("is judged when it only copies them, and the library takes its own", () => {
    const copying = "const args = process.argv.slice(2); const some = args.filter(Boolean);";
    check("README.md", "`kiln «chill»`", starting(copying));
    check("README.md", "`kiln chill`", { "bin/kiln.js": `${copying}\n${KILN.replace("parse()", "parse(some)")}` });
  });
  it("is judged when a second parse only looks at them", () => {
    const parse = 'parseArgs({ strict: false, options: { debug: { type: "boolean" } } })';
    check("README.md", "`kiln cool «-x»`", starting(`import { parseArgs } from "node:util"; ${parse};`));
    check("README.md", "`kiln cool -x`", starting(`import { parseArgs } from "node:util"; if (isOld()) ${parse};`));
  });
  it("is not judged when it changes them", () =>
    void check("README.md", "`kiln chill`", starting("process.argv.splice(2, 1);")));
});

describe("a hand-written help text", () => {
  const files = { "package.json": manifest({ dependencies: { meow: "^14" } }) };
  const program = (help, use) => `import meow from "meow";
    const { flags } = meow(\`${help}\`, { importMeta: import.meta, flags: { dryRun: { type: "boolean", shortFlag: "d" } } });
    ${use}`;

  it("may list only options that the program has", () => {
    const help = `
      Usage
        $ kiln [--any] <pot>
      Options
        --dry-run, -d   Like --pretend in other tools
        «-n», «--dryrun»=<x>  Does nothing
        --loud          Is read without a declaration
        --help`;
    const [, { message, fixes }] = check("bin/kiln.js", program(help, "console.log(flags.dryRun, flags.loud);"), files);
    assert.equal(message, "The help text lists --dryrun, but `kiln` has no such option. Did you mean --dry-run?");
    assert.equal(fixes[0].edits[0].text, "--dry-run");
  });

  it("may stand in a file of its own", () => {
    const main = `import help from "../help.js";\n${program("", "console.log(flags.dryRun);").replace("``", "help")}`;
    check("help.js", "export default `\n  «--loud»  Says more`;", { ...files, "bin/kiln.js": main });
  });

  it("may list any option that is passed on", () =>
    void check("bin/kiln.js", program("\n--loud  Says more", 'import fire from "fire"; fire(flags);'), files));
});
