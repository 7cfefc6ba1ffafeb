import {
  command,
  counter,
  custom,
  flag,
  formatCommandLine,
  include,
  integer,
  lazy,
  list,
  map,
  option,
  parseAsync,
  positional,
  rest,
  splitCommandLine,
  subcommand,
  unparse,
} from "argwise";
import assert from "node:assert/strict";
import { optionsOf } from "./support/parsing.ts";

class Database {
  host = option();
}
class Tool {
  verbose = counter({ short: "v" });
  force = flag({ short: "f" });
  cache = flag({ default: true });
  jobs = option({ short: "j", type: integer(), default: 4 });
  color = option({ implicit: "auto" });
  lang = list({ separator: ",", default: ["en"] });
  with = list({ arity: "many" });
  define = map({ short: "D" });
  db = include(Database, { prefix: "db" });
  files = rest();
}

describe("unparse", () => {
  for (const [values, settings, line] of [
    [{}, {}, ""],
    [new Tool(), {}, "--cache --jobs 4 --lang en"],
    [new Tool(), { skipDefault: true }, ""],
    [{ verbose: 2, force: true, jobs: 0, files: ["a b"] }, {}, "--force --jobs 0 --verbose --verbose 'a b'"],
    [{ verbose: 2, force: true, jobs: -1 }, { preferShortName: true }, "-f -j -1 -v -v"],
    [{ verbose: 2, force: true, jobs: 1 }, { groupSwitches: true, useEqualToken: true }, "-fvv --jobs=1"],
    [{ cache: false, force: false, db: { host: "" } }, {}, "--db-host '' --no-cache"],
    [{ db: { host: "-x" }, files: ["-5"] }, {}, "--db-host=-x -5"],
    [{ files: ["a", "-x"] }, {}, "-- a -x"],
    [{ color: "auto", files: ["a"] }, {}, "--color a"],
    [{ color: "never" }, {}, "--color=never"],
    [{ lang: ["de", "fr"], define: new Map([["a", "b=c"]]) }, {}, "--define a=b=c --lang de,fr"],
    [{ with: ["a", "-x", "b"], files: ["c"] }, {}, "--with a --with=-x --with b -- c"],
    [{ files: ["@a"], db: { host: "@b" } }, { syntax: { responseFiles: true } }, "--db-host @b @@a"],
    [{ jobs: 1, cache: false }, { syntax: "windows" }, "/jobs 1 /no-cache"],
  ]) {
    it(`writes ${line || "nothing"} with ${JSON.stringify(settings)}`, () =>
      assert.equal(formatCommandLine(Tool, values, settings), line));
  }

  for (const [field, value] of [
    ["lang", ["a,b"]],
    ["lang", []],
    ["jobs", 1.5],
    ["verbose", -1],
    ["force", "yes"],
    ["define", new Map([["a=b", "c"]])],
    ["define", { a: "b" }],
    ["files", ["\0"]],
  ]) {
    it(`refuses ${JSON.stringify(value)} for ${field}, by name`, () => {
      assert.throws(() => formatCommandLine(Tool, { [field]: value }), {
        name: "RangeError",
        message: new RegExp(`"${field}"`),
      });
    });
  }

  it("refuses a value that its type does not write as it reads", () => {
    class Lossy {
      point = option({ type: custom({ expected: "x,y", parse: (word) => ({ x: word }) }) });
    }
    assert.throws(() => unparse(Lossy, { point: { x: "1" } }), /"point"/);
  });

  it("writes a default positional only to keep a later one in its place", () => {
    class Range {
      from = positional({ default: "a" });
      to = positional({ default: "z" });
    }
    assert.deepEqual(unparse(Range, { to: "m" }), ["a", "m"]);
    assert.deepEqual(unparse(Range, { from: "b", to: "z" }, { skipDefault: true }), ["b"]);
    assert.throws(
      () =>
        unparse(
          class {
            a = positional({ required: false });
            b = positional({ required: false });
          },
          { b: "x" },
        ),
      /"b"/,
    );
  });

  it("leaves out a default whose words would be misread", () => {
    class Pair {
      range = list({ arity: 2, default: ["a", "-z"] });
      name = option();
    }
    assert.deepEqual(unparse(Pair, optionsOf(Pair, "--name x")), ["--name", "x"]);
  });

  it("keeps the words for the end apart from the others", () => {
    class Run {
      script = positional();
      passed = rest({ afterEnd: true });
    }
    assert.deepEqual(unparse(Run, { script: "a", passed: ["-x"] }), ["a", "--", "-x"]);
    assert.throws(() => unparse(Run, { script: "-a", passed: [] }), /"script"/);
  });

  it("leaves out a default that would break a conflict, and keeps one that a relation needs", () => {
    class Related {
      static command = command({ anyOf: [["level", "quiet"]] });
      json = flag({ conflicts: ["style"], requires: ["indent"] });
      style = option({ default: "plain" });
      indent = option({ default: "2" });
      level = option({ default: "1" });
      quiet = flag();
    }
    const options = optionsOf(Related, "--json --indent 2 --level 1");
    for (const skipDefault of [false, true])
      assert.equal(formatCommandLine(Related, options, { skipDefault }), "--indent 2 --json --level 1");
    assert.throws(() => unparse(Related, { json: true, style: "bold" }), /"style": it conflicts with "json"/);
  });

  it("writes what a variable or a function could change", () => {
    class Shifting {
      debug = flag({ env: "DEBUG" });
      seed = option({ default: () => "1" });
    }
    const options = optionsOf(Shifting, "--debug=false", { env: { DEBUG: "1" } });
    assert.equal(formatCommandLine(Shifting, options), "--debug=false --seed 1");
  });

  it("puts a subcommand's name after its parent's options", async () => {
    class Root {
      site = option({ global: true });
      action = subcommand({ first: Tool, second: Tool, late: lazy(() => Database) });
    }
    const line = async (...argv) =>
      formatCommandLine(Root, (await parseAsync(Root, argv)).options, { skipDefault: true });
    assert.equal(
      formatCommandLine(Root, { action: Object.assign(new Tool(), { force: true }) }, { skipDefault: true }),
      "first --force",
    );
    assert.equal(await line("second", "a", "--site", "x"), "--site x second a");
    assert.equal(await line("late", "--host", "h"), "late --host h");
    assert.throws(() => unparse(Root, { action: {} }), /"action"/);
  });
});

