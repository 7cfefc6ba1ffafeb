import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { trapped } from "./support/exits.js";
import { copiesOf, realLibrary } from "./support/real.js";
import { check, dependingOn } from "./support/snippets.js";

const require = createRequire(import.meta.url);
const head = `import { Argument, Command, Option } from "commander"; export const program = new Command();`;

function run({ program }, words) {
  const values = { ran: "" };
  for (const command of [program, ...program.commands]) {
    // Before version 5, a program's action takes the arguments that name a subcommand too.
    if (command === program && program.commands.length > 0) continue;
    command.action((...given) => {
      const args = command.processedArgs ?? given.slice(0, command._args.length);
      Object.assign(values, command.opts(), { args, ran: values.ran + (command.description() ?? "") });
    });
  }
  return trapped(() => {
    program.parse(["node", "tool", ...words]);
    return { ...program.opts(), ...values, help: program.helpInformation() };
  });
}

const COPIES = [2, 4, 5, 7, 11, 12, 13, "", 15].map((major) => `commander${major}`);
for (const { copy, major, settings } of copiesOf("commander", ...COPIES))
  describe(`commander ${major} itself`, () => {
    const { mistake, legal } = realLibrary({ head, modules: { commander: require(copy) }, run, settings, major });

    mistake("throws on a short flag that is taken", {
      since: 12,
      source: `program.option("-r, --region <name>").option("«-r», --retry <n>");`,
      rule: "no-duplicate-names",
      says: /^-r is used by both --region and --retry\. commander throws/,
      faulty: { "": /conflicting flag '-r'/ },
      fixes: {
        "Use -R for --retry": { "-r eu -R 3": { region: "eu", retry: "3" } },
        "Remove -r from --retry": { "-r eu --retry 3": { region: "eu", retry: "3" } },
      },
    });
    mistake("throws on an option that is declared twice", {
      since: 12,
      source: `program.option("-f, --force").option("-f, «--force»");`,
      rule: "no-duplicate-names",
      says: /^--force is declared twice/,
      faulty: { "": /conflicting flag '--force'/ },
      fixes: { "Remove this declaration of --force": { "-f": { force: true } } },
    });
    mistake("throws when version() takes an option's flag", {
      since: 12,
      source: `program.option("-V, --verbose").«version»("1.0.0");`,
      rule: "no-duplicate-names",
      says: /-V is used by both --verbose and version\(\)/,
      faulty: { "": /conflicting flag '-V'/ },
      fixes: {
        "Use -v for --verbose": { "-v": { verbose: true }, "-V": /1\.0\.0/ },
        "Remove -V from --verbose": { "--verbose": { verbose: true } },
      },
    });
    mistake("throws on an alias that another command has", {
      since: 12,
      source: `program.command("install").alias("i"); program.command("init").description("starts").alias(«"i"»);`,
      rule: "no-duplicate-names",
      says: /"i" is used by both "install" and "init"\. commander throws/,
      faulty: { "": /cannot add alias 'i'/ },
      fixes: { "Remove i from init": { init: { ran: "starts" } } },
    });
    mistake("throws on a second list", {
      since: 8,
      source: `program.argument("<from...>").argument(«"[to...]"»);`,
      rule: "no-conflicting-positionals",
      says: /only the last argument can be variadic/,
      faulty: { "": /only the last argument can be variadic/ },
      fixes: { "Make <from...> take one argument": { "a b c": { args: ["a", ["b", "c"]] } } },
    });
    mistake("throws on a required argument after a list", {
      source: `program.command("copy <from...> «<to>»");`,
      rule: "no-conflicting-positionals",
      says: /^<to> follows the list <from\.\.\.>/,
      faulty: { "copy a b": /only the last argument can be variadic|variadic arguments must be last/ },
      fixes: {
        "Swap <from...> and <to>": { "copy a b c": { args: ["a", ["b", "c"]] } },
        "Make <from...> take one argument": { "copy a b": { args: ["a", "b"] } },
      },
    });
    mistake("demands an optional argument that stands before a required one", {
      since: 8,
      source: `program.argument("[scope]", "where").argument(«"<name>"», "what");`,
      rule: "positional-order",
      says: /\[scope\] cannot be left out/,
      faulty: { a: /missing required argument 'name'/ },
      fixes: {
        "Swap [scope] and <name>": { a: { args: ["a", undefined] } },
        "Make [scope] required": { "": /missing required argument 'scope'/ },
        "Make <name> optional": { a: { args: ["a", undefined] } },
      },
    });
    mistake("throws on a short flag of two letters", {
      since: 13,
      source: `program.option("«-ws», --workspace");`,
      rule: "valid-names",
      says: /"-ws" is neither a short nor a long flag\. commander throws/,
      faulty: { "": /option creation failed/ },
      fixes: {
        'Change it to "--ws"': { "--ws": { workspace: true } },
        'Change it to "-w"': { "-w": { workspace: true } },
      },
    });
    mistake("throws on a flag without a dash", {
      since: 13,
      source: `program.option("«verbose»", "says more");`,
      rule: "valid-names",
      says: /has no dash/,
      faulty: { "": /no flags found/ },
      fixes: { 'Change it to "--verbose"': { "--verbose": { verbose: true } } },
    });
    mistake("throws on a third flag", {
      since: 13,
      source: `program.option("-q, --quiet, «--silent»");`,
      rule: "valid-names",
      says: /one flag too many/,
      faulty: { "": /too many long flags/ },
      fixes: { "Remove --silent": { "-q": { quiet: true } } },
    });
    mistake("never matches a flag that runs into its value", {
      source: `program.option("«--port=<n>»");`,
      rule: "valid-names",
      says: /never matches/,
      faulty: { "--port=1": /unknown option/ },
      fixes: { 'Change it to "--port <n>"': { "--port=1": { port: "1" } } },
    });
    mistake("ignores a conflict that is spelled with dashes", {
      since: 9,
      source: `program.option("--keep-old").addOption(new Option("--purge").conflicts(«"keep-old"»));`,
      rule: "valid-references",
      says: /silently ignores the conflict\. Did you mean "keepOld"\?$/,
      faulty: { "--keep-old --purge": { keepOld: true, purge: true } },
      fixes: {
        'Change it to "keepOld"': { "--keep-old --purge": /cannot be used with/ },
        'Remove "keep-old" from conflicts': { "--purge": { purge: true } },
      },
    });
    mistake("refuses an option that conflicts with itself", {
      since: 9,
      source: `program.option("--all").addOption(new Option("--one").conflicts(["all", «"one"»]));`,
      rule: "valid-references",
      says: /that option itself\. commander refuses/,
      faulty: { "--one": /'--one' cannot be used with option '--one'/ },
      fixes: { 'Remove "one" from conflicts': { "--one": { one: true }, "--one --all": /cannot be used with/ } },
    });
    mistake("sets a stray property for a misspelled implication", {
      since: 9,
      source: `program.option("--dry-run").addOption(new Option("--check").implies({ «dryrun»: true }));`,
      rule: "valid-references",
      says: /sets a property of that name/,
      faulty: { "--check": { dryrun: true, dryRun: undefined } },
      fixes: {
        'Change it to "dryRun"': { "--check": { dryRun: true } },
        'Remove "dryrun" from implies': { "--check": { dryrun: undefined } },
      },
    });
    mistake("passes on a default that is not among the choices", {
      since: 7,
      source: `program.addOption(new Option("--mode <m>").choices(["fast", "safe"]).default(«"save"»));`,
      rule: "valid-default",
      says: /is "save", which is not one of "fast", "safe"\. commander does not check defaults/,
      faulty: { "": { mode: "save" }, "--mode save": /Allowed choices/ },
      fixes: {
        'Change it to "safe"': { "": { mode: "safe" } },
        'Add "save" to the choices': { "--mode save": { mode: "save" } },
        "Remove the default": { "": { mode: undefined } },
      },
    });
    mistake("refuses a preset that is not among the choices", {
      since: 9,
      source: `program.addOption(new Option("--color [when]").choices(["always", "never"]).preset(«"auto"»));`,
      rule: "valid-default",
      says: /refuses the option whenever it is given without a value/,
      faulty: { "--color": /Allowed choices/ },
      fixes: {
        'Add "auto" to the choices': { "--color": { color: "auto" } },
        "Remove the preset": { "--color": { color: true } },
        'Change it to "always"': { "--color": { color: "always" } },
      },
    });
    mistake("never asks for a required option that has a default", {
      since: 4,
      source: `program.«requiredOption»("--port <n>", "where", "80");`,
      rule: "no-useless-settings",
      says: /never asks for the option/,
      faulty: { "": { port: "80" } },
      fixes: { "Make --port optional": { "": { port: "80" } }, "Remove the default": { "": /not specified/ } },
    });
    mistake("throws on a required argument that has a default", {
      since: 8,
      source: `program.argument(«"<dir>"», "where", ".");`,
      rule: "no-useless-settings",
      says: /commander throws/,
      faulty: { a: /never used/ },
      fixes: { "Make <dir> optional": { "": { args: ["."] } }, "Remove the default": { a: { args: ["a"] } } },
    });
    mistake("refuses an option that conflicts with a required one", {
      since: 9,
      source: `program.requiredOption("--to <url>").addOption(new Option("--local").conflicts(«"to"»));`,
      rule: "no-unsatisfiable",
      says: /`--local` conflicts with `--to`, which must always be given/,
      faulty: { "--local": /not specified/, "--local --to x": /cannot be used with/ },
      fixes: {
        'Remove "to" from conflicts': { "--local --to x": { local: true } },
        "Make --to optional": { "--local": { local: true } },
      },
    });

    describe("with a variable set", () => {
      before(() => (process.env.ARGWISE_TEST = "1"));
      after(() => delete process.env.ARGWISE_TEST);
      mistake("gives it to both options that read it", {
        since: 8,
        source: `program.addOption(new Option("--host <h>").env("ARGWISE_TEST"))
        .addOption(new Option("--port <n>").env(«"ARGWISE_TEST"»));`,
        rule: "no-duplicate-env",
        says: /both read ARGWISE_TEST/,
        faulty: { "": { host: "1", port: "1" } },
        fixes: {
          "Use ARGWISE_PORT for --port": { "": { host: "1", port: undefined } },
          'Remove "env" from --port': { "": { host: "1", port: undefined } },
        },
      });
    });

    legal("pairs --x with --no-x", `program.option("--color").option("--no-color");`, {
      "--no-color": { color: false },
    });
    legal("takes two long flags", `program.option("--ws, --workspace");`, { "--ws": { workspace: true } });
    legal("lets an option take -h", `program.option("-h, --host <name>");`, { "-h x": { host: "x" } });
    legal(
      "lets an implication set any property",
      `program.addOption(new Option("--ci").implies({ level: 0 }));`,
      {
        "--ci": { level: 0 },
      },
      { since: 9 },
    );
    legal(
      "hands a required argument's default to its parser",
      `program.argument("<n...>", "", (a, b) => b + +a, 0);`,
      {
        "1 2": { args: [3] },
      },
      { since: 8 },
    );
    legal(
      "lets a subcommand reuse its parent's flag",
      `program.enablePositionalOptions().option("-p, --progress").command("serve").option("-p, --port <n>");`,
      { "serve -p 1": { port: "1" } },
      { since: 7 },
    );
    legal(
      "takes false for no choice",
      `program.addOption(new Option("--log <l>").choices(["all"]).default(false));`,
      {
        "": { log: false },
      },
      { since: 7 },
    );

    legal(
      "takes a short flag of two letters",
      `program.option("-ws, --workspace");`,
      { "-ws": { workspace: true } },
      { since: 5, before: 13 },
    );
    legal(
      "takes a second short flag for version()",
      `program.version("1.0.0").option("-v, --version");`,
      { "-v": /1\.0\.0/ },
      { before: 12 },
    );
    legal(
      "takes a space before a lone flag",
      `program.option("    --port <n>");`,
      { "--port 1": { port: "1" } },
      { before: 13 },
    );
    legal(
      "prints a heading among the options",
      `program.option("Output:", "").option("--json");`,
      { "--help": /Output:/ },
      { before: 13 },
    );
    legal(
      "takes a name without a dash for an argument",
      `program.option("start");`,
      { start: { start: true } },
      { before: 5 },
    );
    legal(
      "takes -help for its help flag",
      `program.helpOption("-help");`,
      { "-help": /Usage/ },
      { since: 4, before: 13 },
    );
    legal(
      "has no lists of values",
      `program.option("--tag <names...>").arguments("<file>");`,
      { "--tag a b": { tag: "a", args: ["b"] } },
      { before: 6 },
    );
    legal(
      "does not count a default in a conflict",
      `program.option("--table", "", false).addOption(new Option("--json").conflicts("table"));`,
      { "--json": { json: true } },
      { since: 9 },
    );

    mistake("gives a shared flag to the first option", {
      before: 12,
      source: `program.option("-a, --all").option("«-a», --any");`,
      rule: "no-duplicate-names",
      says: /commander gives it to the first\. From version 12, it throws\.$/,
      faulty: { "-a": { all: true, any: undefined } },
      fixes: { "Use -A for --any": { "-A": { any: true } }, "Remove -a from --any": { "--any": { any: true } } },
    });
    mistake("gives one short flag only one meaning, for an option and its negation", {
      before: 12,
      source: `program.option("-c, --color").option("«-c», --no-color");`,
      rule: "no-duplicate-names",
      says: major < 3 ? /can give it to only one of them/ : /gives it to the first/,
      faulty: { "-c": { color: major >= 3 } },
      fixes: {
        "Use -C for --no-color": { "-C": { color: false } },
        "Remove -c from --no-color": { "--no-color": { color: false } },
      },
    });
    mistake("runs the first of two commands with one name, or both", {
      before: 12,
      source: `program.command("add").description("first"); program.command("«add»").description("second");`,
      rule: "no-duplicate-names",
      says: major < 5 ? /commander runs both/ : /commander runs the first/,
      faulty: { add: { ran: major < 5 ? "firstsecond" : "first" } },
      fixes: {
        "Choose another name for add": { name: "put", put: { ran: "second" } },
        "Remove this declaration of add": { add: { ran: "first" } },
      },
    });
    mistake("throws on an alias that is given twice", {
      since: 12,
      source: `program.command("add").description("adds").alias("a").alias(«"a"»);`,
      rule: "no-duplicate-names",
      says: /throws when the alias is added/,
      faulty: { "": /cannot add alias 'a'/ },
      fixes: { "Remove a from add": { a: { ran: "adds" } } },
    });
    mistake("throws on an alias that is the command's name", {
      source: `program.command("add").description("adds").alias(«"add"»);`,
      rule: "no-duplicate-names",
      says: /throws when the alias is added/,
      faulty: { "": /can't be the same as its name/ },
      fixes: { "Remove add from add": { add: { ran: "adds" } } },
    });
    mistake("demands an optional argument of a command's string", {
      source: `program.command("add [scope] «<name>»");`,
      rule: "positional-order",
      says: /\[scope\] cannot be left out/,
      faulty: { "add a": /missing required argument .name'/ },
      fixes: {
        "Swap [scope] and <name>": { "add a b": { args: ["a", "b"] } },
        "Make [scope] required": { add: /missing required argument .scope'/ },
        "Make <name> optional": { "add a b": { args: ["a", "b"] } },
      },
    });
    mistake("splits a short flag of two letters", {
      before: 5,
      source: `program.option("«-ws», --workspace");`,
      rule: "valid-names",
      says: /reads each letter as an option/,
      faulty: { "-ws": /unknown option .-w'/ },
      fixes: {
        'Change it to "--ws"': { "--ws": { workspace: true } },
        'Change it to "-w"': { "-w": { workspace: true } },
      },
    });
    mistake("does not accept a flag without a dash", {
      since: 5,
      before: 13,
      source: `program.option("«verbose»", "says more");`,
      rule: "valid-names",
      says: /does not accept --verbose/,
      faulty: { "--verbose": /unknown option/ },
      fixes: { 'Change it to "--verbose"': { "--verbose": { verbose: true } } },
    });
    mistake("does not accept a third flag", {
      before: 13,
      source: `program.option("-q, --quiet, «--silent»");`,
      rule: "valid-names",
      says: /one flag too many.*does not accept it/,
      faulty: { "--silent": /unknown option/ },
      fixes: { "Remove --silent": { "-q": { quiet: true } } },
    });
    mistake("fails on a space before the flags", {
      source: `program.option(«" -p, --port <n>"»);`,
      rule: "valid-names",
      says: major < 13 ? /does not accept --port/ : /starts with a space\. commander throws/,
      faulty: { "--port 1": major < 13 ? /unknown option/ : /no flags found/ },
      fixes: { 'Change it to "-p, --port <n>"': { "--port 1": { port: "1" } } },
    });
    mistake("takes a space after a lone flag for its name", {
      before: 13,
      source: `program.option(«"--force "»);`,
      rule: "valid-names",
      says: /under the wrong key/,
      faulty: { "--force": { force: undefined } },
      fixes: { 'Change it to "--force"': { "--force": { force: true } } },
    });
    mistake("throws on two dashes inside a flag", {
      source: `program.option("«--dry--run»");`,
      rule: "valid-names",
      says: /dash with no word after it\. commander throws/,
      faulty: { "": /toUpperCase/ },
      fixes: { 'Change it to "--dry-run"': { "--dry-run": { dryRun: true } } },
    });
    mistake("does not read a flag after a value", {
      source: `program.option(«"-p <n>, --port <n>"»);`,
      rule: "valid-names",
      says: /does not accept --port\.$/,
      faulty: { "--port 1": /unknown option/ },
      fixes: { 'Change it to "-p, --port <n>"': { "--port 1": { port: "1" }, "-p 1": { port: "1" } } },
    });
    mistake("does not add the dashes of a second flag", {
      source: `program.option("-v, «verbose»");`,
      rule: "valid-names",
      says: /does not accept --verbose/,
      faulty: { "--verbose": /unknown option/ },
      fixes: { 'Change it to "--verbose"': { "--verbose": { verbose: true } } },
    });
    mistake("takes no value that is not in brackets", {
      source: `program.option("-o, --out «file»").arguments("[rest]");`,
      rule: "valid-names",
      says: /takes no value for --out/,
      faulty: { "--out a": { out: true } },
      fixes: { 'Change it to "<file>"': { "--out a": { out: "a" } } },
    });
    mistake("throws on a help flag of several letters", {
      since: 13,
      source: `program.helpOption("«-help»");`,
      rule: "valid-names",
      says: /commander throws/,
      faulty: { "": /option creation failed/ },
      fixes: { 'Change it to "--help"': { "--help": /Usage/ } },
    });
    mistake("throws on a heading among the options", {
      since: 13,
      source: `program.option(«"Examples:"», "tool --json");`,
      rule: "valid-names",
      says: /has no flag\. commander throws/,
      faulty: { "": /no flags found/ },
      fixes: { "Print it with addHelpText()": { "--help": /Examples: {2}tool --json/ } },
    });
    mistake("throws on an argument that is declared as an option", {
      since: 13,
      source: `program.option(«"<file>"», "what to read");`,
      rule: "valid-names",
      says: /has no flag/,
      faulty: { "": /no flags found/ },
      fixes: { "Declare it as an argument": { a: { args: ["a"] } } },
    });
    for (const [form, declaration] of Object.entries({
      "option()": `program.option("«--tag» <names...>")`,
      "option() with a default": `program.option("«--tag» <names...>", "labels", [])`,
      "new Option()": `program.addOption(new Option("«--tag» <names...>"))`,
    })) {
      mistake(`gives a positional's argument to a list from ${form}`, {
        since: 6,
        source: `${declaration}.arguments("<file>");`,
        rule: "no-greedy-list",
        says: /^--tag takes every argument that follows it, also the one meant for <file>/,
        faulty: { "--tag a f": /missing required argument/, "--tag a -- f": { tag: ["a"], args: ["f"] } },
        fixes: { "Take one value for each use": { "--tag a --tag b f": { tag: ["a", "b"], args: ["f"] } } },
      });
    }
    legal(
      "runs without an optional positional that a list may take",
      `program.option("--tag <names...>").arguments("[file]");`,
      { "--tag a b": { tag: ["a", "b"] } },
      { since: 6 },
    );
    legal(
      "takes several values where its help shows them",
      `program.option("--tag <names...>", "as in: f --tag a b").arguments("<file>");`,
      { "f --tag a b": { tag: ["a", "b"] } },
      { since: 6 },
    );
    mistake("takes an object of settings for the default", {
      source: `program.option("--port <n>", "where", «{ default: "80" }»);`,
      rule: "no-useless-settings",
      says: /takes this whole object for the default/,
      faulty: { "": { port: { default: "80" } } },
      fixes: { "Pass the settings as arguments": { "": { port: "80" } } },
    });
    mistake("takes an object of settings for the description", {
      source: `program.option("--port <n>", «{ default: "80", description: "where" }»);`,
      rule: "no-useless-settings",
      says: /takes this whole object for the description/,
      faulty: { "--help": /\[object Object\]|is not a function/ },
      fixes: { "Pass the settings as arguments": { "": { port: "80" }, "--help": /where/ } },
    });
    mistake("no longer has passCommandToAction()", {
      since: 7,
      source: `program.«passCommandToAction»(false).option("--all");`,
      rule: "no-useless-settings",
      says: /this call throws/,
      faulty: { "": /is not a function/ },
      fixes: { "Remove the call": { "--all": { all: true } } },
    });
  });

describe("a range of commander's versions", () => {
  const saying = (range, source) =>
    check(`${head}\n${source}`, dependingOn({ commander: range })).findings.map(({ message }) => message);

  it("gets only the sentences that hold for all of them", () => {
    assert.deepEqual(saying(">=8", `program.option("-a, --all").option("«-a», --any");`), [
      "-a is used by both --all and --any. commander can give it to only one of them.",
    ]);
    assert.deepEqual(saying("^4 || ^5", `program.command("add"); program.command("«add»");`), [
      '"add" is declared twice. commander cannot tell the two apart. From version 12, it throws.',
    ]);
    assert.deepEqual(saying(">=12", `program.option("«verbose»");`), ['The name "verbose" has no dash.']);
  });

  it("gets no finding for what some of them accept", () => {
    assert.deepEqual(saying(">=12", `program.option("-ws, --workspace").option("  --port <n>");`), []);
    assert.deepEqual(saying(">=11", `program.command("add").alias("a").alias("a");`), []);
  });
});
