import assert from "node:assert/strict";
import { relative } from "node:path";
import { checked } from "../check/program.js";
import { startEditor, stopEditors } from "../server/support/editor.js";
import { eslintIn } from "./linters.js";

// Only cli.js names the library. The handler's file is reached by a lazy import.
const FILES = {
  "package.json": JSON.stringify({ name: "mill", type: "module", bin: "cli.js", dependencies: { commander: "^14" } }),
  "cli.js": `import { program } from "commander";
program.version("1.0.0");
program
  .command("grind")
  .option("--no-sift")
  .option("--gloss")
  .option("--version <n>")
  .option("--loud", "", true)
  .option("--rows <n>", "", parseInt, 100)
  .option("--shelf <name>", "", "low")
  .action(async (options) => (await import("./grind.js")).grind(options));
program.parse();
`,
  "grind.js": `export function grind(options) {
  if (!options.noSift) console.log(options.version, options.loud, options.rows);
  console.log(options.shelf ?? process.env.SHELF);
}
`,
};
const EXPECTED = [
  "cli.js:6 no-unused-option",
  "cli.js:7 no-shadowed-option",
  "cli.js:8 valid-negation",
  "cli.js:9 valid-conversion",
  "grind.js:2 no-undeclared-read",
  "grind.js:3 no-dead-fallback",
];

describe("a finding about the parsed values stands in its own file", () => {
  afterEach(stopEditors);

  it("in argwise-check", () => {
    const found = checked(FILES).json();
    assert.deepEqual(
      found.map(({ file, line, rule }) => `${file}:${line} ${rule}`),
      EXPECTED,
    );
  });

  it("in ESLint", async () => {
    const { root } = checked(FILES);
    const found = (await eslintIn(root).lintFiles(".")).flatMap(({ filePath, messages }) =>
      messages.map(({ line, ruleId }) => `${relative(root, filePath)}:${line} ${ruleId?.split("/")[1]}`),
    );
    assert.deepEqual(found.sort(), EXPECTED);
  });

  it("in the language server", async () => {
    const editor = await startEditor({ files: FILES, capabilities: { textDocument: { diagnostic: {} } } });
    const found: string[] = [];
    for (const file of ["cli.js", "grind.js"]) {
      const { items } = await editor.open(file).ask("diagnostic");
      found.push(...items.map(({ range, code }) => `${file}:${range.start.line + 1} ${code}`));
    }
    assert.deepEqual(found.sort(), EXPECTED);
  });

  it("in the language server, which follows an edit of the handler into the declaring file", async () => {
    const editor = await startEditor({ files: FILES });
    const [cli, grind] = [editor.open("cli.js"), editor.open("grind.js")];
    const others = ["no-shadowed-option --version", "valid-negation true", "valid-conversion parseInt"];
    await cli.becomes(["no-unused-option --gloss", ...others]);
    grind.replace("options.rows", "options.rows, options.gloss");
    await cli.becomes(others);
  });
});
