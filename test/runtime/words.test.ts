import { choice, command, counter, flag, integer, list, map, number, option, positional, rest } from "argwise";
import { itParses } from "./support/parsing.ts";

class Tool {
  static command = command({ name: "tool", version: "1.0.0" });
  verbose = counter({ short: "v", max: 3 });
  force = flag({ short: "f" });
  cache = flag({ default: true });
  out = option({ short: "o", aliases: ["output", "O"] });
  scale = option({ short: "s", type: number() });
  color = option({ short: "c", type: choice("auto", "never"), implicit: "auto" });
  "2fa" = flag();
  words = rest();
}

describe("the default syntax", () => {
  itParses(Tool, [
    ["", { verbose: 0, force: false, cache: true, out: undefined, words: [] }],
    ["a -vvf b --out x", { verbose: 2, force: true, out: "x", words: ["a", "b"] }],
    ["-fox", { force: true, out: "x" }],
    ["-fo x", { force: true, out: "x" }],
    ["-fo=x=y", { out: "x=y" }],
    ["--output=-x", { out: "-x" }],
    ["-O x", { out: "x" }],
    [["--out=", ""], { out: "", words: [""] }],
    ["-s -.5 - -5", { scale: -0.5, words: ["-", "-5"] }],
    [["-o", "- item", "---"], { out: "- item", words: ["---"] }],
    ["-- -f -- -h", { force: false, words: ["-f", "--", "-h"] }],
    ["--2fa", { "2fa": true }],
    ["--no-cache", { cache: false }],
    ["--no-cache --cache", { cache: true }],
    ["--force=No -f=off", { force: false }],
    ["--force true", { force: true, words: ["true"] }],
    ["--color never", { color: "auto", words: ["never"] }],
    ["-cnever", { color: "never" }],
    ["@file — —x", { words: ["@file", "—", "—x"] }],
    ["-vvvv", "tooManyValues"],
    ["--out", "missingValue"],
    ["--out --", "missingValue"],
    ["--out --force", "missingValue"],
    ["--out -x", "missingValue"],
    ["-o a --output b -O c", "duplicateOption"],
    ["--no-cache=true", "unexpectedValue"],
    ["-v=2", "unexpectedValue"],
    ["--force=maybe", "invalidValue"],
    ["--no-force", "unknownOption"],
    ["--for", "unknownOption"],
    ["--FORCE", "unknownOption"],
    ["--_x --é -fxyz", "unknownOption unknownOption unknownOption"],
    ["--hasOwnProperty --__proto__", "unknownOption unknownOption"],
    ["–force", "unknownOption"],
    ["--out --help", "help"],
    ["--nope -fh", "help"],
    ["--version --help", "help"],
    ["--nope --version", "version"],
  ]);
});

describe("lists and maps", () => {
  class Lists {
    tag = list({ short: "t", default: ["all"] });
    lang = list({ separator: ",", max: 3 });
    point = list({ type: integer(), arity: 2 });
    with = list({ arity: "many" });
    define = map({ short: "D" });
    limit = map({ type: integer(), separator: ":" });
    words = rest();
  }
  itParses(Lists, [
    ["", { tag: ["all"], lang: [], define: new Map() }],
    ["-t a x -tb", { tag: ["a", "b"], words: ["x"] }],
    ["--lang de,fr --lang=es", { lang: ["de", "fr", "es"] }],
    ["--point 1 -2 --point=3 4 5", { point: [1, -2, 3, 4], words: ["5"] }],
    ["--with a -1 b -t c", { with: ["a", "-1", "b"], tag: ["c"] }],
    ["--with a b -- c", { with: ["a", "b"], words: ["c"] }],
    ["--with=a b", { with: ["a"], words: ["b"] }],
    [
      "-Da=1 -D b=2=3 -Da= --limit cpu:2",
      {
        define: new Map([
          ["a", ""],
          ["b", "2=3"],
        ]),
        limit: new Map([["cpu", 2]]),
      },
    ],
    ["--lang a,b,c,d", "tooManyValues"],
    ["--point 1", "missingValue"],
    ["--point x y", "invalidValue invalidValue"],
    ["--with", "missingValue"],
    ["-D a -D =b --limit cpu:x", "invalidValue invalidValue invalidValue"],
  ]);
  itParses(
    class {
      pair = list({ min: 2 });
    },
    [
      ["", "missingOption"],
      ["--pair a", "tooFewValues"],
      ["--pair a --pair", "missingValue"],
    ],
  );
});

