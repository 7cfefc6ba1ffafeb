import { versionsOf } from "./support/parsers.js";

const program = (settings) => `export function parse(argv) {
  const { flags, _, command: ran } = cli({ ${settings} }, undefined, argv);
  return { ...flags, ..._, ran };
}`;
const flags = (body) => program(`flags: { ${body} }`);

const versions = await versionsOf("cleye");
for (const { version, mistake, legal } of versions) {
  describe(`cleye ${version} itself`, () => {
    mistake("throws on a shared alias", {
      source: flags(`port: { type: Number, alias: "p" }, path: { type: String, alias: «"p"» }`),
      rule: "no-duplicate-names",
      says: /throws/,
      faulty: { "": /Duplicate flags/ },
      fixes: { "Use -P for --path": { "-P a": { path: "a" } }, "Remove -p from --path": { "-p 1": { port: 1 } } },
    });
    mistake("throws on an alias of several letters", {
      source: flags(`firstRow: { type: Number, alias: «"first"» }`),
      rule: "valid-names",
      says: /is not one character/,
      faulty: { "": /single character/ },
      fixes: {
        'Change it to "f"': { "-f 1": { firstRow: 1 } },
        "Remove the alias": { "--first-row 1": { firstRow: 1 } },
      },
    });
    mistake("ignores an array of aliases", {
      source: flags(`port: { type: Number, alias: «["p"]» }`),
      rule: "no-useless-settings",
      says: /silently ignores/,
      faulty: { "-p 1": { port: undefined } },
      fixes: { 'Change it to "p"': { "-p 1": { port: 1 } }, "Remove the alias": { "--port 1": { port: 1 } } },
    });
    mistake("throws on a dot in a name", {
      source: flags(`«"db.port"»: Number`),
      rule: "valid-names",
      says: /throws/,
      faulty: { "": /cannot contain/ },
      fixes: { 'Change it to "db-port"': { "--db-port 1": { "db-port": 1 } } },
    });
    mistake("throws on a parameter without brackets", {
      source: program(`parameters: [«"file"»]`),
      rule: "valid-names",
      says: /not in brackets/,
      faulty: { a: /Must be wrapped/ },
      fixes: { 'Change it to "<file>"': { a: { file: "a" } }, 'Change it to "[file]"': { "": { file: undefined } } },
    });
    mistake("throws on dots before a parameter's name", {
      source: program(`parameters: [«"[...files]"»]`),
      rule: "valid-names",
      says: /character that cleye refuses/,
      faulty: { a: /Invalid character/ },
      fixes: { 'Change it to "[files...]"': { "a b": { files: ["a", "b"] } } },
    });
    mistake("throws on a required parameter after an optional one", {
      source: program(`parameters: ["[from]", «"<to>"»]`),
      rule: "positional-order",
      says: /throws/,
      faulty: { "a b": /cannot come after/ },
      fixes: {
        "Swap [from] and <to>": { a: { to: "a" } },
        "Make [from] required": { "a b": { to: "b" } },
        "Make <to> optional": { a: { from: "a" } },
      },
    });
    legal("counts the parameters after -- apart", program(`parameters: ["[files...]", "--", "<run>"]`), {
      "a b -- c": { files: ["a", "b"], run: "c" },
    });
    mistake("throws on two commands of one name", {
      source: program(`commands: [command({ name: "go" }), command({ name: "get", alias: «"go"» })]`),
      rule: "no-duplicate-names",
      says: /every command line that has an argument/,
      faulty: { get: /Duplicate command/, "": { ran: undefined } },
      fixes: { "Remove go from get": { go: { ran: "go" } } },
    });
  });
}

const [old, newest] = versions;
describe("cleye's versions", () => {
  old.mistake("1 throws on a name of one letter", {
    source: flags(`«x»: Number`),
    rule: "valid-names",
    says: /only one character/,
    faulty: { "": /longer than a character/ },
    fixes: {},
  });
  newest.legal("2 takes one", flags(`x: Number`), { "-x 1": { x: 1 } });
});

for (const { version, mistake } of versions) {
  describe(`the types of cleye ${version}`, () => {
    mistake("throws on a text", {
      source: flags(`port: { type: «"number"» }`),
      rule: "valid-conversion",
      says: /takes a function such as `Number`/,
      faulty: { "": /TypeError/ },
      fixes: { "Change it to Number": { "--port 1": { port: 1 } } },
    });
  });
}
