import {
  command,
  commandOf,
  counter,
  DeclarationError,
  dispatch,
  flag,
  lazy,
  list,
  option,
  parse,
  parseAsync,
  positional,
  rest,
  sourceOf,
  subcommand,
} from "argwise";
import assert from "node:assert/strict";
import { attempt, errorsOf, itParses, optionsOf } from "./support/parsing.ts";

class Add {
  static command = command({ aliases: ["new"], summary: "Add a remote" });
  name = positional();
  force = flag({ short: "f" });
  run(remote, git) {
    return [this.name, commandOf(remote), git.verbose];
  }
}
class Secret {
  static command = command({ hidden: true });
}
class Remote {
  action = subcommand({ add: Add, secret: Secret });
}
class Log {
  paths = rest();
  limit = option({ short: "n" });
}
class Git {
  static command = command({ name: "git", version: "2.0.0" });
  verbose = counter({ short: "v", global: true });
  force = flag({ short: "f" });
  with = list({ arity: "many" });
  action = subcommand({ remote: Remote, log: Log });
}

describe("subcommands", () => {
  itParses(Git, [
    [
      "-v remote -v add -v origin -f",
      { verbose: 3, force: false, action: { action: { name: "origin", force: true } } },
    ],
    ["-f log log help", { force: true, action: { paths: ["log", "help"] } }],
    ["--with a b log", { with: ["a", "b"], action: { paths: [] } }],
    ["-- log -n", { action: { paths: ["-n"] } }],
    ["log -f", "unknownOption"],
    ["", "missingCommand"],
    ["remote", "missingCommand"],
    ["constructor", "unknownCommand"],
    ["lgo -n 3 a b", "unknownCommand"],
    ["--nope x log", "unknownOption"],
    ["--nope x", "unknownOption missingCommand"],
    ["help nope", "unknownCommand"],
    ["nope --help", "unknownCommand"],
    ["LOG", { action: { paths: [] } }, { syntax: { ignoreCase: true } }],
  ]);

  it("gives the path and the names, whichever alias was typed", () => {
    const { path, options } = attempt(Git, "remote new x");
    assert.deepEqual(
      [path, commandOf(options.action), commandOf(options.action.action)],
      [["remote", "add"], "remote", "add"],
    );
    assert.ok(options.action.action instanceof Add);
    assert.deepEqual(attempt(Git, "remote add").path, ["remote", "add"]);
  });

  it("gives one error for a parent's option after the subcommand, and says where it belongs", () => {
    class Root {
      token = option({ required: true });
      action = subcommand({ remote: Remote });
    }
    const messages = (line) => errorsOf(Root, line).map(({ message }) => message);
    assert.deepEqual(messages("remote add x --token t"), ['Unknown option --token. It belongs before "remote".']);
    assert.deepEqual(messages("remot --token t"), ['Unknown command "remot". Did you mean remote?']);
  });

  it("suggests a visible command, and lists just those", () => {
    assert.equal(errorsOf(Git, "remote ad")[0].suggestion, "add");
    assert.equal(errorsOf(Git, "remote secrt")[0].suggestion, undefined);
    assert.deepEqual(errorsOf(Git, "remote")[0].commands, ["add"]);
  });

  it("shows one help for `help NAME` and `NAME --help`", () => {
    const results = ["help remote add", "remote help add", "remote add --help"].map((line) => attempt(Git, line));
    assert.match(results[0].text, /^Usage: git remote add /);
    for (const result of results) assert.deepEqual(result, results[0]);
  });

  it("dispatches to the innermost run, with the nearest parent first", () => {
    assert.deepEqual(dispatch(optionsOf(Git, "remote add x -vv")), ["x", "remote", 2]);
    assert.throws(() => dispatch(optionsOf(Git, "log")), /"log" has no run\(\)/);
  });

  it("lets a subcommand inherit the syntax and the catalog", () => {
    class Root {
      static command = command({ syntax: "windows", messages: { missingValue: "{option}?" } });
      action = subcommand({ log: Log });
    }
    assert.equal(errorsOf(Root, "log /LIMIT")[0].message, "/LIMIT?");
  });

  it("lets a class be its own subcommand", () => {
    class Step {
      fast = flag();
      next = subcommand({ then: Step }, { required: false });
    }
    assert.equal(optionsOf(Step, "then then --fast").next.next.fast, true);
    assert.equal(attempt(Step, Array(100).fill("then")).path.length, 100);
    assert.deepEqual(
      errorsOf(Step, Array(20_000).fill("then")).map(({ index }) => index),
      [100],
    );
  });
});