describe("splitCommandLine", () => {
  for (const [shell, line, words] of [
    ["posix", ` a\\ b 'c\\' "d\\"\\e$f" g''h '' i\\\nj`, ["a b", "c\\", 'd"\\e$f', "gh", "", "ij"]],
    ["windows", '"a b c" d e', ["a b c", "d", "e"]],
    ["windows", '"ab\\"c" "\\\\" d', ['ab"c', "\\", "d"]],
    ["windows", 'a\\\\\\b d"e f"g h', ["a\\\\\\b", "de fg", "h"]],
    ["windows", 'a\\\\\\"b a\\\\\\\\"b c" \'d', ['a\\"b', "a\\\\b c", "'d"]],
    ["windows", '"" "a b', ["", "a b"]],
    ["powershell", '\'it\'\'s\' "a`"b""`n" c` d C:\\x ‘e f’', ["it's", 'a"b"\n', "c d", "C:\\x", "e f"]],
    ["powershell", "a @('--%') \"@('--%')\"", ["a", "--%", "@('--%')"]],
    ["text", `say "a ""b""" it's 'c d' C:\\x\u3000x="y z" ""`, ["say", 'a "b"', "it's", "c d", "C:\\x", "x=y z", ""]],
  ]) {
    it(`reads ${JSON.stringify(line)} as ${shell} does`, () =>
      assert.deepEqual(splitCommandLine(line, { shell }), words));
  }

  it("says where a quote is left open", () => {
    for (const shell of ["posix", "powershell", "text"]) {
      assert.throws(() => splitCommandLine('a "b', { shell }), { name: "SyntaxError", message: /column 3/ });
    }
  });

  it("refuses an unknown shell", () => assert.throws(() => splitCommandLine("", { shell: "cmd" }), /no shell "cmd"/));
});
