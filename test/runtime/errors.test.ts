import { choice, command, defaultMessages, flag, integer, list, option, parse, positional, rest } from "argwise";
import assert from "node:assert/strict";
import { errorsOf, itParses, messagesOf, optionsOf } from "./support/parsing.ts";

class Tool {
  force = flag({ short: "f" });
  quiet = flag({ short: "q" });
  secret = flag({ hidden: true });
  jobs = option({ short: "j", type: integer({ min: 1 }) });
  format = option({ type: choice("json", "xml") });
  point = list({ arity: 2 });
}

describe("errors", () => {
  it("reports every mistake in the order of the words, each with its details", () => {
    assert.deepEqual(errorsOf(Tool, "-j 0 --froce --format=jsno"), [
      {
        code: "invalidValue",
        message: 'Invalid value "0" for -j: must be at least 1',
        field: "jobs",
        index: 1,
        option: "-j",
        value: "0",
        reason: "must be at least 1",
      },
      {
        code: "unknownOption",
        message: "Unknown option --froce. Did you mean --force?",
        index: 2,
        option: "--froce",
        suggestion: "--force",
      },
      {
        code: "invalidValue",
        message: 'Invalid value "jsno" for --format: expected one of: json, xml. Did you mean json?',
        field: "format",
        index: 3,
        option: "--format",
        value: "jsno",
        reason: "expected one of: json, xml",
        suggestion: "json",
      },
    ]);
  });

  for (const [word, option, suggestion] of [
    ["-force", "-force", "--force"],
    ["—force", "—force", "--force"],
    ["--jbos=2", "--jbos", "--jobs"],
    ["--f", "--f", "-f"],
    ["-qF", "-F", "-f"],
    ["-qz", "-z", undefined],
    ["--secrt", "--secrt", undefined],
    ["--zebra", "--zebra", undefined],
  ]) {
    it(`for ${word}, blames ${option} and suggests ${suggestion ?? "nothing"}`, () => {
      const errors = errorsOf(Tool, word);
      assert.deepEqual(
        errors.map((error) => [error.option, error.suggestion]),
        [[option, suggestion]],
      );
    });
  }

  it("says how to give a value that looks like an option", () => {
    assert.deepEqual(messagesOf(Tool, "--jobs -x"), [
      "Option --jobs needs a value. If the next argument is the value, write --jobs=-x.",
    ]);
  });

  it("says how many words a list takes", () => {
    assert.deepEqual(messagesOf(Tool, "--point 1"), ["Option --point needs a value. It takes 2 values."]);
  });

  it("escapes what could drive a terminal, in the message alone", () => {
    const [error] = errorsOf(Tool, ["-j", "\x1b[2J\u202e\n"]);
    assert.equal(error.message, 'Invalid value "\\u001b[2J\\u202e\\u000a" for -j: expected an integer');
    assert.equal(error.value, "\x1b[2J\u202e\n");
  });

  it("leaves braces and dollars in a word as they are", () => {
    assert.match(messagesOf(Tool, ["-j", "{option}$&"])[0], /"\{option\}\$&"/);
  });

  it("stops at 100 errors, and still finds --help after them", () => {
    const words = Array(5000).fill("--nope");
    assert.equal(errorsOf(Tool, words).length, 100);
    assert.equal(parse(Tool, [...words, "--help"]).kind, "help");
  });

  it("takes any number of words", () => {
    class Many {
      tag = list({ separator: "," });
      files = rest();
    }
    const { tag, files } = optionsOf(Many, [...Array(300_000).fill("x"), "--tag", "a,".repeat(300_000)]);
    assert.deepEqual([files.length, tag.length], [300_000, 300_001]);
  });

  it("refuses a line of text in place of words", () => {
    assert.throws(() => parse(Tool, "-f"), /splitCommandLine/);
  });

  it("has a message under the name of each code", () => {
    const codes =
      "unknownOption unknownCommand missingCommand unexpectedArgument ambiguousOption missingValue unexpectedValue invalidValue validationFailed duplicateOption missingOption missingPositional tooFewValues tooManyValues conflictingOptions missingDependency missingGroup responseFile configFile inputTooLarge";
    assert.deepEqual(
      codes.split(" ").filter((code) => !defaultMessages[code]),
      [],
    );
  });
});

