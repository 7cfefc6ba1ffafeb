import fc from "fast-check";

/** Some of the declarations, at most one from each row. */
function some(rows, separator) {
  return fc.tuple(...rows.map((row) => fc.constantFrom("", ...row))).map((all) => all.filter(Boolean).join(separator));
}
const oneOf = (...texts) => fc.constantFrom(...texts);
const filled = (strings, ...parts) => fc.tuple(...parts).map((all) => String.raw(strings, ...all));

const WORDS =
  `x y z true build b list -d --dry-run --dryRun --no-dry-run --dry-run=false --force -o --out --out=x -o=x -do
  -dz --tag --mode --mode=z --a --a.b -- -1 -h --help --version`.split(/\s+/);

const cacOptions = some(
  [
    ['.option("-d, --dry-run", "")', '.option("--no-dry-run", "")', '.option("--force", "")'],
    ['.option("-o, --out <dir>", "")', '.option("--out [dir]", "")', '.option("--out <dir>", "", { default: "o" })'],
    ['.option("--tag <tag>", "", { type: [String] })', '.option("--a <v>", "").option("--a.b <v>", "")'],
  ],
  "",
);
const cacUsage = oneOf("", " <a>", " [a]", " <a> [...rest]");
const cacAction = ".action((...all) => done(all.at(-1)))";

const sadeOptions = some(
  [
    ['.option("-d, --dry-run", "", false)', '.option("--dry-run, -d")', '.option("--force", "", false)'],
    ['.option("-o, --out", "", "o")', '.option("--out")'],
  ],
  "",
);
const sadeUsage = oneOf("", " <a>", " [a]", " <a> [b]");

const cittyArgs = some(
  [
    ['"dry-run": { type: "boolean", alias: "d" }', 'dryRun: { type: "boolean", default: false }', "force: {}"],
    ['out: { type: "string", alias: ["o"] }', 'out: { type: "string", required: true }', 'out: { default: "o" }'],
    ['mode: { type: "enum", options: ["x", "y"] }'],
  ],
  ", ",
);
const cittyPositional = oneOf("", 'p: { type: "positional" },', 'p: { type: "positional", required: false },');
const cittyRun = "run: ({ args }) => done(args)";

const cleyeFlags = some(
  [
    ['dryRun: { type: Boolean, alias: "d" }', "force: Boolean"],
    ['out: { type: String, alias: "o" }', "out: String"],
    ["tag: [String]"],
  ],
  ", ",
);
const cleyeParameters = oneOf("", '"<a>"', '"[a]"', '"<a>", "[rest...]"', '"[a]", "--", "<rest...>"');
const cleyeDone = "({ flags, unknownFlags }) => done({ ...flags, ...unknownFlags, unknownFlags })";

const nameLists = (...more) =>
  some(
    [
      ['boolean: ["dry-run"]', 'boolean: ["d", "force"]', 'boolean: "force"'],
      ['string: ["out"]', 'string: "o"'],
      ['alias: { d: "dry-run" }', 'alias: { out: ["o"], "dry-run": "d" }'],
      ['default: { mode: "x" }', "default: { tag: false }"],
      ...more,
    ],
    ", ",
  );

/**
 * Programs of each library, for a version. They read `argv` and call `done(values)`. `starts` are the words that lead to
 * their commands.
 */
