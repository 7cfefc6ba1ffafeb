import Ajv from "ajv";
import * as argwise from "argwise";
import { jsonSchema } from "argwise/json";
import fc from "fast-check";
import assert from "node:assert/strict";
import { attempt } from "./support/parsing.ts";

const { bigint, boolean, choice, custom, date, duration, file, include, integer, number, string, subcommand, url } =
  argwise;

const bound = fc.option(fc.oneof(fc.integer({ min: -12, max: 12 }), fc.integer({ min: -99_999, max: 99_999 })), {
  nil: undefined,
});
const ranged = (make) => fc.record({ min: bound, max: bound }).map((range) => make(range));

/** The types whose words a pattern can describe in full. */
const exactType = fc.oneof(
  ranged(integer),
  ranged(number),
  fc.constantFrom(
    string(),
    file(),
    boolean(),
    bigint(),
    number(),
    choice("red", "Blue", "BLUE", "a.b", 7, "8", "true"),
    choice(false, "inline"),
    choice({ Low: 0, High: 1 }),
  ),
);
const looseType = fc.constantFrom(
  url(),
  date(),
  date({ format: "ddMM" }),
  duration(),
  duration({ format: "mm" }),
  custom({ parse: BigInt }),
);

const plainScalar = fc.oneof(
  fc.constantFrom(
    null,
    true,
    false,
    0,
    1,
    7,
    8,
    1.5,
    1e21,
    2 ** 53,
    "",
    "x",
    "red",
    "RED",
    "blue",
    "Blue",
    "a.b",
    "axb",
    "low",
    "Yes",
    "OFF",
    "fast",
    "-0",
    "+007",
    "1,5",
  ),
  bound.map((value) => value ?? 0),
  bound.map(String),
);
const anyScalar = fc.oneof(
  plainScalar,
  fc.constantFrom(
    "0x1F",
    "-0b1_1",
    "1_000",
    ".5",
    "1.",
    "1e3",
    "1h 30m",
    "PT1,5S",
    "1.02:03:04.5",
    "05",
    "0102",
    1012,
    20310102,
    "2031-01-02 03:04Z",
    "+012031-01-02",
    "a:b",
  ),
  fc.stringMatching(/^[-+.0-9_exhms: ]{1,6}$/),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);

const fieldOf = (type) =>
  fc.oneof(
    fc.tuple(
      fc.constantFrom("option", "list"),
      fc.record({ type, negated: fc.constantFrom(undefined, false, "x", null) }),
    ),
    fc.tuple(fc.constant("option"), fc.record({ type, implicit: fc.constant(true) })),
    fc.tuple(fc.constantFrom("map", "rest"), fc.record({ type })),
    fc.tuple(fc.constant("list"), fc.record({ type, min: fc.constant(1), max: fc.nat(2), default: fc.constant([]) })),
    fc.tuple(fc.constant("flag"), fc.constantFrom({}, { optional: true }, { on: "fast", off: 7 })),
    fc.tuple(fc.constant("counter"), fc.constantFrom({}, { max: 7 })),
  );

/** A class with one field at the top, in a group or in a subcommand, and configs for it. */
const caseOf = (type, scalar) => {
  const json = fc.oneof(scalar, scalar, fc.array(scalar, { maxLength: 2 }), fc.record({ key: scalar }));
  return fc
    .tuple(fieldOf(type), fc.nat(2), fc.array(json, { minLength: 30, maxLength: 30 }))
    .map(([[kind, settings], place, values]) => {
      class Inner {
        it = argwise[kind](settings);
      }
      class Outer {
        it = place === 1 ? include(Inner) : subcommand({ it: Inner }, { default: "it" });
      }
      const nest = (value, depth) => (depth < 0 ? value : { it: nest(value, depth - 1) });
      // One value in ten stands where an object should.
      return [place ? Outer : Inner, values.map((value, at) => nest(value, at % 10 ? place : 0))];
    });
};

const assertLaw = (cases, holds) =>
  fc.assert(
    fc.asyncProperty(cases, async ([Class, configs]) => {
      const accepts = new Ajv({ strict: true, strictTuples: false }).compile(await jsonSchema(Class));
      for (const config of configs)
        assert.ok(holds(attempt(Class, "", { config }).kind === "options", accepts(config)), JSON.stringify(config));
    }),
    { seed: 2031, numRuns: 300 },
  );

describe("jsonSchema and the parser", () => {
  it("agree, wherever a pattern can tell", () =>
    assertLaw(caseOf(exactType, plainScalar), (parses, isValid) => parses === isValid));

  it("never disagree to the user's cost: what parses is valid", () =>
    assertLaw(caseOf(fc.oneof(exactType, looseType), anyScalar), (parses, isValid) => !parses || isValid));
});