describe("an optional subcommand", () => {
  itParses(
    class {
      action = subcommand({ log: Log }, { required: false });
    },
    [
      ["", { action: undefined }],
      ["x", "unknownCommand"],
    ],
  );
});

describe("a default subcommand", () => {
  class Tool {
    verbose = flag({ short: "v" });
    action = subcommand({ log: Log, add: Add }, { default: "log" });
  }
  itParses(Tool, [
    ["", { action: { paths: [] } }],
    ["-v -n 3 add", { verbose: true, action: { limit: "3", paths: ["add"] } }],
    ["a.txt", { action: { paths: ["a.txt"] } }],
    ["-- add", { action: { paths: ["add"] } }],
    ["add x", { action: { name: "x" } }],
    ["a.txt -v", { verbose: true, action: { paths: ["a.txt"] } }],
    ["-vn 3", { verbose: true, action: { limit: "3" } }],
    ["log -v", "unknownOption"],
  ]);

  it("keeps the options of each parent up to the last name that was typed", () => {
    class Inner {
      dry = flag();
      limit = flag({ short: "n", long: "quiet" });
      action = subcommand({ log: Log }, { default: "log" });
    }
    class Outer {
      static command = command({ name: "outer", version: "1.0", syntax: { abbreviations: true } });
      verbose = flag();
      action = subcommand({ inner: Inner }, { default: "inner" });
    }
    const { verbose, action } = optionsOf(Outer, "x --dry --verbose -n 3");
    assert.deepEqual([verbose, action.dry, action.limit, action.action.limit], [true, true, false, "3"]);
    assert.deepEqual(attempt(Outer, "x --version"), { kind: "version", text: "outer 1.0", path: [] });
    assert.equal(errorsOf(Outer, "x --ver")[0].code, "ambiguousOption");
    assert.deepEqual(
      errorsOf(Outer, "inner x --dry --verbose").map(({ option }) => option),
      ["--verbose"],
    );
  });

  itParses(
    class {
      action = subcommand({ secret: Secret, log: Log }, { default: "secret" });
    },
    [["lgo", "unknownCommand"]],
  );

  it("is the default of the field too", () => {
    assert.equal(commandOf(new Tool().action), "log");
    assert.deepEqual(
      ["", "log"].map((line) => sourceOf(optionsOf(Tool, line), "action")),
      ["default", "argument"],
    );
  });

  it("leaves --help to its parent", () => {
    assert.deepEqual(attempt(Tool, "--help").path, []);
  });
});

describe("a lazy subcommand", () => {
  const declare = (loads = []) =>
    class {
      action = subcommand({
        add: lazy(async () => (loads.push("add"), Add), { summary: "Add one", aliases: ["a"] }),
        log: lazy(async () => (loads.push("log"), { default: Log })),
        bad: lazy(async () => ({})),
      });
    };

  it("loads only when it is chosen, and once", async () => {
    const loads = [];
    const Tool = declare(loads);
    assert.match((await parseAsync(Tool, ["--help"])).text, /add, a +Add one/);
    assert.equal((await parseAsync(Tool, ["a", "x"])).options.action.name, "x");
    assert.match((await parseAsync(Tool, ["help", "add"])).text, /<name>/);
    assert.deepEqual(loads, ["add"]);
  });

  it("may be a module's default export", async () => {
    assert.ok((await parseAsync(declare(), ["log"])).options.action instanceof Log);
    await assert.rejects(parseAsync(declare(), ["bad"]), /"bad" gave neither a class nor a default export/);
  });

  it("makes parse throw whatever the words, even once it is loaded", async () => {
    const Tool = declare();
    await parseAsync(Tool, ["log"]);
    for (const argv of [[], ["--help"], ["log"]]) assert.throws(() => parse(Tool, argv), DeclarationError);
  });

  it("is checked against its parent's global options", async () => {
    class Tool {
      force = flag({ global: true });
      action = subcommand({ add: lazy(() => Add) });
    }
    await assert.rejects(parseAsync(Tool, ["add"]), /In "add".*--force/);
  });

  it("keeps parses that overlap apart", async () => {
    const Tool = declare();
    const results = await Promise.all(["x", "y"].map((name) => parseAsync(Tool, ["add", name])));
    assert.deepEqual(
      results.map(({ options }) => options.action.name),
      ["x", "y"],
    );
  });
});
