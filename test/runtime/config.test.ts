import {
  bigint,
  commandOf,
  configFile,
  duration,
  flag,
  include,
  integer,
  list,
  map,
  option,
  positional,
  sourceOf,
  subcommand,
} from "argwise";
import assert from "node:assert/strict";
import { savedForms, useFolder } from "./support/folder.ts";
import { assertFields, errorsOf, itParses, messagesOf, optionsOf } from "./support/parsing.ts";

class Database {
  port = option({ type: integer(), default: 5432 });
}
class App {
  config = configFile({ env: "APP_CONFIG" });
  name = option({ required: true });
  mode = flag({ on: "fast", off: "safe" });
  tags = list({ separator: ",", default: ["x"] });
  limits = map({ type: integer() });
  id = option({ type: bigint() });
  wait = option({ type: duration() });
  db = include(Database, { prefix: "db" });
  target = positional({ default: "." });
}

describe("the config setting", () => {
  const given = (config) => ({ config: { name: "n", ...config } });
  itParses(App, [
    [
      "",
      { tags: ["a,b"], limits: new Map([["k", 1]]), target: "t" },
      given({ tags: ["a,b"], limits: { k: 1 }, target: "t" }),
    ],
    ["", { tags: [], mode: "fast", wait: 1000 }, given({ tags: [], mode: true, wait: "1s" })],
    ["", { mode: "fast", wait: 5, db: { port: 1 } }, given({ mode: "fast", wait: 5, db: { port: "1" } })],
    ["", { tags: ["x"], db: { port: 5432 } }, given({ $schema: "./schema.json", tags: null, db: null })],
    ["--tags a", { tags: ["a"] }, given({ tags: ["b"] })],
    ["", "unknownOption", { config: { nmae: "n" } }],
    ["", "unknownOption", given({ db: { toString: 1 } })],
    ["", "invalidValue", given({ name: 1.1 })],
    ["", "invalidValue", given({ name: ["a"] })],
    ["", "invalidValue", given({ tags: "a" })],
    ["", "invalidValue", given({ tags: [null] })],
    ["", "invalidValue", given({ limits: [] })],
    ["", "invalidValue", given({ db: 1 })],
    ["", "invalidValue", given({ mode: "slow" })],
    ["", "invalidValue", { config: [] }],
  ]);

  it("lets no key reach a prototype", () => {
    const config = JSON.parse('{ "name": "n", "limits": { "__proto__": 1 } }');
    assert.deepEqual([...optionsOf(App, "", { config }).limits], [["__proto__", 1]]);
    assert.equal(
      errorsOf(App, "--name n", { config: JSON.parse('{ "__proto__": { "mode": true } }') })[0].option,
      "__proto__",
    );
  });
});

describe("config for subcommands", () => {
  class Add {
    force = flag();
  }
  class Tool {
    action = subcommand({ add: Add, remove: Add });
  }
  const config = { action: { add: { force: true }, remove: {} } };
  itParses(Tool, [
    ["add", { action: { force: true } }, { config }],
    ["remove", { action: { force: false } }, { config }],
    ["", "missingCommand", { config }],
    ["add", "unknownOption", { config: { action: { ad: {} } } }],
  ]);

  it("chooses the one subcommand that it has a section for", () => {
    const options = optionsOf(Tool, "", { config: { action: { remove: {} } } });
    assert.deepEqual([commandOf(options.action), sourceOf(options, "action")], ["remove", "config"]);
  });
});

describe("configFile", () => {
  const write = useFolder();
  const argvFor = (content) => ["--config", write("app.json", content)];

  const text = '{\n"name": "Århus \\u65e5本",\n"id": 9007199254740993,\n"db": { "port": 1 }\n}\n';
  for (const [form, content] of Object.entries(savedForms(text))) {
    it(`reads one saved as ${form}`, () => {
      assertFields(optionsOf(App, argvFor(content)), { name: "Århus 日本", id: 9007199254740993n, db: { port: 1 } });
    });
  }

  it("beats the config setting, key by key, and may be named by a variable", () => {
    const env = { APP_CONFIG: write("env.json", '{ "name": "file" }') };
    assertFields(optionsOf(App, "", { env, config: { name: "setting", target: "t" } }), {
      name: "file",
      target: "t",
      config: env.APP_CONFIG,
    });
  });

  it("reads the default file if it is there, and takes an empty one for no values", () => {
    class Defaulted {
      config = configFile({ default: write("default.json") });
      name = option();
    }
    assert.equal(optionsOf(Defaulted, "").name, undefined);
    write("default.json", "\n");
    assert.equal(optionsOf(Defaulted, "").name, undefined);
    write("default.json", '{ "name": "x" }');
    assert.equal(optionsOf(Defaulted, "").name, "x");
  });

  it("says where a wrong key or value stands", () => {
    const argv = argvFor('{\n "nmae": "x",\n "db": {\n  "port": "many"\n }\n}');
    assert.deepEqual(messagesOf(App, argv), [
      `${argv[1]}:2: Unknown option nmae. Did you mean name?`,
      `${argv[1]}:4: Invalid value "many" for db.port: expected an integer`,
    ]);
  });

  for (const [content, code, line, reason] of [
    ['{\n "name": "x",\n}', "configFile", 3, 'invalid JSON at column 1, near "": "x", }"'],
    ['{\n // note\n "name": "x" }', "configFile", 2, 'invalid JSON at column 2, near "{ // note"'],
    ['{ "name": "C:\\dir" }', "configFile", 1, 'invalid JSON at column 15, near "e": "C:\\dir" }"'],
    ['{ "name": "x', "configFile", 1, 'invalid JSON at column 13, near "ame": "x"'],
    ['{ "name": "x",\n "name": "y" }', "configFile", 2, 'the key "name" appears twice'],
    ["[]", "configFile", 1, "expected an object"],
    [Buffer.from('{\n"name": "\xc5" }', "latin1"), "configFile", 2, "the text is not UTF-8 or UTF-16"],
    [undefined, "configFile", undefined, "it does not exist"],
    ["[".repeat(100_000), "inputTooLarge", 1, "the limit is 100 levels of nesting"],
  ]) {
    it(`gives one error for a file where ${reason}`, () => {
      const file = write(content === undefined ? "none.json" : "bad.json", content);
      const errors = errorsOf(App, ["--config", file]);
      assert.deepEqual(
        errors.map((error) => [error.code, error.file, error.line, error.reason]),
        [[code, file, line, reason]],
      );
    });
  }
});

describe("a list of several words per use", () => {
  class Plot {
    point = list({ arity: 2, env: "POINT" });
  }
  itParses(Plot, [
    ["", { point: ["1", "2"] }, { config: { point: ["1", "2"] } }],
    ["", { point: [] }, { config: { point: [] } }],
    ["", "missingValue", { env: { POINT: "1" } }],
  ]);

  it("refuses a part of a use from config", () => {
    assert.deepEqual(messagesOf(Plot, "", { config: { point: ["1", "2", "3"] } }), [
      "Option point needs a value. It takes 2 values.",
    ]);
  });
});
