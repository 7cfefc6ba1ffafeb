import { snippetsFor } from "../support/snippets.js";

const { finds, fixes } = snippetsFor("no-conflicting-positionals");

describe("no-conflicting-positionals", () => {
  it("makes a second open list a named one, or bounds the first", () => {
    fixes(`import { rest } from "argwise";\nclass A { a = rest({ min: 2 }); «b» = rest(); }`, {
      'Make "b" a named list()': `import { list, rest } from "argwise";\nclass A { a = rest({ min: 2 }); b = list(); }`,
      'Limit "a" to 2 arguments': `import { rest } from "argwise";\nclass A { a = rest({ min: 2, max: 2 }); b = rest(); }`,
      'Give "b" the arguments after --': `import { rest } from "argwise";\nclass A { a = rest({ min: 2 }); b = rest({ afterEnd: true }); }`,
    });
  });

  it("moves an optional positional with its comments, and swaps an import that is no longer used", () => {
    const [head, a, b] = [
      `import { positional, rest } from "argwise";\nclass A {\n`,
      `  files = rest();\n`,
      `  /** Where to. */\n  out = positional({ default: "-" }); // stdout\n`,
    ];
    fixes(`${head}${a}${b.replace("out", "«out»")}}`, {
      'Make "out" a named option()': `${head}${a}${b}}`.replaceAll("positional", "option"),
      'Limit "files" to one argument': `${head}  files = rest({ max: 1 });\n${b}}`,
      'Move "out" before "files"': `${head}${b}${a}}`,
    });
  });

  it("keeps a positional beside a subcommand required", () => {
    const start = `import * as cli from "argwise"; class B {} class A { `;
    fixes(`${start}dir = cli.positional(); «action» = cli.subcommand({ b: B }); }`, {
      'Make "dir" a named option()': `${start}dir = cli.option({ required: true }); action = cli.subcommand({ b: B }); }`,
    });
  });

  it("imports under another name when the usual one is taken", () => {
    const body = (builder) => `const list = []; class A { a = rest({ afterEnd: true }); b = ${builder}; }`;
    fixes(`const { rest } = require("argwise"); ${body("rest({ afterEnd: true })").replace(" b =", " «b» =")}`, {
      'Make "b" a named list()': `const { list: argwiseList, rest } = require("argwise"); ${body("argwiseList()")}`,
    });
  });

  it("imports from the package what a barrel lacks", () => {
    const files = { "kit.ts": `export { rest } from "argwise";` };
    const head = `import { rest } from "./kit.js";\n`;
    const expected = {
      'Make "b" a named list()': `import { list } from "argwise";\n${head}class A { a = rest(); b = list(); }`,
      'Limit "a" to one argument': `${head}class A { a = rest({ max: 1 }); b = rest(); }`,
      'Give "b" the arguments after --': `${head}class A { a = rest(); b = rest({ afterEnd: true }); }`,
    };
    fixes(`${head}class A { a = rest(); «b» = rest(); }`, expected, { files });
  });

  it("marks a second subcommand(), and a list after an inherited one", () => {
    finds(`class B {} class A { a = subcommand({ b: B }); «b» = subcommand({ c: B }); }`);
    finds(`class Base { files = rest(); } class A extends Base { «more» = rest(); }`);
  });

  it("allows what can be told apart, and bounds that it cannot know", () => {
    finds(
      `class A { corner = rest({ min: 2, max: 2 }); from = rest(); to = positional(); raw = rest({ afterEnd: true }); }`,
    );
    finds(`class A { a = rest({ max: limit() }); b = rest(); }`);
  });

  it("names all the positionals before a subcommand at once, and imports each builder once", () => {
    const source = (names, fields) =>
      `import { ${names}, subcommand } from "argwise"; class A { ${fields} = subcommand({ b: class {} }); }`;
    fixes(source("positional, rest", "a = positional(); b = positional(); c = rest(); «action»"), {
      'Make "a", "b" and "c" named options': source(
        "option, positional, list, rest",
        "a = option({ required: true }); b = option({ required: true }); c = list(); action",
      ),
    });
  });
});
