import { Config, run as runOclif } from "@oclif/core";
import fc from "fast-check";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { readPackage } from "@argwise/analyzer";
import { createLoader } from "@argwise/disk";
import { agreesWithLibrary, linesOf } from "./support.js";

/** Flags of which a command has at most one for each row. */
const FLAGS = [
  ['all: Flags.boolean({ char: "a" })', 'all: Flags.boolean({ char: "a", allowNo: true, aliases: ["every"] })'],
  [
    'outDir: Flags.string({ char: "o" })',
    'outDir: Flags.string({ char: "o", required: true })',
    'outDir: Flags.string({ char: "o", multiple: true })',
    'outDir: Flags.integer({ char: "o" })',
    'outDir: Flags.string({ aliases: ["out-dir"], charAliases: ["o"], multiple: true, multipleNonGreedy: true })',
    'outDir: Flags.string({ char: "o", required: true, default: async () => "x" })',
  ],
  ['mode: Flags.string({ options: ["x", "y"] })', 'mode: Flags.boolean({ exclusive: ["all"] })'],
];
const ARGS = [
  "",
  "a: Args.string({ ignoreStdin: true })",
  'a: Args.string({ ignoreStdin: true, required: true, options: ["x", "list"] })',
];
const PARSES = "async run() { await this.parse(Own); }";
const BODIES = [
  ...Array(9).fill(PARSES),
  'async run() { await this.parse(Own, this.argv.filter((word) => word !== "--out-dir")); }',
  `${PARSES} async parse(own) { return Own.strict ? super.parse(own) : super.parse(own).catch(() => ({})); }`,
];
const WORDS =
  `x z 1 list -a --all --no-all --every --all=x -o --outDir --out-dir --outDir=1 -o1 -ao -az --mode --mode=z -- -1
  --help --version`.split(/\s+/);

const command = fc
  .tuple(
    fc.tuple(...FLAGS.map((row) => fc.constantFrom("", ...row))),
    fc.constantFrom(...ARGS),
    fc.constantFrom(true, true, false),
    fc.constantFrom(...BODIES),
  )
  .map(
    ([flags, args, strict, body]) => `const { Args, Command, Flags } = require("@oclif/core");
    module.exports = class Own extends Command {
      static strict = ${strict};
      static flags = { ${flags.filter(Boolean).join(", ")} };
      static args = { ${args} };
      ${body}
    };`,
  );
const programs = fc.record({
  separator: fc.constantFrom(":", " "),
  commands: fc.record(
    { build: command, "build/list": command, "shelf/list": command },
    { requiredKeys: ["build/list"] },
  ),
});

describe("oclif's command lines", () => {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "oclif-lines-")));
  before(() =>
    symlinkSync(join(import.meta.dirname, "../../../node_modules"), join(scratch, "node_modules"), "junction"),
  );
  after(() => rmSync(scratch, { recursive: true }));

  it("are judged as oclif parses them", () =>
    agreesWithLibrary({
      programs,
      lines: linesOf(
        ["build", "build list", "build:list", "shelf", "shelf list", "shelf:list", "shelf:lst", ""],
        WORDS,
        3,
      ),
      caught: 0.75,
      async prepare({ separator, commands }) {
        const folder = mkdtempSync(join(scratch, "tool-"));
        const oclif = { bin: "tool", commands: "./commands", topicSeparator: separator, helpClass: "./help.js" };
        const files = {
          "package.json": JSON.stringify({ name: "tool", version: "1.0.0", bin: { tool: "run.js" }, oclif }),
          "run.js": 'require("@oclif/core").execute({ dir: __dirname });',
          "help.js": 'module.exports = class extends require("@oclif/core").Help { log() {} };',
          ...Object.fromEntries(Object.entries(commands).map(([id, text]) => [`commands/${id}.js`, text])),
        };
        for (const [name, text] of Object.entries(files)) {
          mkdirSync(dirname(join(folder, name)), { recursive: true });
          writeFileSync(join(folder, name), text);
        }
        // Showing help changes the ids in a config, so each line gets its own.
        const load = () => Config.load({ root: folder, userPlugins: false });
        // The version is printed, and needs no proof.
        const run = async (words) =>
          words[0] === "--version"
            ? {}
            : runOclif(words, await load()).then(
                () => ({}),
                ({ message }) => ({ error: message }),
              );
        return { root: readPackage(folder, [], createLoader()).programs[0].root, run };
      },
    }).finally(() => (process.exitCode = undefined)));
});
