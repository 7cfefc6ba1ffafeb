import { choice, custom, DeclarationError, integer, string } from "argwise";
import { fr } from "argwise/locales/fr";
import { OptionError, OptionSet } from "argwise/option-set";
import fc from "fast-check";
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { z } from "zod";
import { callsOf } from "./option-set-calls.js";

const ignore = () => {};

describe("OptionSet's values", () => {
  it("are converted by one type, by a type each, or by a schema", () => {
    const calls = [];
    const record = (...values) => calls.push(values);
    new OptionSet()
      .add("size=x", "", record, { type: integer(), arity: 2 })
      .add("limit:", "", record, { type: [string(), integer()] })
      .add("<>", "", record, { type: z.coerce.number() })
      .parse(["--size=3x4", "--limit:cpu=2", "--limit:disk", "1.5"]);
    assert.deepEqual(calls, [[3, 4], ["cpu", 2], ["disk", undefined], [1.5]]);
  });

  it("are refused with the word's place, a reason and a suggestion", () => {
    const set = new OptionSet().add("f=", "", assert.fail, { type: choice("png", "jpeg") });
    assert.throws(() => set.parse(["a", "/f", "jpg"]), {
      name: "OptionError",
      code: "invalidValue",
      message: 'Invalid value "jpg" for /f: expected one of: png, jpeg. Did you mean jpeg?',
      option: "/f",
      value: "jpg",
      suggestion: "jpeg",
      index: 2,
    });
  });

  it("keep what a custom type threw as the cause", () => {
    const set = new OptionSet().add("j=", "", ignore, { type: custom({ parse: JSON.parse }) });
    assert.throws(
      () => set.parse(["-j{"]),
      (error) => error instanceof OptionError && error.cause instanceof SyntaxError,
    );
  });
});

describe("OptionSet.parse", () => {
  it("misses a required option, in each parse anew", () => {
    const set = new OptionSet().add("r|req=", "", ignore, { required: true });
    assert.deepEqual(set.parse(["-r1"]), []);
    assert.throws(() => set.parse([]), { code: "missingOption", option: "--req" });
  });

  it("misses a word for a required <>", () => {
    assert.throws(() => new OptionSet().add("<>", "", ignore, { required: true }).parse([]), {
      code: "missingPositional",
    });
  });

  it("gives other words to an option that is also named <>", () => {
    assert.deepEqual(callsOf("a -i b", undefined, ["i|<>="]), [
      ["i", "a"],
      ["i", "b"],
    ]);
  });

  it("suggests a near name, but no hidden one", () => {
    const set = new OptionSet({ syntax: { unknown: "error" } })
      .add("force", "", ignore)
      .add("secret", "", ignore, { hidden: true });
    assert.throws(() => set.parse(["--forse"]), { code: "unknownOption", suggestion: "--force" });
    assert.throws(() => set.parse(["--secrat"]), { code: "unknownOption", suggestion: undefined });
    assert.deepEqual(set.parse(["--secret"]), []);
  });

  it("lets a handler's own error through", () => {
    const set = new OptionSet().add("D:", "", () => {
      throw new OptionError("Name the macro.", { option: "-D" });
    });
    assert.throws(() => set.parse(["-D"]), { code: "validationFailed", message: "Name the macro.", option: "-D" });
  });

  it("lets a handler take all the remaining words, or some", () => {
    const calls = [];
    const set = new OptionSet()
      .add("v", "", () => calls.push("v"))
      .add("exec=", "", (program, words) => calls.push([program, ...words.take()]), { remaining: true })
      .add("<>", "", (word, words) => calls.push([word, words.peek(), words.take(2)]), { remaining: true });
    assert.deepEqual(set.parse("move -1 -v -v --exec ls -v -- a".split(" ")), []);
    assert.deepEqual(calls, [["move", "-1", ["-1", "-v"]], "v", ["ls", "-v", "--", "a"]]);
  });

  it("knows an option that a handler adds on the way", () => {
    const levels = [];
    const set = new OptionSet().add("plugin", "", () => set.add("level=", "", (level) => levels.push(level)));
    assert.deepEqual([set.parse(["--level=1", "--plugin", "--level=2"]), levels], [["--level=1"], ["2"]]);
  });

  it("refuses a line in place of its words", () => {
    assert.throws(() => new OptionSet().parse("-v"), /Expected an array of arguments/);
  });
});

describe("OptionSet's response files", () => {
  const syntax = { responseFiles: true };
  let folder;
  const write = (name, content) => {
    writeFileSync(join(folder, name), content);
    return `@${join(folder, name)}`;
  };
  before(() => (folder = mkdtempSync(join(tmpdir(), "argwise-option-set-"))));
  after(() => rmSync(folder, { recursive: true }));

  it("are read in their turn, nested, and however they were saved", () => {
    write("inner", Buffer.from('\ufeff# a note\r\n--name "a b"\r\n', "utf16le"));
    const calls = callsOf(["-v", write("outer", "@inner -x"), "@@a"], syntax);
    assert.deepEqual(calls, [["v", true], ["n", "a b"], ["x", true], "@a"]);
  });

  it("are not read unless asked for, nor as a value, nor after --", () => {
    assert.deepEqual(callsOf("@none"), ["@none"]);
    assert.deepEqual(callsOf("-f @none -- @none", syntax), [["f", "@none"], "@none"]);
  });

  it("are named, with the line, in an error", () => {
    const set = new OptionSet({ syntax }).add("f=", "", ignore);
    const file = join(folder, "short");
    assert.throws(() => set.parse([write("short", "a\n-f")]), { code: "missingValue", file, line: 2 });
    assert.throws(() => set.parse([write("loop", "@loop")]), { code: "responseFile", message: /cycle/ });
    assert.throws(() => set.parse([`@${file}.not`]), { code: "responseFile", message: /does not exist/ });
  });
});

