import assert from "node:assert/strict";
import { packageWith, programsIn } from "./support.js";

const RUN = { "bin/run.js": `import { execute } from "@oclif/core"; await execute({ dir: import.meta.url });` };
const command = (body = "", head = "export default class") =>
  `import { Args, Command, Flags } from "@oclif/core"; ${head} extends Command { ${body} async run() {} }`;
const manifest = (oclif, version = "^4") => ({
  bin: { mill: "bin/run.js" },
  dependencies: { "@oclif/core": version },
  oclif,
});

describe("an oclif program", () => {
  const files = {
    ...RUN,
    "src/commands/grind.ts": command(
      `static aliases = ["crush", "sack:fill"]; static args = { grain: Args.string() };`,
    ),
    "src/commands/grind.test.ts": command(),
    "src/commands/sack/index.ts": command(`static flags = { all: Flags.boolean({ allowNo: true }) };`),
    "src/commands/sack/seal/wax.ts": command(
      `static flags = { red: Flags.string({ char: "r" }) };`,
      "export class Wax",
    ),
    "src/commands/sack/helper.ts": "export const size = 1;",
  };

  it("has a command for each file, and a topic for each folder", () => {
    assert.deepEqual(programsIn(manifest({ commands: "./dist/commands" }), files), [
      "mill",
      "mill grind|crush <grain>",
      "mill sack --all|--no-all",
      "mill sack seal",
      "mill sack seal wax --red|-r",
      "mill sack fill <grain>",
    ]);
  });

  it("knows its separator, and what its topics are for", () => {
    const rootOf = (more) =>
      packageWith(manifest({ commands: "dist/commands", ...more }), files).read().programs[0].root;
    const root = rootOf({ topics: { sack: { subtopics: { seal: { description: "Close a sack" } } } } });
    const [seal] = root.subcommands[1].command.subcommands;
    assert.deepEqual([root.separator, seal.help, seal.command.needsSubcommand], [":", "Close a sack", true]);
    assert.equal(rootOf({ topicSeparator: " " }).separator, undefined);
  });

  it("may have more commands when it has plugins, but not more flags", () => {
    const outline = programsIn(manifest({ commands: "dist/commands", plugins: ["@oclif/plugin-help"] }), files);
    assert.deepEqual(outline.slice(0, 2), ["mill?", "mill grind|crush <grain>"]);
  });

  it("is named by its settings when it is itself a plugin", () => {
    const plugin = { ...manifest({ commands: "dist/commands", bin: "farm" }), bin: undefined };
    assert.equal(programsIn(plugin, files)[0], "farm?");
  });

  it("reads the explicit strategy", () => {
    const commands = { strategy: "explicit", target: "./dist/index.js", identifier: "ALL" };
    const index = `import Grind from "./commands/grind.js"; export const ALL = { "stone:turn": Grind };`;
    const outline = programsIn(manifest({ commands }), { ...files, "src/index.ts": index });
    assert.deepEqual(outline.slice(0, 3), ["mill", "mill stone", "mill stone turn <grain>"]);
  });

  it("reads the single strategy", () => {
    const commands = { strategy: "single", target: "./dist/commands/sack/index.js" };
    assert.deepEqual(programsIn(manifest({ commands }), files), ["mill --all|--no-all"]);
  });

  it("reads its settings from a file of their own", () => {
    const config = { "oclif.config.js": `export default { commands: "./dist/commands" };` };
    assert.equal(programsIn(manifest(undefined), { ...files, ...config })[1], "mill grind|crush <grain>");
  });

  for (const [version, table] of [
    ["^1", "globalFlags"],
    ["^2", "baseFlags"],
  ]) {
    it(`adds up the flags of base classes in version ${version}`, () => {
      const grind = `${command(`static ${table} = { a1: Flags.boolean() }; static flags = { b1: Flags.boolean() };`, "class Base")}
        export default class extends Base { static flags = { c1: Flags.boolean() }; }`;
      const outline = programsIn(manifest({ commands: "dist/commands" }, version), {
        ...RUN,
        "src/commands/grind.ts": grind,
      });
      assert.deepEqual(outline, ["mill", "mill grind --a1 --b1 --c1"]);
    });
  }

  it("says so when its commands are missing", () => {
    const { notes } = packageWith(manifest({ commands: "./dist/commands" }), RUN).read();
    assert.match(notes[0].message, /^The commands were not read: \.\/dist\/commands was not found/);
  });
});
