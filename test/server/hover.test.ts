import assert from "node:assert/strict";
import { startEditor, stopEditors } from "./support/editor.js";
import { liveHelp } from "./support/live.js";
import { BASE, GIT, RESIZE, source, SUBCLASS } from "./support/sources.js";

const MARKDOWN = { textDocument: { hover: { contentFormat: ["markdown"] } } };
const shown = async (cli, piece) => (await cli.askAt("hover", piece))?.contents.value;
const open = async (code, setup?) => (await startEditor(setup)).open("cli.ts", source(code));

describe("hovering over a class's name", () => {
  afterEach(stopEditors);

  it("shows the help that the running program prints", async () => {
    const cli = (await startEditor()).open("cli.ts", RESIZE);
    const { contents, range } = await cli.askAt("hover", "class «Resize»");
    assert.deepEqual(range, cli.rangeOf("class «Resize»"));
    assert.deepEqual(contents, { kind: "plaintext", value: await liveHelp({ "cli.ts": RESIZE }, "cli.ts", "Resize") });
  });

  it("shows a subcommand under its parent, though that is in a file that is not open", async () => {
    const add = (await startEditor({ files: GIT })).open("commands/add.ts");
    assert.equal(await shown(add, "class «Add»"), await liveHelp(GIT, "git.ts", "Git", ["add"]));
  });

  it("shows the fields of a base class as they are typed, before they are saved", async () => {
    const editor = await startEditor({ files: { "base.ts": BASE } });
    const cli = editor.open("cli.ts", SUBCLASS.replace('"t"', '"T"'));
    assert.match(await shown(cli, "Tool"), /--target/);
    editor.open("base.ts").replace("target", "goal");
    assert.match(await shown(cli, "Tool"), /--goal/);
  });

  it("marks each part that source does not show", async () => {
    const cli = await open(`import { Base, describe, level, name } from "elsewhere";
export class Tool extends Base {
  static command = command({ summary: describe() });
  jobs = option({ type: integer(), default: level, help: "Workers" });
  log = option({ type: level, help: describe() });
  other = flag({ long: name });
  tint = option({ type: custom({ expected: "hex", parse: Number, format: (n) => n.toString(16) }), default: 255 });
}`);
    const help = await shown(cli, "Tool");
    assert.match(help, /Usage: ‹program› /);
    assert.match(help, /--jobs <jobs> +Workers \(default: ‹\?›\)/);
    assert.match(help, /--log <log> +‹\?›/);
    assert.match(help, /--‹other›/);
    assert.match(help, /--tint <tint> +\(default: ‹\?›\)/);
    assert.match(help, /^‹\?› marks[^]*more fields[^]*log\.type/m);
  });

  it("stands English in for a message that is a function, and says so", async () => {
    const cli = await open(`export class Tool {
  static command = command({ name: "tool", messages: { usageHeading: () => "Emploi :", optionsHeading: "Choix :" } });
}`);
    assert.match(await shown(cli, "Tool"), /^Usage: tool[^]*^Choix :[^]*^‹\?› marks[^]*command\.messages/m);
  });

  it("names the failure when the help's own settings would break it", async () => {
    const cli = await open(`export class Tool { static command = command({ help: { render: 1 } }); }`);
    assert.match(await shown(cli, "Tool"), /--help would fail: TypeError/);
  });

  it("ends for classes that are each other's subcommand", async () => {
    const cli = await open(`import { lazy } from "argwise";
class Ping { next = subcommand({ pong: lazy(() => Pong) }); }
class Pong { next = subcommand({ ping: Ping }); }`);
    assert.match(await shown(cli, "class «Ping»"), /Usage: ‹program› ping .*<command>/);
  });

  it("shows nothing for a class that is not argwise's, nor elsewhere", async () => {
    const cli = await open(`export class Plain { size = 1; }\nexport class Tool { all = flag(); }`);
    for (const piece of ["Plain", "size", "«flag»()", "«export» class Tool"]) {
      assert.equal(await shown(cli, piece), undefined, piece);
    }
  });

  it("works on a class expression, and while other code is half typed", async () => {
    const cli = await open(`export const Tool = class { all = flag(); };`);
    await cli.diagnostics();
    cli.replace("«»export const", "if (\n");
    assert.deepEqual((await cli.askAt("hover", "Tool")).range, cli.rangeOf("Tool"));
  });
});

describe("hovering over a field", () => {
  afterEach(stopEditors);

  it("shows its spellings, type, default and variable", async () => {
    const cli = (await startEditor()).open("cli.ts", RESIZE);
    assert.equal(
      await shown(cli, "«format» ="),
      '--format <format>\n\nType: one of png, jpeg\nDefault: "png"\nVariable: RESIZE_FORMAT',
    );
    assert.equal(
      await shown(cli, "maxWidth"),
      "-w, --max-width <max-width>\n\nIn pixels\n\nType: integer, at least 1\nRequired: yes",
    );
    assert.equal(
      await shown(cli, "files"),
      "<files...>\n\nType: list of string\nPosition: 1 onwards\nValues: at least 1",
    );
  });

  it("spells names in the class's own syntax, with aliases and the negated form", async () => {
    const cli = await open(`export class Tool {
  static command = command({ syntax: "windows" });
  color = flag({ default: true, short: "c", aliases: ["colour"] });
}`);
    assert.match(await shown(cli, "«color» ="), /^\/c, \/color, \/colour, \/no-color, \/no-colour\n/);
  });

  it("quotes the source of a default or type that it cannot know", async () => {
    const cli = await open(`import { z } from "zod";
export class Tool { home = option({ type: z.string().url(), default: () => process.cwd() }); }`);
    assert.match(await shown(cli, "home"), /Type: ‹\?› z\.string\(\)\.url\(\)\nDefault: ‹\?› \(\) => process\.cwd\(\)/);
  });

  it("lists what an included group adds, and a subcommand field's entries", async () => {
    const cli = await open(`class Db { host = option({ env: "HOST" }); tls = flag(); }
class Up { all = flag(); }
export class Tool { db = include(Db, { prefix: "db" }); action = subcommand({ up: Up }); }`);
    assert.equal(await shown(cli, "«db» ="), "--db-host <host>\n--db-tls\n\nVariables: DB_HOST");
    assert.match(await shown(cli, "action"), /^<command>\n\nCommands: up/);
  });

  it("shows the same from its name in a string", async () => {
    const cli = (await startEditor()).open("cli.ts", RESIZE);
    assert.equal(await shown(cli, '"«output»"'), await shown(cli, "«output» ="));
  });

  it("keeps the author's text from turning into Markdown", async () => {
    const help = "[a](command:x) <b>*c*</b> ```";
    const cli = await open(`export class Tool { all = option({ help: "${help}", default: "\`x\`" }); }`, {
      capabilities: MARKDOWN,
    });
    const card = await shown(cli, "all");
    assert.ok(card.includes("\\[a\\](command:x) \\<b\\>\\*c\\*\\</b\\> \\`\\`\\`"), card);
    assert.ok(card.includes('Default: `` "`x`" ``'), card);
    assert.match(await shown(cli, "Tool"), /^````argwise-help\n[^]*\n````$/);
  });
});

describe("hovering over an example", () => {
  afterEach(stopEditors);

  it("shows the values that it gives", async () => {
    const cli = (await startEditor()).open("cli.ts", RESIZE);
    assert.match(await shown(cli, "800"), /maxWidth +800[^]*format +"jpeg"[^]*files +\["a\.png"\]/);
  });
});
