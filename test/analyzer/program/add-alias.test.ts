import assert from "node:assert/strict";
import { libraryOf } from "../../../analyzer/src/libraries/registry.js";
import { commandsUnder } from "../../../analyzer/src/model/command.js";
import { mill, oclif, write } from "./mill.js";

function find({ programs: [{ root }] }, name) {
  for (const command of commandsUnder(root)) {
    const fields = [...command.options, ...command.subcommands];
    const field = fields.find(({ names }) => names.some(({ spelling }) => spelling === name));
    if (field) return { field, command };
  }
  assert.fail(`${name} was not read`);
}

function withAlias(files, name, alias) {
  const before = mill(files);
  const { field, command } = find(before, name);
  const change = libraryOf(command).addAlias(field, alias, command);
  return change && mill(before.edited(change));
}

const OPTIONS = {
  argwise: [write.argwise("size = flag();"), write.argwise('size = option({ short: "z", aliases: ["sz"] });')],
  commander: [write.commander('.option("--size <n>")')],
  yargs: [write.yargs('.option("size")'), write.yargs('.options({ size: { alias: "z" } })')],
  clipanion: [write.clipanion('size = Option.String("--size");')],
  oclif: [oclif({ grind: "static flags = { size: Flags.string() };" })],
  cac: [write.cac('.option("-z, --size <n>", "")')],
  sade: [write.sade('.option("--size", "")')],
  citty: [write.citty('args: { size: { type: "string" } }')],
  meow: [write.meow('size: { type: "string" }')],
  arg: [write.arg('"--size": String')],
  minimist: [write.minimist('string: ["size"]'), write.minimist('string: "size", alias: { z: "size" }')],
  mri: [write.minimist('string: ["size"]', "mri")],
  "yargs-parser": [write.minimist('string: ["size"]', "yargs-parser")],
};
const SHORT_ONLY = {
  parseArgs: write.parseArgs('size: { type: "string" }'),
  cleye: write.cleye("flags: { size: { type: String } }"),
};
const COMMANDS = {
  argwise: [
    write.argwise("action = subcommand({ grind: Grind });", "class Grind {}"),
    write.argwise("action = subcommand({ grind: G });", 'class G { static command = command({ summary: "G" }); }'),
  ],
  commander: [
    write.commander('.command("grind <x>").action(() => {})'),
    write.commander('.addCommand(new Command("grind"))'),
  ],
  yargs: [
    write.yargs('.command("grind <x>", "", {}, () => {})'),
    write.yargs('.command({ command: ["grind", "g"], handler() {} })'),
  ],
  clipanion: [write.clipanion('static paths = [["corn", "grind"]];')],
  oclif: [oclif({ "corn/grind": "" }), oclif({ grind: 'static aliases = ["g"];' })],
  cac: [write.cac('.command("grind <x>")')],
  sade: [write.sade('.command("grind <x>")')],
  citty: [write.citty("subCommands: { grind }")],
  cleye: [write.cleye('commands: [command({ name: "grind" })]')],
};

describe("adding an alias", () => {
  for (const [library, programs] of Object.entries(OPTIONS)) {
    it(`gives an option of ${library} a long or a short name`, () => {
      for (const files of programs) {
        for (const alias of ["--mesh", "-m"]) {
          const after = withAlias(files, "--size", alias);
          assert.equal(find(after, alias).field, find(after, "--size").field);
        }
      }
    });
  }

  for (const [library, files] of Object.entries(SHORT_ONLY)) {
    it(`gives an option of ${library} only a short name`, () => {
      const after = withAlias(files, "--size", "-m");
      assert.equal(find(after, "-m").field.key, "size");
      assert.equal(withAlias(files, "--size", "--mesh"), undefined);
    });
  }

  for (const [library, programs] of Object.entries(COMMANDS)) {
    it(`gives a subcommand of ${library} another name`, () => {
      for (const files of programs) {
        const after = withAlias(files, "grind", "crush");
        const [alias, main] = [find(after, "crush"), find(after, "grind")];
        assert.equal(alias.command, main.command);
        assert.equal(alias.field.command, main.field.command);
      }
    });
  }

  it("keeps commander's key, and adds no third name", () => {
    assert.equal(find(withAlias(OPTIONS.commander[0], "--size", "--mesh"), "--mesh").field.key, "size");
    assert.equal(withAlias(write.commander('.option("-z, --size")'), "--size", "--mesh"), undefined);
  });

  it("leaves a helper's call alone", () => {
    const files = write.argwise("size = amount();", 'const amount = () => option({ help: "How much" });');
    assert.equal(withAlias(files, "--size", "--mesh"), undefined);
  });
});
