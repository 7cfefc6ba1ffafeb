import * as a from "argwise";
import { OptionError, OptionSet } from "argwise/option-set";
import fc from "fast-check";
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { anyText } from "../runtime/support/generated.ts";

/** Text that is made of a grammar's own pieces, and so gets past its first character. */
const textOf = (...pieces) =>
  fc
    .array(fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...pieces) }, { weight: 1, arbitrary: anyText }), {
      maxLength: 14,
      size: "max",
    })
    .map((parts) => parts.join(""));

const quoting = textOf(..."\"'`\\ \t\n\r#@$a‘“", '""', "\\\\");
const digits = ["0", "1", "00", "12", "31", "59", "99", "2031", "999999999999999999"];

function withFile(content, use) {
  const folder = mkdtempSync(join(tmpdir(), "argwise-"));
  try {
    writeFileSync(join(folder, "file"), content);
    return use(join(folder, "file"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** What a type accepts, it can write so that it reads the same. */
function assertStable(type, word) {
  class Holder {
    value = a.option({ type });
  }
  const { options } = a.parse(Holder, [`--value=${word}`], { env: {} });
  if (options) assert.deepEqual(a.parse(Holder, a.unparse(Holder, options)).options, options);
}

class Files {
  static command = a.command({ syntax: { responseFiles: true, unknown: "positional" }, helpNames: [] });
  config = a.configFile();
  any = a.option({ type: { "~standard": { validate: (value) => ({ value }) } } });
  words = a.rest();
}

/** A property for each small grammar. The laws of whole classes are in runtime/support/properties.ts. */
export const grammars = {
  "a line splits or has an open quote, and its words survive quoting": fc.property(
    quoting,
    fc.constantFrom("posix", "windows", "powershell", "text"),
    (line, shell) => {
      class Words {
        words = a.rest({ afterEnd: true });
      }
      let words;
      try {
        words = a.splitCommandLine(line, { shell });
      } catch (error) {
        return assert.match(error.message, /never closed/);
      }
      fc.pre(!words.join().includes("\0"));
      assert.deepEqual(a.splitCommandLine(a.formatCommandLine(Words, { words }, { shell }), { shell }).slice(1), words);
    },
  ),

  "any bytes in a response file give words or an error that names a file": fc.property(
    // A nested name could be that of any file on the machine.
    fc.oneof(quoting, fc.uint8Array()).filter((content) => !Buffer.from(content).includes("@")),
    (content) =>
      withFile(content, (path) => {
        for (const { file } of a.parse(Files, [`@${path}`]).errors ?? []) assert.equal(file, path);
      }),
  ),

  "a config file reads as JSON.parse reads it": fc.property(
    fc
      .oneof(fc.json({ maxDepth: 3 }), textOf(...'{}[],:"\\ 1-.e0un', '"a"', "true", "null", "\\u00e9"))
      .filter((text) => !/\d{16}|[^\S ]|\0/.test(text) && text.isWellFormed()),
    (text) =>
      withFile(`{"any":[${text}]}`, (path) => {
        const { options, errors } = a.parse(Files, ["--config", path]);
        let expected;
        try {
          expected = JSON.parse(`{"any":[${text}]}`).any;
        } catch {
          return assert.equal(errors[0].code, "configFile");
        }
        if (options) assert.deepEqual(options.any, expected);
        else assert.match(errors[0].message, /appears twice|Unknown option/);
      }),
  ),

  "a date that is read can be written": fc.property(
    fc.oneof(
      textOf(...digits, ..."-T:Z+., ").map((rest) => `2031-03-${rest}`),
      fc
        .tuple(fc.date({ noInvalidDate: true }), fc.nat(24), fc.constantFrom("", "Z", "+23:59", "-01"))
        .map(([date, end, zone]) => date.toISOString().slice(0, end) + zone),
    ),
    fc.constantFrom("local", "utc"),
    (word, zone) => assertStable(a.date({ zone }), word),
  ),

  "a date or a duration in a format can be written": fc.property(
    fc.shuffledSubarray(
      [
        ["yyyy", 4],
        ["MM", 2],
        ["dd", 2],
        ["HH", 2],
        ["mm", 2],
        ["ss", 2],
        ["SSS", 3],
      ],
      { minLength: 1 },
    ),
    fc.constantFrom("", "/", ":", "'d'"),
    fc.array(fc.nat(40), { minLength: 7 }),
    (parts, joint, numbers) => {
      const word = parts
        .map(([, width], at) => String(numbers[at]).padStart(width, "0"))
        .join(joint.replaceAll("'", ""));
      const format = parts.map(([letters]) => letters).join(joint);
      for (const type of [a.date({ format, zone: "utc" }), a.duration({ format })]) assertStable(type, word);
    },
  ),

  "no format makes a type throw": fc.property(
    textOf(..."yMdHhmsSf'\\:/"),
    textOf(...digits, ..."/:"),
    (format, word) => {
      class Holder {
        values = a.list({ type: a.date({ format }) });
        others = a.list({ type: a.duration({ format }) });
      }
      assert.match(a.parse(Holder, [`--values=${word}`, `--others=${word}`]).kind, /^(options|errors)$/);
    },
  ),

  "a duration or a number that is read can be written": fc.property(
    textOf(...digits, ..."dhmswPTHMSD:., _-ex", "ms"),
    (word) => {
      for (const type of [a.duration(), a.integer(), a.number(), a.bigint()]) assertStable(type, word);
    },
  ),

  "a template gets its own placeholders filled, and nothing else": fc.property(
    textOf("{", "}", "option", "{option}", "{constructor}", "$&", "$1").filter(
      (text) => text && !/\{(code|field)\}/.test(text),
    ),
    (missingValue) => {
      const { errors } = a.parse(
        class {
          x = a.option();
        },
        ["--x"],
        { messages: { missingValue } },
      );
      assert.equal(errors[0].message, missingValue.replaceAll("{option}", "--x"));
    },
  ),

  "an OptionSet refuses a prototype or parses with it": fc.property(
    textOf(..."ab|=:{}<>-/ ", "<>"),
    fc.integer({ min: 1, max: 3 }),
    textOf(..."{}0:A "),
    fc.array(textOf(..."-/ab=:+", "--")),
    (prototype, arity, description, argv) => {
      const set = new OptionSet();
      try {
        set.add(prototype, description, () => {}, arity > 1 ? { arity } : {});
        assert.equal(typeof set.describe(), "string");
        assert.ok(set.parse(argv).every((word) => argv.includes(word)));
      } catch (error) {
        if (!(error instanceof a.DeclarationError || error instanceof OptionError)) throw error;
      }
    },
  ),
};
