import assert from "node:assert/strict";
import { TextDocument } from "vscode-languageserver-textdocument";
import { startEditor, stopEditors } from "./support/editor.js";
import { source } from "./support/sources.js";

/** The text with each hint written in, between ⟨ and ⟩. */
async function hinted(cli, range = cli.rangeOf(cli.text)) {
  const hints = await cli.ask("inlayHint", { range });
  const edits = hints.map(({ position, label }) => ({
    range: { start: position, end: position },
    newText: `⟨${label}⟩`,
  }));
  return TextDocument.applyEdits(cli.lines, edits);
}

async function assertHints(code) {
  const cli = (await startEditor()).open("cli.ts", source(code).replace(/⟨.*?⟩/g, ""));
  assert.equal(await hinted(cli), source(code));
}

describe("inlay hints", () => {
  afterEach(stopEditors);

  it("show the names that are inferred, and none that is written or only repeats the field's name", () =>
    assertHints(`class Db { host = option(); }
export class Tool {
  dryRun⟨--dry-run⟩ = flag({ short: true⟨-d⟩ });
  /* 🚀 */ URLPath⟨--url-path⟩ = option({ short: "u" });
  color⟨--no-color⟩ = flag({ default: true });
  output = option({ long: "out" });
  quiet = flag({ long: false, short: "q" });
  db = include(Db, { prefix: "db" });
  replica⟨--copy-…⟩ = include(Db, { prefix: "copy" });
  plain = 1;
}`));

  it("count positions, after those of the base class", () =>
    assertHints(`class Base { mode⟨#1⟩ = positional(); }
export class Copy extends Base {
  sources⟨#2…⟩ = rest({ min: 1 });
  target⟨last⟩ = positional();
  extra⟨after --⟩ = rest({ afterEnd: true });
}
export class Plot {
  point⟨#1–2⟩ = rest({ min: 2, max: 2 });
  label⟨#3⟩ = positional({ required: false });
}`));

  it("use the syntax that a subcommand inherits", () =>
    assertHints(`class Add { dryRun⟨/dry-run⟩ = flag(); }
export class Tool { static command = command({ syntax: "windows" }); action = subcommand({ add: Add }); }`));

  it("claim nothing that source does not show", () =>
    assertHints(`import { Base, name } from "elsewhere";
export class Tool extends Base {
  dryRun⟨--dry-run⟩ = flag();
  other = flag({ long: name });
  file = positional();
}`));

  it("keep to the lines that were asked for, and move with half-typed code", async () => {
    const cli = (await startEditor()).open("cli.ts", source(`class Tool {\n  all = flag();\n  dryRun = flag();\n}`));
    await cli.diagnostics();
    cli.replace("«»  all", "  half = option({\n");
    assert.equal(await hinted(cli, cli.rangeOf("dryRun")), cli.text.replace("dryRun", "dryRun⟨--dry-run⟩"));
  });

  it("follow a parent in another file, when it first names the class and when its syntax changes", async () => {
    const editor = await startEditor({ capabilities: { workspace: { inlayHint: { refreshSupport: true } } } });
    const add = editor.open("add.ts", source(`export class Add { dryRun = flag(); }`));
    assert.match(await hinted(add), /⟨--dry-run⟩/);
    const git = editor.open(
      "git.ts",
      source(`import { Add } from "./add.js";
class Git { static command = command({ syntax: "windows" }); action = subcommand({ add: Add }); }`),
    );
    await git.diagnostics();
    assert.match(await hinted(add), /⟨\/dry-run⟩/);
    editor.received.length = 0;
    git.replace("windows", "single-dash");
    await editor.take("workspace/inlayHint/refresh");
    assert.match(await hinted(add), /⟨-dry-run⟩/);
  });

  it("are asked for again when a base class changes", async () => {
    const editor = await startEditor({ capabilities: { workspace: { inlayHint: { refreshSupport: true } } } });
    const base = editor.open("base.ts", source(`export class Base { all = flag(); }`));
    const cli = editor.open(
      "cli.ts",
      source(`import { Base } from "./base.js";\nclass A extends Base { b = positional(); }`),
    );
    await cli.diagnostics();
    editor.received.length = 0;
    base.replace("flag()", "positional()");
    await editor.take("workspace/inlayHint/refresh");
    assert.match(await hinted(cli), /b⟨#2⟩/);
  });
});
