// What an author who comes from each of these parsers expects. Mono.Options and FsOptParse are in option-set.test.ts.
import * as a from "argwise";
import { fromJson, toJson } from "argwise/json";
import de from "argwise/locales/de";
import assert from "node:assert/strict";
import { attempt, errorsOf, itParses, messagesOf, optionsOf } from "./support/parsing.ts";

const { choice, command, counter, flag, integer, list, option, positional, rest, subcommand } = a;

describe("coming from ArgumentParsing", () => {
  class Pack {
    static command = command({
      package: { name: "pack", version: "4.0.1", author: { name: "Example Ltd" } },
      actions: { info: { run: () => "info" } },
      messages: { ...a.defaultMessages, missingPositional: "Say which {name}." },
    });
    level = option({ short: "l", type: integer() });
    archive = positional();
  }
  itParses(Pack, [
    ["-l x --fast", "invalidValue unknownOption missingPositional"],
    ["--info", "action"],
  ]);

  it("replaces a message", () => assert.deepEqual(messagesOf(Pack, ""), ["Say which <archive>."]));
  it("describes itself from a package.json", () =>
    assert.match(attempt(Pack, "-h").text, /^pack 4\.0\.1\n© Example Ltd\n/));
});

describe("coming from CommandLineParser", () => {
  class Clone {
    static command = command({ summary: "Copy a repository" });
    bare = flag({ short: "b" });
    quiet = flag({ short: "q" });
    depth = option({ short: "d", type: integer(), default: 1 });
  }
  class Verbs {
    action = subcommand({ clone: Clone });
  }

  it("unparses a verb under each setting", () => {
    const options = optionsOf(Verbs, "clone -q -b");
    const settings = ["none", "preferShortName", "groupSwitches", "useEqualToken", "skipDefault"];
    assert.deepEqual(
      settings.map((setting) => a.formatCommandLine(Verbs, options, { [setting]: true })),
      [
        "clone --bare --depth 1 --quiet",
        "clone -b -d 1 -q",
        "clone -bq --depth 1",
        "clone --bare --depth=1 --quiet",
        "clone --bare --quiet",
      ],
    );
  });

  it("shows the index of verbs, with errors", () => {
    const text = a.formatHelp(Verbs, { errors: errorsOf(Verbs, "pull"), color: false });
    assert.match(text, /Unknown command "pull"[^]*clone +Copy a repository/);
  });
});

describe("coming from McMaster.Extensions.CommandLineUtils", () => {
  itParses(
    class {
      static command = command({ syntax: "dotnet" });
      logLevel = option({ short: true, implicit: "trace" });
      path = option();
      words = rest();
    },
    [
      ["--path:logs/ -l x", { path: "logs/", logLevel: "trace", words: ["x"] }],
      ["--log-level:info", { logLevel: "info" }],
    ],
  );
});

describe("coming from CommandSerializer", () => {
  enum Fuel {
    Petrol,
    Electric,
  }
  class Car {
    static command = command({ description: "Read this\nbefore you drive." });
    colors = list({
      short: "c",
      arity: "many",
      type: a.custom({ expected: "hex digits", parse: (word) => Number(BigInt(`0x${word}`)) }),
    });
    fuel = option({ type: choice(Fuel) });
    built = option({ type: a.date({ zone: "utc" }) });
    papers = option({ type: a.file() });
    garage = option({ type: a.directory({ mustExist: true }) });
  }
  itParses(Car, [
    [
      "-c ff 10 --fuel electric --built 2030-01-02 --papers p.pdf --garage .",
      { colors: [255, 16], fuel: Fuel.Electric, built: new Date("2030-01-02"), papers: "p.pdf", garage: "." },
    ],
  ]);

  it("shows a manual as it is written", () =>
    assert.match(attempt(Car, "-h").text, /\nRead this\nbefore you drive\.\n/));
});

describe("coming from CLAParser", () => {
  class Load {
    static command = command({ syntax: "windows", locales: { de } });
    source = option({ required: true });
    script = option();
  }
  const raw = String.raw`/SOURCE "Data Source=host\db;Trusted=true;" -Script:"C:\my files\\"`;
  itParses(Load, [
    [
      a.splitCommandLine(raw, { shell: "windows" }),
      { source: String.raw`Data Source=host\db;Trusted=true;`, script: "C:\\my files\\" },
    ],
  ]);

  it("speaks the user's language", () => {
    assert.deepEqual(messagesOf(Load, "", { env: { LANG: "de_AT" } }), [
      de.missingOption.replace("{option}", "/source"),
    ]);
  });
});

describe("coming from Trarizon.TextCommand", () => {
  class Start {
    pace = flag({ short: "f", on: "fast", off: "slow" });
    title = positional();
    scores = rest({ type: integer(), max: 2 });
    run() {
      return [this.pace, this.title, this.scores];
    }
  }
  class Chat {
    action = subcommand({
      "/game": class {
        action = subcommand({ start: Start });
      },
    });
  }
  const split = (line) => a.splitCommandLine(line, { shell: "text" });
  itParses(Chat, [[split("/game start x 1 2 3"), "tooManyValues"]]);

  it("dispatches a line of several words to run", () => {
    assert.deepEqual(a.dispatch(optionsOf(Chat, split('/game start -f "a ""b""" 1 2'))), ["fast", 'a "b"', [1, 2]]);
  });
});

describe("coming from WoofWare", () => {
  class Job {
    static command = command({ syntax: { flagValues: true } });
    dryRun = flag({ env: "DRY_RUN" });
    limit = option({ type: a.duration({ format: "hh:mm" }), default: () => 60_000 });
  }
  itParses(Job, [
    ["--dry-run false --limit 02:00", { dryRun: false, limit: 7_200_000 }],
    ["--limit 2h", "invalidValue"],
  ]);

  it("tells defaults apart, and goes to JSON and back", () => {
    const options = optionsOf(Job, "", { env: { DRY_RUN: "true" } });
    assert.deepEqual([a.sourceOf(options, "dryRun"), a.sourceOf(options, "limit")], ["env", "default"]);
    assert.deepEqual(toJson(Job, options), { dryRun: true, limit: 60_000 });
    assert.deepEqual(fromJson(Job, toJson(Job, options)).options, options);
  });
});

describe("coming from Parseopt", () => {
  class Wrap {
    static command = command({ syntax: { preset: "single-dash", interspersed: false }, helpNames: ["?", "usage"] });
    depth = option({ type: integer() });
    command = rest();
  }
  itParses(Wrap, [
    ["-depth 2 ls -depth", { depth: 2, command: ["ls", "-depth"] }],
    ["+depth 2", { depth: 2 }, { syntax: { longPrefixes: ["+"] } }],
    ["-usage", "help"],
    ["-help", "unknownOption"],
  ]);
});

describe("coming from the parsers of Rosetta Code", () => {
  class Netcat {
    static command = command({ oneOf: [["scan", "listen"]] });
    verbose = counter({ short: "v" });
    numeric = flag({ short: "n" });
    scan = flag({ short: "z" });
    listen = flag({ short: "l" });
    color = flag({ default: true });
    wait = option({ short: "w", type: integer() });
    host = positional();
    ports = positional();
  }
  itParses(Netcat, [
    ["-v -n -z -w 1 host 1-1000", { verbose: 1, numeric: true, scan: true, wait: 1, host: "host", ports: "1-1000" }],
    ["-vvvl --no-color host 80", { verbose: 3, color: false }],
    ["-zl host 80", "conflictingOptions"],
  ]);
});
