import assert from "node:assert/strict";
import fc from "fast-check";
import { startEditor, stopEditors } from "./support/editor.js";
import { source } from "./support/sources.js";

const PROGRAM = source(`const shared = { group: "Output", conflicts: ["quiet"] } as const;
class Db { host = option({ env: "HOST", default: \`local\${1}\` }); }
class Add { force = flag({ ...shared, short: true }); quiet = counter({ max: 3 }); paths = rest({ min: 1, max: 4 }); }
export class Git {
  static command = command({
    name: "git", // 🚀
    examples: ["git -v add --force 'a b'", { line: "git --tags=x=1 --db-host \\"é\\" add a" }],
    oneOf: [["verbose", "db.host"]],
    messages: defineMessages({ unknownOption: "Non : {option}", seeHelp: () => "" }),
    help: { width: 60 },
  });
  verbose = flag({ short: "v", global: true, default: true });
  tags = map({ type: integer({ min: 1 }), default: { a: 1 } });
  kinds = list({ type: choice("a b", "c"), arity: 2, default: ["c"] });
  db = include(Db, { prefix: "db" });
  action = subcommand({ add: Add }, { default: "add" });
}`);

const TYPED = ["", '"', "'", "`", "-", "=", "{", "[", ",", " ", "\n", "\\", "0", "x", "null", "...x", "🚀"];

describe("an edit anywhere in a program", () => {
  afterEach(stopEditors);

  it("fails no request, and each completion replaces text around the cursor, on its line", async function () {
    this.timeout(600_000);
    const editor = await startEditor();
    const cli = editor.open("cli.ts", PROGRAM);
    const place = fc.noBias(fc.integer({ min: PROGRAM.indexOf("\n"), max: PROGRAM.length }));
    const edits = fc.tuple(place, fc.constantFrom(0, 0, 1, 3, 8, Infinity), fc.constantFrom(...TYPED));
    let completions = 0;
    for (const [at, removed, typed] of fc.sample(edits, { seed: 5, numRuns: 250 })) {
      cli.change({ text: PROGRAM.slice(0, at) + typed + PROGRAM.slice(at + removed) });
      const position = cli.lines.positionAt(at + typed.length);
      const target = { textDocument: { uri: cli.uri }, position };
      const range = { start: position, end: position };
      const [items] = await Promise.all([
        cli.ask("completion", { position }),
        cli.ask("hover", { position }),
        cli.ask("definition", { position }),
        cli.ask("inlayHint", { range }),
        cli.ask("codeAction", { range, context: { diagnostics: [] } }),
        editor.execute("argwise.previewHelp", target),
        editor.execute("argwise.tryCommandLine", target, "-v --kinds c c add a"),
      ]).catch((error) => assert.fail(`${error.message}\n${cli.text}`));
      for (const { start, end } of items.map(({ textEdit }) => textEdit.range)) {
        assert.deepEqual([start.line, end.line], [position.line, position.line], cli.text);
        assert.ok(start.character <= position.character && position.character <= end.character, cli.text);
        completions++;
      }
    }
    assert.ok(completions > 100);
  });
});
