import * as commander from "commander";
import * as commander11 from "commander11";
import { realLibrary } from "./support/real.js";
import { dependingOn } from "./support/snippets.js";

const head = `import { Argument, Command, Option } from "commander"; export const program = new Command();`;

function run({ program }, words) {
  let values;
  for (const command of [program, ...program.commands]) {
    command.exitOverride().configureOutput({ writeErr() {}, writeOut() {} });
    command.action(() => (values = { ...command.opts(), args: command.processedArgs, ran: command.description() }));
  }
  program.parse(words, { from: "user" });
  return values;
}

describe("commander itself", () => {
  const { mistake, legal } = realLibrary({ head, modules: { commander }, run });

  mistake("throws on a short flag that is taken", {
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
    source: `program.option("-f, --force").option("-f, «--force»");`,
    rule: "no-duplicate-names",
    says: /^--force is declared twice/,
    faulty: { "": /conflicting flag '--force'/ },
    fixes: { "Remove this declaration of --force": { "-f": { force: true } } },
  });
  mistake("throws when version() takes an option's flag", {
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
    source: `program.command("install").alias("i"); program.command("init").description("starts").alias(«"i"»);`,
    rule: "no-duplicate-names",
    says: /"i" is used by both "install" and "init"\. commander throws/,
    faulty: { "": /cannot add alias 'i'/ },
    fixes: { "Remove i from init": { init: { ran: "starts" } } },
  });
  mistake("throws on a second list", {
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
    faulty: { "": /only the last argument can be variadic/ },
    fixes: {
      "Swap <from...> and <to>": { "copy a b c": { args: ["a", ["b", "c"]] } },
      "Make <from...> take one argument": { "copy a b": { args: ["a", "b"] } },
    },
  });
  mistake("demands an optional argument that stands before a required one", {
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
    source: `program.option("«verbose»", "says more");`,
    rule: "valid-names",
    says: /has no dash/,
    faulty: { "": /no flags found/ },
    fixes: { 'Change it to "--verbose"': { "--verbose": { verbose: true } } },
  });
  mistake("throws on a third flag", {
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
    source: `program.option("--all").addOption(new Option("--one").conflicts(["all", «"one"»]));`,
    rule: "valid-references",
    says: /that option itself\. commander refuses/,
    faulty: { "--one": /'--one' cannot be used with option '--one'/ },
    fixes: { 'Remove "one" from conflicts': { "--one": { one: true }, "--one --all": /cannot be used with/ } },
  });
  mistake("sets a stray property for a misspelled implication", {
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
    source: `program.«requiredOption»("--port <n>", "where", "80");`,
    rule: "no-useless-settings",
    says: /never asks for the option/,
    faulty: { "": { port: "80" } },
    fixes: { "Make --port optional": { "": { port: "80" } }, "Remove the default": { "": /not specified/ } },
  });
  mistake("throws on a required argument that has a default", {
    source: `program.argument(«"<dir>"», "where", ".");`,
    rule: "no-useless-settings",
    says: /commander throws/,
    faulty: { a: /never used/ },
    fixes: { "Make <dir> optional": { "": { args: ["."] } }, "Remove the default": { a: { args: ["a"] } } },
  });
  mistake("refuses an option that conflicts with a required one", {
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

  legal("pairs --x with --no-x", `program.option("--color").option("--no-color");`, { "--no-color": { color: false } });
  legal("takes two long flags", `program.option("--ws, --workspace");`, { "--ws": { workspace: true } });
  legal("lets an option take -h", `program.option("-h, --host <name>");`, { "-h x": { host: "x" } });
  legal("lets an implication set any property", `program.addOption(new Option("--ci").implies({ level: 0 }));`, {
    "--ci": { level: 0 },
  });
  legal("hands a required argument's default to its parser", `program.argument("<n...>", "", (a, b) => b + +a, 0);`, {
    "1 2": { args: [3] },
  });
  legal(
    "lets a subcommand reuse its parent's flag",
    `program.enablePositionalOptions().option("-p, --progress").command("serve").option("-p, --port <n>");`,
    { "serve -p 1": { port: "1" } },
  );
  legal("takes false for no choice", `program.addOption(new Option("--log <l>").choices(["all"]).default(false));`, {
    "": { log: false },
  });
});

describe("commander 11 itself", () => {
  const settings = dependingOn({ commander: "^11.1.0" });
  const { mistake, legal } = realLibrary({ head, modules: { commander: commander11 }, run, settings });

  mistake("gives a shared flag to the first option", {
    source: `program.option("-a, --all").option("«-a», --any");`,
    rule: "no-duplicate-names",
    says: /commander 11 gives it to the first/,
    faulty: { "-a": { all: true, any: undefined } },
    fixes: { "Use -A for --any": { "-A": { any: true } }, "Remove -a from --any": { "--any": { any: true } } },
  });
  mistake("runs the first of two commands with one name", {
    source: `program.command("add").description("first"); program.command("«add»").description("second");`,
    rule: "no-duplicate-names",
    says: /commander 11 runs the first/,
    faulty: { add: { ran: "first" } },
    fixes: {
      "Choose another name for add": { name: "put", put: { ran: "second" } },
      "Remove this declaration of add": { add: { ran: "first" } },
    },
  });
  legal("takes a short flag of two letters", `program.option("-ws, --workspace");`, { "-ws": { workspace: true } });
  legal("takes a second short flag for version()", `program.version("1.0.0").option("-v, --version");`, {
    "-v": /1\.0\.0/,
  });
});
