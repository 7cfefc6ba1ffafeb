import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { oclif, write } from "../analyzer/program/mill.js";
import { checked, runCheck } from "./program.js";

const manifest = (name = "mill", more = {}) => ({ name, bin: { [name]: "cli.js" }, ...more });
const SIMPLE = write.commander('.option("--all")');

function described(files, ...args) {
  const { status, stdout, stderr } = checked({ "package.json": manifest(), ...files }).run("--describe", ...args);
  assert.equal(status, 0, stderr);
  const { programs } = JSON.parse(stdout);
  return { programs, names: programs.map(({ name }) => name), stderr };
}

describe("argwise-check --describe", () => {
  it("prints what its page shows", () => {
    const page = readFileSync(new URL("../../docs/describe.md", import.meta.url), "utf8");
    const [source, json] = ["js", "json"].map(
      (language) => new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "ms").exec(page)[1],
    );
    const { stdout } = checked({ "package.json": manifest(), "cli.js": source }).run("--describe");
    assert.deepEqual(JSON.parse(stdout), JSON.parse(json));
  });

  it("has each member of the format on its page", () => {
    const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
    const members = read("analyzer/src/model/description/format.ts").match(/(?<=^ {2})\w+(?=\??:)/gm);
    assert.ok(members.length > 40);
    assert.deepEqual(
      members.filter((name) => !read("docs/describe.md").includes(`\`${name}\``)),
      [],
    );
  });

  it("gives the same text in any folder, whatever the line ends are", () => {
    const source = write.commander('\n.command("grind <grain>")\n.option("--size <n>", "How fine", "2")');
    const [a, b] = [source, `\uFEFF${source.replaceAll("\n", "\r\n")}`].map(
      (text) => checked({ "package.json": manifest(), "cli.js": text }).run("--describe").stdout,
    );
    assert.match(a, /"file": "cli.js",\s+"line": 5,/);
    assert.equal(a, b);
  });

  it("tells a setting that is only known at run time from one that is absent", () => {
    const fields = "size = option({ default: () => process.title }); to = option({ env: ['TO', 'OUT'] });";
    const [size, to] = described({ "cli.js": write.argwise(fields) }).programs[0].options;
    assert.deepEqual(
      [size.default, size.unknown, to.unknown, to.env],
      [undefined, ["default"], undefined, ["TO", "OUT"]],
    );
  });

  it("gives a default command no name that nobody types", () => {
    const [{ commands }] = described({ "cli.js": write.yargs('.command("$0 <grain>", "")') }).programs;
    assert.deepEqual([commands[0].name, commands[0].default, commands[0].positionals[0].name], ["", true, "grain"]);
  });

  it("nests oclif's topics", () => {
    const files = oclif({ "corn/grind": "static flags = { all: Flags.boolean({ allowNo: true }) };" });
    const [{ separator, commands }] = described({
      ...files,
      "package.json": manifest("mill", files["package.json"]),
    }).programs;
    const [{ names, negations }] = commands[0].commands[0].options;
    assert.deepEqual([separator, commands[0].needsSubcommand, names, negations], [":", true, ["--all"], ["--no-all"]]);
  });

  it("describes a command that holds itself once", () => {
    const source = write.argwise(
      "do = subcommand({ a: A });",
      "class A { do = subcommand({ again: lazy(() => A) }); }",
    );
    const [again] = described({ "cli.js": source }).programs[0].commands[0].commands;
    assert.deepEqual([again.name, again.complete, again.commands], ["again", false, []]);
  });

  describe("finds", () => {
    const member = (folder, name) => ({ [`${folder}/package.json`]: manifest(name), [`${folder}/cli.js`]: SIMPLE });
    const workspace = {
      "package.json": { workspaces: ["packages/*"] },
      ...member("packages/b", "sift"),
      ...member("packages/a", "grind"),
      ...member("test/data", "fake"),
    };

    it("the members of a workspace, and not its test data", () => {
      assert.deepEqual(described(workspace).names, ["grind", "sift"]);
      assert.deepEqual(described(workspace, "packages/b").names, ["sift"]);
      assert.deepEqual(described(workspace, "!packages/b").names, ["grind"]);
      assert.deepEqual(described(workspace, "test/data/package.json").names, ["fake"]);
    });

    it("a nested package when the folder's own has no program", () => {
      assert.deepEqual(described({ "package.json": {}, ...member("cli", "grind") }).names, ["grind"]);
    });

    it("the package above the current folder", () => {
      const { path } = checked({ "package.json": manifest(), "cli.js": SIMPLE, "docs/a.txt": "" });
      assert.equal(JSON.parse(runCheck(path("docs"), ["--describe"]).stdout).programs[0].place.file, "../cli.js");
    });

    it("a script that is named, under its name in bin if it has one", () => {
      const files = { "cli.js": SIMPLE, "scripts/deploy.js": SIMPLE };
      assert.deepEqual(described(files, "scripts/deploy.js", "cli.js").names, ["deploy", "mill"]);
    });
  });

  it("says why it has no program", () => {
    assert.match(described({ "package.json": {}, "cli.js": SIMPLE }).stderr, /no package.json here has a "bin"/);
    assert.match(described({}).stderr, /^package.json:1:\d+ note .*cli.js does not exist/);
    assert.match(described({ "cli.js": "console.log(1);" }).stderr, /no call of a known argument parser/);
    assert.match(described({ "cli.js": "program.option(" }).stderr, /cli.js does not parse/);
    assert.match(
      described({ "cli.js": 'import "./dist/main.js";' }).stderr,
      /imports .\/dist\/main.js, which does not exist/,
    );
    assert.match(described({ "package.json": "{", "cli.js": SIMPLE }).stderr, /not valid JSON/);
  });

  it("refuses a path that does not exist, and options that check", () => {
    for (const args of [["nowhere"], ["--fix"], ["--since", "v1"]]) {
      const { status, stdout } = checked({ "cli.js": SIMPLE }).run("--describe", ...args);
      assert.deepEqual([status, stdout], [2, ""]);
    }
  });
});
