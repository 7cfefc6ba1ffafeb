import { snippetsFor } from "../support/snippets.js";

const { finds, fixes } = snippetsFor("no-reserved-names");

describe("no-reserved-names", () => {
  it("renames the option, or turns help off in a new command()", () => {
    const head = `import { flag } from "argwise";\nclass A {\n`;
    fixes(`${head}  usage = flag({ long: «"help"» });\n}`, {
      'Use --usage for "usage"': `${head}  usage = flag();\n}`,
      "Turn off the built-in --help": `import { command, flag } from "argwise";\nclass A {\n  static command = command({ helpNames: [] });\n  usage = flag({ long: "help" });\n}`,
    });
  });

  it("keeps the settings of an inherited command()", () => {
    const base = `class Base { static command = command({ version: "1" }); } class A extends Base {`;
    fixes(`${base} «version» = option(); }`, {
      "Turn off the built-in --version": `${base} static override command = command({ ...super.command, versionNames: [] }); version = option(); }`,
      'Choose another name for "version"': "rename version",
    });
  });

  it("allows -h, and --version where there is no version", () => {
    finds(`class A { host = option({ short: "h" }); version = option(); }`);
  });

  it("marks a digit only beside a positional that can be negative", () => {
    finds(`class A { ipv4 = flag({ short: «"4"» }); offset = positional({ type: integer() }); }`);
    finds(`class A { ipv4 = flag({ short: "4" }); port = positional({ type: integer({ min: 1 }) }); }`);
  });
});
