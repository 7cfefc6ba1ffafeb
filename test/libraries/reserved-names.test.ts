import { versionsOf } from "./support/parsers.js";

const rule = "no-reserved-names";

for (const { version, mistake, legal } of await versionsOf("sade")) {
  const go = (flags) => `export const parse = (argv) =>
    sade("tool").version("1").command("go").option("${flags}").action((opts) => opts).parse(["", "", ...argv]);`;
  describe(`the names that sade ${version} keeps`, () => {
    mistake("-v prints the version", {
      source: go("«-v», --verbose"),
      rule,
      says: /sade prints the version/,
      faulty: { "go -v": { verbose: undefined, printed: "tool, 1" } },
      fixes: {
        "Use -V for --verbose": { "go -V": { verbose: true } },
        "Remove -v from --verbose": { "go --verbose": { verbose: true } },
      },
    });
    legal("a capital is free", go("-H, --host"), { "go -H a": { host: "a" } });
  });
}

for (const { version, mistake } of await versionsOf("cac")) {
  describe(`the names that cac ${version} keeps`, () => {
    mistake("--version stays a switch", {
      source: `export function parse(argv) {
        const cli = cac().version("1");
        cli.command("go").option("«--version» <n>", "").action(() => {});
        return cli.parse(["", "", ...argv]).options;
      }`,
      rule,
      says: /never gets its value/,
      faulty: { "go --version 2": /value is missing/ },
      fixes: { "Choose another name for --version": { name: "--to", "go --to 2": { to: 2 } } },
    });
  });
}

for (const { version, mistake, legal } of await versionsOf("citty")) {
  const main = (definition) => `export async function parse(rawArgs) {
    let got;
    const run = ({ args }) => void (got = args);
    await runMain(defineCommand(${definition}), { rawArgs, showUsage: () => console.log("usage") });
    return got;
  }`;
  const host = (alias) => `{ args: { host: { type: "string", alias: ${alias} } }, run }`;
  describe(`the names that citty ${version} keeps`, () => {
    mistake("-h prints a subcommand's help", {
      source: main(`{ subCommands: { go: ${host('«"h"»')} } }`),
      rule,
      says: /citty prints the help/,
      faulty: { "go -h a": /exit 0: usage/ },
      fixes: {
        "Use -H for --host": { "go -H a": { host: "a" } },
        "Remove -h from --host": { "go --host a": { host: "a" } },
      },
    });
    if (!version.startsWith("0.1")) legal("the main command may take -h", main(host('"h"')), { "-h a": { host: "a" } });
  });
}

for (const { version, mistake, legal } of await versionsOf("cleye")) {
  const flags = (body, more = "") =>
    `export const parse = (argv) => cli({ flags: { ${body} }, ${more} }, undefined, argv).flags;`;
  describe(`the names that cleye ${version} keeps`, () => {
    mistake("-h is taken twice", {
      source: flags(`host: { type: String, alias: «"h"» }`),
      rule,
      says: /cleye throws/,
      faulty: { "": /Duplicate flags/ },
      fixes: { "Use -H for --host": { "-H a": { host: "a" } }, "Remove -h from --host": { "--host a": { host: "a" } } },
    });
    legal("-h is free without help", flags(`host: { type: String, alias: "h" }`, "help: false"), {
      "-h a": { host: "a" },
    });
    if (version.startsWith("1")) {
      mistake("--version is replaced", {
        source: flags("«version»: String", 'version: "1"'),
        rule,
        says: /replaces it/,
        faulty: { "--version 2": /exit 0: 1/ },
        fixes: { "Choose another name for --version": { name: "to", "--to 2": { to: "2" } } },
      });
    } else
      legal("--version may be the program's", flags("version: String", 'version: "1"'), {
        "--version 2": { version: "2" },
      });
  });
}

for (const { version, mistake, legal } of await versionsOf("meow")) {
  const flags = (key) =>
    `export const parse = (argv) => meow("", { importMeta: {}, argv, flags: { ${key}: { type: "string" } } }).flags;`;
  describe(`the names that meow ${version} keeps`, () => {
    if (parseInt(version) >= 6)
      legal("--version may have a value", flags("version"), { "--version 2": { version: "2" } });
    else {
      mistake("--version prints the version", {
        source: flags("«version»"),
        rule,
        says: /prints the version/,
        faulty: { "--version 2": /exit 0: 1.0.0/ },
        fixes: { "Choose another name for --version": { name: "to", "--to 2": { to: "2" } } },
      });
    }
  });
}
