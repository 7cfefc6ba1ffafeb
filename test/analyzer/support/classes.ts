import fc from "fast-check";

// Generates the outline of a program's classes. Values are source text, with double quotes.

const pick = (...values) => fc.constantFrom(...values);
const text = (...values) => pick(...values.map((value) => JSON.stringify(value)));
const mostly = (usual, odd, rate) =>
  rate === 0 ? usual : fc.oneof({ arbitrary: usual, weight: 100 - rate }, { arbitrary: odd, weight: rate });
const sometimes = (arbitrary, rate = 25) => mostly(fc.constant(undefined), arbitrary, rate);
const listOf = (item) => fc.uniqueArray(item, { minLength: 1, maxLength: 2 }).map((items) => `[${items.join(", ")}]`);
const merged = (...records) => fc.tuple(...records).map((parts) => Object.assign({}, ...parts));

export const FIELD_NAMES = ["all", "color", "noColor", "dryRun", "jobs", "out", "URLPath", "version", "files", "tags"];

/** Each type, with defaults that suit it and some that do not. */
const TYPES = [
  [undefined, ['"x"', '""'], []],
  ["string()", ['"x"'], []],
  ["integer({ min: 1, max: 9 })", ["2", "2 * 4"], ["0", "64"]],
  ["integer()", ["-3"], ["1.5"]],
  ["number({ min: 0 })", ["0.5"], ["-1"]],
  ["number({ max: 2 })", ["1"], []],
  ['choice("json", "xml")', ['"json"'], ['"jsno"']],
  ["choice(Level)", ["Level.High"], ['"hihg"']],
  ["choice(SIZES)", ['"m"'], ['"xl"']],
  ['choice(false, "inline")', ["false"], ['"true"']],
  ["boolean()", ["true"], []],
  ["bigint()", ["1n"], []],
  ["duration()", ["1000"], []],
  ['duration({ format: "HH:mm" })', [], []],
  ["date()", [], []],
  ['date({ format: "dd/MM/yyyy" })', [], []],
  ["url()", [], []],
  ["file({ mustExist: true })", ['"a.txt"'], []],
  ["directory({ mustExist: true })", [], []],
  ['custom({ expected: "a word", parse: refuseX })', [], []],
];
const FAULTY_TYPES = [
  ["custom({ parse: refuseX })", [], []],
  ["integer({ min: 3, max: 2 })", [], []],
];

/** Members with the mistakes that only source shows, and with those that chance seldom makes. */
const ODD_MEMBERS = [
  "static /* a */ quiet = flag();",
  "#secret = option();\n  reveal() { return this.#secret; }",
  "force = flag /* b */;",
  'dir = option({ /* c */ }) ?? /* d */ "dist";',
  "level = counter();\n  readonly loud: boolean = // e\n    this.level > 1;",
  "from = option();\n  to = option({ default: /* f */ this.from });",
  "twice = flag(); // g\n  twice = option(/* h */);",
  "scope = positional({ required: false }); // i\n  /** j */\n  target = positional();",
  'words = list({ /* k */ arity: "many" });\n  target = positional();',
  'keep = flag({ env: "KEEP" });\n  keepAll = flag({ env: /* l */ "KEEP" });',
  'shape = option({ type: choice("json" /* m */), default: "jsno" });',
];

/**
 * `faults` is the share of settings, in percent, that are chosen to be mistakes. Others still arise by chance.
 * With `isOdd`, some classes also get one of the odd members.
 */
