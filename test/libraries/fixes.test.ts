import assert from "node:assert/strict";
import { fixed } from "../analyzer/support/project.js";
import { check } from "./support/snippets.js";

/** The files after the fix with this title. */
function after(title, source, settings) {
  const { findings, texts } = check(source, settings);
  const fix = findings[0].fixes.find((fix) => fix.title === title);
  assert.ok(fix, `no such fix among: ${findings[0].fixes.map((fix) => fix.title).join("; ")}`);
  assert.equal(fix.automatic, false);
  return fixed(texts, fix);
}

describe("a fix for another library", () => {
  const commander = "import { Option, program } from 'commander';\r\n";
  const keeps = (name, title, source, expected) =>
    it(name, () => assert.equal(after(title, commander + source)["/project/cli.ts"], commander + expected));

  keeps(
    "keeps the quotation marks",
    "Use -A for --any",
    "program.option('-a').option(`«-a» | --any`);",
    "program.option('-a').option(`-A | --any`);",
  );
  keeps(
    "takes a link's line with it, and keeps the line ends",
    "Remove this declaration of --all",
    "program\r\n  .option('-a, --all') // first\r\n  .option('-a, «--all»')\r\n  .parse();\r\n",
    "program\r\n  .option('-a, --all') // first\r\n  .parse();\r\n",
  );
  keeps(
    "takes a statement that holds nothing else",
    "Remove this declaration of --all",
    "program.option('--all');\r\nprogram.option('«--all»');\r\nprogram.parse();",
    "program.option('--all');\r\nprogram.parse();",
  );
  keeps(
    "swaps arguments with their descriptions",
    "Swap [a] and <b>",
    "program.argument('[a]', 'one' /* 1 */).argument(«'<b>'», 'two');",
    "program.argument('<b>', 'two').argument('[a]', 'one' /* 1 */);",
  );
  keeps(
    "adds a choice in the file's style",
    'Add "b" to the choices',
    "new Option('-m <m>').choices(['a']).default(«'b'»);",
    "new Option('-m <m>').choices(['a', 'b']).default('b');",
  );

  it("changes the command's own flag rather than one that others share", () => {
    const head = `import { Command, Flags } from "@oclif/core";`;
    const shared = `${head} export const shared = { env: Flags.string({ char: "e" }) };`;
    const source = (char, spread) => `${head} import { shared } from "./flags.js";
      class A extends Command { static flags = { edit: Flags.boolean({ char: "${char}" }), ${spread} }; }`;
    assert.deepEqual(after("Use -E for --edit", source("e", "«...shared»"), { files: { "flags.ts": shared } }), {
      "/project/flags.ts": shared,
      "/project/cli.ts": source("E", "...shared"),
    });
  });
});
