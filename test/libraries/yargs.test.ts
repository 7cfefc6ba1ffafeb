import { createRequire } from "node:module";
import { copiesOf, realLibrary } from "./support/real.js";
import { dependingOn, reads } from "./support/snippets.js";

const require = createRequire(import.meta.url);

const head = `import yargs from "yargs"; const cli = yargs([]); export const parse = (...args) => cli.parse(...args);
  const mark = (name) => (argv) => { argv.ran = name; };
  cli.locale("en").exitProcess(false).fail((message) => { throw new Error(message); });`;

function run({ parse }, words) {
  // With a callback, yargs hands over its help instead of printing it.
  let help;
  const values = parse(words, (_error, _argv, output) => (help = output));
  return { ...values, usage: /^ +(-\S*port)/m.exec(help)?.[1] };
}

for (const { copy, major, settings } of copiesOf("yargs", "yargs9", "yargs15", "yargs17", "yargs"))
  describe(`yargs ${major} itself`, () => {
    const { mistake, legal } = realLibrary({
      head,
      modules: { yargs: require(`${copy}/yargs`) },
      run,
      settings,
      major,
    });

    const off = major < 12 ? false : undefined;

    mistake("merges two options that share an alias", {
      source: `cli.option("port", { alias: "p" }).option("pretty", { alias: [«"p"»] });`,
      rule: "no-duplicate-names",
      says: /^-p is used by both --port and --pretty\. yargs silently merges/,
      faulty: { "--port 1": { port: 1, pretty: 1 } },
      fixes: {
        "Use -P for --pretty": { "-p 1 -P": { port: 1, pretty: true } },
        "Remove -p from --pretty": { "--pretty": { port: undefined, pretty: true } },
      },
    });
    mistake("reorders several required positionals behind several optional ones", {
      source: `cli.command("add [a] [b] «<c>» <d>", "");`,
      rule: "positional-order",
      says: /fills the required ones first/,
      faulty: { "add 1 2 3 4": { a: 3, c: 1 } },
      fixes: {
        "Make [a] and [b] required": { "add 1 2 3 4": { a: 1, c: 3 } },
        "Make <c> and <d> optional": { "add 1 2 3": { a: 1, c: 3 } },
      },
    });
    mistake("ignores a misspelled setting", {
      source: `cli.option("port", { «defualt»: 80 });`,
      rule: "no-useless-settings",
      says: /^yargs has no setting "defualt", and silently ignores it\. Did you mean "default"/,
      faulty: { "": { port: undefined } },
      fixes: { "Change it to default": { "": { port: 80 } }, "Remove defualt": { "": { port: undefined } } },
    });
    mistake("ignores `aliases`, which only a command has", {
      source: `cli.option("port", { «aliases»: ["p"] });`,
      rule: "no-useless-settings",
      says: /Did you mean "alias"/,
      faulty: { "-p 1": { port: undefined } },
      fixes: { "Change it to alias": { "-p 1": { port: 1 } }, "Remove aliases": { "--port 1": { port: 1 } } },
    });
    legal("takes other keys as the program's own notes", `cli.option("port", { example: 1, types: [], scope: "a" });`, {
      "--port 1": { port: 1 },
    });
    mistake("merges a command's option with its parent's", {
      source: `cli.command("serve", "", (y) => y.option("cors", { alias: «"c"» })).option("config", { alias: "c" });`,
      rule: "no-duplicate-names",
      says: /^-c is used by both the parent command's --config and --cors/,
      faulty: { "serve --cors": { config: true } },
      fixes: {
        "Use -C for --cors": { "serve -C": { cors: true, config: undefined } },
        "Remove -c from --cors": { "serve --cors": { config: undefined } },
      },
    });
    mistake("merges two options that alias() gives one letter", {
      source: `cli.boolean("verbose").alias("v", "verbose").boolean("verify").alias(«"v"», "verify");`,
      rule: "no-duplicate-names",
      says: /^-v is used by both/,
      faulty: { "--verify": { verbose: true } },
      fixes: {
        "Use -V for --verify": { "-V": { verify: true, verbose: off } },
        "Remove -v from --verify": { "--verify": { verbose: off } },
      },
    });
    mistake("keeps one type of an option that is declared with two", {
      source: `cli.option("cache", { type: "boolean" }).option(«"cache"», { type: "string" });`,
      rule: "no-duplicate-names",
      says: /declared twice, as a boolean and as a string/,
      faulty: { "--cache dir": { _: ["dir"] } },
      fixes: {
        "Choose another name for --cache": { name: '"store"', "--cache --store dir": { cache: true, store: "dir" } },
        "Remove this declaration of --cache": { "--cache": { cache: true } },
      },
    });
    mistake("runs the second of two commands with one name", {
      source: `cli.command("add <a>", "", {}, mark("first")).command("«add» <b>", "", {}, mark("second"));`,
      rule: "no-duplicate-names",
      says: /yargs silently runs the second/,
      faulty: { "add x": { ran: "second" } },
      fixes: {
        "Choose another name for add <b>": { name: "put", "add x": { ran: "first" }, "put x": { ran: "second" } },
        "Remove this declaration of add <b>": { "add x": { ran: "first" } },
      },
    });
    mistake("prefers a command's name to a later alias", {
      source: `cli.command("ls", "", {}, mark("first")).command(["list", "«ls»"], "", {}, mark("second"));`,
      rule: "no-duplicate-names",
      says: /yargs silently runs the first/,
      faulty: { ls: { ran: "first" } },
      fixes: { "Remove ls from list": { list: { ran: "second" } } },
    });
    mistake("runs the second of two default commands", {
      since: 10,
      source: `cli.command(["serve", "$0"], "", {}, mark("first")).command(["build", "«*»"], "", {}, mark("second"));`,
      rule: "no-duplicate-names",
      says: /^"\$0" is used by both .*\. yargs silently runs the second/,
      faulty: { "": { ran: "second" } },
      fixes: { "Remove $0 from build": { "": { ran: "first" } } },
    });
    mistake("ignores the dots of a list that is not last", {
      source: `cli.command("copy <from..> «<to>»", "");`,
      rule: "no-conflicting-positionals",
      says: /<from\.\.> takes one argument/,
      faulty: { "copy a b c": { from: "a", to: "b" } },
      fixes: {
        "Swap <from..> and <to>": { "copy a b c": { to: "a", from: ["b", "c"] } },
        "Make <from..> take one argument": { "copy a b": { from: "a", to: "b" } },
      },
    });
    mistake("reorders an optional and a required positional", {
      source: `cli.command("add [scope] «<name>»", "");`,
      rule: "positional-order",
      says: /<name> gets the argument that help shows for \[scope\]/,
      faulty: { "add a b": { name: "a", scope: "b" } },
      fixes: {
        "Swap [scope] and <name>": { "add a b": { name: "a", scope: "b" } },
        "Make [scope] required": { "add a b": { scope: "a", name: "b" } },
        "Make <name> optional": { "add a b": { scope: "a", name: "b" } },
      },
    });
    mistake("shows too many dashes for a name that has its own", {
      source: `cli.option(«"--port"», { type: "number", describe: "where" });`,
      rule: "valid-names",
      says: /its help shows ----port/,
      faulty: { "--help": { usage: "----port" } },
      fixes: { 'Change it to "port"': { "--help": { usage: "--port" } } },
    });
    mistake("never matches a name that is written as for commander", {
      source: `cli.strict().option(«"-p, --port"», { type: "number" });`,
      rule: "valid-names",
      says: /takes all of it for one name/,
      faulty: { "--port 1": /Unknown argument/ },
      fixes: {
        'Change it to "port", with alias "p"': { "-p 1": { port: 1 } },
        'Change it to "port"': { "--port 1": { port: 1 } },
      },
    });
    mistake("ignores a conflict that names nothing", {
      source: `cli.option("json", {}).option("table", { conflicts: «"jsno"» });`,
      rule: "valid-references",
      says: /silently ignores the conflict.* Did you mean "json"/,
      faulty: { "--json --table": { json: true, table: true } },
      fixes: {
        'Change it to "json"': { "--json --table": /mutually exclusive/ },
        'Remove "jsno" from conflicts': { "--table": { table: true } },
      },
    });
    mistake("refuses an option that implies what nothing declares", {
      source: `cli.options({ user: {}, password: {} }).implies("user", «"pasword"»);`,
      rule: "valid-references",
      says: /does not apply to any declared option/,
      faulty: { "--user a --password b": /Missing dependent arguments|Implications failed/ },
      fixes: {
        'Change it to "password"': { "--user a --password b": { user: "a" } },
        'Remove "pasword" from implies': { "--user a": { user: "a" } },
      },
    });
    mistake("applies the settings of a misspelled positional to nothing", {
      since: 10,
      source: `cli.command("add <name>", "", (y) => y.positional(«"nmae"», { choices: ["a"] }));`,
      rule: "valid-references",
      says: /applies these settings to no argument/,
      faulty: { "add z": { name: "z" } },
      fixes: { 'Change it to "name"': { "add z": /Invalid values/ } },
    });
    mistake("refuses its own default when that is not among the choices", {
      source: `cli.option("level", { choices: [1, 2], default: «3» });`,
      rule: "valid-default",
      says: /is 3, which is not one of 1, 2\. yargs checks the default too/,
      faulty: { "": /Invalid values/, "--level 2": { level: 2 } },
      fixes: {
        "Add 3 to the choices": { "": { level: 3 } },
        "Remove the default": { "": { level: undefined } },
        "Change it to 1": { "": { level: 1 } },
      },
    });
    mistake("never asks for a demanded option that has a default", {
      source: `cli.option("port", { «demandOption»: true, default: 80 });`,
      rule: "no-useless-settings",
      says: /never asks for the option/,
      faulty: { "": { port: 80 } },
      fixes: { "Make --port optional": { "": { port: 80 } }, "Remove the default": { "": /Missing required/ } },
    });
    mistake("never uses the default of a required positional", {
      since: 10,
      source: `cli.command("add «<dir>»", "", (y) => y.positional("dir", { default: "." }));`,
      rule: "no-useless-settings",
      says: /the default is never used/,
      faulty: { add: /Not enough non-option arguments/ },
      fixes: { "Make <dir> optional": { add: { dir: "." } }, "Remove the default": { "add a": { dir: "a" } } },
    });
    mistake("refuses an option that implies what it conflicts with", {
      source: `cli.options({ a: { implies: "b", conflicts: «"b"» }, b: {} });`,
      rule: "no-unsatisfiable",
      says: /no command line can give it/,
      faulty: { "-a": /Missing dependent arguments|Implications failed/, "-a -b": /mutually exclusive/ },
      fixes: {
        'Remove "b" from conflicts': { "-a -b": { a: true } },
        'Remove "b" from implies': { "-a": { a: true } },
      },
    });

    legal("takes an alias of several letters", `cli.option("dir", { alias: ["d", "cwd"] });`, {
      "--cwd x": { dir: "x" },
    });
    legal(
      "adds to an option that is declared again",
      `cli.option("n", { type: "number" }).option("n", { default: 1 });`,
      {
        "": { n: 1 },
      },
    );
    legal(
      "takes two options that name each other",
      `cli.options({ v: { alias: "verbose" }, verbose: { alias: "v" } });`,
      {
        "-v": { verbose: true },
      },
    );
    legal(
      "keeps an option that is not global from its commands",
      `cli.option("all", { alias: "a", global: false }).command("x", "", (y) => y.option("any", { alias: "a" }));`,
      { "x -a": { any: true, all: undefined } },
    );
    legal("takes a reference in either case", `cli.options({ "dry-run": {}, force: { conflicts: "dryRun" } });`, {
      "--dry-run --force": /mutually exclusive/,
    });
    legal(
      "coerces a default before it checks it",
      `cli.option("l", { choices: ["a"], default: "A", coerce: (x) => x.toLowerCase() });`,
      {
        "": { l: "a" },
      },
    );
    legal("leaves a placeholder for options empty", `cli.command("run [options] <file>", "");`, {
      "run a": { file: "a" },
    });

    legal("takes the absence of an option for a condition", `cli.options({ a: {}, b: {} }).implies("--no-a", "b");`, {
      "": /--no-a -> b/,
      "-a": { a: true },
    });
    legal(
      "lets middleware replace a default before it is checked",
      `cli.option("l", { choices: ["a"], default: "auto" }).middleware((argv) => { argv.l = "a"; }, true);`,
      { "": { l: "a" } },
      { since: 17 },
    );
    legal("frees --version when told to", `cli.version(false).option("version", { type: "string" });`, {
      "--version 3": { version: "3" },
    });
    legal(
      "frees --version when the built-in has another name",
      `cli.version("rev", "1").option("version", { type: "string" });`,
      { "--version 3": { version: "3" } },
    );
    legal(
      "takes one value for a list when told to",
      `cli.parserConfiguration({ "greedy-arrays": false }).command("cook <dish>", "", (y) => y.array("herb"));`,
      { "cook --herb a b": { herb: ["a"], dish: "b" } },
      { since: 15 },
    );
    legal(
      "takes a list that is the positional itself",
      `cli.command("cook [dishes..]", "", (y) => y.array("dishes"));`,
      { "cook a b": { dishes: ["a", "b"] } },
    );

    legal(
      "takes several values where its help asks for a list",
      `cli.command("cook <dish>", "", (y) => y.option("herbs", { type: "array", describe: "A list of herbs" }));`,
      { "cook a --herbs b c": { herbs: ["b", "c"] } },
    );
    mistake("does not strip the brackets of positional()", {
      since: 10,
      source: `cli.command("add [name]", "", (y) => y.positional(«"[name]"», { choices: ["a"] }));`,
      rule: "valid-references",
      says: /^positional\(\) takes a name without brackets/,
      faulty: { "add z": { name: "z" } },
      fixes: { 'Change it to "name"': { "add z": /Invalid values/ } },
    });
    mistake("takes the first word of a command for its name", {
      source: `cli.command("config get <key>", "", {}, mark("get")).command("«config» set <key>", "", {}, mark("set"));`,
      rule: "no-duplicate-names",
      says: /takes only the first word for the name, and silently runs the second/,
      faulty: { "config get a": { ran: "set" } },
      fixes: {
        'Make them subcommands of "config"': {
          "config get a": { ran: "get", key: "a" },
          "config set a": { ran: "set" },
        },
        "Join the words of each name with a dash": { "config-get a": { ran: "get" } },
        "Choose another name for config set <key>": { name: "put", "config get a": { ran: "get" } },
        "Remove this declaration of config set <key>": { "config get a": { ran: "get" } },
      },
    });
    for (const declaration of [`option(«"herb"», { type: "array" })`, `array(«"herb"»)`]) {
      mistake(`gives a positional's argument to ${declaration}`, {
        source: `cli.command("cook <dish>", "", (y) => y.${declaration});`,
        rule: "no-greedy-list",
        says: /^--herb takes every argument that follows it, also the one meant for <dish>/,
        faulty: { "cook --herb a b": /Not enough non-option arguments/ },
        fixes: { "Take one value for each use": { "cook --herb a --herb b c": { herb: ["a", "b"], dish: "c" } } },
      });
    }
    mistake("keeps --version a switch", {
      source: `cli.option(«"version"», { type: "string" });`,
      rule: "no-reserved-names",
      says: /^--version is also a name of the built-in version option\. yargs keeps it a switch/,
      faulty: { "--version a": { version: false } },
      fixes: {
        "Turn off the built-in --version": { "--version a": { version: "a" } },
        "Choose another name for --version": { name: '"tag"', "--tag a": { tag: "a" } },
      },
    });
    mistake("makes a positional called version a switch", {
      since: 15,
      source: `cli.command("bump <«version»>", "", (y) => y.boolean("push"));`,
      rule: "no-reserved-names",
      says: /<version> never gets its value/,
      faulty: { "bump a": { version: true } },
      fixes: {
        "Turn off the built-in --version": { "bump a": { version: "a" } },
        "Choose another name for <version>": { name: "tag", "bump a": { tag: "a" } },
      },
    });
    mistake("counts a default in a conflict", {
      source: `cli.option("width", { default: 80 }).option("json", { conflicts: «"width"» });`,
      rule: "no-unsatisfiable",
      says: /^--json conflicts with --width, which has a default\. .* refuses every command line that has --json/,
      faulty: { "--json": /mutually exclusive/ },
      fixes: {
        "Remove the default of --width": { "--json": { json: true }, "--json --width 1": /mutually exclusive/ },
        'Remove "width" from conflicts': { "--json": { json: true } },
      },
    });
    mistake("counts a count of 0 in a conflict", {
      source: `cli.count("verbose").option("quiet", { conflicts: «"verbose"» });`,
      rule: "no-unsatisfiable",
      says: /is a count that starts at 0/,
      faulty: { "--quiet": /mutually exclusive/ },
      fixes: { 'Remove "verbose" from conflicts': { "--quiet": { quiet: true } } },
    });
    mistake("ignores the settings that describe() is given", {
      source: `cli.describe("port", «{ default: 80 }»);`,
      rule: "no-useless-settings",
      says: /^describe\(\) takes a text/,
      faulty: { "": { port: undefined } },
      fixes: { "Call option() instead": { "": { port: 80 } } },
    });
    mistake("ignores a text in place of the settings", {
      source: `cli.option("port", «"string"»);`,
      rule: "no-useless-settings",
      says: /silently ignores a text/,
      faulty: { "--port 1": { port: 1 } },
      fixes: { "Make it the option's `type`": { "--port 1": { port: "1" } } },
    });
    mistake("ignores another parser's setting", {
      source: `cli.option("port", { «short»: "p" });`,
      rule: "no-useless-settings",
      says: /Did you mean "alias"/,
      faulty: { "-p 1": { port: undefined } },
      fixes: { "Change it to alias": { "-p 1": { port: 1 } }, "Remove short": { "--port 1": { port: 1 } } },
    });
  });

describe("what source does not show of a yargs program", () => {
  reads(head, {
    "the program above a command's module, which may turn --version off": `import type { Argv } from "yargs";
      export const command = "get <name>", handler = () => {};
      export const builder = (y: Argv) => y.option("version", { type: "string" }).array("tags");`,
    "the use of another parser's setting in a table that the program can read": `const table = { port: { short: "p" } };
      cli.options(table); console.log(table.port.short);`,
    "what a version before 9 does": [
      `cli.command("add", "first").command("add", "second");`,
      dependingOn({ yargs: "^3" }),
    ],
  });
});
