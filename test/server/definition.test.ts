import assert from "node:assert/strict";
import { startEditor, stopEditors } from "./support/editor.js";
import { BASE, GIT, RESIZE, source } from "./support/sources.js";

const at = (buffer, piece) => [{ uri: buffer.uri, range: buffer.rangeOf(piece) }];

describe("go to definition", () => {
  afterEach(stopEditors);

  it("leads from a name in conflicts, requires or a group to the field, also in another file", async () => {
    const editor = await startEditor({ files: { "base.ts": BASE } });
    const cli = editor.open(
      "cli.ts",
      source(`import { Base } from "./base.js";
class Db { host = option(); }
export class Tool extends Base {
  static command = command({ oneOf: [["all", "db.host"]] });
  all = flag({ requires: ["target"], conflicts: ["nothing"] });
  db = include(Db);
}`),
    );
    assert.deepEqual(await cli.askAt("definition", '"«all»"'), at(cli, "«all» ="));
    assert.deepEqual(await cli.askAt("definition", "db.host"), at(cli, "«host» ="));
    assert.deepEqual(await cli.askAt("definition", "target"), at(editor.open("base.ts"), "target"));
    assert.equal(await cli.askAt("definition", "nothing"), null);
  });

  it("leads from each word of an example to the field that takes it", async () => {
    const cli = (await startEditor()).open("cli.ts", RESIZE);
    for (const [word, field] of Object.entries({
      "-w": "maxWidth",
      800: "maxWidth",
      "--format": "format",
      "a.png": "files",
    })) {
      assert.deepEqual(await cli.askAt("definition", word), at(cli, `«${field}» =`), word);
    }
  });

  it("tells apart the letters of a bundle, and passes over the other programs of a pipeline", async () => {
    const cli = (await startEditor()).open("cli.ts", RESIZE.replace("resize -w 800", "ls -d | resize -dw 800"));
    assert.deepEqual(await cli.askAt("definition", "-«d»w"), at(cli, "dryRun"));
    assert.deepEqual(await cli.askAt("definition", "-d«w»"), at(cli, "maxWidth"));
    assert.equal(await cli.askAt("definition", "ls «-d»"), null);
  });

  it("leads from a subcommand's name to its class, and from its options to its fields", async () => {
    const editor = await startEditor({ files: GIT });
    const [git, add] = [editor.open("git.ts"), editor.open("commands/add.ts")];
    assert.deepEqual(await git.askAt("definition", "-v «add»"), at(add, "Add"));
    assert.deepEqual(await git.askAt("definition", "--force"), at(add, "force"));
    git.replace("{ add: Add }", '{ add: Add }, { default: "add" }');
    assert.deepEqual(await git.askAt("definition", '"«add»"'), at(add, "Add"));
  });

  it("underlines just the word, for a client that takes links", async () => {
    const capabilities = { textDocument: { definition: { linkSupport: true } } };
    const cli = (await startEditor({ capabilities })).open("cli.ts", RESIZE);
    const [link] = await cli.askAt("definition", "--for«m»at");
    assert.deepEqual(
      [link.originSelectionRange, link.targetRange],
      [cli.rangeOf("--format"), cli.rangeOf("«format» =")],
    );
  });
});
