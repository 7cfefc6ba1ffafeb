import {
  bigint,
  boolean,
  choice,
  custom,
  date,
  directory,
  duration,
  file,
  integer,
  number,
  option,
  string,
  unparse,
  url,
} from "argwise";
import assert from "node:assert/strict";
import * as v from "valibot";
import { z } from "zod";
import { errorsOf, optionsOf } from "./support/parsing.ts";

/** A pattern stands for the reason of a refusal. An accepted value must also survive being written. */
function describeType(name, type, rows) {
  class Holder {
    value = option({ type });
  }
  describe(name, () => {
    for (const [word, outcome] of rows) {
      it(`${outcome instanceof RegExp ? "refuses" : "reads"} "${word}"`, () => {
        if (outcome instanceof RegExp) return assert.match(errorsOf(Holder, [`--value=${word}`])[0].reason, outcome);
        assert.deepEqual(optionsOf(Holder, [`--value=${word}`]).value, outcome);
        assert.deepEqual(optionsOf(Holder, unparse(Holder, { value: outcome })).value, outcome);
      });
    }
  });
}
const refusing = (reason, ...words) => words.map((word) => [word, reason]);

describeType(
  "string()",
  string(),
  ["007", "", '"a"', " "].map((word) => [word, word]),
);
describeType("integer()", integer(), [
  ...Object.entries({
    "-3": -3,
    "+3": 3,
    "007": 7,
    "1_000": 1000,
    "0x1F": 31,
    "-0b11": -3,
    "-0": 0,
    "9007199254740991": 2 ** 53 - 1,
  }),
  ...refusing(/an integer/, "1.5", "1e3", "4x", "", " 1", "_1", "1__0", "0x", "٣"),
  ["9007199254740992", /at most/],
]);
describeType("integer({ min, max })", integer({ min: 1, max: 9 }), [
  ["9", 9],
  ["0", /at least 1/],
  ["10", /at most 9/],
]);
describeType("number()", number({ min: -1 }), [
  ...Object.entries({ "-.5": -0.5, "1e3": 1000, "2.": 2, "1e-7": 1e-7 }),
  ...refusing(/a number$/, "", "NaN", "Infinity", "1e999", "0x10", " "),
  ["1,5", /comma/],
  ["-2", /at least -1/],
]);
describeType("bigint()", bigint(), [
  ["-9007199254740993", -9007199254740993n],
  ["0xff", 255n],
  ["1.0", /an integer/],
  ["", /an integer/],
]);
describeType("url()", url(), [
  ["https://example.com/a b", new URL("https://example.com/a%20b")],
  ["example.com", /absolute URL/],
]);
describeType("boolean()", boolean(), [
  ...["TRUE", "yes", "On", "1"].map((word) => [word, true]),
  ...["false", "NO", "off", "0"].map((word) => [word, false]),
  ...refusing(/true or false/, "", "y", "2"),
]);
describeType("choice()", choice("json", "ab", "AB", 3), [
  ["JSON", "json"],
  ["AB", "AB"],
  ["3", 3],
  ["Ab", /json, ab, AB, 3/],
  ["toString", /one of/],
]);

enum Level {
  Low,
  High,
}
enum Color {
  Red = "red",
}
describeType("choice() of a numeric enum", choice(Level), [
  ["low", Level.Low],
  ["High", Level.High],
  ["0", /one of: Low, High$/],
]);
describeType("choice() of a string enum", choice(Color), [
  ["red", Color.Red],
  ["blue", /one of: red$/],
]);

describeType("date()", date(), [
  ["2031-03-09", new Date(2031, 2, 9)],
  ["2031-03-09T14:30", new Date(2031, 2, 9, 14, 30)],
  ["2031-03-09T14:30:05.25+01:00", new Date("2031-03-09T13:30:05.250Z")],
  ["20310309T143005Z", new Date("2031-03-09T14:30:05Z")],
  ["2032-02-29", new Date(2032, 1, 29)],
  ...refusing(/no such date/, "2031-02-29", "2031-13-01", "2031-01-01T25:00"),
  ...refusing(/a date such as/, "03/04/2031", "tomorrow", "2031", ""),
]);
describeType("date({ zone, format })", date({ zone: "utc", format: "dd/MM/yyyy" }), [
  ["03/04/2031", new Date("2031-04-03T00:00Z")],
  ["03/04/0099", new Date("0099-04-03T00:00Z")],
  ["31/04/2031", /no such date/],
  ...refusing(/dd\/MM\/yyyy/, "3/4/2031", "2031-04-03"),
]);
describeType("duration()", duration(), [
  ...Object.entries({
    0: 0,
    "250ms": 250,
    "1.1s": 1100,
    "1h30m": 5_400_000,
    "01:30:00": 5_400_000,
    PT1H30M: 5_400_000,
    P1DT1S: 86_401_000,
  }),
  ...refusing(/a duration/, "5", "", "-1s", "1x", "P1M", "PT", "1:75:00"),
]);
describeType("duration({ format })", duration({ format: "hh:mm" }), [
  ["01:30", 5_400_000],
  ...refusing(/hh:mm/, "1h", "01:60", "01:30:00"),
]);

const here = import.meta.dirname;
describeType("file()", file(), [
  ["./no/../such", "./no/../such"],
  ["", /a path/],
]);
describeType("file({ mustExist })", file({ mustExist: true }), [
  [import.meta.filename, import.meta.filename],
  ["-", "-"],
  [here, /is a directory/],
  ["no such file", /does not exist/],
]);
describeType("directory({ mustExist })", directory({ mustExist: true }), [
  [here, here],
  [import.meta.filename, /not a directory/],
]);

const size = custom({
  expected: "WIDTHxHEIGHT",
  parse(...given) {
    assert.equal(given.length, 1);
    return /^(\d+)x(\d+)$/.exec(given[0]).slice(1).map(Number);
  },
  format: (sides) => sides.join("x"),
});
describeType("custom()", size, [
  ["3x4", [3, 4]],
  ["3", /^expected WIDTHxHEIGHT$/],
]);
describeType("custom() without `expected`", custom({ parse: BigInt }), [["x", /Cannot convert x/]]);

describeType("a zod schema", z.coerce.number().int().min(2, "too few"), [
  ["3", 3],
  ["1", /^too few$/],
]);
describeType(
  "a zod schema that throws",
  z.string().transform((text) => JSON.parse(text)),
  [
    ["[1]", [1]],
    ["[", /not accepted/],
  ],
);
describeType("a valibot schema", v.pipe(v.string(), v.email("no address"), v.toLowerCase()), [
  ["A@example.com", "a@example.com"],
  ["a", /^no address$/],
]);
