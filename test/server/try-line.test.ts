import assert from "node:assert/strict";
import { startEditor, stopEditors } from "./support/editor.js";
import { load } from "./support/live.js";
import { GIT, RESIZE, source } from "./support/sources.js";

/** Clicks the last lens of a file, and gives it a line. */
async function attempt(cli, ...line) {
  const { command } = (await cli.ask("codeLens")).at(-1);
  return cli.editor.execute(command.command, ...command.arguments, ...line);
}

const rows = async (cli, line) =>
  (await attempt(cli, line)).rows.map(({ kind, label, detail }) => [kind, label, detail]);

describe("trying a command line", () => {
  afterEach(stopEditors);

  it("lists each field's value, and tells the given ones from the defaults", async () => {
    const cli = (await startEditor()).open("cli.ts", RESIZE);
    assert.deepEqual(await rows(cli, `-dw 0x10 'a b.png' c.png`), [
      ["given", "dryRun", "true"],
      ["given", "maxWidth", "16"],
      ["default", "format", '"png"'],
      ["default", "output", "undefined"],
      ["given", "files", '["a b.png", "c.png"]'],
    ]);
    assert.deepEqual(await attempt(cli, "resize -w 1 a"), await attempt(cli, "-w 1 a"));
    assert.deepEqual(await attempt(cli, "-w 1 a | wc -l"), await attempt(cli, "-w 1 a"));
  });

  it("gives the errors that the running program gives", async () => {
    const cli = (await startEditor()).open("cli.ts", RESIZE);
    const { parse, Resize } = await load({ "cli.ts": RESIZE }, "cli.ts");
    for (const line of ["--dry-rn -w 0 a", "-d --out x -w 1 a", "--format gif", "a -w"]) {
      const { errors } = parse(Resize, line.split(" "), { env: {} });
      const trial = await attempt(cli, line);
      assert.deepEqual(
        trial.rows.filter(({ kind }) => kind === "error").map(({ label }) => label),
        errors.map(({ message }) => message),
      );
      assert.match(trial.summary, new RegExp(`^${errors.length} error`));
    }
  });

  it("names a quote that is never closed", async () => {
    const [[kind, label]] = await rows((await startEditor()).open("cli.ts", RESIZE), `-w "1`);
    assert.equal(kind, "error");
    assert.match(label, /quote/);
  });

  it("shows what --version and --help would print", async () => {
    const cli = (await startEditor()).open("cli.ts", RESIZE);
    assert.match((await attempt(cli, "--version")).text, /1\.2\.0/);
    assert.match((await attempt(cli, "-w x --help")).text, /Usage: resize/);
  });

  it("goes into subcommands, from the parent or from the subcommand's own file", async () => {
    const editor = await startEditor({ files: GIT });
    const expected = [
      ["given", "verbose", "true"],
      ["given", "action", "add"],
      ["given", "action.force", "true"],
      ["given", "action.paths", '["a"]'],
    ];
    assert.deepEqual(await rows(editor.open("git.ts"), "add -fv a"), expected);
    const add = editor.open("commands/add.ts");
    assert.deepEqual(await rows(add, "-fv a"), expected);
    assert.deepEqual(await rows(add, "git -v add -f a"), expected);
    assert.equal((await attempt(add, "")).program, "git add");
  });

  it("marks the values that the author's code, the disk or the environment would decide", async () => {
    const cli = (await startEditor()).open(
      "cli.ts",
      source(`import { configFile, file } from "argwise";
export class Tool {
  color = option({ type: custom({ expected: "a colour", parse: (word) => word.length }) });
  port = option({ type: integer(), validate: (port) => port > 80, message: "too low" });
  input = option({ type: file({ mustExist: true }) });
  jobs = option({ default: () => "4" });
  token = option({ required: true, env: "PATH" });
  config = configFile();
}`),
    );
    const trial = await attempt(cli, "--color red --port 1 --input /no/such/file --config none.json");
    assert.deepEqual(
      trial.rows.map(({ kind }) => kind),
      Array(6).fill("unknown"),
    );
    assert.ok(trial.rows.every(({ detail }) => detail.includes("‹?›")));
    assert.match(trial.rows[4].detail, /PATH/);
  });

  it("does not claim the default of a field whose variable the line sets", async () => {
    const found = await rows((await startEditor()).open("cli.ts", RESIZE), "RESIZE_FORMAT=jpeg resize -w 1 a");
    assert.deepEqual(found[2], ["unknown", "format", "‹?› from RESIZE_FORMAT"]);
  });

  it("refuses no option that an unread base class may declare", async () => {
    const code = `import { Base } from "elsewhere";\nexport class Tool extends Base { all = flag(); }`;
    const found = await rows((await startEditor()).open("cli.ts", source(code)), "--all --other");
    assert.deepEqual(
      found.filter(([kind]) => kind === "error"),
      [],
    );
    assert.ok(found.some(([kind, label]) => kind === "unknown" && label.includes("--other")));
  });

  it("says what to do in an editor that asks for no line", async () => {
    const editor = await startEditor();
    assert.equal(await attempt(editor.open("cli.ts", RESIZE)), null);
    assert.match((await editor.take("window/showMessage")).message, /examples/);
  });
});
