import { snippetsFor } from "../support/snippets.js";

const { finds, fixes } = snippetsFor("require-help");

describe("require-help", () => {
  it("takes the help from the first paragraph of the doc comment", () => {
    const start = `class A {\n  /**\n   * Say "more",\n   * loudly.\n   *\n   * Details.\n   */\n  `;
    fixes(`${start}«verbose» = flag();\n}`, {
      'Add "help" from the doc comment': `${start}verbose = flag({ help: "Say \\"more\\", loudly." });\n}`,
    });
  });

  it("drafts the help from the name otherwise", () => {
    fixes(`class A { «dryRun» = flag({ short: "n" }); }`, {
      'Add "help"': `class A { dryRun = flag({ short: "n", help: "Dry run" }); }`,
    });
  });

  it("gives a subcommand's class a summary", () => {
    const root = (key) => ` class A { action = subcommand({ ${key}: Add }); }`;
    fixes(`/** Add a file. */ export class Add { a = flag({ hidden: true }); }${root("«add»")}`, {
      'Add a "summary" from the doc comment': `/** Add a file. */ export class Add { static command = command({ summary: "Add a file." }); a = flag({ hidden: true }); }${root("add")}`,
    });
  });

  it("imports command() into a file whose class has no builder", () => {
    const files = { "add.ts": `import { run } from "node:test";\nexport class Add {}` };
    const expected = `import { command } from "argwise";\nimport { run } from "node:test";\nexport class Add { static command = command({ summary: "Add" }); }`;
    const source = `import { Add } from "./add.js"; class A { action = subcommand({ «add»: Add }); }`;
    fixes(source, { 'Add a "summary" (in add.ts)': expected }, { files });
  });

  it("asks a lazy entry for a summary of its own", () => {
    const files = { "add.ts": `export default class { static command = command({ summary: "Add it" }); }` };
    const root = (key, more) => `class A { action = subcommand({ ${key}: lazy(() => import("./add.js")${more}) }); }`;
    fixes(root("«add»", ""), { 'Add a "summary"': root("add", `, { summary: "Add it" }`) }, { files });
  });

  it("reports an inherited or included field once", () => {
    finds(`class Base { «a» = flag(); } class A extends Base {} class B { base = include(Base); }`);
  });

  it("skips what is hidden or unknown", () => {
    finds(`class A { a = flag({ hidden: true }); b = flag({ help: t("b") }); c = flag(shared()); }`);
  });
});
