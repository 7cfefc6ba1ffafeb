import Ajv from "ajv";
import {
  bigint,
  boolean,
  choice,
  command,
  configFile,
  counter,
  custom,
  date,
  duration,
  flag,
  include,
  integer,
  lazy,
  list,
  map,
  number,
  option,
  positional,
  rest,
  subcommand,
  url,
} from "argwise";
import { fromJson, jsonSchema, toJson } from "argwise/json";
import fc from "fast-check";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { plainInstance } from "./support/generated.ts";
import { optionsOf } from "./support/parsing.ts";

enum Level {
  Low,
  High,
}
class Database {
  host = option({ default: "localhost", help: "Where it runs" });
}
class Add {
  name = positional();
  files = rest();
}
class Stored {
  static command = command({ name: "stored", syntax: { responseFiles: true } });
  config = configFile();
  force = flag({ env: "FORCE" });
  mode = flag({ on: "fast", off: "safe" });
  verbose = counter();
  jobs = option({ type: integer({ min: 1 }) });
  ratio = option({ type: number() });
  id = option({ type: bigint() });
  tls = option({ type: boolean() });
  level = option({ type: choice(Level) });
  since = option({ type: date({ zone: "utc", format: "dd/MM/yyyy" }) });
  wait = option({ type: duration() });
  site = option({ type: url() });
  size = option({
    type: custom({ expected: "WxH", parse: (word) => word.split("x"), format: (sides) => sides.join("x") }),
  });
  port = option({ type: z.coerce.number() });
  absent = option();
  tag = list();
  define = map();
  db = include(Database, { prefix: "db" });
  action = subcommand({ add: Add });
}

// What users have stored must keep opening, so these files never change. A new format gets files of its own.
const stored = (name) => join(import.meta.dirname, "stored", name);
const json = JSON.parse(readFileSync(stored("format-1.json"), "utf8"));
const expected = Object.assign(new Stored(), {
  force: true,
  mode: "fast",
  verbose: 2,
  jobs: 3,
  ratio: 0.5,
  id: 9007199254740993n,
  tls: false,
  level: Level.High,
  since: new Date("2031-04-03T00:00Z"),
  wait: 90_000,
  site: new URL("https://example.com/"),
  size: ["3", "4"],
  port: 80,
  tag: ["a b", 'say "hi"'],
  define: new Map([["k", "v"]]),
  action: Object.assign(new Add(), { name: "@x", files: ["C:\\dir"] }),
});

describe("stored files of format 1", () => {
  it("open as JSON", () => assert.deepEqual(fromJson(Stored, json).options, expected));

  it("open as a config file", () => {
    const config = stored("format-1.json");
    assert.deepEqual({ ...optionsOf(Stored, ["--config", config]) }, { ...expected, config });
  });

  it("open as a response file", () => assert.deepEqual(optionsOf(Stored, [`@${stored("format-1.rsp")}`]), expected));
});

describe("toJson", () => {
  it("writes format 1", () => assert.deepEqual(toJson(Stored, expected), json));

  it("refuses a value that would not be read back, by name", () => {
    assert.throws(() => toJson(Stored, { jobs: 0 }), /"jobs"/);
  });

  it("leaves out a default that would break a conflict", () => {
    class Related {
      json = flag({ conflicts: ["style"] });
      style = option({ default: "plain" });
    }
    assert.deepEqual(toJson(Related, optionsOf(Related, "--json")), { json: true });
  });
});

describe("fromJson", () => {
  it("checks all that a parse does", () => {
    const { errors } = fromJson(Stored, { jobs: 0, nope: 1, action: { add: {} } });
    assert.deepEqual(errors.map(({ code }) => code).sort(), ["invalidValue", "missingPositional", "unknownOption"]);
  });

  it("refuses what is no object", () => {
    for (const value of [null, undefined, 3, "{}", []])
      assert.equal(fromJson(Database, value).errors[0].reason, "expected an object");
  });

  it("reads no variable and no file", () => {
    const { options } = fromJson(
      Stored,
      { config: "no-such.json", action: { add: { name: "x" } } },
      { env: { FORCE: "1" } },
    );
    assert.deepEqual([options.force, options.config], [false, "no-such.json"]);
  });
});

describe("jsonSchema", () => {
  it("accepts what toJson writes, and refuses what a parse would", async () => {
    const isValid = new Ajv().compile(await jsonSchema(Stored));
    assert.ok(isValid({ $schema: "./schema.json", ...json }), JSON.stringify(isValid.errors));
    for (const wrong of [
      { jobs: 0 },
      { nope: 1 },
      { db: { port: 1 } },
      { level: "Mid" },
      { tag: "a" },
      { action: { remove: {} } },
    ]) {
      assert.equal(isValid(wrong), false, JSON.stringify(wrong));
    }
  });

  it("accepts the JSON of generated classes", () =>
    fc.assert(
      fc.asyncProperty(plainInstance, async (options) => {
        const json = toJson(options.constructor, options);
        // JSON has no negative zero, so it is written as a word.
        fc.pre(!JSON.stringify(json).includes('"-0"'));
        return new Ajv().validate(await jsonSchema(options.constructor), json);
      }),
      { seed: 2031, numRuns: 100 },
    ));

  it("describes lazy subcommands, with help and defaults", async () => {
    const schema = await jsonSchema(
      class {
        action = subcommand({ db: lazy(async () => Database) });
      },
    );
    assert.deepEqual(schema.properties.action.properties.db.properties, {
      host: { description: "Where it runs", type: ["string", "null"], default: "localhost" },
    });
  });
});
