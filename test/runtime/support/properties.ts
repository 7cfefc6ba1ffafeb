import { formatCommandLine, formatHelp, parse, rest, splitCommandLine, unparse } from "argwise";
import { fromJson, toJson } from "argwise/json";
import fc from "fast-check";
import assert from "node:assert/strict";
import { anyArgv, anyText, anyUnparseSettings, awkwardInstance, plainInstance } from "./generated.ts";

function assertRoundTrip(options, settings) {
  const argv = unparse(options.constructor, options, settings);
  const result = parse(options.constructor, argv, { env: {} });
  assert.deepEqual(
    result.options,
    options,
    `${JSON.stringify(argv)} gave ${JSON.stringify(result.errors ?? "other values")}`,
  );
}

/** A value may be refused, but only by name. */
function unlessRefused(check) {
  try {
    check();
  } catch (error) {
    if (!(error instanceof RangeError && /^Cannot write the field "\w+"/.test(error.message))) throw error;
  }
}

class Words {
  words = rest();
}

/** The laws of the runtime. The tests try each with a fixed seed, and `npm run fuzz` with fresh ones. */
export const laws = {
  "parsing what unparse wrote gives the same values, or it refuses a field by name": fc.property(
    awkwardInstance,
    anyUnparseSettings,
    (options, settings) => unlessRefused(() => assertRoundTrip(options, settings)),
  ),

  "unparse refuses no harmless values under any preset": fc.property(
    plainInstance,
    anyUnparseSettings,
    (options, settings) => {
      // An item that has the separator is not harmless, nor is the second of a pair that looks like an option.
      const items = [options, options.action ?? {}].flatMap(Object.values).filter(Array.isArray).flat();
      fc.pre(!items.some((item) => /^-b|,/.test(String(item))));
      assertRoundTrip(options, settings);
    },
  ),

  "whatever a command line gave can be unparsed": fc.property(
    awkwardInstance,
    anyArgv,
    anyUnparseSettings,
    ({ constructor }, argv, settings) => {
      const { options } = parse(constructor, argv, { env: {} });
      if (options) assertRoundTrip(options, settings);
    },
  ),

  "fromJson undoes toJson": fc.property(awkwardInstance, (options) => {
    const json = JSON.parse(JSON.stringify(toJson(options.constructor, options)));
    assert.deepEqual(fromJson(options.constructor, json).options, options);
  }),

  "no words make parse throw, and no error echoes a control character": fc.property(
    awkwardInstance,
    anyArgv,
    ({ constructor }, argv) => {
      for (const { message, index = 0 } of parse(constructor, argv, { env: {} }).errors ?? []) {
        assert.doesNotMatch(message, /\p{Cc}|undefined/u);
        assert.ok(index < Math.max(argv.length, 1));
      }
    },
  ),

  "no config makes parse throw": fc.property(
    awkwardInstance,
    fc.dictionary(
      fc.constantFrom("alpha", "bravo", "word0", "action", "__proto__"),
      fc.oneof(fc.jsonValue(), fc.record({ go: fc.jsonValue() })),
    ),
    ({ constructor }, config) => assert.match(parse(constructor, [], { env: {}, config }).kind, /^(options|errors)$/),
  ),

  "every class has a help screen": fc.property(
    awkwardInstance,
    fc.integer({ min: 1, max: 120 }),
    ({ constructor }, width) => assert.match(formatHelp(constructor, { width }), /^Usage: tool/),
  ),

  "splitting undoes formatting in every shell": fc.property(
    fc.array(anyText.filter((text) => !text.includes("\0"))),
    fc.constantFrom("posix", "windows", "powershell", "text"),
    (words, shell) =>
      assert.deepEqual(
        splitCommandLine(formatCommandLine(Words, { words }, { shell }), { shell }),
        unparse(Words, { words }),
      ),
  ),
};
