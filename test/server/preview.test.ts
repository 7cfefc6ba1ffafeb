import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { startEditor, stopEditors } from "./support/editor.js";
import { liveHelp } from "./support/live.js";
import { BASE, RESIZE, source, SUBCLASS } from "./support/sources.js";

const SHOWS = { window: { showDocument: { support: true } } };
const PROVIDED = { ...SHOWS, workspace: { textDocumentContent: {} } };
const TWO = source(`class First { one = flag(); }\nclass Plain {}\nclass Second { two = flag(); }`);

/** Clicks the lens of a class, and returns the URI that the server asks to show. */
async function preview(cli, name) {
  const { start } = cli.rangeOf(`class «${name}»`);
  const { command } = (await cli.ask("codeLens")).find(({ range }) => range.start.line === start.line);
  await cli.editor.execute(command.command, ...command.arguments);
  return (await cli.editor.take("window/showDocument")).uri;
}

const read = async (editor, uri) => (await editor.request("workspace/textDocumentContent", { uri })).text;

async function refreshed(editor, uri) {
  assert.deepEqual(await editor.take("workspace/textDocumentContent/refresh"), { uri });
  return read(editor, uri);
}

describe("code lenses", () => {
  afterEach(stopEditors);

  it("stand above each argwise class, and come as code actions too", async () => {
    const cli = (await startEditor()).open("cli.ts", TWO);
    const lenses = await cli.ask("codeLens");
    assert.deepEqual(
      lenses.map(({ range, command }) => `${cli.lines.getText(range)}: ${command.title}`),
      ["First: Preview help", "First: Try a command line", "Second: Preview help", "Second: Try a command line"],
    );
    const commands = (each) => each.map(({ command }) => command);
    assert.deepEqual(commands(await cli.actions("Second")), commands(lenses.slice(2)));
    const onSave = { range: cli.rangeOf(cli.text), context: { diagnostics: [], only: ["source"], triggerKind: 2 } };
    assert.deepEqual(await cli.ask("codeAction", { ...onSave, range: cli.rangeOf("Second") }), []);
  });
});

describe("the help preview", () => {
  afterEach(stopEditors);

  it("is the program's own help, and follows each edit", async () => {
    const editor = await startEditor({ capabilities: PROVIDED });
    const cli = editor.open("cli.ts", RESIZE);
    const uri = await preview(cli, "Resize");
    assert.match(uri, /^argwise-help:\/resize%20--help\?/);
    assert.equal(await read(editor, uri), `${await liveHelp({ "cli.ts": RESIZE }, "cli.ts", "Resize")}\n`);
    cli.replace("Write nothing", "Only pretend");
    assert.match(await refreshed(editor, uri), /Only pretend/);
  });

  it("follows a base class, and keeps its text while code is half typed", async () => {
    const editor = await startEditor({ capabilities: PROVIDED, files: { "base.ts": BASE } });
    const cli = editor.open("cli.ts", SUBCLASS);
    const uri = await preview(cli, "Tool");
    const before = await read(editor, uri);
    cli.replace("«»  timeout", "  half = flag({\n");
    assert.equal(await read(editor, uri), before);
    editor.open("base.ts").replace("target", "goal");
    assert.match(await refreshed(editor, uri), /--goal/);
  });

  it("stays with its class when that moves or is renamed, and says when it is gone", async () => {
    const editor = await startEditor({ capabilities: PROVIDED });
    const cli = editor.open("cli.ts", TWO);
    const uri = await preview(cli, "Second");
    cli.replace("«»class First", "class Zeroth { zero = flag(); }\n");
    assert.match(await read(editor, uri), /--two/);
    cli.replace("Second", "Renamed");
    assert.match(await read(editor, uri), /--two/);
    cli.replace("class Renamed { two = flag(); }", "");
    assert.match(await read(editor, uri), /no longer/);
  });

  it("outlives a restart of the server", async () => {
    const first = await startEditor({ capabilities: PROVIDED, files: { "cli.ts": RESIZE } });
    const uri = await preview(first.open("cli.ts"), "Resize");
    assert.equal(await read(await startEditor({ capabilities: PROVIDED }), uri), await read(first, uri));
  });

  it("is a temporary file for a client that takes no documents from a server", async () => {
    const editor = await startEditor({ capabilities: SHOWS });
    const cli = editor.open("cli.ts", RESIZE.replace('name: "resize"', 'name: "../../resize"'));
    const path = fileURLToPath(await preview(cli, "Resize"));
    assert.match(path, /argwise-help-\w+[/\\][^/\\]+ --help$/);
    cli.replace("Write nothing", "Only pretend");
    await cli.diagnostics();
    assert.match(readFileSync(path, "utf8"), /Only pretend/);
    editor.process.stdin.end();
    await once(editor.process, "exit");
    assert.equal(existsSync(path), false);
  });

  it("is a message for a client that cannot show a document", async () => {
    const editor = await startEditor();
    const cli = editor.open("cli.ts", TWO);
    const target = { textDocument: { uri: cli.uri }, position: cli.rangeOf("two").start };
    const { text } = await editor.execute("argwise.previewHelp", target);
    assert.match(text, /--two/);
    assert.equal((await editor.take("window/showMessage")).message, text);
  });

  it("says why it has nothing to show", async () => {
    const editor = await startEditor();
    const { uri } = editor.open("plain.ts", "class Plain {}");
    const target = { textDocument: { uri }, position: { line: 0, character: 0 } };
    assert.equal(await editor.execute("argwise.previewHelp", target), null);
    assert.match((await editor.take("window/showMessage")).message, /No command is declared/);
    await assert.rejects(editor.execute("argwise.previewHelp", uri), /takes { textDocument/);
    await assert.rejects(read(editor, "argwise-help:/x?nonsense"), /not a preview/);
  });
});