export function programs(faults, isOdd = false) {
  const odd = (usual, unusual) => mostly(usual, unusual, faults);
  const reference = odd(text(...FIELD_NAMES), text("dry-run", "jbos"));
  const relation = sometimes(listOf(reference), 8);
  const common = fc.record({
    help: sometimes(fc.oneof(text("Some help", `It's "quoted"`), pick('{ en: "Help", fr: "Aide" }'))),
    hidden: sometimes(pick("true"), 8),
    requird: sometimes(pick("true"), Math.ceil(faults / 5)),
  });
  const named = fc.record({
    long: sometimes(odd(text("force", "out", "max_size", "level", "help"), pick('"--force"', '"dry run"', "false"))),
    short: sometimes(odd(pick('"a"', '"A"', '"j"', '"h"', '"4"', '"x"', "true"), text("-a", "dr")), 40),
    aliases: sometimes(listOf(odd(text("b", "every", "no-all", "jobs"), text("--b", "a=b"))), 10),
    env: sometimes(pick('"APP_A"', '"APP_B"', '["APP_B", "APP_A"]', "false"), 15),
    defaultHelp: sometimes(text("the usual"), 8),
    global: sometimes(pick("true"), 15),
    deprecated: sometimes(pick("true", '"Use another."'), 8),
    group: sometimes(text("Output"), 8),
    conflicts: relation,
    requires: relation,
  });
  const valued = (wrap) =>
    odd(pick(...TYPES), pick(...TYPES, ...FAULTY_TYPES)).chain(([type, good, bad]) =>
      merged(
        fc.record({
          type: fc.constant(type),
          secret: sometimes(pick("true"), 10),
          default: good.length ? sometimes(odd(pick(...good), pick(...good, ...bad)).map(wrap)) : pick(undefined),
        }),
        odd(
          pick({}, {}, {}, { validate: "() => false", message: '"is refused"' }),
          pick({ validate: "() => false" }, { message: '"is refused"' }),
        ),
      ),
    );
  const [one, many] = [valued((value) => value), valued((value) => `[${value}]`)];
  const bounds = fc.record({ min: sometimes(pick("1", "2")), max: sometimes(pick("1", "2", "4")) });
  const counts = odd(bounds, pick({ min: "3", max: "2" }));
  const record = fc.record;
  const negation = record({ negated: sometimes(pick("false"), 10) });
  const optionalValue = mostly(pick({}), pick({ implicit: "true" }, { implicit: "true", takesNext: "true" }), 15);
  const builders = {
    flag: [
      named,
      record({ default: sometimes(pick("true", "false")), negatable: sometimes(pick("true"), 10) }),
      record({ optional: sometimes(pick("true"), 10) }),
    ],
    counter: [named, record({ max: sometimes(pick("2")) })],
    option: [named, one, negation, optionalValue, record({ required: sometimes(pick("true")) })],
    list: [
      named,
      many,
      counts,
      negation,
      record({ arity: sometimes(pick("2", '"many"')), separator: sometimes(text(",")) }),
    ],
    map: [named, valued((value) => `{ key: ${value} }`)],
    positional: [one, record({ required: sometimes(pick("false")), env: sometimes(text("APP_A"), 10) })],
    rest: [many, counts, record({ afterEnd: sometimes(pick("true"), 15) })],
    configFile: [named],
    include: [record({ prefix: sometimes(text("db", "to"), 60) })],
    subcommand: [pick({}, {}, { required: "false" }, { default: '"add"' }, { fromConfig: "false" })],
  };
  const field = pick("flag", "flag", "option", "option", "positional", ...Object.keys(builders)).chain((kind) =>
    record({
      kind: fc.constant(kind),
      name: pick(...FIELD_NAMES),
      settings: merged(common, ...builders[kind]),
      /** Picks the earlier classes that a group or the subcommands are. */
      targets: fc.tuple(fc.nat(9), fc.nat(9)),
      entry: odd(text("remove", "ls", "addUser"), text("--all", "ADD")),
      style: pick("inline", "inline", "lines", "constant", "spread", "helper"),
    }),
  );
  const syntax = pick(
    ...['"getopt"', '"dotnet"', '"windows"', '"single-dash"'],
    ...["{ responseFiles: true, abbreviations: true }", '{ unknown: "positional", flagValues: true }'],
  );
  const command = record({
    name: sometimes(text("tool"), 60),
    version: sometimes(text("1.0")),
    summary: sometimes(text("Does it.")),
    aliases: sometimes(listOf(text("ls", "add", "mk")), 15),
    syntax: sometimes(syntax, 40),
    help: sometimes(pick('{ onError: "help" }', "{ width: 60 }"), 15),
    envPrefix: sometimes(text("APP"), 10),
    standalone: sometimes(pick("true"), 10),
    group: sometimes(text("Setup"), 10),
    usage: sometimes(pick('"tool <what>"', '["tool a", "tool b"]'), 8),
    helpNames: sometimes(pick("[]", '["?"]'), 8),
    oneOf: sometimes(listOf(listOf(reference)), 10),
    anyOf: sometimes(listOf(listOf(reference)), 10),
    examples: sometimes(listOf(text("tool", "tool --hlep", "tool --job 2", "tool --all x", "tool add --colour"))),
    messages: sometimes(pick('{ unknownOptoin: "?" }', '{ missingValue: "{opiton}", seeHelp: "" }'), faults),
  });
  const declared = record({
    fields: fc.uniqueArray(field, { maxLength: 5, selector: ({ name }) => name }),
    command: sometimes(command, 50),
    oddMember: sometimes(pick(...ODD_MEMBERS), isOdd ? 40 : 0),
    base: sometimes(fc.nat(9), 30),
    style: pick("declaration", "declaration", "expression"),
  });
  return record({
    classes: fc.array(declared, { minLength: 1, maxLength: 4 }),
    imports: pick("named", "named", "renamed", "namespace", "barrel"),
    isSplit: fc.boolean(),
    hasSingleQuotes: fc.boolean(),
    newline: pick("\n", "\r\n"),
  });
}
