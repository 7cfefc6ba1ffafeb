import assert from "node:assert/strict";
import { TextDocument } from "vscode-languageserver-textdocument";
import { CURSOR } from "./support/buffer.js";
import { startEditor, stopEditors } from "./support/editor.js";
import { fenced, LIBRARIES, manifest, MILL, OCLIF, projectOf } from "./support/programs.js";

const ARGWISE = manifest({ argwise: "*" });
const ASKS = { window: { showMessage: {} }, workspace: { applyEdit: true } };

const mapFiles = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text)]));

/** Opens the file that holds the cursor. */
async function start(marked, capabilities = {}) {
  const files = mapFiles(marked, (text) => text.replace(CURSOR, ""));
  const editor = await startEditor({ files, capabilities });
  const name = Object.keys(marked).find((each) => marked[each].includes(CURSOR));
  const buffer = editor.open(name, marked[name]);
  const rename = (newName, method = "textDocument/rename") =>
    editor.request(method, { textDocument: { uri: buffer.uri }, position: buffer.cursor, newName });
  return { editor, buffer, files, rename };
}

async function renamed(marked, newName) {
  const { editor, files, rename } = await start(marked);
  const { changes } = await rename(newName);
  const edited = Object.entries(files).map(([name, text]) => {
    return [name, TextDocument.applyEdits(TextDocument.create("", "", 0, text), changes[editor.uri(name)] ?? [])];
  });
  return Object.fromEntries(edited);
}

/** Each change is written as ⟨before→after⟩. */
async function assertRename(files, newName) {
  const side = (which) => mapFiles(files, (text) => text.replace(/⟨(.*?)→(.*?)⟩/g, which));
  assert.deepEqual(
    await renamed(side("$1"), newName),
    mapFiles(side("$2"), (text) => text.replace(CURSOR, "")),
  );
}

const withCursor = (files, name, word) => ({
  ...files,
  [name]: files[name].replace(word, (text) => text.slice(0, 3) + CURSOR + text.slice(3)),
});

