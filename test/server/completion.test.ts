import assert from "node:assert/strict";
import { startEditor, stopEditors } from "./support/editor.js";
import { CATALOG, GIT, source, TRANSLATED } from "./support/sources.js";

const complete = async (cli) => (await cli.askAt("completion")) ?? [];
const labels = async (cli) => (await complete(cli)).map(({ label }) => label);

async function accept(cli, wanted) {
  const item = (await complete(cli)).find(({ label }) => label === wanted);
  assert.ok(item, `${wanted} is not offered`);
  cli.apply([item.textEdit]);
  return cli.text;
}

describe("completion", () => {
  let editor;
  let files = 0;
  const open = (code) => editor.open(`cli${++files}.ts`, source(code));
  const inClass = (members) => open(`export class Tool {\n${members}\n}`);
  before(async () => (editor = await startEditor()));
  after(stopEditors);

  describe("of short names", () => {
    it("offers the free letters, the field's own first", async () => {
      const offered = await labels(inClass(`port = option({ short: "p" });\nprettyLog = flag({ short: "‸" });`));
      assert.deepEqual(offered.slice(0, 2), ["l", "P"]);
      assert.deepEqual(
        ["p", "h", "z"].filter((letter) => offered.includes(letter)),
        ["z"],
      );
    });

    it("leaves out those of a parent's global options, and for a global one those of the subcommands", async () => {
      const program = (add, parent) => `class Add { force = flag({ short: "${add}" }); }
class Git { verbose = flag({ short: "${parent}", global: true }); action = subcommand({ add: Add }); }`;
      const [below, above] = [await labels(open(program("‸", "v"))), await labels(open(program("f", "‸")))];
      assert.deepEqual([below.includes("v"), below[0], above.includes("f"), above[0]], [false, "f", false, "v"]);
    });

    for (const [title, typed, completed] of [
      ["an empty string", `all = flag({ short: '‸' });`, `all = flag({ short: 'a' });`],
      ["the place of another", `all = flag({ short: "x‸" });`, `all = flag({ short: "a" });`],
      ["a string that is not closed", `all = flag({ short: "‸`, `all = flag({ short: "a`],
      ["no string yet", `all = flag({ short: ‸ });`, `all = flag({ short: "a" });`],
      ["a call that is not closed", `all = flag({ short: ‸\nnext = flag();`, `all = flag({ short: "a"\nnext = flag();`],
      ["a file with another broken line", `x = (;\nall = flag({ short: "‸" });`, `x = (;\nall = flag({ short: "a" });`],
    ]) {
      it(`fits in ${title}`, async () => {
        assert.equal(await accept(inClass(typed), "a"), source(`export class Tool {\n${completed}\n}`));
      });
    }
  });

  describe("of field names", () => {
    const FIELDS = `json = flag();\ncsv = flag();\nfile = positional();`;

    it("offers the other fields in conflicts and requires, but not those already listed", async () => {
      assert.deepEqual(await labels(inClass(`${FIELDS}\nxml = flag({ conflicts: ["json", "‸"] });`)), ["csv", "file"]);
      assert.deepEqual(await labels(inClass(`xml = flag({ requires: [‸] });\n${FIELDS}`)), ["json", "csv", "file"]);
    });

    it("adds the comma before a later name, and is not put off by a comment", async () => {
      const cli = inClass(`${FIELDS}\nxml = flag({ conflicts: [ // it's\n‸ "json"] });`);
      assert.match(await accept(cli, "csv"), /\n"csv", "json"\]/);
      assert.deepEqual(await labels(inClass(`${FIELDS}\nxml = flag({ conflicts: ["json"‸] });`)), []);
    });

    it("offers them in oneOf and anyOf, with inherited and included ones", async () => {
      for (const group of ["oneOf", "anyOf"]) {
        const cli = open(`class Db { host = option(); }\nclass Base { url = option(); }
class Tool extends Base { static command = command({ ${group}: [["‸"]] }); db = include(Db); }`);
        assert.deepEqual(await labels(cli), ["url", "db.host"]);
      }
    });

    it("follows settings that stand in a constant", async () => {
      const cli = open(
        `const shared = { conflicts: ["‸"] };\nclass Tool { json = flag(); xml = flag({ ...shared }); }`,
      );
      assert.deepEqual(await labels(cli), ["json"]);
    });

    it("offers the headings in use for group, and the subcommands for default", async () => {
      assert.deepEqual(await labels(inClass(`a = flag({ group: "Output" });\nb = flag({ group: "‸" });`)), ["Output"]);
      const cli = open(
        `class A { a = flag(); }\nclass Tool { run = subcommand({ up: A, down: A }, { default: "‸" }); }`,
      );
      assert.deepEqual(await labels(cli), ["up", "down"]);
    });

    it("writes a name so that its string stays whole", async () => {
      assert.match(
        await accept(inClass(`a = flag({ group: "Bob's" });\nb = flag({ group: '‸' });`), "Bob's"),
        /'Bob\\'s'/,
      );
    });
  });

  describe("in a catalog", () => {
    const translated = (entries) =>
      inClass(`static command = command({ messages: { ${entries} } });\nfile = positional();`);

    it("offers the missing keys that the class can reach, with their English text", async () => {
      const cli = translated(`unknownOption: "?", ‸`);
      const offered = await labels(cli);
      const keys = ["missingPositional", "unknownOption", "missingOption"];
      assert.deepEqual(
        keys.filter((key) => offered.includes(key)),
        ["missingPositional"],
      );
      assert.match(await accept(cli, "missingPositional"), /"\?", missingPositional: "Missing argument {name}\."/);
    });

    it("completes a half-typed key, and adds the comma that the next entry needs", async () => {
      const cli = translated(`\n  missingP‸\n  unknownOption: "?",\n`);
      assert.match(await accept(cli, "missingPositional"), /\n {2}missingPositional: "[^"]+",\n {2}unknownOption/);
    });

    it("renames a key that has a value, and keeps the value", async () => {
      assert.match(
        await accept(translated(`missing‸: "Manque"`), "missingPositional"),
        /{ missingPositional: "Manque" }/,
      );
    });

    it("offers every key in a catalog that no class uses yet", async () => {
      const { defaultMessages } = await import("argwise");
      assert.deepEqual(await labels(open(`export default defineMessages({ ‸ });`)), Object.keys(defaultMessages));
    });

    it("offers a message's own placeholders", async () => {
      assert.deepEqual(await labels(translated(`invalidValue: "{value} ‸"`)), ["{option}", "{reason}", "{value}"]);
      for (const typed of ["{‸", "{op‸}", "‸"]) {
        assert.match(await accept(translated(`unknownOption: "Non : ${typed}."`), "{option}"), /"Non : {option}\."/);
      }
    });

    it("works in a JSON file that a class in another file uses", async () => {
      const other = await startEditor({ files: { "cli.ts": TRANSLATED, "fr.json": CATALOG } });
      const catalog = other.open("fr.json", `{\n  "unknownOption": "?",\n  "‸"\n}`);
      assert.ok(!(await labels(catalog)).includes("missingOption"));
      assert.equal(
        JSON.parse(await accept(catalog, "missingPositional")).missingPositional,
        "Missing argument {name}.",
      );
      assert.deepEqual(await labels(other.open("data.json", `{ "‸" }`)), []);
    });
  });

  describe("in examples", () => {
    const example = (line) =>
      inClass(`static command = command({ name: "tool", examples: [${line}] });
format = option({ short: "f", type: choice("png", "jpeg") });
dryRun = flag();
secret = flag({ hidden: true });`);

    it("offers the options, but not hidden ones nor those already given", async () => {
      assert.deepEqual(await labels(example(`"tool --‸"`)), ["--format", "--dry-run", "--help"]);
      assert.deepEqual(await labels(example(`{ line: "tool -f png ‸" }`)), ["--dry-run", "--help"]);
      assert.deepEqual(await labels(example(`"tool -- --‸"`)), []);
    });

    it("replaces the whole word, after escapes and emoji", async () => {
      assert.match(await accept(example(String.raw`"tool \"🚀 a\" --d‸r x"`), "--dry-run"), /a\\" --dry-run x"/);
    });

    it("offers an option's choices, and the program's name at the start", async () => {
      assert.deepEqual(await labels(example(`"tool -f ‸"`)), ["png", "jpeg"]);
      assert.match(await accept(example(`"tool --format=j‸"`), "jpeg"), /--format=jpeg"/);
      assert.deepEqual(await labels(example(`"‸"`)), ["tool"]);
    });

    it("quotes a choice for the shell, and spells options in the class's syntax", async () => {
      const windows = (line) =>
        inClass(`static command = command({ name: "t", syntax: "windows", examples: ["${line}"] });
été = option({ type: choice("a b") });`);
      assert.match(await accept(windows("t /‸"), "/été"), /"t \/été"/);
      assert.match(await accept(windows("t /été:‸"), "a b"), /"t \/été:'a b'"/);
    });

    it("offers subcommands, and then their options", async () => {
      const other = await startEditor({ files: GIT });
      const withLine = (line) => other.open("git.ts", GIT["git.ts"].replace("-v add --force a.txt", line));
      assert.ok((await labels(withLine("‸"))).includes("add"));
      assert.deepEqual(await labels(withLine("add --‸")), ["--force", "--verbose", "--help"]);
    });
  });

  it("offers nothing in other strings, objects, comments or classes", async () => {
    for (const members of [
      `all = flag({ help: "‸" });`,
      `all = flag({ ‸ });`,
      `all = flag(); other = { short: "‸" };`,
      `all = flag(); // short: "‸`,
    ]) {
      assert.deepEqual(await labels(inClass(members)), [], members);
    }
  });

  it("selects the English text of a new entry, for a client that takes snippets", async () => {
    const capabilities = { textDocument: { completion: { completionItem: { snippetSupport: true } } } };
    const cli = (await startEditor({ capabilities })).open("fr.ts", source(`export default defineMessages({ ‸ });`));
    const [{ textEdit, insertTextFormat }] = await complete(cli);
    assert.deepEqual([textEdit.newText, insertTextFormat], ['unknownOption: "${1:Unknown option {option\\}.}"', 2]);
  });
});
