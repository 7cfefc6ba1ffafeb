import assert from "node:assert/strict";
import { DiagnosticSeverity } from "vscode-languageserver";
import { startEditor, stopEditors } from "./support/editor.js";
import { CATALOG, CLASH, TRANSLATED } from "./support/sources.js";

const ASKS = { workspace: { configuration: true, workspaceFolders: true } };
const clashIs = (severity) => ({ rules: { "no-duplicate-names": severity } });
const severities = async (cli) => (await cli.diagnostics()).map(({ severity }) => severity);

async function startWith(settingsFor, setup = {}) {
  const editor = await startEditor({ capabilities: ASKS, ...setup });
  editor.answers["workspace/configuration"] = ({ items }) =>
    items.map(({ section, scopeUri }) => (section === "argwise" ? settingsFor(scopeUri) : null));
  return editor;
}

describe("settings", () => {
  afterEach(stopEditors);

  it("give each folder of a workspace its own severities", async () => {
    const editor = await startWith((uri) => clashIs(/\/(\w+)\/cli/.exec(uri)[1]));
    const { Error, Warning, Information, Hint } = DiagnosticSeverity;
    const expected = { error: [Error], warn: [Warning], info: [Information], hint: [Hint], off: [] };
    for (const [folder, levels] of Object.entries(expected)) {
      assert.deepEqual(await severities(editor.open(`${folder}/cli.ts`, CLASH)), levels);
    }
  });

  it("apply to the open files when they change, and can turn a strict rule on", async () => {
    let settings = null;
    const editor = await startWith(() => settings);
    const cli = editor.open("cli.ts", CLASH);
    assert.deepEqual(await cli.findings(), ['no-duplicate-names "p"']);
    settings = { rules: { "no-duplicate-names": "off", "require-help": "warn" } };
    editor.notify("workspace/didChangeConfiguration", { settings: null });
    await cli.becomes(["require-help port", "require-help pretty"]);
  });

  it("come from the start-up options and from notifications, for a client that cannot be asked", async () => {
    const editor = await startEditor({ initialize: () => ({ initializationOptions: { argwise: clashIs("off") } }) });
    const cli = editor.open("cli.ts", CLASH);
    assert.deepEqual(await cli.findings(), []);
    editor.notify("workspace/didChangeConfiguration", {
      settings: { argwise: { "rules.no-duplicate-names": "warn" } },
    });
    await cli.becomes(['no-duplicate-names "p"']);
    assert.deepEqual(editor.all("workspace/configuration"), []);
  });

  it("are the defaults when the client's answer is an error", async () => {
    const editor = await startWith(() => assert.fail("no settings here"));
    assert.deepEqual(await severities(editor.open("cli.ts", CLASH)), [DiagnosticSeverity.Error]);
  });

  it("that are wrong are named once, and the defaults stand", async () => {
    const editor = await startWith(() => ({ rules: { "no-duplicate-names": "loud", "no-such-rule": "off" } }));
    for (const name of ["a.ts", "b.ts"]) {
      assert.deepEqual(await severities(editor.open(name, CLASH)), [DiagnosticSeverity.Error]);
    }
    assert.deepEqual(
      editor.all("window/showMessage").map(({ message }) => message),
      [
        'The setting argwise.rules.no-duplicate-names is "loud", but must be one of "error", "warn", "info", "hint", "off".',
        "There is no setting argwise.rules.no-such-rule.",
      ],
    );
  });

  it("can defer to ESLint, keeping what it cannot do: untitled files, and fixes in other files", async () => {
    const editor = await startWith(() => ({ deferToEslint: true }), { files: { "fr.json": CATALOG } });
    const [clash, translated] = [editor.open("clash.ts", CLASH), editor.open("translated.ts", TRANSLATED)];
    assert.deepEqual([await clash.findings(), await translated.findings()], [[], []]);
    assert.deepEqual(await clash.actions("pretty", ["quickfix"]), []);
    const actions = await translated.actions("{ «fr» }", ["quickfix"]);
    assert.deepEqual(
      new Set(actions.flatMap(({ edit }) => Object.keys(edit.changes))),
      new Set([editor.uri("fr.json")]),
    );
    assert.equal((await editor.open("untitled:1", CLASH, "typescript").findings()).length, 1);
  });
});
