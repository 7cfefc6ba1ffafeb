import assert from "node:assert/strict";
import { block, cases, check, KILN, manifest } from "../invocations/support.js";

describe("command lines in strings", () =>
  cases("src/messages.ts", {
    "are found in each kind of quote": `a("Run \`kiln «chill»\`.", "Try 'kiln cool «-x»'", "Don't \\"npx kiln «warm»\\"");`,
    "are found in templates and sums": "a(`\\u00e9 ${b} \\`kiln fire ${c} «--fast»\\``, 'Run `kiln cool ' + '«-x»`');",
    "are found after a prompt": "a(`\nExamples:\n  $ kiln «chill»   Cools it\n  kiln says no\n`);",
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
      { ...using({ "@oclif/core": "^4" }, { oclif: { bin: "kiln", commands: "./commands" } }), "bin/kiln.js": "" },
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
  it("is not judged when it changes them", () =>
    void check("README.md", "`kiln chill`", starting("process.argv.splice(2, 1);")));
});
