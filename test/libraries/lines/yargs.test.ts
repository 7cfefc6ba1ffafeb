import fc from "fast-check";
import yargs18 from "yargs";
import yargs17 from "yargs17";
import { agreesWithLibrary, compile, linesOf, rootOf } from "./support.js";

/** Calls of which a command has at most one for each row. */
const CALLS = [
  ['.option("dry-run", { type: "boolean", alias: "d" })', '.option("dryRun", { type: "boolean" })', '.count("d")'],
  [
    '.option("out", { type: "string", alias: "o" })',
    '.option("out", { alias: "o", demandOption: true })',
    '.option("out", { alias: "o", requiresArg: true })',
    '.option("out", { type: "string", global: false })',
  ],
  ['.option("tag", { type: "array" })', '.option("tag", { nargs: 2 })', '.alias("tag", "a")', '.default("tag", "x")'],
  [
    '.option("mode", { choices: ["x", "y"] })',
    '.option("mode", { choices: ["x", "y"] }).choices("mode", ["z"])',
    '.option("mode", { choices: ["x", "y"], coerce: () => "x" })',
    '.choices("mode", ["x", "y"]).coerce("mode", () => "x")',
    '.option("mode", { choices: ["-1", "true"], type: "string" })',
    '.option("mode", { type: "boolean", conflicts: "out" })',
  ],
  [
    '.help("help").alias("h", "help")',
    ".help(false)",
    ".version(false)",
    ".demandCommand()",
    '.describe("dry", "Dry")',
  ],
  [".strict()", ".strict()", ".strictOptions()", ".strictCommands()", ".strict(false)"],
];
const CONFIGURATIONS = `camel-case-expansion:false boolean-negation:false greedy-arrays:false halt-at-non-option:true
  short-option-groups:false unknown-options-as-args:true`.split(/\s+/);
const WORDS =
  `x y z true build b list help -d --dry-run --dryRun --dry --no-dry-run --dry-run=false -o --out --out=x -o=x
  -o1 -do -dz --out.a --tag --mode --mode=z --a -- - -1 -h --help --version`.split(/\s+/);

const chain = fc.tuple(...CALLS.map((row) => fc.constantFrom("", "", ...row))).map((calls) => calls.join(""));
const usage = fc.constantFrom("", "", " <a>", " [a]", " <a> [rest..]", " [rest..]");
const programs = fc
  .record({
    root: chain,
    build: fc.tuple(usage, chain),
    list: fc.tuple(usage, chain),
    depth: fc.constantFrom(0, 1, 1, 2),
    alias: fc.constantFrom("b", "b", "$0"),
    configuration: fc.constantFrom(...CONFIGURATIONS.map(() => ""), ...CONFIGURATIONS),
  })
  .map(({ root, build, list, depth, alias, configuration }) => {
    const second = `.command("list${list[0]}", "List", (y) => y${list[1]}, ran)`;
    return [
      'const yargs = require("yargs");',
      "yargs(process.argv.slice(2)).exitProcess(false).fail(false)",
      configuration && `.parserConfiguration({ "${configuration.replace(":", '": ')} })`,
      root,
      depth > 0 &&
        `.command(["build${build[0]}", "${alias}"], "Build", (y) => y${build[1]}${depth > 1 ? second : ""}, ran)`,
      depth === 1 && second,
      ".parse(process.argv.slice(2), done);",
    ]
      .filter(Boolean)
      .join("\n");
  });

describe("yargs' command lines", () => {
  for (const [major, yargs] of [
    [17, yargs17],
    [18, yargs18],
  ]) {
    it(`are judged as version ${major} parses them`, () =>
      agreesWithLibrary({
        programs,
        // With strictOptions(), yargs also refuses a positional that positional() does not describe.
        caught: 0.75,
        lines: linesOf(["", "build", "b", "list", "build list"], WORDS),
        prepare(text) {
          const start = compile(text, { yargs });
          function run(words) {
            let outcome;
            const done = (error, argv, output) => {
              outcome = error ? { error: error.message } : { kept: output ? undefined : Object.keys(argv) };
            };
            try {
              start({ ran() {}, done, process: { argv: ["node", "tool", ...words] } });
            } catch (error) {
              return { error: error.message };
            }
            return outcome;
          }
          return { root: rootOf(text, { yargs: `^${major}` }), run };
        },
      }));
  }
});
