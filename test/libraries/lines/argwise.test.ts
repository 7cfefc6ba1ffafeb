import * as argwise from "argwise";
import fc from "fast-check";
import assert from "node:assert/strict";
import { agreesWithLibrary, compile, linesOf, parseLine, rootOf } from "./support.js";

const HEAD =
  'import { choice, command, flag, integer, list, option, parse, positional, rest, subcommand } from "argwise";';
/** Fields of which a class has at most one for each row. */
const OPTIONS = [
  ['dryRun = flag({ short: "d" });', 'dryRun = flag({ short: "d", default: true });'],
  ['out = option({ short: "o" });', 'out = option({ short: "o", required: true });', 'out = list({ short: "o" });'],
  ['mode = option({ type: choice("x", "y") });', "mode = option({ type: integer() });"],
];
const WORDS = "x z 1 build b help -d --dry-run --dry --no-dry-run -o --out=x -do -dz --mode --mode=z -- -1 -h -q".split(
  " ",
);

const fields = fc.tuple(...OPTIONS.map((row) => fc.constantFrom("", ...row))).map((each) => each.join(" "));
const programs = fc
  .tuple(
    fields,
    fc.constantFrom("", "a = positional();", "a = rest();"),
    fc.constantFrom("", "{}", '{ default: "build" }', "{ required: true }"),
    fc.constantFrom("{}", "{ abbreviations: true }", '{ unknown: "positional" }'),
  )
  .map(
    ([options, positionals, settings, syntax]) => `${HEAD}
    class Build { ${options} ${positionals} }
    class Tool { quiet = flag({ short: "q", global: true }); action = subcommand({ build: Build }, ${settings || "{}"}); }
    done(parse(${settings ? "Tool" : "Build"}, words, { syntax: ${syntax} }));`,
  );

describe("argwise's command lines", () => {
  it("are judged as the runtime parses them", () =>
    agreesWithLibrary({
      programs,
      lines: linesOf(["", "build"], WORDS, 3),
      prepare(text) {
        const start = compile(text, { argwise });
        function run(words) {
          let result;
          start({ words, done: (given) => (result = given) });
          return { error: result.errors?.[0].message };
        }
        return { root: rootOf(text, { argwise: "*" }), run };
      },
    }));

  it("says what each word is", () => {
    const root = rootOf(
      `${HEAD}
      class Build { all = flag({ short: "a" }); out = option({ short: "o" }); target = positional(); }
      class Tool { quiet = flag({ global: true }); action = subcommand({ build: Build }); }
      parse(Tool, process.argv.slice(2));`,
      { argwise: "*" },
    );
    const { parts } = parseLine(root, ["build", "-ao", "x", "--quiet", "y"]);
    assert.deepEqual(
      parts.map(({ role, field, text }) => `${role} ${field.key} ${text}`),
      [
        "command build build",
        "option all -a",
        "option out o",
        "value out x",
        "option quiet --quiet",
        "positional target y",
      ],
    );
  });
});
