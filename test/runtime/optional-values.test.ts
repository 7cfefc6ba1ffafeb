import { command, flag, formatHelp, integer, list, map, option, positional, subcommand, unparse } from "argwise";
import { checkDeclaration } from "argwise/check";
import { fromJson, toJson } from "argwise/json";
import assert from "node:assert/strict";
import { itParses, optionsOf } from "./support/parsing.ts";

describe("takesNext", () => {
  class Serve {
    host = option({ short: "H", implicit: "0.0.0.0", takesNext: true });
    open = flag({ short: "o" });
    root = positional({ required: false });
  }
  itParses(Serve, [
    ["--host", { host: "0.0.0.0" }],
    ["--host ::1 site", { host: "::1", root: "site" }],
    ["-oH ::1", { host: "::1", open: true }],
    ["--host=::1 site", { host: "::1", root: "site" }],
    ["--host --open site", { host: "0.0.0.0", root: "site" }],
    ["--host -- site", { host: "0.0.0.0", root: "site" }],
    ["--host --open", { host: "0.0.0.0", open: true }, { syntax: "getopt" }],
  ]);

  class Parent {
    host = option({ implicit: "0.0.0.0", takesNext: true });
    action = subcommand({ dev: class {} });
  }
  itParses(Parent, [["--host dev", { host: "0.0.0.0" }]]);

  it("is unparsed so that it takes no positional", () => {
    const values = { host: "0.0.0.0", root: "site" };
    assert.deepEqual(unparse(Serve, values), ["--host", "--", "site"]);
    assert.deepEqual(unparse(Serve, values, { syntax: { endOfOptions: false } }), ["--host", "0.0.0.0", "site"]);
  });

  it("shows in help", () => assert.match(formatHelp(Serve), /-H, --host \[<host>\]/));

  it("is useless without an implicit value", async () => {
    const [{ message }] = await checkDeclaration(
      class {
        host = option({ takesNext: true });
      },
    );
    assert.match(message, /`takesNext` has no effect/);
  });
});

describe("implicit: true", () => {
  class Tool {
    port = option({ type: integer(), implicit: true });
    name = option({ implicit: "me" });
  }
  itParses(Tool, [
    ["--port", { port: true }],
    ["--port=80", { port: 80 }],
    ["--port=true", "invalidValue"],
    ["", { port: true }, { config: { port: true } }],
    ["", "invalidValue", { config: { port: false } }],
    ["", "invalidValue", { config: { name: true } }],
  ]);
});

describe("an optional flag", () => {
  class Tool {
    clean = flag({ optional: true, env: "CLEAN" });
    mode = flag({ optional: true, on: "fast", off: "safe" });
  }
  itParses(Tool, [
    ["", { clean: undefined, mode: undefined }],
    ["--clean --mode", { clean: true, mode: "fast" }],
    ["--no-clean --no-mode", { clean: false, mode: "safe" }],
    ["", { clean: false }, { env: { CLEAN: "0" } }],
    ["", { clean: false }, { config: { clean: false } }],
  ]);

  it("keeps off apart from absent", () => {
    assert.deepEqual([unparse(Tool, { clean: false }), unparse(Tool, new Tool())], [["--no-clean"], []]);
    assert.deepEqual(toJson(Tool, optionsOf(Tool, "--no-clean")), { clean: false });
  });
});

describe("negated", () => {
  class Tool {
    static command = command({ name: "tool" });
    config = option({ short: "c", default: ".rc", negated: false, help: "Settings" });
    limit = option({ type: integer({ min: 1 }), negated: Infinity, conflicts: ["all"] });
    plugin = list({ default: ["core"], min: 1, negated: [] });
    all = flag();
  }
  itParses(Tool, [
    ["--no-config --no-limit --no-plugin", { config: false, limit: Infinity, plugin: [] }],
    ["-c a --no-config", { config: false }],
    ["-c a --no-config -c b", { config: "b" }],
    ["-c a -c b", "duplicateOption"],
    ["--plugin a --no-plugin --plugin b", { plugin: ["b"] }],
    ["--no-config=a", "unexpectedValue"],
    ["--no-config a", "unexpectedArgument"],
    ["--no-limit --all", { all: true }],
    ["--no-config", { config: false }, { config: { config: "a" } }],
    ["", { config: false, limit: Infinity, plugin: [] }, { config: { config: false, limit: false, plugin: false } }],
  ]);

  it("gives each parse an array of its own", () => {
    assert.notEqual(optionsOf(Tool, "--no-plugin").plugin, optionsOf(Tool, "--no-plugin").plugin);
  });

  it("goes back to arguments and to JSON", () => {
    const argv = ["--no-config", "--no-limit", "--no-plugin"];
    const options = optionsOf(Tool, argv);
    assert.deepEqual(unparse(Tool, options), argv);
    assert.deepEqual(fromJson(Tool, JSON.parse(JSON.stringify(toJson(Tool, options)))).options, options);
  });

  it("has a row of its own in help", () => {
    assert.match(formatHelp(Tool), /-c, --config <config> +Settings \(default: .rc\)\n +--no-config\n/);
  });

  it("claims its name", () => {
    class Clash {
      cache = option({ negated: false });
      noCache = flag();
    }
    assert.throws(() => optionsOf(Clash, ""), /--no-cache.*no-duplicate-names/);
  });
});

describe("a map with an implicit value", () => {
  class Tool {
    define = map({ short: "D", implicit: "1" });
  }
  itParses(Tool, [
    ["-DNDEBUG -D A= -D B=2", { define: new Map(Object.entries({ NDEBUG: "1", A: "", B: "2" })) }],
    ["-D", "missingValue"],
    ["--define =1", "invalidValue"],
  ]);

  it("shows in help and in unparse", () => {
    assert.match(formatHelp(Tool), /--define <key\[=value\]>/);
    assert.deepEqual(unparse(Tool, { define: new Map([["A", "1"]]) }), ["--define", "A"]);
  });
});
