import {
  choice,
  command,
  configFile,
  custom,
  flag,
  formatHelp,
  include,
  integer,
  list,
  map,
  option,
  positional,
  unparse,
  url,
} from "argwise";
import { jsonSchema, toJson } from "argwise/json";
import assert from "node:assert/strict";
import { inspect } from "node:util";
import * as v from "valibot";
import { useFolder } from "./support/folder.ts";
import { errorsOf, messagesOf, optionsOf } from "./support/parsing.ts";

const secret = true;
const echo = (word) => {
  throw new Error(`bad ${word.toUpperCase()}`);
};

class Database {
  password = option({ secret });
}

class Tool {
  static command = command({ name: "tool" });
  config = configFile();
  verbose = flag({ short: "v" });
  jobs = option({ short: "j", type: integer() });
  site = option({ secret, type: url(), env: "SITE" });
  token = option({ secret, default: "sesame", negated: false });
  own = option({ secret, type: custom({ parse: echo }) });
  checked = option({ secret, validate: echo });
  schema = option({ secret, type: v.pipe(v.string(), v.uuid()) });
  pick = option({ secret, type: choice("a") });
  keys = list({ secret, separator: "," });
  headers = map({ secret });
  ask = option({ secret, implicit: "" });
  db = include(Database);
}

describe("a secret", () => {
  const write = useFolder();
  const assertKept = (thing) => assert.doesNotMatch(inspect(thing, { depth: null }), /sesam/i);

  for (const [line, settings] of [
    ["--site sesame"],
    ["", { env: { SITE: "sesame" } }],
    ["--own sesame"],
    ["--checked sesame"],
    ["--schema sesame"],
    ["--pick sesame"],
    ["--headers sesame"],
    ["--no-token=sesame"],
    ["--tokne=sesame"],
    ["--tokne sesame"],
    ["--token -sesame"],
    ["--token -vjsesame"],
    ["--token --sesame"],
    ["--ask sesame"],
    ["", { config: { keys: "sesame" } }],
    ["", { config: { token: ["sesame"] } }],
    ["", { config: { db: [{ password: "sesame" }] } }],
  ]) {
    it(`stays out of the errors of "${line}" ${JSON.stringify(settings ?? {})}`, () =>
      assertKept(errorsOf(Tool, line, settings)));
  }

  it("stays out of a config file's syntax error", () => {
    assertKept(errorsOf(Tool, ["--config", write("broken.json", '{ "token": sesame }')]));
  });

  it("stays out of the error for a value that lacks its quotes", () => {
    class Login {
      password = option({ secret: true });
    }
    assert.deepEqual(messagesOf(Login, "--password open sesame"), ['Unexpected argument "***".']);
    assert.deepEqual(messagesOf(Login, "typo --password open"), ['Unexpected argument "typo".']);
  });

  it("stays out of the errors of a positional", () => {
    class Login {
      pin = positional({ secret, type: integer() });
    }
    for (const line of ["sesame", "1 sesame"]) assertKept(errorsOf(Login, line));
  });

  it("leaves a message that says what is wrong", () => {
    assert.deepEqual(messagesOf(Tool, "--site x --token -x"), [
      'Invalid value "***" for --site: expected an absolute URL',
      "Option --token needs a value. If the next argument is the value, write --token=***.",
    ]);
  });

  it("stays out of help, the JSON Schema and the errors of unparse and toJson", async () => {
    assertKept([formatHelp(Tool), await jsonSchema(Tool)]);
    for (const fail of [() => unparse(Tool, { keys: ["a,sesame"] }), () => toJson(Tool, { site: "sesame" })])
      assert.throws(fail, ({ message }) => /^Cannot write/.test(message) && !message.includes("sesame"));
  });

  it("still reaches the program", () => assert.equal(optionsOf(Tool, "--token open").token, "open"));
});
