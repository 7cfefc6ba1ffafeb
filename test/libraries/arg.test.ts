import { versionsOf } from "./support/parsers.js";
import { reads } from "./support/snippets.js";

const spec = (body, settings = "") => `export const parse = (argv) => arg({ ${body} }, { argv, ${settings} });`;

for (const { version, mistake, legal } of await versionsOf("arg")) {
  describe(`arg ${version} itself`, () => {
    mistake("does not know an alias of nothing", {
      source: spec(`"--port": Number, "-p": «"--prot"»`),
      rule: "valid-references",
      says: /arg treats -p as an unknown option/,
      faulty: { "-p 1": /nknown or unexpected option/ },
      fixes: {
        'Change it to "--port"': { "-p 1": { "--port": 1 } },
        'Remove "--prot" from -p': { "--port 1": { "--port": 1 } },
      },
    });
    legal("follows a chain of aliases", spec(`"--port": Number, "--listen": "--port", "-l": "--listen"`), {
      "-l 1": { "--port": 1 },
    });
    mistake("throws on a key without a dash", {
      source: spec(`«"port"»: Number`),
      rule: "valid-names",
      says: /throws on every call/,
      faulty: { "": /must start with/ },
      fixes: { 'Change it to "--port"': { "--port 1": { "--port": 1 } } },
    });
    mistake("throws on a short name of several letters", {
      source: spec(`«"-dr"»: Boolean`),
      rule: "valid-names",
      says: /throws on every call/,
      faulty: { "": /only one character/ },
      fixes: { 'Change it to "--dr"': { "--dr": { "--dr": true } }, 'Change it to "-d"': { "-d": { "-d": true } } },
    });
    mistake("never matches such an alias", {
      source: spec(`"--dry": Boolean, «"-dr"»: "--dry"`),
      rule: "valid-names",
      says: /never matches/,
      faulty: { "-dr": /nknown or unexpected option: -d/ },
      fixes: { 'Change it to "--dr"': { "--dr": { "--dry": true } }, 'Change it to "-d"': { "-d": { "--dry": true } } },
    });
    mistake("ignores a misspelt setting", {
      source: spec(`"--dry": Boolean`, `«permisive»: true`),
      rule: "no-useless-settings",
      says: /Did you mean "permissive"/,
      faulty: { "--other": /nknown or unexpected/ },
      fixes: {
        "Change it to permissive": { "--other": { _: ["--other"] } },
        "Remove permisive": { "--dry": { "--dry": true } },
      },
    });
  });
}

describe("reading arg", () => {
  reads(`import arg from "arg";`, {
    "a key that is written twice": `arg({ "--all": Boolean, "--any": Boolean, "-a": "--all", «"-a"»: "--any" });`,
    "an alias of an option that may come from a spread": `arg({ ...unknown(), "-p": "--port" });`,
    "a wrapper that adds shared options": `const parse = (spec) => arg({ "--help": Boolean, ...spec });
      parse({ "-h": "--help", "--port": Number, "-p": «"--prot"» });`,
  });
});