export const GENERATED = {
  cac: () => ({
    starts: ["", "build", "b", "list"],
    words: WORDS,
    programs: filled`const cli = require("cac").cac("tool")${oneOf("", ".help()", '.help().version("1")')}${oneOf("", '.option("--mode <m>", "")')};
      cli.command("build${cacUsage}").alias("b")${cacOptions}${oneOf("", "", ".allowUnknownOptions()")}${oneOf(cacAction)};
      cli.command("${oneOf("list", "")}${cacUsage}")${cacOptions}${oneOf(cacAction)};
      done(cli.parse(["node", "tool", ...argv]).options);`,
  }),
  sade: () => ({
    starts: ["", "build", "b", "list all", "la", "list"],
    words: WORDS,
    programs: filled`const act = (...all) => done(all.at(-1));
      require("sade")("tool")${oneOf("", '.option("--mode", "", "x")')}
        .command("build${sadeUsage}", "", { alias: "b", default: ${oneOf(false, true)} })${sadeOptions}.action(act)
        .command("list all${sadeUsage}").alias("la")${sadeOptions}.action(act)
        .parse(["node", "tool", ...argv], { ${oneOf("", 'unknown: () => "unknown"', 'boolean: ["tag"]')} });`,
  }),
  citty: () => ({
    starts: ["", "build", "b", "list", "build"],
    words: WORDS,
    programs: filled`const { defineCommand, runMain } = require("citty");
      const build = defineCommand({ meta: { alias: "b" }, args: { ${cittyPositional} ${cittyArgs} }, ${oneOf(cittyRun)} });
      wait(runMain(defineCommand({
        meta: { version: "1" },
        cleanup: ({ args }) => done(args),
        args: { ${cittyArgs} },
        ${oneOf("", "subCommands: { build, list: () => Promise.resolve({ run() {} }) },", "subCommands: { build },")}
        ${oneOf(cittyRun, cittyRun, 'default: "build"', "")}
      }), { rawArgs: argv, showUsage() {} }));`,
  }),
  meow(major) {
    const short = major >= 12 ? "shortFlag" : "alias";
    const flags = some(
      [
        [`dryRun: { type: "boolean", ${short}: "d" }`, 'force: { type: "boolean", default: true }'],
        [`out: { type: "string", ${short}: "o" }`, 'out: { type: "string", isRequired: true }', "out: {}"],
        ['tag: { type: "string", isMultiple: true }'],
        ['mode: { type: "string", choices: ["x", "y"] }'],
      ],
      ", ",
    );
    const settings = some([["allowUnknownFlags: false"], ["", 'commands: ["build", "list"]']], ", ");
    return {
      starts: [""],
      words: WORDS,
      programs: filled`done(require("meow")("", { importMeta: {}, argv, flags: { ${flags} }, ${settings} }).flags);`,
    };
  },
  cleye: () => ({
    starts: ["", "build", "b"],
    words: [...WORDS, "--out:x"],
    programs: filled`const { cli, command } = require("cleye");
      const build = command({ name: "build", alias: "b", flags: { ${cleyeFlags} }, parameters: [${cleyeParameters}] }, ${oneOf(cleyeDone)});
      cli({ name: "tool", commands: [build], flags: { ${cleyeFlags} }, parameters: [${cleyeParameters}],
        ${some([['version: "1"'], ["strictFlags: true"], ["booleanFlagNegation: true"]], ", ")} }, ${oneOf(cleyeDone)}, [...argv]);`,
  }),
  arg: () => ({
    starts: [""],
    words: WORDS,
    programs: filled`const arg = require("arg");
      done(arg({ ${some(
        [
          ['"--dry-run": Boolean, "-d": "--dry-run"', '"--force": arg.COUNT'],
          ['"--out": String, "-o": "--out"', '"-o": Number', '"--out": (text) => text'],
          ['"--tag": [String]'],
        ],
        ", ",
      )} }, { argv, ${some([["permissive: true"], ["stopAtPositional: true"]], ", ")} }));`,
  }),
  minimist: () => ({
    starts: [""],
    words: WORDS,
    programs: filled`done(require("minimist")(argv, { ${nameLists(["", "stopEarly: true"])} }));`,
  }),
  mri: () => ({
    starts: [""],
    words: WORDS,
    programs: filled`done(require("mri")(argv, { ${nameLists(["unknown(name) { throw new Error(name); }"])} }));`,
  }),
  "yargs-parser": () => ({
    starts: [""],
    words: WORDS,
    programs: filled`done(require("yargs-parser")(argv, { ${nameLists(
      ['array: ["list"]', 'count: ["z"]'],
      ['configuration: { "camel-case-expansion": false }', 'configuration: { "halt-at-non-option": true }'],
    )} }));`,
  }),
};