describe("positionals", () => {
  itParses(
    class {
      sources = rest({ min: 1 });
      target = positional();
    },
    [
      ["a b c", { sources: ["a", "b"], target: "c" }],
      ["a", "missingPositional"],
      ["", "missingPositional missingPositional"],
    ],
  );
  itParses(
    class {
      scope = positional({ required: false });
      name = positional();
      port = positional({ type: integer(), default: 22 });
    },
    [
      ["a", { scope: undefined, name: "a", port: 22 }],
      ["a b", { scope: "a", name: "b", port: 22 }],
      ["a b 1 c d", "unexpectedArgument"],
      ["--nope x a b 1", "unknownOption"],
    ],
  );
  itParses(
    class {
      corner = rest({ min: 2, max: 3 });
      labels = rest({ min: 1 });
    },
    [
      ["1 2 a", { corner: ["1", "2"], labels: ["a"] }],
      ["1 2 3 a b", { corner: ["1", "2", "3"], labels: ["a", "b"] }],
      ["1", "tooFewValues missingPositional"],
    ],
  );
  itParses(
    class {
      few = rest({ max: 2 });
    },
    [["a b c d", "tooManyValues"]],
  );
  itParses(
    class {
      script = positional();
      files = rest();
      passed = rest({ afterEnd: true });
    },
    [
      ["a b -- -c --", { script: "a", files: ["b"], passed: ["-c", "--"] }],
      ["-- a", "missingPositional"],
    ],
  );
});

describe("the getopt preset", () => {
  itParses(
    class extends Tool {
      static command = command({ syntax: "getopt" });
      format = option();
    },
    [
      ["-o=x", { out: "=x" }],
      ["--sc 1 --outp x", { scale: 1, out: "x" }],
      ["--ou x", { out: "x" }],
      ["-o --force -o --", { out: "--", force: false }],
      ["--fo x", "ambiguousOption"],
      ["-5", "unknownOption"],
      ["--force=true", "unexpectedValue"],
    ],
  );
});

describe("the dotnet preset", () => {
  itParses(
    class extends Tool {
      static command = command({ syntax: "dotnet" });
    },
    [
      ["/force -out:a /tmp/x", { force: true, out: "a", words: ["/tmp/x"] }],
      ["/o:/tmp/x --f", { out: "/tmp/x", force: true }],
      ["-f+ -cache- -vv -v- -v", { force: true, cache: false, verbose: 1 }],
      ["/tmp", "unknownOption"],
    ],
  );
});

describe("the windows preset", () => {
  itParses(
    class {
      static command = command({ syntax: "windows" });
      all = flag({ short: "a" });
      out = option({ short: "o" });
    },
    [
      ["/ALL /Out:C:\\X", { all: true, out: "C:\\X" }],
      ["-A --OUT=x", { all: true, out: "x" }],
      ["/ao x", "unknownOption"],
      ["/HELP", "help"],
      ["/?", "help"],
    ],
  );
});

describe("syntax settings", () => {
  itParses(Tool, [
    ["-force -out -x -o y", { force: true, out: "y" }, { syntax: "single-dash" }],
    ["-fv", "unknownOption", { syntax: "single-dash" }],
    ["--force FALSE --cache x", { force: false, words: ["x"] }, { syntax: { flagValues: true } }],
    ["-f a -v -- b", { verbose: 0, words: ["a", "-v", "--", "b"] }, { syntax: { interspersed: false } }],
    ["-- ; -f", { force: false, words: ["--", "-f"] }, { syntax: { endOfOptions: ";" } }],
    ["-- -f", { force: true, words: ["--"] }, { syntax: { endOfOptions: false } }],
    [
      "--nope=1 -fx -v",
      { force: false, verbose: 1, words: ["--nope=1", "-fx"] },
      { syntax: { unknown: "positional" } },
    ],
    [
      "++force +v -f",
      { force: true, verbose: 1, words: ["-f"] },
      { syntax: { longPrefixes: ["++"], shortPrefixes: ["+"] } },
    ],
    ["-o a -o b", { out: "b" }, { syntax: { repeats: "last" } }],
  ]);
  itParses(
    class extends Tool {
      static command = command({ syntax: "getopt" });
    },
    [["--forc -o a -o b", "duplicateOption", { syntax: { repeats: "error" } }]],
  );
});
