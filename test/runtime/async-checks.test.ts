import { command, defineMessages, list, map, option, parse, parseAsync, subcommand, unparse } from "argwise";
import { toJson } from "argwise/json";
import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import * as v from "valibot";
import { z } from "zod";
import { words } from "./support/parsing.ts";
import { captured } from "./support/running.ts";

const attempt = (Class, line, settings) => parseAsync(Class, words(line), { env: {}, ...settings });
const reasonsOf = async (...args) => (await attempt(...args)).errors.map(({ value, reason }) => `${value}: ${reason}`);
const needsAsync = { name: "DeclarationError", message: /promise, so use run\(\) or parseAsync\(\)/ };

describe("an async validate", () => {
  class Tool {
    users = list({
      validate: async (name) => (await setTimeout(name === "slow" ? 20 : 0), name === "ann"),
      message: "unknown",
    });
    host = option({ validate: () => Promise.reject(new Error("no route")) });
    run = () => 7;
  }

  it("decides in parseAsync and run", async () => {
    assert.deepEqual((await attempt(Tool, "--users ann")).options.users, ["ann"]);
    assert.deepEqual(await reasonsOf(Tool, "--users slow --users ann --users x"), ["slow: unknown", "x: unknown"]);
    assert.deepEqual([(await captured(Tool, "--users ann")).code, (await captured(Tool, "--users x")).code], [7, 1]);
  });

  it("refuses by rejecting", async () => assert.deepEqual(await reasonsOf(Tool, "--host h"), ["h: no route"]));

  it("throws in a synchronous parse that meets it", () => {
    assert.throws(() => parse(Tool, ["--host", "h"]), needsAsync);
    assert.equal(parse(Tool, []).kind, "options");
  });

  it("speaks for its own command, and stops its parent's default functions", async () => {
    class Child {
      static command = command({ messages: defineMessages({ notAccepted: "nope" }) });
      name = option({ validate: async () => false });
    }
    class Parent {
      token = option({ default: assert.fail });
      action = subcommand({ child: Child });
    }
    await assert.doesNotReject(async () => assert.deepEqual(await reasonsOf(Parent, "child --name x"), ["x: nope"]));
  });
});

for (const [library, type] of Object.entries({
  zod: z
    .string()
    .refine(async (word) => word !== "bad", "is bad")
    .transform((word) => word.length),
  valibot: v.pipeAsync(
    v.string(),
    v.checkAsync(async (word) => word !== "bad", "is bad"),
    v.transform((word) => word.length),
  ),
})) {
  describe(`an async schema of ${library}`, () => {
    class Tool {
      one = option({ type, validate: (length) => length < 5, message: "too long" });
      many = list({ type, separator: "," });
      named = map({ type });
    }

    it("gives its values", async () => {
      const { options } = await attempt(Tool, "--one abc --many a,bb --named k=cccc");
      assert.deepEqual({ ...options }, { one: 3, many: [1, 2], named: new Map([["k", 4]]) });
    });

    it("refuses with its own reason, and then leaves validate its turn", async () => {
      assert.deepEqual(await reasonsOf(Tool, "--one longer --many a,bad"), ["longer: too long", "bad: is bad"]);
    });

    it("reads config, as words where it must", async () => {
      assert.deepEqual((await attempt(Tool, "", { config: { many: ["a", 100] } })).options.many, [1, 3]);
    });

    it("throws in the synchronous functions", () => {
      assert.throws(() => parse(Tool, ["--one", "a"]), needsAsync);
      assert.throws(() => unparse(Tool, { one: 1 }), needsAsync);
      assert.throws(() => toJson(Tool, { many: [1] }), needsAsync);
    });
  });
}

describe("a zod transform that throws", () => {
  it("is a user's mistake in an async parse too", async () => {
    class Tool {
      data = option({ type: z.string().transform((word) => JSON.parse(word)) });
    }
    assert.deepEqual(await reasonsOf(Tool, "--data ["), ["[: not accepted"]);
  });
});
