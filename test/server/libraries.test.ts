import assert from "node:assert/strict";
import { startEditor, stopEditors } from "./support/editor.js";
import { LIBRARIES, manifest, MILL, OCLIF, projectOf } from "./support/programs.js";

const NESTED = { textDocument: { documentSymbol: { hierarchicalDocumentSymbolSupport: true } } };
const PROJECTS = [
  ...Object.keys(LIBRARIES).map((library) => [library, projectOf(library), "cli.ts"]),
  ["oclif", OCLIF, "commands/grind.ts"],
];

describe("the assists", () => {
  afterEach(stopEditors);

  for (const [library, files, name] of PROJECTS) {
    it(`serve a program written with ${library}`, async () => {
      const editor = await startEditor({ files, capabilities: NESTED });
      const cli = editor.open(name);
      const [command] = await cli.ask("documentSymbol");
      const option = command.children.find((each) => each.name.includes("--mesh-size"));
      const hover = async ({ selectionRange }) =>
        (await cli.ask("hover", { position: selectionRange.start })).contents.value;
      assert.match(await hover(option), /--mesh-size/);
      assert.match(await hover(command), /Usage:[^]*--mesh-size/);

      const [target] = (await cli.ask("codeLens"))[0].command.arguments;
      const { text } = await editor.execute("argwise.previewHelp", target);
      assert.match(text, /Usage: mill[^]*--mesh-size/);
      assert.equal(text.includes("argwise's rendering"), library !== "argwise");
      assert.match(
        (await editor.execute("argwise.tryCommandLine", target, "--mesh-size fine")).text,
        /mesh-?size +"fine"/i,
      );

      const [{ uri, range }] = await editor.open("README.md").askAt("definition", "mesh-size");
      assert.deepEqual([uri, range], [cli.uri, option.selectionRange]);
    });
  }

  it("say what a handler reads, where that differs from the flag", async () => {
    const cli = (await startEditor({ files: MILL })).open("cli.ts");
    const hints = await cli.ask("inlayHint", { range: cli.rangeOf(cli.text) });
    assert.deepEqual(
      hints.map(({ label }) => label),
      [".meshSize"],
    );
  });

  it("tell a program from the subcommand that its first call makes", async () => {
    const code = `import { program } from "commander";\nprogram.command("grind").option("--mesh-size <n>");\nprogram.parse();`;
    const cli = (await startEditor({ capabilities: NESTED })).open("cli.ts", code);
    const outline = (await cli.ask("documentSymbol")).map(({ name, children }) => [name, children.length]);
    assert.deepEqual(outline, [
      ["‹program›", 0],
      ["grind", 1],
    ]);
  });

  it("go from a read to the option that it reads", async () => {
    const cli = (await startEditor({ files: MILL })).open("cli.ts");
    assert.deepEqual(await cli.askAt("definition", "meshSize"), [{ uri: cli.uri, range: cli.rangeOf("--mesh-size") }]);
  });

  it("complete a library's example", async () => {
    const code = LIBRARIES.yargs.replace(".parseSync", '.example("$0 --‸", "Fine flour").parseSync');
    const cli = (await startEditor({ files: projectOf("yargs") })).open("cli.ts", code);
    assert.equal((await cli.askAt("completion"))[0].label, "--mesh-size");
  });

  it("refuse a line with the library's reason", async () => {
    const editor = await startEditor({ files: MILL });
    const target = { textDocument: { uri: editor.open("cli.ts").uri }, position: { line: 1, character: 0 } };
    const { summary, text } = await editor.execute("argwise.tryCommandLine", target, "grind rye --mesh-sise 3");
    assert.match(summary, /error/);
    assert.match(text, /Did you mean --mesh-size/);
  });

  for (const [library, code] of Object.entries({
    argwise: `import { flag } from "argwise";\nexport class Mill { all = flag({ short: "a" }); any = flag({ short: "a" }); }`,
    commander: `import { program } from "commander";\nprogram.option("-a, --all").option("-a, --any").parse();`,
  })) {
    it(`accept no line for a ${library} program that cannot start`, async () => {
      const editor = await startEditor({ files: { "package.json": manifest({ [library]: "*" }), "cli.ts": code } });
      const target = { textDocument: { uri: editor.open("cli.ts").uri }, position: { line: 1, character: 0 } };
      const { rows } = await editor.execute("argwise.tryCommandLine", target, "--all");
      assert.deepEqual(
        rows.map(({ kind }) => kind),
        ["error"],
      );
      assert.match(rows[0].label, /-a\b/);
    });
  }
});

describe("the overview", () => {
  afterEach(stopEditors);
  const flatten = (items, depth = 0) =>
    items.flatMap(({ kind, label, children }) => [
      `${" ".repeat(depth)}${kind} ${label}`,
      ...flatten(children, depth + 1),
    ]);

  it("gives each program's tree with no file open, and marks what was not read", async () => {
    const code = MILL["cli.ts"].replace("program.parse", "program.command(process.env.EXTRA);\nprogram.parse");
    const editor = await startEditor({ files: { ...MILL, "cli.ts": code } });
    const programs = await editor.request("argwise/programs");
    const lines = flatten(programs);
    assert.deepEqual(lines.slice(0, 6), [
      "program mill",
      " command grind",
      "  positional <grain>",
      "  option --mesh-size <n>",
      "  option --stone <kind>",
      " command sift",
    ]);
    assert.equal(lines.filter((line) => line.startsWith(" unread")).length, 1);
    assert.deepEqual(programs[0].children[0].location, {
      uri: editor.uri("cli.ts"),
      range: editor.open("cli.ts").rangeOf('"«grind» <'),
    });
  });

  it("says what was read in a file, and names an import that leads nowhere", async () => {
    const editor = await startEditor({
      files: { ...MILL, "README.md": "Run `mill sift`.", "plain.ts": `import "./gone.js";` },
    });
    const status = (...file) => editor.request("argwise/status", { textDocument: { uri: editor.open(...file).uri } });
    const { summary, unread } = await status("cli.ts", `import "node:fs";\nimport "./gone.js";\n${MILL["cli.ts"]}`);
    assert.equal(summary, "commander: 3 commands, 4 options");
    assert.deepEqual(
      unread.map(({ message, location }) => [message, location.range.start.line]),
      [['The import "./gone.js" could not be followed.', 1]],
    );
    assert.equal((await status("README.md")).summary, "1 command line");
    assert.equal(await status("plain.ts"), null);
  });
});
