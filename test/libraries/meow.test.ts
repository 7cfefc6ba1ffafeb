import { versionsOf } from "./support/parsers.js";
import { dependingOn, reads } from "./support/snippets.js";

const program = (settings) =>
  `export const parse = (argv) => meow("", { importMeta: import.meta, argv, ${settings} }).flags;`;
const flags = (body) => program(`flags: { ${body} }`);

const versions = await versionsOf("meow");
const [meow5, meow9, newest] = versions;

for (const { version, mistake, legal } of versions) {
  const short = version === newest.version ? "shortFlag" : "alias";
  describe(`meow ${version} itself`, () => {
    mistake("gives a shared short name to the last option", {
      source: flags(`port: { type: "string", ${short}: "p" }, path: { type: "string", ${short}: «"p"» }`),
      rule: "no-duplicate-names",
      says: /gives it to the last/,
      faulty: { "-p a": { port: undefined, path: "a" } },
      fixes: {
        "Use -P for --path": { "-p a -P b": { port: "a", path: "b" } },
        "Remove -p from --path": { "-p a": { port: "a" } },
      },
    });
    legal("forgives a dash before a short name", flags(`port: { type: "string", ${short}: "-p" }`), {
      "-p a": { port: "a" },
    });
    mistake("ignores the settings that version 3 gave to minimist", {
      source: program(`«alias»: { p: "port" }`),
      rule: "no-useless-settings",
      says: /since version 4/,
      faulty: { "-p a": { port: undefined } },
      fixes: {
        "Move the options into flags": { "-p a": { port: "a" } },
        "Remove alias": { "--port a": { port: "a" } },
      },
    });
  });
}

describe("meow's versions", () => {
  meow5.legal("5 takes a key with a dash", flags(`"dry-run": { type: "boolean" }`), { "--dry-run": { dryRun: true } });
  meow5.legal("5 takes a default of any type", flags(`port: { type: "string", default: 80 }`), { "": { port: 80 } });
  for (const { version, mistake } of [meow9, newest]) {
    mistake(`${version} throws on a key with a dash`, {
      source: flags(`«"dry-run"»: { type: "boolean" }`),
      rule: "valid-names",
      says: /throws on every run/,
      faulty: { "": /may not contain/ },
      fixes: { 'Change it to "dryRun"': { "--dry-run": { dryRun: true } } },
    });
    mistake(`${version} throws on a default of another type`, {
      source: flags(`port: { type: "number", default: «"80"» }`),
      rule: "valid-default",
      says: /is not a number\. meow throws on every run/,
      faulty: { "": /default value to be of type/ },
      fixes: {
        "Change it to 80": { "": { port: 80 } },
        'Change the type to "string"': { "": { port: "80" } },
        "Remove the default": { "": { port: undefined } },
      },
    });
    mistake(`${version} wants a list as the default of a list`, {
      source: flags(`tag: { type: "string", isMultiple: true, default: «"a"» }`),
      rule: "valid-default",
      says: /not an array of strings/,
      faulty: { "": /default value to be of type/ },
      fixes: { "Put it in an array": { "": { tag: ["a"] } }, "Remove the default": { "": { tag: [] } } },
    });
    mistake(`${version} never asks for a required option that has a default`, {
      source: flags(`port: { type: "string", «isRequired»: true, default: "a" }`),
      rule: "no-useless-settings",
      says: /never asks/,
      faulty: { "": { port: "a" } },
      fixes: { "Make --port optional": { "": { port: "a" } }, "Remove the default": { "": /Missing required/ } },
    });
  }
  meow9.mistake("9 ignores shortFlag", {
    source: flags(`port: { type: "string", «shortFlag»: "p" }`),
    rule: "no-useless-settings",
    says: /only since version 12/,
    faulty: { "-p a": { port: undefined } },
    fixes: { "Change it to alias": { "-p a": { port: "a" } }, "Remove shortFlag": { "--port a": { port: "a" } } },
  });
  newest.mistake("12 and later throw on alias", {
    source: flags(`port: { type: "string", «alias»: "p" }`),
    rule: "no-useless-settings",
    says: /renamed to `shortFlag`/,
    faulty: { "": /has been renamed/ },
    fixes: { "Change it to shortFlag": { "-p a": { port: "a" } }, "Remove alias": { "--port a": { port: "a" } } },
  });
  newest.mistake("12 and later throw on a default that is not a choice", {
    source: flags(`level: { type: "string", choices: ["info", "warn"], default: «"wran"» }`),
    rule: "valid-default",
    says: /throws on every run/,
    faulty: { "--level info": /must exist within/ },
    fixes: {
      'Change it to "warn"': { "": { level: "warn" } },
      'Add "wran" to the choices': { "": { level: "wran" } },
      "Remove the default": { "": { level: undefined } },
    },
  });
});

describe("reading meow", () => {
  const aliased = `flags: { port: { alias: "p" } }`;
  reads(newest.head, {
    "options without a help text": `meow({ importMeta: import.meta, flags: { «"a-b"»: {} } });`,
    "the second argument of version 3": [
      `meow("", { alias: { port: "p", path: «"p"» } });`,
      dependingOn({ meow: "^3.7.0" }),
    ],
    "an unknown version, which is old without importMeta": `meow("", { ${aliased} });`,
    "a range that has both names for a short one": [
      `meow("", { importMeta: import.meta, ${aliased} });`,
      dependingOn({ meow: ">=10" }),
    ],
  });
});
