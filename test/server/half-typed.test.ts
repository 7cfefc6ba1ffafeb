import assert from "node:assert/strict";
import { startEditor, stopEditors } from "./support/editor.js";
import { BASE, CATALOG, CLASH, source, SUBCLASS, TRANSLATED } from "./support/sources.js";

const HALF = "  half = option({ short: \n";

describe("half-typed code", () => {
  afterEach(stopEditors);

  async function openClash() {
    const cli = (await startEditor()).open("cli.ts", CLASH);
    await cli.diagnostics();
    return cli;
  }

  async function assertMoved(cli) {
    const [{ range, relatedInformation }] = await cli.diagnostics();
    assert.deepEqual(range, cli.rangeOf('flag({ short: «"p"»'));
    assert.deepEqual(relatedInformation[0].location.range, cli.rangeOf('port = option({ short: «"p"»'));
  }

  it("keeps the last findings, moved with each keystroke", async () => {
    const cli = await openClash();
    for (const key of HALF) {
      cli.replace("«»  port = ", key);
      await assertMoved(cli);
    }
  });

  it("keeps them when the client sends the whole text, changed above and below", async () => {
    const cli = await openClash();
    cli.change({ text: `// 🚀\n\n${CLASH.replace(/}\n$/, HALF)}` });
    await assertMoved(cli);
  });

  it("keeps those of the opened text when the first edit comes at once", async () => {
    const cli = (await startEditor()).open("cli.ts", CLASH);
    cli.replace("«»  port = ", HALF);
    await assertMoved(cli);
  });

  it("drops a finding whose text is deleted", async () => {
    const cli = await openClash();
    cli.replace('pretty = flag({ «short: "p" });»', "");
    assert.deepEqual(await cli.findings(), []);
  });

  it("has no findings when it has never parsed", async () => {
    const cli = (await startEditor()).open("cli.ts", CLASH + HALF);
    assert.deepEqual(await cli.findings(), []);
    cli.replace(HALF, "");
    assert.deepEqual(await cli.findings(), ['no-duplicate-names "p"']);
  });

  it("gets no fix until it parses again", async () => {
    const cli = await openClash();
    cli.replace("«»  port = ", HALF);
    assert.deepEqual(await cli.actions('flag({ short: «"p"»'), []);
    cli.replace(HALF, "\n");
    const [fix] = await cli.actions('flag({ short: «"p"»');
    cli.apply(fix.edit.changes[cli.uri]);
    assert.deepEqual(await cli.findings(), []);
  });

  it("keeps, in a base class, the findings of its subclasses, and moves their related place", async () => {
    const editor = await startEditor({ files: { "base.ts": BASE } });
    const [base, cli] = [editor.open("base.ts"), editor.open("cli.ts", SUBCLASS)];
    await cli.diagnostics();
    base.replace("«»  target = ", HALF);
    await editor.until(() => {
      const [{ relatedInformation }] = editor.published.get(cli.uri).diagnostics;
      assert.deepEqual(relatedInformation[0].location, { uri: base.uri, range: base.rangeOf('"t"') });
      return true;
    });
  });

  it("gets, in a catalog, no edit from another file's fix", async () => {
    const editor = await startEditor({ files: { "fr.json": CATALOG } });
    const [catalog, cli] = [editor.open("fr.json"), editor.open("cli.ts", TRANSLATED)];
    const edited = async () => (await cli.actions("{ «fr» }")).flatMap(({ edit }) => Object.keys(edit.changes));
    assert.ok((await edited()).includes(catalog.uri));
    catalog.replace('«»  "unknownOption"', '  "missing\n');
    assert.ok(!(await edited()).includes(catalog.uri));
    assert.deepEqual(await cli.findings(), ["no-missing-messages fr"]);
  });
});

describe("a name that is being typed", () => {
  afterEach(stopEditors);

  it("gets no finding on the way, and one when the typing stops short", async () => {
    const editor = await startEditor();
    const cli = editor.open(
      "cli.ts",
      source(`export class Tool { dryRun = flag(); force = flag({ conflicts: [] }); }`),
    );
    assert.deepEqual(await cli.findings(), []);
    cli.replace("[«»]", '""');
    for (const key of "dry") cli.replace('«»"]', key);
    assert.deepEqual(await cli.findings(), []);
    await cli.becomes(['valid-references "dry"']);
    for (const key of "Run") cli.replace('«»"]', key);
    assert.deepEqual(await cli.findings(), []);
  });
});
