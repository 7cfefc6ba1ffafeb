import { versionsOf } from "./support/parsers.js";
import { dependingOn, reads } from "./support/snippets.js";

const command = (body) => `export async function parse(rawArgs) {
  let got;
  const run = ({ args }) => void (got ??= args);
  await runCommand(defineCommand({ ${body} }), { rawArgs });
  return got;
}`;
const args = (body) => command(`args: { ${body} }, run`);

const versions = await versionsOf("citty");
for (const { version, mistake, legal } of versions) {
  describe(`citty ${version} itself`, () => {
    mistake("mixes up two options that share an alias", {
      source: args(`port: { type: "string", alias: "p" }, path: { type: "string", alias: «"p"» }`),
      rule: "no-duplicate-names",
      says: /mixes the two up/,
      faulty: { "-p 1": { port: undefined, path: "1" } },
      fixes: {
        "Use -P for --path": { "-p 1 -P 2": { port: "1", path: "2" } },
        "Remove -p from --path": { "-p 1": { port: "1", path: undefined } },
      },
    });
    mistake("wants an alias without its dash", {
      source: args(`port: { type: "string", alias: «"-p"» }`),
      rule: "valid-names",
      says: /does not stand for -p/,
      faulty: { "-p 1": { port: undefined } },
      fixes: { 'Change it to "p"': { "-p 1": { port: "1" } } },
    });
    mistake("ignores another parser's name for an alias", {
      source: args(`port: { type: "string", «short»: "p" }`),
      rule: "no-useless-settings",
      says: /Did you mean "alias"/,
      faulty: { "-p 1": { port: undefined } },
      fixes: { "Change it to alias": { "-p 1": { port: "1" } }, "Remove short": { "--port 1": { port: "1" } } },
    });
    mistake("ignores subcommands in lower case", {
      source: command(`«subcommands»: { go: { args: { n: { default: "go" } }, run } }, run`),
      rule: "no-useless-settings",
      says: /Did you mean "subCommands"/,
      faulty: { go: { n: undefined } },
      fixes: { "Change it to subCommands": { go: { n: "go" } }, "Remove subcommands": { go: { n: undefined } } },
    });
    mistake("never asks for a required option that has a default", {
      source: args(`port: { type: "string", «required»: true, default: "80" }`),
      rule: "no-useless-settings",
      says: /never asks/,
      faulty: { "": { port: "80" } },
      fixes: { "Make --port optional": { "": { port: "80" } }, "Remove the default": { "": /Missing required/ } },
    });
    mistake("fills positionals in order", {
      source: args(`from: { type: "positional", required: false }, «to»: { type: "positional" }`),
      rule: "positional-order",
      says: /FROM cannot be left out/,
      faulty: { a: /Missing required positional argument: TO/ },
      fixes: {
        "Swap FROM and TO": { a: { to: "a" } },
        "Make FROM required": { "a b": { from: "a", to: "b" } },
        "Make TO optional": { a: { from: "a" } },
      },
    });
    legal(
      "lets a subcommand reuse a name",
      command(`args: { port: { type: "string", alias: "p" } },
      subCommands: { go: () => defineCommand({ args: { path: { type: "string", alias: "p" } }, run }) }`),
      { "go -p 1": { path: "1" } },
    );
  });
}

const [old, newest] = versions;
describe("citty's versions", () => {
  const numeric = (mark) => args(`port: { type: "string", default: ${mark} }, dry: { type: "boolean" }`);
  old.legal("0.1 takes a default of any type", numeric("80"), { "--dry": { port: 80, dry: true } });
  newest.mistake("0.2 reads no option when a default has another type", {
    source: numeric("«80»"),
    rule: "valid-default",
    says: /ignores every option/,
    faulty: { "--dry": { dry: undefined, _: ["--dry"] } },
    fixes: {
      'Change it to "80"': { "--dry": { port: "80", dry: true } },
      "Remove the default": { "--dry": { dry: true } },
    },
  });
  newest.mistake("0.2 checks an enum's default", {
    source: args(`level: { type: "enum", options: ["info", "warn"], default: «"wran"» }`),
    rule: "valid-default",
    says: /refuses every command line that leaves the option out/,
    faulty: { "": /Invalid value/ },
    fixes: {
      'Change it to "warn"': { "": { level: "warn" } },
      'Add "wran" to the choices': { "": { level: "wran" } },
      "Remove the default": { "": { level: undefined } },
    },
  });
  newest.mistake("0.2.2 prefers a command's name to an alias", {
    source: command(
      `subCommands: { go: { run }, get: { meta: { alias: «"go"» }, args: { n: { default: "get" } }, run } }`,
    ),
    rule: "no-duplicate-names",
    says: /runs only one/,
    faulty: { go: { n: undefined } },
    fixes: { "Remove go from get": { get: { n: "get" } } },
  });
});

describe("reading citty", () => {
  const shared = `import { defineCommand } from "citty";
    export default defineCommand({ args: { port: { type: "string", alias: "p" } } });`;
  reads(newest.head, {
    "arguments from a function": `defineCommand({ args: () => ({ a: { alias: "x" }, b: { alias: «"x"» } }) });`,
    "the table of parseArgs": `parseArgs([], { a: { alias: "x" }, b: { alias: «"x"» } });`,
    "the arguments of another command": [
      `import { defineCommand } from "citty"; import serve from "./serve.js";
      defineCommand({ args: { ...serve.args, path: { alias: «"p"» } } });`,
      { files: { "serve.ts": shared } },
    ],
    "a default of another type, where the range has both versions": [
      `defineCommand({ args: { port: { type: "string", default: 80 } } });`,
      dependingOn({ citty: ">=0.1.6" }),
    ],
  });
});

describe("citty's default command", () => {
  versions.at(-1).mistake("must exist", {
    source: command(`default: «"biuld"», subCommands: { build: { run } }`),
    rule: "valid-references",
    says: /Did you mean "build"/,
    faulty: { "": /not found in subCommands/ },
    fixes: { 'Change it to "build"': { "": { _: [] } } },
  });
});
