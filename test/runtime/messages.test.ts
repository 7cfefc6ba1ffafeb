import { command, defaultMessages, defineMessages, list, option, subcommand } from "argwise";
import assert from "node:assert/strict";
import { attempt, messagesOf } from "./support/parsing.ts";

describe("catalogs", () => {
  class Tool {
    static command = command({
      messages: defineMessages({
        missingValue: "own {option}",
        tooFewValues: ({ count }) => `${count} value${count === 1 ? "" : "s"}`,
      }),
      locales: {
        fr: { missingValue: "fr" },
        pt: { missingValue: "pt" },
        "pt-BR": { missingValue: "pt-BR" },
        "zh-TW": { missingValue: "zh-TW" },
      },
    });
    name = option();
    tag = list({ min: 3, default: ["a", "b", "c"] });
  }

  for (const [env, expected] of [
    [{ LANG: "fr_CA.UTF-8" }, "fr"],
    [{ LANG: "pt_BR.UTF-8@x" }, "pt-BR"],
    [{ LANG: "pt_PT" }, "pt"],
    [{ LANG: "zh_CN" }, "own --name"],
    [{ LANG: "fr", LC_MESSAGES: "pt" }, "pt"],
    [{ LC_MESSAGES: "pt", LC_ALL: "C" }, "own --name"],
    [{ LC_ALL: "", LANG: "fr" }, "fr"],
    [{ LANGUAGE: "sv:pt:fr", LC_ALL: "fr" }, "pt"],
    [{ LANGUAGE: "en:fr", LANG: "fr" }, "own --name"],
  ]) {
    it(`picks "${expected}" for ${JSON.stringify(env)}`, () =>
      assert.deepEqual(messagesOf(Tool, "--name", { env }), [expected]));
  }

  it("falls back from the locale to `messages`, whose entry may be a function, and then to English", () => {
    assert.deepEqual(messagesOf(Tool, "--tag a -x", { env: { LANG: "fr" } }), ["1 value", "Unknown option -x."]);
  });

  it("puts a call's catalog first", () => {
    assert.deepEqual(messagesOf(Tool, "--name", { env: { LANG: "fr" }, messages: { missingValue: "call" } }), ["call"]);
  });

  it("leaves no English in help or errors when every key is translated", () => {
    const messages = Object.fromEntries(Object.keys(defaultMessages).map((key) => [key, "·"]));
    class Root {
      static command = command({
        name: "_",
        version: "1",
        helpNames: ["1"],
        versionNames: ["2"],
        messages,
        examples: ["_"],
      });
      a = option({ long: "3", valueName: "4", required: true, env: "_5", deprecated: true });
      b = subcommand({ 6: class {} }, { default: "6" });
    }
    assert.doesNotMatch(attempt(Root, "-1").text.replace("help", ""), /[a-z]/i);
    assert.doesNotMatch(messagesOf(Root, "--3 --3x 7").join(), /[a-z]/i);
  });
});