describe("rename", () => {
  afterEach(stopEditors);

  for (const [library, files] of [...Object.keys(LIBRARIES).map((name) => [name, projectOf(name)]), ["oclif", OCLIF]]) {
    it(`from a flag in the README reaches the declaration and reads of ${library}`, async () => {
      const expected = mapFiles(files, (text) =>
        text.replaceAll("mesh-size", "grain-width").replaceAll("meshSize", "grainWidth"),
      );
      // clipanion's property is the author's own choice, and does not follow from the flag.
      if (library === "clipanion") expected["cli.ts"] = files["cli.ts"].replace("mesh-size", "grain-width");
      assert.deepEqual(await renamed(withCursor(files, "README.md", "mesh-size"), "grain-width"), expected);
    });
  }

  it("of a field reaches settings, groups, examples, reads, docs, scripts and workflows", () =>
    assertRename(
      {
        "package.json": manifest({ argwise: "*" }, { scripts: { try: "mill --⟨dry-run→check-only⟩" } }),
        "cli.ts": `import { command, flag, parseOrExit } from "argwise";
import { report } from "./report.js";
export class Mill {
  static command = command({ examples: ["mill --⟨dry-run→check-only⟩"], anyOf: [["⟨dryRun→checkOnly⟩", "force"]] });
  ⟨dry‸Run→checkOnly⟩ = flag();
  force = flag({ conflicts: ["⟨dryRun→checkOnly⟩"], help: "Cannot go with --⟨dry-run→check-only⟩" });
  loud = flag({ requires: ["⟨dryRun→checkOnly⟩"] });
}
const options = parseOrExit(Mill);
const { ⟨dryRun→checkOnly: dryRun⟩ } = options;
report(options, dryRun);`,
        "report.ts":
          "export const report = (options) => options.⟨dryRun→checkOnly⟩ || console.error('Try `mill --⟨dry-run→check-only⟩`');",
        "docs/use.md": fenced("npx mill --⟨dry-run→check-only⟩", "git push --dry-run").replaceAll("\n", "\r\n"),
        "CHANGELOG.md": fenced("mill --dry-run"),
        "run.sh": "mill --loud \\\n  '--⟨dry-run→check-only⟩'\n",
        ".github/workflows/ci.yml": "jobs:\n  a:\n    steps:\n      - run: npx mill --⟨dry-run→check-only⟩\n",
      },
      "checkOnly",
    ));

  it("of a field with a long name of its own leaves the flag alone", () =>
    assertRename(
      {
        "package.json": ARGWISE,
        "cli.ts": `import { flag, parseOrExit } from "argwise";
class Mill { ⟨d‸ry→check⟩ = flag({ long: "dry-run" }); force = flag({ conflicts: ["⟨dry→check⟩"] }); }
parseOrExit(Mill).⟨dry→check⟩;`,
        "README.md": fenced("mill --dry-run"),
      },
      "check",
    ));

  it("starts at a read, and takes a negation along", () =>
    assertRename(
      {
        ...MILL,
        "cli.ts": `import { Option, program } from "commander";
program.option("--⟨color→tint⟩").option("--no-⟨color→tint⟩").addOption(new Option("--plain").conflicts("⟨color→tint⟩")).parse();
console.log(program.opts().⟨co‸lor→tint⟩);`,
        "README.md": fenced("mill --no-⟨color→tint⟩", "mill --⟨color→tint⟩"),
      },
      "tint",
    ));

  it("reaches the calls that name an option again, but no value or help text that looks the same", () =>
    assertRename(
      {
        "cli.ts": `import yargs from "yargs";
yargs(process.argv).option("⟨js‸on→raw⟩", { describe: "json" }).alias("j", "⟨json→raw⟩").demandOption(["⟨json→raw⟩"])
  .default({ ⟨json→raw⟩: "json" }).choices("format", ["json"]).implies("format", "⟨json→raw⟩").group(["⟨json→raw⟩"], "json").parse();`,
      },
      "raw",
    ));

  it("changes a short name inside a group of letters, and nothing else", () =>
    assertRename(
      {
        ...MILL,
        "cli.ts": `import { program } from "commander";\nprogram.option("-⟨‸f→y⟩, --force").option("-q").parse().opts().force;`,
        "README.md": fenced("mill -q⟨f→y⟩ --force"),
      },
      "y",
    ));

  it("of a subcommand reaches lines, synopses and messages", () =>
    assertRename(
      {
        ...MILL,
        "cli.ts": `import { program } from "commander";
program.command("⟨gr‸ind→crush⟩ <grain>").action(() => {});
program.command("sift").action(() => { throw new Error("Run 'mill ⟨grind→crush⟩ rye' first"); });
program.parse();`,
        "README.md": "## `mill ⟨grind→crush⟩ [options] <grain>`\n\nWe grind.\n\n" + fenced("mill ⟨grind→crush⟩ grind"),
      },
      "crush",
    ));

  it("reaches an option in sentences, tables and synopses, but not another program's or an old one", () =>
    assertRename(
      {
        ...MILL,
        "cli.ts": `import { spawn } from "node:child_process";
import { program } from "commander";
program.command("push").option("-f, --⟨fo‸rce→overwrite⟩").action(({ ⟨force→overwrite: force⟩ }) => {
  if (!force) throw new Error("The file exists. Use --⟨force→overwrite⟩ to replace it.");
  console.log("running git push --force");
  spawn("git", ["push", "--force"]);
});
program.parse();`,
        "README.md": `Pass \`--⟨force→overwrite⟩\` to replace it, as \`git push --force\` does. See [it](#--force), and --force-all.

| Option | Meaning |
| --- | --- |
| \`-f, --⟨force→overwrite⟩\` | Replace |

${fenced("mill push [--⟨force→overwrite⟩]", "docker rm \\", "  --force x")}
## Changelog

- Added \`--force\`.
`,
      },
      "overwrite",
    ));

  it("leaves another command's option of the same name, and sentences that may mean either", async () => {
    const files = {
      ...MILL,
      "cli.ts": `import { program } from "commander";
program.command("push").option("--⟨fo‸rce→hard⟩").action((options) => options.⟨force→hard⟩);
program.command("pull").option("--force").action((options) => options.force);
program.parse();`,
      "README.md": "Use `--force`.\n\n" + fenced("mill push --⟨force→hard⟩", "mill pull --force"),
    };
    await assertRename(files, "hard");
    const { rename } = await start(mapFiles(files, (text) => text.replace(/⟨(.*?)→.*?⟩/g, "$1")));
    const { properties, keep } = await rename("hard", "argwise/rename");
    assert.deepEqual(
      properties.map(({ location, newName }) => [location.range.start.line, newName]),
      [[1, "hard"]],
    );
    assert.deepEqual(
      keep.map(({ range }) => range.start.line),
      [2],
    );
  });

  it("takes a list of options to belong to the usage above it", () =>
    assertRename(
      {
        ...MILL,
        "cli.ts": `import { program } from "commander";
program.command("push").option("--⟨fo‸rce→hard⟩");
program.command("pull").option("--force");
program.parse();`,
        "README.md": [
          "## `mill push`",
          "- `--⟨force→hard⟩`: overwrite instead of merging",
          "## `mill pull [--force]`",
          "- `--force`: discard",
          "## Notes",
          "- `--force` is risky",
        ].join("\n\n"),
      },
      "hard",
    ));

  it("of one of two options that clash changes only that one", () =>
    assertRename(
      {
        ...MILL,
        "cli.ts": `import { program } from "commander";\nprogram.option("--port <n>").option("--⟨po‸rt→proxy-port⟩ <n>").parse().opts().port;`,
        "README.md": fenced("mill --port 1"),
      },
      "proxy-port",
    ));

  it("refuses a name that is taken or malformed, shared code, and a half-typed file", async () => {
    const { buffer, rename } = await start(withCursor(MILL, "cli.ts", "mesh-size"));
    await assert.rejects(rename("stone"), /already used by .*--stone/);
    await assert.rejects(rename("a b; c"), /cannot be a name/);
    buffer.replace("program.parse();", "program.parse(");
    await assert.rejects(rename("width"), /syntax error/);

    const shared = await start({
      ...MILL,
      "cli.ts": `import { program } from "commander";
const run = (options) => options.force;
program.command("push").option("--fo‸rce").action(run);
program.command("pull").option("--force").action(run);
program.parse();`,
    });
    await assert.rejects(shared.rename("hard"), /cli\.ts:2 also reads another option/);
  });

  it("leaves every other symbol to the language's own server", async () => {
    const { buffer, rename } = await start(withCursor(MILL, "cli.ts", "options)"));
    assert.equal(await buffer.askAt("prepareRename"), null);
    assert.equal(await rename("x"), null);
    assert.equal((await buffer.askAt("prepareRename", "mesh-size")).placeholder, "mesh-size");
  });

  it("warns when the value goes where it cannot be followed", async () => {
    const { editor, rename } = await start({
      ...MILL,
      "cli.ts": `import { program } from "commander";\nimport { use } from "elsewhere";\nuse(program.option("--fo‸rce").parse().opts());`,
      "plugin.ts": "export const run = (settings) =>\n  settings.force;",
    });
    await rename("hard");
    assert.match((await editor.take("window/showMessage")).message, /cannot follow.* plugin\.ts:2 must change/);
  });

  it("offers to keep the old flag once it is applied", async () => {
    const code = `import { flag } from "argwise";\nexport class Mill { dry‸Run = flag(); }`;
    const { editor, buffer, rename } = await start({ "cli.ts": code }, ASKS);
    editor.answers["window/showMessageRequest"] = ({ actions }) => actions[0];
    editor.answers["workspace/applyEdit"] = () => ({ applied: true });
    const { changes } = await rename("checkOnly");
    await buffer.askAt("hover");
    assert.deepEqual(editor.all("window/showMessageRequest"), []);

    buffer.apply(changes[buffer.uri]);
    assert.equal(
      (await editor.take("window/showMessageRequest")).message,
      "Users must now type --check-only instead of --dry-run.",
    );
    buffer.apply((await editor.take("workspace/applyEdit")).edit.changes[buffer.uri]);
    assert.match(buffer.text, /checkOnly = flag\({ aliases: \["dry-run"\] }\)/);
  });

  it("only tells of the new flag where the library has no room for an alias", async () => {
    const { editor, buffer, rename } = await start(withCursor(MILL, "cli.ts", "verbose"), ASKS);
    buffer.apply((await rename("loud")).changes[buffer.uri]);
    assert.match((await editor.take("window/showMessage")).message, /--loud instead of --verbose/);
  });

  for (const [fields, repaired] of [
    ['a = flag({ long: "dry-run" }); ‸dryRun = flag();', 'a = flag({ long: "dry-run" }); other = flag();'],
    ["out = option(); ‸out = flag();", "out = option(); other = flag();"],
    [
      'static command = command({ version: "1" }); ‸version = option();',
      'static command = command({ version: "1" }); other = option();',
    ],
  ]) {
    it(`is started by a fix that needs a new name, and repairs ${fields.replace(CURSOR, "")}`, async () => {
      const code = (body) => `import { command, flag, option } from "argwise";\nexport class Mill { ${body} }`;
      const { editor, buffer, rename } = await start(
        { "cli.ts": code(fields) },
        { window: { showDocument: { support: true } } },
      );
      const range = { start: buffer.cursor, end: buffer.cursor };
      const actions = await buffer.ask("codeAction", { range, context: { diagnostics: [] } });
      const { command } = actions.find(({ title }) => title.startsWith("Choose another name"));
      await editor.execute(command.command, ...command.arguments);
      assert.deepEqual((await editor.take("window/showDocument")).selection.start, buffer.cursor);
      buffer.apply((await rename("other")).changes[buffer.uri]);
      assert.equal(buffer.text, code(repaired));
    });
  }
});

describe("find references", () => {
  afterEach(stopEditors);

  it("lists the reads and the lines, and the declaration on request", async () => {
    const { buffer } = await start({ ...MILL, "README.md": fenced("mill grind rye --mesh‸-size=2") });
    const find = async (includeDeclaration) => {
      const places = await buffer.ask("references", { position: buffer.cursor, context: { includeDeclaration } });
      return places.map(({ uri, range }) => `${uri.split("/").pop()}:${range.start.line + 1}`).sort();
    };
    assert.deepEqual(await find(false), ["README.md:2", "cli.ts:8"]);
    assert.deepEqual(await find(true), ["README.md:2", "cli.ts:6", "cli.ts:8"]);
  });
});
