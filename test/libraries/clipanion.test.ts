import * as clipanion3 from "clipanion";
import * as clipanion4 from "clipanion4";
import * as typanion from "typanion";
import { realLibrary } from "./support/real.js";

const head = `import { Cli, Command, Option } from "clipanion"; import * as t from "typanion";
  export const cli = new Cli(); abstract class Base extends Command { async execute() {} }`;

const command = (body) => `cli.register(class extends Base { ${body} });`;

async function run({ cli }, words) {
  const instance = cli.process(words, { env: { HOST: "1" } });
  await instance.validateAndExecute();
  return instance;
}

for (const [version, clipanion] of [
  [3, clipanion3],
  [4, clipanion4],
]) {
  describe(`clipanion ${version} itself`, () => {
    const { mistake, legal } = realLibrary({ head, modules: { clipanion, typanion }, run });

    mistake("fails only when a shared name is typed", {
      source: command("dev = Option.Boolean(`-D,--dev`); dry = Option.Boolean(`«-D»,--dry-run`);"),
      rule: "no-duplicate-names",
      says: /^-D is used by both `dev` and `dry`\. .* fails only when a user types that name/,
      faulty: { "--dev": { dev: true }, "-D": /Cannot find which to pick/ },
      fixes: {
        "Use -d for `dry`": { "-D -d": { dev: true, dry: true } },
        "Remove -D from `dry`": { "-D": { dev: true, dry: undefined } },
      },
    });
    mistake("cannot tell an option's -h from its own", {
      source: command(`static paths = [["serve"]]; host = Option.String("«-h»,--host");`),
      rule: "no-reserved-names",
      says: /^-h is also a name of the built-in help option/,
      faulty: { "serve -h x": /Cannot find which to pick/ },
      fixes: {
        "Use -H for `host`": { "serve -H x": { host: "x" } },
        "Remove -h from `host`": { "serve --host x": { host: "x" } },
      },
    });
    mistake("derives --no-x from a flag, which another option cannot have", {
      source: command(`color = Option.Boolean("--color"); plain = Option.Boolean("«--no-color»");`),
      rule: "no-duplicate-names",
      says: /^--no-color is used by both/,
      faulty: { "--no-color": /Cannot find which to pick/ },
      fixes: {
        "Remove this declaration of `plain`": { "--no-color": { color: false } },
        "Use --plain for `plain`": { "--no-color --plain": { color: false, plain: true } },
      },
    });
    mistake("ignores a misspelled setting", {
      source: command(`out = Option.String("--out", { «requird»: true });`),
      rule: "no-useless-settings",
      says: /^clipanion has no setting "requird"/,
      faulty: { "": { out: undefined } },
      fixes: { "Change it to required": { "": /not found/ }, "Remove requird": { "": { out: undefined } } },
    });
    mistake("never sees a field that is written twice", {
      source: command(`all = Option.Boolean("--all"); «all» = Option.Boolean("--any");`),
      rule: "no-duplicate-names",
      says: /the first is lost/,
      faulty: { "--all": /Unsupported option name/ },
      fixes: {
        'Choose another name for "all"': { name: "any", "--all --any": { all: true, any: true } },
        "Remove the first declaration": { "--any": { all: true } },
      },
    });
    mistake("cannot pick between two commands with one path", {
      source: `class Add extends Base { static paths = [["add"]]; }
        class Install extends Base { static paths = [["install"], [«"add"»]]; }
        cli.register(Add); cli.register(Install);`,
      rule: "no-duplicate-names",
      says: /"add" is used by both "Add" and "Install"/,
      faulty: { add: /Cannot find which to pick/ },
      fixes: { "Choose another name for Install": { name: '"get"', add: { path: ["add"] }, get: { path: ["get"] } } },
    });
    mistake("throws on a second list", {
      source: command("from = Option.Rest(); «to» = Option.Rest();"),
      rule: "no-conflicting-positionals",
      says: /throws when the command is registered/,
      faulty: { "": /Infinite lists cannot be declared multiple times/ },
      fixes: {
        "Make `to` take one argument": { "a b c": { from: ["a", "b"], to: "c" } },
        "Make `from` take one argument": { "a b c": { from: "a", to: ["b", "c"] } },
      },
    });
    mistake("throws on an optional positional after a list", {
      source: command("files = Option.Rest(); «out» = Option.String({ required: false });"),
      rule: "no-conflicting-positionals",
      says: /throws when the command is registered/,
      faulty: { "": /Optional parameters cannot be declared when using/ },
      fixes: {
        "Make `out` required": { "a b": { files: ["a"], out: "b" } },
        "Make `files` take one argument": { "a b": { files: "a", out: "b" } },
      },
    });
    mistake("never fills an optional positional before a list", {
      source: command("out = Option.String({ required: false }); «files» = Option.Rest();"),
      rule: "no-conflicting-positionals",
      says: /so `out` never gets one/,
      faulty: { "a b": { out: undefined, files: ["a", "b"] } },
      fixes: { "Make `out` required": { "a b": { out: "a", files: ["b"] } } },
    });
    mistake("throws on an optional positional after a trailing one", {
      source: command(`a = Option.String({ required: false }); b = Option.String();
        «c» = Option.String({ required: false });`),
      rule: "no-conflicting-positionals",
      says: /throws when the command is registered/,
      faulty: { "": /after the required trailing/ },
      fixes: {
        "Swap `b` and `c`": { "x y z": { a: "x", c: "y", b: "z" } },
        "Make `c` required": { "x y": { a: undefined, b: "x", c: "y" } },
      },
    });
    mistake("never matches a name after a space", {
      source: command(`dev = Option.Boolean("-D,« --dev»");`),
      rule: "valid-names",
      says: /splits only at commas/,
      faulty: { "--dev": /Unsupported option name/ },
      fixes: { 'Change it to "--dev"': { "--dev": { dev: true } } },
    });
    mistake("adds no dashes to a name", {
      source: command(`dev = Option.Boolean("«dev»");`),
      rule: "valid-names",
      says: /refuses --dev/,
      faulty: { "--dev": /Unsupported option name/ },
      fixes: { 'Change it to "--dev"': { "--dev": { dev: true } } },
    });
    mistake("ignores a key of the schema that is no field", {
      source: command(`static schema = [t.hasMutuallyExclusiveKeys(["json", «"dry-run"»], { missingIf: "undefined" })];
        json = Option.Boolean("--json"); dryRun = Option.Boolean("--dry-run");`),
      rule: "valid-references",
      says: /Did you mean "dryRun"/,
      faulty: { "--json --dry-run": { json: true, dryRun: true } },
      fixes: {
        'Change it to "dryRun"': { "--json --dry-run": /mutually exclusive/i },
        'Remove "dry-run" from hasMutuallyExclusiveKeys': { "--json": { json: true } },
      },
    });
    mistake("refuses its own default when the validator does", {
      source: command(`mode = Option.String("--mode", «"slow"», { validator: t.isEnum(["fast", "safe"]) });`),
      rule: "valid-default",
      says: /refuses every command line that leaves the option out/,
      faulty: { "": /Invalid value/, "--mode fast": { mode: "fast" } },
      fixes: {
        'Add "slow" to the choices': { "": { mode: "slow" } },
        "Remove the default": { "": { mode: undefined } },
        'Change it to "fast"': { "": { mode: "fast" } },
      },
    });
    mistake("asks for a required option that has a default", {
      source: command(`tag = Option.String("--tag", "latest", { «required»: true });`),
      rule: "no-useless-settings",
      says: /asks for the option anyway/,
      faulty: { "": /Command not found/ },
      fixes: { "Make `tag` optional": { "": { tag: "latest" } }, "Remove the default": { "--tag a": { tag: "a" } } },
    });

    mistake("gives a variable to both options that read it", {
      source: command(
        `host = Option.String("--host", { env: "HOST" }); port = Option.String("--port", { env: «"HOST"» });`,
      ),
      rule: "no-duplicate-env",
      says: /^`host` and `port` both read HOST/,
      faulty: { "": { host: "1", port: "1" } },
      fixes: {
        "Use PORT for `port`": { "": { host: "1", port: undefined } },
        'Remove "env" from `port`': { "": { host: "1", port: undefined } },
      },
    });

    legal(
      "takes a required positional after an optional one",
      command("a = Option.String({ required: false }); b = Option.String();"),
      {
        x: { a: undefined, b: "x" },
      },
    );
    legal("takes a required positional after a list", command("from = Option.Rest(); to = Option.String();"), {
      "a b c": { from: ["a", "b"], to: "c" },
    });
    legal(
      "tells two commands with one path apart by their words",
      command(`static paths = [["get"]];`) + command(`static paths = [["get"]]; key = Option.String();`),
      { get: { key: undefined }, "get a": { key: "a" } },
    );
  });
}
