import assert from "node:assert/strict";
import { startEditor, stopEditors } from "./support/editor.js";
import { writeFiles } from "./support/project.js";
import { CATALOG, CLASH, source, TRANSLATED } from "./support/sources.js";

const AT = 'flag({ short: «"p"»';
const DASHED = source(`export class Tool {
  force = flag({ long: "--force" }); // 🚀
  port = option({ short: "p" });
  pretty = flag({ short: "p" });
  quiet = flag({ long: "--quiet", short: "-q" });
}`);

describe("quick fixes", () => {
  afterEach(stopEditors);

  it("start with one preferred fix, end with disabling the line, and each removes the finding", async () => {
    const cli = (await startEditor()).open("cli.ts", CLASH);
    const diagnostics = await cli.diagnostics();
    const actions = await cli.actions(AT, ["quickfix"]);
    assert.ok(actions.length >= 3);
    assert.deepEqual(
      actions.filter(({ isPreferred }) => isPreferred),
      [actions[0]],
    );
    assert.match(JSON.stringify(actions.at(-1).edit), /argwise-disable-next-line no-duplicate-names/);
    for (const action of actions) {
      assert.deepEqual([action.kind, action.diagnostics], ["quickfix", diagnostics]);
      cli.change({ text: CLASH });
      cli.apply(action.edit.changes[cli.uri]);
      assert.deepEqual(await cli.findings(), [], action.title);
    }
  });

  it("disable a line with the comment of the linter that has the plugin", async () => {
    const files = { "eslint.config.js": 'import argwise from "eslint-plugin-argwise";' };
    const actions = await (await startEditor({ files })).open("cli.ts", CLASH).actions(AT, ["quickfix"]);
    assert.match(JSON.stringify(actions.at(-1).edit), /eslint-disable-next-line argwise\/no-duplicate-names/);
  });

  it("are offered anywhere on the finding's line, and on no other", async () => {
    const cli = (await startEditor()).open("cli.ts", CLASH);
    assert.deepEqual(await cli.actions("«»pretty", ["quickfix"]), await cli.actions(AT, ["quickfix"]));
    assert.deepEqual(await cli.actions("«»port =", ["quickfix"]), []);
    assert.deepEqual(await cli.actions(AT, ["refactor"]), []);
  });

  it("ignore the places in the diagnostics that the client echoes", async () => {
    const cli = (await startEditor()).open("cli.ts", CLASH);
    const diagnostics = [{ ...(await cli.diagnostics())[0], range: cli.rangeOf("Tool") }];
    assert.deepEqual(
      await cli.ask("codeAction", { range: cli.rangeOf(AT), context: { diagnostics } }),
      await cli.actions(AT),
    );
  });

  it("are computed for the newest text, though its findings were not yet sent", async () => {
    const cli = (await startEditor()).open("cli.ts", CLASH);
    cli.replace("«»export class", "// one\n// two\n");
    const [fix] = await cli.actions(AT);
    cli.apply(fix.edit.changes[cli.uri]);
    assert.deepEqual(await cli.findings(), []);
  });

  it("edit a catalog in another file, as it is on disk at that moment", async () => {
    const editor = await startEditor({ files: { "fr.json": "{}" } });
    const cli = editor.open("cli.ts", TRANSLATED);
    assert.deepEqual(await cli.findings(), ["no-missing-messages fr"]);
    writeFiles(editor.folder, { "fr.json": CATALOG });
    const [fix] = await cli.actions("{ «fr» }");
    const catalog = editor.open("fr.json");
    catalog.apply(fix.edit.changes[catalog.uri]);
    assert.equal(JSON.parse(catalog.text).unknownOption, "Option inconnue : {option}");
    await cli.becomes([]);
  });

  it("carry the versions that they fit, for a client that checks them", async () => {
    const capabilities = { workspace: { workspaceEdit: { documentChanges: true } } };
    const editor = await startEditor({ capabilities, files: { "fr.json": CATALOG } });
    const cli = editor.open("cli.ts", TRANSLATED);
    cli.replace("Tool", "Other");
    const actions = await cli.actions("{ «fr» }", ["quickfix"]);
    assert.deepEqual(actions[0].edit.documentChanges[0].textDocument, { uri: editor.uri("fr.json"), version: null });
    assert.deepEqual(actions.at(-1).edit.documentChanges[0].textDocument, { uri: cli.uri, version: 2 });
  });
});

describe("source.fixAll.argwise", () => {
  afterEach(stopEditors);

  for (const only of ["source.fixAll", "source.fixAll.argwise"]) {
    it(`applies the automatic fixes and no suggestion, when asked for ${only}`, async () => {
      const cli = (await startEditor()).open("cli.ts", `\uFEFF${DASHED}`);
      const [action, ...others] = await cli.actions("«»export class", [only]);
      assert.deepEqual([action.kind, others], ["source.fixAll.argwise", []]);
      cli.apply(action.edit.changes[cli.uri]);
      assert.equal(cli.text, `\uFEFF${DASHED.replace(/"--?/g, '"')}`);
    });
  }

  it("is listed beside a quick fix, but not where there is none", async () => {
    const cli = (await startEditor()).open("cli.ts", DASHED);
    const kinds = async (piece) => (await cli.actions(piece)).map(({ kind }) => kind);
    assert.ok((await kinds('"--force"')).includes("source.fixAll.argwise"));
    assert.deepEqual(await kinds("«»port ="), []);
  });

  it("is not offered with nothing to fix, nor for a rule that is off", async () => {
    const editor = await startEditor({
      initialize: () => ({ initializationOptions: { rules: { "valid-names": "off" } } }),
    });
    assert.deepEqual(await editor.open("cli.ts", DASHED).actions("Tool", ["source.fixAll"]), []);
  });
});
