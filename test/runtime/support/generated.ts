import * as argwise from "argwise";
import fc from "fast-check";

const AWKWARD = [
  "",
  " ",
  "-",
  "--",
  "-x",
  "-a",
  "--bravo",
  "-5",
  "/a",
  "/tmp/x",
  "a=b",
  "=",
  ":x",
  "a,b",
  "@file",
  "@@",
  "true",
  "go",
  "help",
  "-h",
  "—bravo",
  "it's",
  '"',
  "\\",
  "+",
];

export const anyText = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: "binary", maxLength: 4 }), fc.string());
const plainText = fc.stringMatching(/^[a-f]{1,4}$/);

const typesWith = (text) => [
  [undefined, text],
  [argwise.string(), text],
  [argwise.integer(), fc.maxSafeInteger()],
  [argwise.number(), fc.double({ noNaN: true, noDefaultInfinity: true })],
  [argwise.bigint(), fc.bigInt()],
  [argwise.boolean(), fc.boolean()],
  [argwise.choice("red", "RED", "-blue", 7), fc.constantFrom("red", "RED", "-blue", 7)],
  [argwise.date(), fc.date({ noInvalidDate: true })],
  [argwise.date({ zone: "utc" }), fc.integer({ min: -9999, max: 99999 }).map((day) => new Date(day * 86_400_000))],
  [
    argwise.duration(),
    fc.oneof(
      fc.maxSafeNat(),
      fc.nat().map((count) => count / 8),
    ),
  ],
  [argwise.url(), fc.webUrl().map((text) => new URL(text))],
];

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

export const anySyntax = fc.record(
  {
    preset: fc.constantFrom("default", "getopt", "dotnet", "windows", "single-dash"),
    ...Object.fromEntries(
      "shortSeparators flagSeparators bundling ignoreCase abbreviations greedyValues prefixedValues flagSuffixes flagValues interspersed responseFiles"
        .split(" ")
        .map((name) => [name, maybe(fc.boolean())]),
    ),
    repeats: maybe(fc.constantFrom("error", "last")),
    endOfOptions: maybe(fc.constantFrom("--", "++", false)),
    unknown: maybe(fc.constantFrom("error", "positional")),
  },
  { requiredKeys: ["preset"] },
);

/** A builder's name, its settings, and values that its field may hold. */
function anyField(kinds, text) {
  return fc.tuple(fc.constantFrom(...kinds), fc.constantFrom(...typesWith(text))).chain(([kind, [type, value]]) => {
    const some = (count = 1) =>
      fc.array(value, { minLength: 1, maxLength: 2 }).map((items) => items.flatMap((item) => Array(count).fill(item)));
    const field = (settings, values) =>
      fc
        .record(settings)
        .map((chosen) => ({ kind, settings: "type" in settings ? { ...chosen, type } : chosen, values }));
    const typed = { type: fc.constant(undefined) };
    const short = { short: fc.boolean() };
    if (kind === "flag") return field({ ...short, default: maybe(fc.boolean()), optional: fc.boolean() }, fc.boolean());
    if (kind === "counter") return field(short, fc.nat(3));
    if (kind === "option") {
      const settings = { ...short, ...typed, default: maybe(value), implicit: maybe(value), takesNext: fc.boolean() };
      return fc.oneof(
        field(settings, maybe(value)),
        field({ ...settings, negated: fc.constant("none") }, fc.option(value, { nil: "none" })),
      );
    }
    if (kind === "map")
      return field(
        { ...short, ...typed, implicit: maybe(value) },
        fc.array(fc.tuple(plainText, value), { maxLength: 2 }).map((pairs) => new Map(pairs)),
      );
    if (kind === "positional") return field({ ...typed, default: maybe(value) }, value);
    if (kind === "rest") return field(typed, maybe(some()));
    return fc.constantFrom(1, 2, "many").chain((arity) =>
      field(
        {
          ...short,
          ...typed,
          arity: fc.constant(arity),
          separator: maybe(fc.constant(",")),
          default: maybe(some()),
          negated: maybe(fc.constant([])),
        },
        maybe(some(arity === 2 ? 2 : 1)),
      ),
    );
  });
}

const NAMES = ["alpha", "bravo", "charlieDelta", "echo", "foxtrot"];

function anyCommand(text, isLeaf) {
  return fc
    .tuple(
      fc.array(anyField(["flag", "counter", "option", "list", "map"], text), { maxLength: NAMES.length }),
      fc.array(anyField(["positional"], text), { maxLength: isLeaf ? 2 : 0 }),
      fc.array(anyField(["rest"], text), { maxLength: isLeaf ? 1 : 0 }),
    )
    .chain(([options, ...positionals]) => {
      const fields = [
        ...options.map((field, at) => [NAMES[at], field]),
        ...positionals.flat().map((field, at) => [`word${at}`, field]),
      ];
      return fc.record({
        fields: fc.constant(fields),
        values: fc.record(Object.fromEntries(fields.map(([name, { values }]) => [name, values]))),
      });
    });
}

function instanceOf({ fields, values }, syntax, child) {
  class Generated {
    static command = argwise.command({ name: "tool", syntax });
    constructor() {
      for (const [name, { kind, settings }] of fields) this[name] = argwise[kind](settings);
      if (child) this.action = argwise.subcommand({ go: child.constructor });
    }
  }
  const given = Object.entries({ ...values, action: child }).filter(([, value]) => value !== undefined);
  return Object.assign(new Generated(), Object.fromEntries(given));
}

function anyInstance(text, syntax) {
  return fc
    .tuple(syntax, maybe(anyCommand(text, false)), anyCommand(text, true))
    .map(([syntax, parent, leaf]) =>
      parent ? instanceOf(parent, syntax, instanceOf(leaf)) : instanceOf(leaf, syntax),
    );
}

/** An instance of a generated class, with awkward values and any syntax. */
export const awkwardInstance = anyInstance(anyText, anySyntax);

/** One with harmless text, under a preset. */
export const plainInstance = anyInstance(
  plainText,
  anySyntax.map(({ preset }) => preset),
);

const spelled = fc.tuple(
  fc.constantFrom("--", "-", "/", "--no-"),
  fc.constantFrom("alpha", "bravo", "charlie-delta", "echo", "a", "b", "c", "ab", "e", "alp"),
  fc.constantFrom("", "", "", "=1", "=", ":x", "-", "=true", "=k=1", "=-1,2"),
);

/** Words that are likely to mean something to a generated class. */
export const anyArgv = fc.array(
  fc.oneof(
    spelled.map((parts) => parts.join("")),
    fc.constantFrom("1", "0", "go", "k=1", "red", "1s", "2031-01-02"),
    anyText,
  ),
  { maxLength: 6 },
);

export const anyUnparseSettings = fc.record({
  preferShortName: fc.boolean(),
  groupSwitches: fc.boolean(),
  useEqualToken: fc.boolean(),
  skipDefault: fc.boolean(),
});
