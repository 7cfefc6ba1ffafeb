import fc from "fast-check";
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { agreesWithLibrary, compile, linesOf, parseLine, rootOf } from "./support.js";

const require = createRequire(import.meta.url);

/** Calls of which a command has at most one for each row, with the first version that has them. */
const CALLS = [
  [
    [2, '.option("-v, --verbose")'],
    [2, '.option("-v, --volume <n>")'],
  ],
  [
    [2, '.option("-o, --out <file>")'],
    [2, '.option("-o, --out [file]")'],
    [5, '.requiredOption("-o, --out <file>")'],
  ],
  [
    [2, '.option("--no-color")'],
    [7, '.option("--tag <names...>")'],
  ],
  [
    [7, '.addOption(new Option("--mode <m>").choices(["x", "y"]))'],
    [7, '.addOption(new Option("--mode <m>").choices(["x", "y"]).argParser(String))'],
    [7, '.addOption(new Option("--mode [m]").choices(["x", "y"]))'],
    [9, '.addOption(new Option("--mode").conflicts("verbose"))'],
  ],
  [
    [2, '.arguments("<a>")'],
    [2, '.arguments("[a]")'],
    [2, '.arguments("<a> [b...]")'],
    [8, '.addArgument(new Argument("[a]").choices(["x"]).argParser(String))'],
    [8, '.addArgument(new Argument("[a]").choices(["x"]))'],
  ],
  [
    [2, ".allowUnknownOption()"],
    [7, ".allowExcessArguments(false)"],
    [7, ".allowExcessArguments()"],
  ],
  [
    [2, '.version("1")'],
    [2, '.on("command:*", ran)'],
    [2, '.on("command:z", ran)'],
    [7, ".helpOption(false)"],
    [7, ".addHelpCommand(false)"],
    [5, '.helpOption("-H, --usage")'],
    [7, ".combineFlagAndOptionalValue(false)"],
  ],
  [
    [2, ".action(ran)"],
    [2, ".action(ran)"],
  ],
];
const WORDS =
  `x y z build b list help -v --verbose --verb -o --out --out=x -ox -vo -vz --verbose=1 --no-color --color --tag
  --mode --mode=z -- - -1 -h --help -H -V`.split(/\s+/);

function programsFor(major) {
  const rows = CALLS.map((row) => row.flatMap(([since, text]) => (major >= since ? text : [])));
  const chain = fc.tuple(...rows.map((row) => fc.constantFrom("", "", ...row))).map((calls) => calls.join(""));
  const either = (...texts) => fc.constantFrom("", ...(major >= 7 ? texts : []));
  const shape = fc.record({
    root: chain,
    build: chain,
    list: chain,
    depth: fc.constantFrom(0, 1, 1, major >= 5 ? 2 : 1),
    placed: fc.boolean(),
    passes: either(".passThroughOptions()"),
    settings: either(", { isDefault: true }"),
  });
  return shape.map(({ root, build, list, depth, placed, passes, settings }) => {
    const positional = major >= 7 && (placed || passes) ? ".enablePositionalOptions()" : "";
    return [
      'const { Command, Option, Argument } = require("commander");',
      `const program = new Command(); program${positional}${root}${depth === 0 ? passes : ""};`,
      depth > 0 &&
        `const build = program.command("build"${settings}); build${major >= 5 ? '.alias("b")' : ""}${build}${passes};`,
      depth > 0 && `${depth > 1 ? "build" : "program"}.command("list")${list};`,
      "program.parse(process.argv);",
    ]
      .filter(Boolean)
      .join("\n");
  });
}

/** Runs a function, and gives the status and the output of the exit that it asks for. */
function catchExit(run) {
  const { exit, stdout, stderr } = process;
  const writes = [stdout.write, stderr.write];
  let output = "";
  stdout.write = stderr.write = (text) => !!(output += text);
  process.exit = (status = 0) => {
    throw { status };
  };
  try {
    run();
    return undefined;
  } catch (thrown) {
    if (thrown instanceof Error) throw thrown;
    return { status: thrown.status, output };
  } finally {
    [process.exit, stdout.write, stderr.write] = [exit, ...writes];
  }
}

describe("commander's command lines", () => {
  for (const [major, name] of [
    [2, "commander2"],
    [7, "commander7"],
    [11, "commander11"],
    [14, "commander"],
  ]) {
    it(`are judged as version ${major} parses them`, () =>
      agreesWithLibrary({
        programs: programsFor(major),
        lines: linesOf(["", "build", "b", "list", "build list"], WORDS),
        caught: major < 5 ? 0.6 : 0.95,
        prepare(text) {
          const start = compile(text, { commander: require(name) });
          const run = (words) => {
            const exit = catchExit(() => start({ ran() {}, process: { argv: ["node", "tool", ...words] } }));
            return exit?.status ? { error: exit.output.trim().split("\n")[0] } : {};
          };
          return { root: rootOf(text, { commander: `^${major}` }), run };
        },
      }));
  }

  it("says what each word is", () => {
    const root = rootOf(
      `import { program } from "commander";
      program.option("-v, --verbose").option("-o, --out <file>").command("build <target>").action(() => {});
      program.parse();`,
      { commander: "^14" },
    );
    const { parts, path } = parseLine(root, ["build", "-vofile", "all", "--out=x"]);
    assert.equal(path.length, 2);
    assert.deepEqual(
      parts.map(({ role, field, word, start, end }) => `${role} ${field.key} ${word}:${start}-${end}`),
      [
        "command build 0:0-5",
        "option verbose 1:0-2",
        "option out 1:2-3",
        "value out 1:3-7",
        "positional target 2:0-3",
        "option out 3:0-5",
        "value out 3:6-7",
      ],
    );
  });
});
