import { versionsOf } from "./support/parsers.js";
import { reads } from "./support/snippets.js";

const DIFFERENCES = {
  minimist: {
    shared: [/gives it to the last/, { port: undefined, path: "a" }],
    both: [/empty string/, { out: "", _: ["a"] }],
  },
  mri: { shared: [/gives it to the last/, { port: undefined, path: "a" }], both: [/as a string/, { out: "a" }] },
  "yargs-parser": {
    shared: [/each sets both/, { port: "a", path: "a" }],
    both: [/as a switch/, { out: false, _: ["a"] }],
  },
};

for (const [library, { shared, both }] of Object.entries(DIFFERENCES)) {
  const [{ mistake, legal }] = await versionsOf(library);
  const program = (settings) => `export const parse = (argv) => ${library.replace("-p", "P")}(argv, { ${settings} });`;

  describe(`${library} itself`, () => {
    mistake("mixes up two options that share a short name", {
      source: program(`alias: { port: "p", path: «"p"» }`),
      rule: "no-duplicate-names",
      says: shared[0],
      faulty: { "-p a": shared[1] },
      fixes: {
        "Use -P for --path": { "-p a -P b": { port: "a", path: "b" } },
        "Remove -p from --path": { "-p a": { port: "a", path: undefined } },
      },
    });
    legal(
      "takes two short names, and a row each way",
      program(`alias: { h: "help", "?": "help", v: "view", view: "v" }`),
      {
        "-h": { help: true },
        "-?": { help: true },
        "-v": { view: true },
      },
    );
    mistake("wants names without dashes", {
      source: program(`boolean: [«"--dry"»]`),
      rule: "valid-names",
      says: /does not stand for --dry/,
      faulty: { "--dry a": { dry: "a" } },
      fixes: { 'Change it to "dry"': { "--dry a": { dry: true } } },
    });
    mistake("ignores a setting in the plural", {
      source: program(`«aliases»: { p: "port" }`),
      rule: "no-useless-settings",
      says: /Did you mean "alias"/,
      faulty: { "-p a": { port: undefined } },
      fixes: { "Change it to alias": { "-p a": { port: "a" } }, "Remove aliases": { "-p a": { p: "a" } } },
    });
    mistake("goes by one type of two", {
      source: program(`string: ["out"], boolean: [«"out"»]`),
      rule: "no-useless-settings",
      says: both[0],
      faulty: { "--out a": both[1] },
      fixes: {
        "Remove it from boolean": { "--out a": { out: "a" } },
        "Remove it from string": { "--out a": { out: true } },
      },
    });
    if (library === "yargs-parser")
      legal("forgives a dash in an alias", program(`alias: { port: "-p" }`), { "-p a": { port: "a" } });
    if (library !== "mri") return;
    mistake("lacks minimist's stopEarly", {
      source: program(`«stopEarly»: true`),
      rule: "no-useless-settings",
      says: /no setting "stopEarly"/,
      faulty: { "a --dry": { dry: true } },
      fixes: { "Remove stopEarly": { "a --dry": { dry: true } } },
    });
  });
}

describe("reading minimist's settings", () => {
  reads(`import minimist from "minimist";`, {
    "CommonJS, called at once": `"use strict"; require("minimist")([], { alias: { all: "a", any: «"a"» } });`,
    "a letter that is written twice": `minimist([], { alias: { v: "version", «v»: "verbose" } });`,
    "two spellings that share a letter": `minimist([], { alias: { out: "o", output: "o", "dry-run": "d", dryRun: "d" } });`,
    "the positionals in a list": `minimist([], { string: ["_"], boolean: true, "--": true });`,
  });
});
