import * as clipanion3 from "clipanion";
import * as clipanion4 from "clipanion4";
import fc from "fast-check";
import { agreesWithLibrary, compile, linesOf, programOf } from "./support.js";

/** Fields of which a class has at most one for each row. */
const FIELDS = [
  ['all = Option.Boolean("-a,--all");', 'all = Option.Counter("-a,--all");'],
  [
    'out = Option.String("-o,--out");',
    'out = Option.String("-o,--out", { required: true });',
    'out = Option.String("-o,--out", { tolerateBoolean: true });',
    'out = Option.Array("-o,--out", { arity: 2 });',
  ],
  ["a = Option.String();"],
  [
    "b = Option.String({ required: false });",
    "b = Option.Rest();",
    "b = Option.Rest({ required: 1 });",
    "b = Option.Proxy();",
  ],
];
const PATHS = [
  '[["build"]]',
  '[["build"], ["b"]]',
  '[["build", "list"]]',
  '[["list"]]',
  "[Command.Default]",
  '[["list"], Command.Default]',
];
const WORDS = "x y build list -a --all --no-all --al -aa -az -o --out --out=x --all=x -ao -- - -h --help -v".split(" ");

const fields = fc.tuple(...FIELDS.map((row) => fc.constantFrom("", ...row))).map((each) => each.join(" "));
const programs = fc
  .tuple(fc.array(fc.tuple(fc.constantFrom(...PATHS), fields), { minLength: 1, maxLength: 3 }), fc.boolean())
  .map(([classes, hasBuiltIns]) =>
    [
      'import { Builtins, Cli, Command, Option } from "clipanion";',
      "const cli = new Cli();",
      ...classes.map(
        ([paths, body], index) =>
          `class C${index} extends Command { static paths = ${paths}; ${body} }\ncli.register(C${index});`,
      ),
      hasBuiltIns ? "cli.register(Builtins.HelpCommand); cli.register(Builtins.VersionCommand);" : "",
      "cli.process(process.argv.slice(2));",
    ].join("\n"),
  );

describe("clipanion's command lines", () => {
  for (const [major, clipanion] of [
    [3, clipanion3],
    [4, clipanion4],
  ]) {
    it(`are judged as version ${major} parses them`, () =>
      agreesWithLibrary({
        programs,
        lines: linesOf(["", "build", "b", "list", "build list"], WORDS, 3),
        // A line that two commands accept is refused too, and so is one whose longest path leads nowhere.
        caught: 0.8,
        prepare(text) {
          const start = compile(text, { clipanion });
          function run(words) {
            try {
              start({ process: { argv: ["node", "tool", ...words] } });
              return {};
            } catch (error) {
              return { error: error.message.split("\n")[0] };
            }
          }
          return { root: programOf({ "cli.js": text }, { dependencies: { clipanion: `^${major}` } }).root, run };
        },
      }));
  }
});
