import { createRequire } from "node:module";
import { copiesOf, realLibrary } from "./support/real.js";
import { reads } from "./support/snippets.js";

const require = createRequire(import.meta.url);

const head = `import { Args, Command, Flags } from "@oclif/core";`;

const flags = (body) => `export class Main extends Command { static flags = { ${body} }; }`;
const args = (body) => `export class Main extends Command { static args = { ${body} }; }`;

async function run({ Main }, words) {
  // Otherwise a missing argument waits for the test runner's input.
  for (const arg of Object.values(Main.args ?? {})) arg.ignoreStdin = true;
  const config = { runHook: async () => ({}), scopedEnvVar() {} };
  const { flags, args } = await new Main(words, config).parse(Main);
  return { ...flags, ...args };
}

const COPIES = copiesOf("@oclif/core", "oclif1", "oclif3", "@oclif/core", "oclif5");
for (const { copy, major, settings } of COPIES)
  describe(`oclif ${major} itself`, () => {
    const { mistake, legal } = realLibrary({ head, modules: { "@oclif/core": require(copy) }, run, settings, major });

    mistake("gives a shared char to the first flag", {
      source: flags(`all: Flags.boolean({ char: "a" }), any: Flags.boolean({ char: «"a"» })`),
      rule: "no-duplicate-names",
      says: /^-a is used by both --all and --any\. oclif silently gives it to --all\.$/,
      faulty: { "-a": { all: true, any: undefined } },
      fixes: { "Use -A for --any": { "-A": { any: true } }, "Remove -a from --any": { "--any": { any: true } } },
    });
    mistake("refuses every line when required flags exclude each other", {
      source: flags(
        `a: Flags.string({ required: true, exclusive: [«"b"»] }), b: Flags.string({ required: true, exclusive: ["a"] })`,
      ),
      rule: "no-unsatisfiable",
      says: /both must be given/,
      faulty: { "--a 1 --b 2": /cannot also be provided/, "--a 1": /Missing required flag/ },
      fixes: {
        "Make --a and --b optional": { "--a 1": { a: "1" }, "--a 1 --b 2": /cannot also be provided/ },
        'Remove "b" from exclusive': { "--a 1 --b 2": { a: "1", b: "2" } },
      },
    });
    mistake("ignores a misspelled setting", {
      source: flags(`out: Flags.string({ «requird»: true })`),
      rule: "no-useless-settings",
      says: /^oclif has no setting "requird"/,
      faulty: { "": { out: undefined } },
      fixes: { "Change it to required": { "": /Missing required flag/ }, "Remove requird": { "": { out: undefined } } },
    });
    legal(
      "hands a custom flag its own settings",
      flags(`out: Flags.custom({ parse: async (word, _, { short }) => (short ? word[0] : word) })({ short: true })`),
      { "--out xy": { out: "x" } },
    );
    mistake("gives a shared char to the base flag", {
      since: 2,
      source: `abstract class Base extends Command { static baseFlags = { debug: Flags.boolean({ char: "d" }) }; }
      export class Main extends Base { static flags = { dry: Flags.boolean({ char: «"d"» }) }; }`,
      rule: "no-duplicate-names",
      says: /gives it to --debug/,
      faulty: { "-d": { debug: true, dry: undefined } },
      fixes: { "Use -D for --dry": { "-D": { dry: true } }, "Remove -d from --dry": { "--dry": { dry: true } } },
    });
    mistake("prefers a later alias to a char", {
      since: 3,
      source: flags(`all: Flags.boolean({ char: "a" }), any: Flags.boolean({ charAliases: [«"a"»] })`),
      rule: "no-duplicate-names",
      says: /gives it to --any/,
      faulty: { "-a": { all: undefined, any: true } },
      fixes: {
        "Use -A for --any": { "-a -A": { all: true, any: true } },
        "Remove -a from --any": { "-a": { all: true } },
      },
    });
    mistake("prefers a flag's own name to another's negation", {
      source: flags(`color: Flags.boolean({ allowNo: true }), «"no-color"»: Flags.boolean()`),
      rule: "no-duplicate-names",
      says: /gives it to --no-color/,
      faulty: { "--no-color": { color: undefined, "no-color": true } },
      fixes: { "Remove this declaration of --no-color": { "--no-color": { color: false } } },
    });
    mistake("refuses everything when a required argument follows an optional one", {
      since: 2,
      source: args(`scope: Args.string(), «name»: Args.string({ required: true })`),
      rule: "positional-order",
      says: /oclif refuses every command line/,
      faulty: { "a b": /Invalid argument spec/ },
      fixes: {
        "Swap SCOPE and NAME": { a: { name: "a", scope: undefined } },
        "Make SCOPE required": { "a b": { scope: "a", name: "b" } },
        "Make NAME optional": { a: { scope: "a", name: undefined } },
      },
    });
    mistake("refuses everything when there are two lists", {
      since: 4,
      source: args(`from: Args.string({ multiple: true, required: true }), «to»: Args.string({ multiple: true })`),
      rule: "no-conflicting-positionals",
      says: /oclif refuses every command line/,
      faulty: { "a b": /only one variadic arg/ },
      fixes: {
        "Make TO take one argument": { "a b c": { from: ["a", "b"], to: "c" } },
        "Make FROM take one argument": { "a b c": { from: "a", to: ["b", "c"] } },
      },
    });
    mistake("refuses everything when an optional argument precedes a list", {
      since: 4,
      source: args(`out: Args.string({ required: false }), «files»: Args.string({ multiple: true })`),
      rule: "no-conflicting-positionals",
      says: /oclif refuses every command line/,
      faulty: { "a b": /before a variadic arg must be required/ },
      fixes: { "Make OUT required": { "a b": { out: "a", files: ["b"] } } },
    });
    mistake("never matches a char of two letters", {
      source: flags(`dry: Flags.boolean({ char: «"dr"» })`),
      rule: "valid-names",
      says: /never matches/,
      faulty: { "-dr": /Nonexistent flag|Unexpected argument/ },
      fixes: { 'Make "dr" an alias': { "--dr": { dry: true } }, 'Change it to "d"': { "-d": { dry: true } } },
    });
    mistake("adds its own dashes to a name that has some", {
      source: flags(`«"--force"»: Flags.boolean()`),
      rule: "valid-names",
      says: /would have to type ----force/,
      faulty: { "--force": /Nonexistent flag|Unexpected argument/, "----force": { "--force": true } },
      fixes: { 'Change it to "force"': { "--force": { force: true } } },
    });
    mistake("ignores an exclusion that names nothing", {
      source: flags(`encrypt: Flags.boolean(), raw: Flags.boolean({ exclusive: [«"encrpyt"»] })`),
      rule: "valid-references",
      says: /silently ignores the conflict\. Did you mean "encrypt"/,
      faulty: { "--raw --encrypt": { raw: true, encrypt: true } },
      fixes: {
        'Change it to "encrypt"': { "--raw --encrypt": /cannot also be provided/ },
        'Remove "encrpyt" from exclusive': { "--raw": { raw: true } },
      },
    });
    mistake("ignores several names in one string", {
      source: flags(`a: Flags.boolean(), b: Flags.boolean(), id: Flags.boolean({ exclusive: [«"a, b"»] })`),
      rule: "valid-references",
      says: /silently ignores the conflict/,
      faulty: { "--id --b": { id: true, b: true } },
      fixes: {
        "Make each name a string of its own": { "--id --b": /cannot also be provided/ },
        'Remove "a, b" from exclusive': { "--id": { id: true } },
      },
    });
    mistake("refuses a flag that depends on nothing", {
      source: flags(`"dry-run": Flags.boolean(), diff: Flags.boolean({ dependsOn: [«"dryRun"»] })`),
      rule: "valid-references",
      says: /refuses every command line that has the flag/,
      faulty: { "--diff --dry-run": /All of the following must be provided/ },
      fixes: {
        'Change it to "dry-run"': { "--diff --dry-run": { diff: true } },
        'Remove "dryRun" from dependsOn': { "--diff": { diff: true } },
      },
    });
    mistake("refuses a flag that excludes itself", {
      source: flags(`a: Flags.boolean(), b: Flags.boolean({ exclusive: ["a", «"b"»] })`),
      rule: "valid-references",
      says: /that option itself/,
      faulty: { "--b": /cannot also be provided/ },
      fixes: { 'Remove "b" from exclusive': { "--b": { b: true } } },
    });
    mistake("passes on a default that is not among the options", {
      source: flags(`format: Flags.string({ options: ["json", "csv"], default: «"jsn"» })`),
      rule: "valid-default",
      says: /oclif does not check defaults/,
      faulty: { "": { format: "jsn" }, "--format jsn": /Expected --format=jsn to be one of/ },
      fixes: {
        'Change it to "json"': { "": { format: "json" } },
        'Add "jsn" to the choices': { "--format jsn": { format: "jsn" } },
        "Remove the default": { "": { format: undefined } },
      },
    });
    mistake("passes on a default that is out of range", {
      source: flags(`jobs: Flags.integer({ min: 1, max: 8, default: «16» })`),
      rule: "valid-default",
      says: /^The default of --jobs is 16, above the maximum of 8\./,
      faulty: { "": { jobs: 16 }, "--jobs 16": /less than or equal to 8/ },
      fixes: { "Change it to 8": { "": { jobs: 8 } }, "Remove the default": { "": { jobs: undefined } } },
    });
    mistake("refuses every number when the bounds are the wrong way round", {
      source: flags(`jobs: Flags.integer({ min: «8», max: 1 })`),
      rule: "no-unsatisfiable",
      says: /at least 8 and at most 1/,
      faulty: { "--jobs 4": /greater than or equal to 8/, "--jobs 8": /less than or equal to 1/ },
      fixes: {
        "Swap the bounds": { "--jobs 4": { jobs: 4 } },
        'Remove "min"': { "--jobs 1": { jobs: 1 } },
        'Remove "max"': { "--jobs 9": { jobs: 9 } },
      },
    });
    mistake("ignores a delimiter without multiple", {
      since: 2,
      source: flags(`tags: Flags.string({ «delimiter»: "," })`),
      rule: "no-useless-settings",
      says: /oclif ignores it/,
      faulty: { "--tags a,b": { tags: "a,b" } },
      fixes: {
        "Add multiple: true": { "--tags a,b": { tags: ["a", "b"] } },
        "Remove delimiter": { "--tags a,b": { tags: "a,b" } },
      },
    });

    mistake("refuses a flag that excludes a required one", {
      source: flags(`to: Flags.string({ required: true }), local: Flags.boolean({ exclusive: [«"to"»] })`),
      rule: "no-unsatisfiable",
      says: /must always be given/,
      faulty: { "--local": /Missing required flag/, "--local --to x": /cannot also be provided/ },
      fixes: {
        'Remove "to" from exclusive': { "--local --to x": { local: true } },
        "Make --to optional": { "--local": { local: true } },
      },
    });

    describe("with a variable set", () => {
      before(() => (process.env.ARGWISE_TEST = "1"));
      after(() => delete process.env.ARGWISE_TEST);
      mistake("gives it to both flags that read it", {
        source: flags(`host: Flags.string({ env: "ARGWISE_TEST" }), port: Flags.string({ env: «"ARGWISE_TEST"» })`),
        rule: "no-duplicate-env",
        says: /both read ARGWISE_TEST/,
        faulty: { "": { host: "1", port: "1" } },
        fixes: {
          "Use ARGWISE_PORT for --port": { "": { host: "1", port: undefined } },
          'Remove "env" from --port': { "": { host: "1", port: undefined } },
        },
      });
    });

    legal(
      "takes a required argument after a list",
      args(`from: Args.string({ multiple: true }), to: Args.string({ required: true })`),
      {
        "a b c": { from: ["a", "b"], to: "c" },
      },
      { since: 4 },
    );
    legal(
      "lets exactlyOne name its own flag",
      flags(`a: Flags.boolean({ exactlyOne: ["a", "b"] }), b: Flags.boolean({ exactlyOne: ["a", "b"] })`),
      { "--a": { a: true } },
    );
    legal("takes a required flag with a default", flags(`root: Flags.string({ required: true, default: "." })`), {
      "": { root: "." },
    });
    legal(
      "lets a flag replace a base flag",
      `export class Main extends Command {
      static baseFlags = { out: Flags.boolean({ char: "o" }) }; static flags = { out: Flags.string({ char: "o" }) };
    }`,
      { "-o x": { out: "x" } },
      { since: 2 },
    );
    legal(
      "declares --json for enableJsonFlag",
      `export class Main extends Command {
      static enableJsonFlag = true; static flags = { csv: Flags.boolean({ exclusive: ["json"] }) };
    }`,
      { "--csv --json": /cannot also be provided/ },
      { since: 3 },
    );

    const file = major < 2 ? `[{ name: "file" }]` : `{ file: Args.string() }`;
    const withFile = (body) =>
      `export class Main extends Command { static args = ${file}; static flags = { ${body} }; }`;

    legal(
      "ignores multiple on an argument",
      `export class Main extends Command { static args = ${
        major < 2
          ? `[{ name: "first" }, { name: "others", multiple: true }]`
          : `{ first: Args.string(), others: Args.string({ multiple: true }) }`
      }; }`,
      { "a b": { first: "a", others: "b" } },
      { before: 4 },
    );
    legal(
      "does not count a default in exclusive",
      flags(`a: Flags.string({ default: "x" }), b: Flags.boolean({ exclusive: ["a"] })`),
      { "--b": { b: true } },
    );

    mistake("refuses everything when a required argument follows an optional one in a list", {
      before: 2,
      source: `export class Main extends Command { static args = [{ name: "scope" }, { name: «"name"», required: true }]; }`,
      rule: "positional-order",
      says: /Invalid argument spec/,
      faulty: { "a b": /Invalid argument spec/ },
      fixes: {
        "Swap SCOPE and NAME": { a: { name: "a", scope: undefined } },
        "Make NAME optional": { a: { scope: "a", name: undefined } },
      },
    });
    mistake("gives an argument to a flag with multiple", {
      source: withFile(`«tag»: Flags.string({ multiple: true })`),
      rule: "no-greedy-list",
      says: /^--tag takes every argument that follows it, also the one meant for FILE/,
      faulty: { "--tag a b": { tag: ["a", "b"], file: undefined }, "--tag a -- b": { file: "b" } },
      fixes:
        major < 3 ? {} : { "Take one value for each use": { "--tag a --tag b c": { tag: ["a", "b"], file: "c" } } },
    });
    legal(
      "takes a list in place of the argument of the same name",
      withFile(`files: Flags.string({ multiple: true })`),
      { "--files a b": { files: ["a", "b"] } },
    );
    mistake("ignores a setting of a later version", {
      before: 4,
      source: flags(`a: Flags.boolean({ «atLeastOne»: ["a", "b"] }), b: Flags.boolean()`),
      rule: "no-useless-settings",
      says: /has `atLeastOne` only since version 4\.1/,
      faulty: { "": { a: undefined, b: undefined } },
      fixes: { "Remove atLeastOne": { "--a": { a: true } } },
    });
    mistake("counts a default in exactlyOne", {
      source: flags(`a: Flags.boolean({ exactlyOne: ["a", «"b"»] }), b: Flags.boolean({ default: false })`),
      rule: "no-unsatisfiable",
      says: /refuses every command line that has --a/,
      faulty: { "--a": /cannot also be provided/ },
      fixes: {
        "Remove the default of --b": { "--a": { a: true }, "--a --b": /cannot also be provided/ },
        'Remove "b" from exactlyOne': { "--a": { a: true } },
      },
    });
    for (const others of ["", `"plain", `]) {
      mistake(`ignores an exclusion of a negation${others && ", among others"}`, {
        source: flags(
          `wait: Flags.boolean({ allowNo: true }), plain: Flags.boolean(), log: Flags.boolean({ exclusive: [${others}«"no-wait"»] })`,
        ),
        rule: "valid-references",
        says: /silently ignores the conflict\.$/,
        faulty: { "--log --no-wait": { log: true, wait: false } },
        fixes: {
          "Exclude --no-wait with a relationship": {
            "--log --no-wait": /cannot also be provided/,
            "--log --wait": { wait: true },
          },
          'Remove "no-wait" from exclusive': { "--log": { log: true } },
        },
      });
    }
    mistake("ignores a misspelled table", {
      source: `export class Main extends Command { static «flgas» = { all: Flags.boolean() }; }`,
      rule: "no-useless-settings",
      says: /^oclif reads `static flags`/,
      faulty: { "--all": /Nonexistent flag|Unexpected argument/ },
      fixes: { "Change it to flags": { "--all": { all: true } } },
    });
    mistake("ignores a table that is not static", {
      source: `export class Main extends Command { «flags» = { all: Flags.boolean() }; }`,
      rule: "no-useless-settings",
      says: /only if it is static/,
      faulty: { "--all": /Nonexistent flag|Unexpected argument/ },
      fixes: { "Make it static": { "--all": { all: true } } },
    });
    mistake("ignores globalFlags", {
      since: 3,
      source: `abstract class Base extends Command { static «globalFlags» = { all: Flags.boolean() }; }
      export class Main extends Base { static flags = { one: Flags.boolean() }; }`,
      rule: "no-useless-settings",
      says: /is now called `baseFlags`/,
      faulty: { "--all": /Nonexistent flag/ },
      fixes: { "Change it to baseFlags": { "--all": { all: true } } },
    });
  });

describe("a table of oclif's flags under another name", () => {
  reads(head, {
    "is fine when the class spreads it": `export class Main extends Command {
      static options = { all: Flags.boolean() }; static flags = { ...Main.options };
    }`,
    "is fine in a base class": `export abstract class Base extends Command { static options = { all: Flags.boolean() }; }`,
    "is found in compiled code": `export class Main extends Command {} Main.«flag» = { all: Flags.boolean() };`,
  });
});
