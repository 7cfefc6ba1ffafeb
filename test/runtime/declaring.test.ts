import {
  command,
  commandOf,
  counter,
  DeclarationError,
  flag,
  include,
  integer,
  list,
  map,
  option,
  parse,
  positional,
  rest,
  sourceOf,
  subcommand,
} from "argwise";
import assert from "node:assert/strict";
import { attempt, itParses, optionsOf } from "./support/parsing.ts";

describe("a class", () => {
  class Base {
    #calls = 0;
    verbose = counter({ short: "v" });
    tags = list({ default: ["a"] });
    define = map({ default: { k: "v" } });
    mode = flag({ on: "fast", off: "safe" });
    plain = { untouched: true };
    get loud() {
      return this.verbose > 1;
    }
    call() {
      return ++this.#calls;
    }
  }

  it("is a real object of defaults when it is constructed", () => {
    assert.deepEqual(
      { ...new Base() },
      { verbose: 0, tags: ["a"], define: new Map([["k", "v"]]), mode: "safe", plain: { untouched: true } },
    );
  });

  it("infers names from plural acronyms and from a reserved word with an underscore", () => {
    class Tool {
      allowedIPs = flag();
      URLAsText = flag();
      class_ = flag();
    }
    assert.deepEqual(Object.values(optionsOf(Tool, "--allowed-ips --url-as-text --class")), [true, true, true]);
  });

  it("gives a fresh instance for each parse", () => {
    const first = optionsOf(Base, "-vv --mode");
    assert.deepEqual([first instanceof Base, first.loud, first.call(), first.mode], [true, true, 1, "fast"]);
    first.tags.push("b");
    first.define.clear();
    assert.deepEqual(optionsOf(Base, ""), new Base());
    assert.equal(optionsOf(Base, "").call(), 1);
  });

  it("shows nothing but its fields", () => {
    assert.deepEqual(Reflect.ownKeys({ ...optionsOf(Base, "-v") }), Object.keys(new Base()));
  });

  it("inherits fields, and replaces one that is declared again", () => {
    class Child extends Base {
      verbose = flag({ short: "V" });
    }
    assert.equal(optionsOf(Child, "-V --tags x").verbose, true);
    assert.equal(attempt(Child, "-v").kind, "errors");
  });

  it("reads fields that a constructor assigns", () => {
    function Old() {
      this.name = option();
    }
    assert.equal(optionsOf(Old, "--name x").name, "x");
  });

  itParses(
    class {
      URLPath = option();
      dryRun = flag({ short: true });
      max_size = option();
      utf8Mode = flag();
      größe = option();
      valueOf = option();
    },
    [
      [
        "--url-path a -d --max-size b --utf8-mode --größe c --value-of d",
        { URLPath: "a", dryRun: true, max_size: "b", utf8Mode: true, größe: "c", valueOf: "d" },
      ],
    ],
  );
});

describe("include", () => {
  class Database {
    host = option({ short: "H", env: "HOST", default: "localhost" });
    tls = flag({ default: true });
    socket = option({ conflicts: ["host"] });
    get address() {
      return this.socket ?? this.host;
    }
  }
  class App {
    db = include(Database, { prefix: "db" });
    cache = include(Database);
    offline = flag({ conflicts: ["db.host"] });
  }
  itParses(App, [
    ["--db-host a -H b --no-db-tls", { db: { address: "a", tls: false }, cache: { host: "b", tls: true } }],
    ["", { db: { host: "a" }, cache: { host: "b" } }, { env: { DB_HOST: "a", HOST: "b" } }],
    ["--db-socket s --host h", { db: { address: "s" } }],
    ["--db-socket s --db-host h", "conflictingOptions"],
    ["--offline --db-host h", "conflictingOptions"],
    ["", { db: { host: "c" } }, { config: { db: { host: "c" } } }],
  ]);

  it("tells the source of a group's field", () => {
    const options = optionsOf(App, "--db-host a");
    assert.deepEqual(
      [sourceOf(options.db, "host"), sourceOf(options.cache, "host"), sourceOf(options, "db")],
      ["argument", "default", "argument"],
    );
    assert.equal(commandOf(options.db), undefined);
  });
});

describe("DeclarationError", () => {
  class Leaf {
    site = option();
  }
  for (const [rule, what, Class] of [
    [
      "no-duplicate-names",
      "a short name twice",
      class {
        a = flag({ short: "x" });
        b = option({ aliases: ["x"] });
      },
    ],
    [
      "no-duplicate-names",
      "a negation",
      class {
        color = flag({ default: true });
        noColor = flag();
      },
    ],
    [
      "no-duplicate-names",
      "a parent's global",
      class {
        site = option({ global: true });
        action = subcommand({ leaf: Leaf });
      },
    ],
    [
      "no-duplicate-names",
      "case",
      class {
        static command = command({ syntax: "windows" });
        a = flag({ short: "x" });
        b = flag({ short: "X" });
      },
    ],
    [
      "no-conflicting-positionals",
      "two open lists",
      class {
        a = rest();
        b = rest();
      },
    ],
    [
      "no-conflicting-positionals",
      "a positional beside a subcommand",
      class {
        a = positional();
        b = subcommand({ leaf: Leaf });
      },
    ],
    [
      "valid-names",
      "a dash",
      class {
        a = flag({ long: "--a" });
      },
    ],
    [
      "valid-names",
      "no name",
      class {
        a = flag({ long: false });
      },
    ],
    [
      "valid-references",
      "an unknown field",
      class {
        a = flag({ requires: ["b"] });
      },
    ],
    [
      "valid-references",
      "an unknown default",
      class {
        a = subcommand({ leaf: Leaf }, { default: "laef" });
      },
    ],
    [
      "no-useless-settings",
      "an unknown preset",
      class {
        static command = command({ syntax: "gnu" });
      },
    ],
    [
      "no-useless-settings",
      "a type that is not called",
      class {
        jobs = option({ type: integer });
      },
    ],
    [
      "no-early-read",
      "an initializer that fails",
      class {
        name = option({ default: "x" });
        loud = this.name.toUpperCase();
      },
    ],
  ]) {
    it(`${what} breaks ${rule}, on every use`, () => {
      for (const argv of [[], ["--help"]]) {
        assert.throws(
          () => parse(Class, argv),
          (error) => {
            assert.ok(error instanceof DeclarationError);
            assert.deepEqual(
              error.problems.map((problem) => [Object.keys(problem), problem.rule]),
              [[["rule", "message"], rule]],
            );
            return error.message.includes(error.problems[0].message);
          },
        );
      }
    });
  }

  it("leaves builders giving defaults after a constructor threw", () => {
    assert.throws(
      () =>
        parse(
          class {
            a = JSON.parse("{");
          },
          [],
        ),
      SyntaxError,
    );
    assert.equal(flag(), false);
  });
});