describe("one mistake gives one error", () => {
  class Deploy {
    token = option({ required: true });
    ports = rest({ type: integer(), max: 2 });
  }
  itParses(Deploy, [
    ["--tokne x", "unknownOption"],
    ["--token x --host box 22", "unknownOption"],
    ["--token x --nope 1 2 3 4", "unknownOption"],
    ["--token", "missingValue"],
    ["--token --token x", "missingValue"],
    ["--zebra", "unknownOption missingOption"],
  ]);
});

describe("validate", () => {
  class Checked {
    low = option({ type: integer(), default: 1 });
    high = option({ type: integer(), validate: (value) => value > this.low, message: "must be above --low" });
    names = list({ validate: (name) => name.length > 1, message: "is too short", default: ["x"] });
    id = positional({ required: false, validate: (id) => BigInt(id) });
  }
  itParses(Checked, [
    ["--high 2", { high: 2, names: ["x"] }],
    ["--high 2 --low 5", "validationFailed"],
    ["--high x", "invalidValue"],
    ["--names a --names bb --names c", "validationFailed validationFailed"],
  ]);

  it("gives the author's message", () => {
    assert.deepEqual(messagesOf(Checked, "--names a"), ['Invalid value "a" for --names: is too short']);
  });

  it("takes a throw for a refusal", () => {
    const [error] = errorsOf(Checked, "x");
    assert.deepEqual(
      [error.code, error.option, error.cause instanceof SyntaxError],
      ["validationFailed", "<id>", true],
    );
  });
});

describe("relations", () => {
  class Related {
    static command = command({ oneOf: [["json", "xml", "style"]], anyOf: [["input", "stdin"]] });
    json = flag({ env: "JSON" });
    xml = flag({ env: "XML" });
    style = option({ default: "plain", env: "STYLE" });
    input = list();
    stdin = flag({ conflicts: ["watch"] });
    watch = flag({ conflicts: ["stdin"], requires: ["delay"] });
    delay = option({ default: "1", env: "DELAY" });
  }
  itParses(Related, [
    ["--json --stdin", { json: true }],
    ["--json --xml=false --input a --stdin", { json: true }],
    ["", "missingGroup missingGroup"],
    ["--json=false --stdin", "missingGroup"],
    ["--json --xml --style x --stdin", "conflictingOptions"],
    ["--json --stdin --watch --delay 2", "conflictingOptions"],
    ["--json --input a --watch", "missingDependency"],
    ["--json --input a --watch", { delay: "5" }, { env: { DELAY: "5" } }],
    ["--xml --stdin", { xml: true, json: false, style: "plain" }, { env: { JSON: "1", STYLE: "bold" } }],
    ["--stdin", { json: true, style: "plain" }, { env: { JSON: "1" }, config: { style: "bold" } }],
    ["--stdin", "conflictingOptions", { env: { JSON: "1", XML: "1" } }],
    ["--json --stdin", { watch: false }, { config: { watch: true } }],
    ["--json", "missingGroup", { config: { input: [] } }],
  ]);

  it("points at an option's name, unless its value is at fault", () => {
    class Copy {
      from = option({ conflicts: ["to"] });
      to = option({ requires: ["tag"] });
      tag = list({ min: 2, default: ["a", "b"] });
    }
    const lines = ["--from a --from b", "--from a --to b --tag c --tag d", "--to a", "--tag a"];
    assert.deepEqual(
      lines.map((line) =>
        errorsOf(Copy, line)
          .map(({ code, index }) => `${code} ${index}`)
          .join(),
      ),
      ["duplicateOption 2", "conflictingOptions 2", "missingDependency 0", "tooFewValues 0"],
    );
  });

  it("blames the later word, and names both as they were typed", () => {
    const [{ message, index }] = errorsOf(Related, "--xml --stdin --json");
    assert.deepEqual([message, index], ["--json cannot be used with --xml.", 2]);
  });
});