describe("OptionSet.add", () => {
  for (const [prototype, settings, fault] of [
    ["", {}, /empty name/],
    ["a||b", {}, /empty name/],
    ["=", {}, /empty name/],
    ["--name=", {}, /starts with a dash/],
    ["a | b", {}, /white space/],
    ["a=|b:", {}, /either required or optional/],
    ["a={", { arity: 2 }, /unmatched/],
    ["a=}", { arity: 2 }, /unmatched/],
    ["a=,", {}, /need an arity/],
    ["a", { arity: 2 }, /takes no value/],
    ["a", { type: integer() }, /takes no value/],
    ["a=", { arity: 0 }, /not a whole number/],
    ["a=", { arity: 3, type: [string(), string()] }, /2 types for 3 values/],
    ["<>=", {}, /one argument at a time/],
    ["a|a", {}, /already taken/],
    ["a|v", {}, /"v", which is already taken/],
    [undefined, {}, /not a string/],
  ]) {
    it(`refuses ${JSON.stringify(prototype)} with ${Object.keys(settings).join(" and ") || "no settings"}: ${fault.source}`, () => {
      const set = new OptionSet().add("v", "", ignore);
      assert.throws(() => set.add(prototype, "", ignore, settings), { name: "DeclarationError", message: fault });
      assert.deepEqual(set.parse(["-a"]), ["-a"]);
    });
  }

  it("refuses a second <>, a missing description and an unknown preset", () => {
    assert.throws(() => new OptionSet().add("<>", "", ignore).add("<>", "", ignore), /already taken/);
    assert.throws(() => new OptionSet().add("v", ignore), /needs a description, then a handler/);
    assert.throws(() => new OptionSet({ syntax: "gnu" }), /no preset "gnu"/);
  });

  it("either refuses any prototype, or answers to its first name", () => {
    const prototypes = fc.array(fc.constantFrom(..."ab|=:{},- +🎉"), { maxLength: 7 }).map((parts) => parts.join(""));
    const check = (prototype, arity) => {
      let calls = 0;
      try {
        const set = new OptionSet().add(prototype, "", () => calls++, { arity });
        set.parse([`--${/^[^|=:]*/.exec(prototype)[0]}`, "1", "2"]);
      } catch (error) {
        return error instanceof DeclarationError;
      }
      return calls === 1;
    };
    fc.assert(fc.property(prototypes, fc.constantFrom(1, 2), check), { seed: 2, numRuns: 5000 });
  });
});

describe("OptionSet.describe", () => {
  it("lays out headings, names and values as Mono.Options does", () => {
    const set = new OptionSet()
      .heading("Options:")
      .add("n|name=", "the {NAME} of someone.\nin {{braces}}.", ignore)
      .add("D:", "a macro", ignore, { arity: 2 })
      .add("d={-->}", "set {1:TO} for {0:FROM}", ignore, { arity: 2 })
      .add("secret", "hidden", ignore, { hidden: true })
      .add("<>", "unlisted", ignore)
      .heading("")
      .add("color:", "", ignore)
      .add("a-very-long-name={}", "two words", ignore, { arity: 2, required: true });
    assert.deepEqual(set.describe().split("\n"), [
      "Options:",
      "  -n, --name=NAME            the NAME of someone.",
      "                               in {braces}.",
      "  -D[=VALUE1:VALUE2]         a macro",
      "  -d=FROM-->TO               set TO for FROM",
      "",
      "      --color[=VALUE]",
      "      --a-very-long-name=VALUE1 VALUE2",
      "                             two words (required)",
    ]);
  });

  it("wraps at a width, and spells names in the set's syntax", () => {
    const set = new OptionSet({ syntax: "windows" }).add("o|out=", "one two three four", ignore);
    const lines = ["  /o, /out:VALUE             one two", "                               three four"];
    assert.equal(set.describe({ width: 42 }), lines.join("\n"));
  });
});

describe("A translated OptionSet", () => {
  it("passes headings, descriptions and message templates to localize", () => {
    const dutch = {
      "Options:": "Opties:",
      "a {NAME}": "een {NAAM}",
      "Option {option} needs a value.": "{option}: leeg",
    };
    const set = new OptionSet({ localize: (text) => dutch[text] ?? text })
      .heading("Options:")
      .add("n=", "a {NAME}", ignore);
    assert.equal(set.describe(), "Opties:\n  -n=NAAM                    een NAAM");
    assert.throws(() => set.parse(["-n"]), { message: "-n: leeg" });
  });

  it("takes a catalog", () => {
    const set = new OptionSet({ messages: fr }).add("n=", "", ignore);
    assert.equal(set.describe(), "  -n=VALEUR");
    assert.throws(() => set.parse(["-n"]), { message: "L’option -n nécessite une valeur." });
  });
});
