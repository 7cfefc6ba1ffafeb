import { snippetsFor } from "../support/snippets.js";

const { finds, fixes } = snippetsFor("positional-order");

describe("positional-order", () => {
  it("swaps the fields with their comments, or makes the later one optional", () => {
    const [a, b] = [
      `  // where\r\n  scope = positional({ required: false });\r\n`,
      `  name = positional(); // what\r\n`,
    ];
    fixes(`class A {\r\n${a}${b.replace("name", "«name»")}}`, {
      'Swap "scope" and "name"': `class A {\r\n${b}${a}}`,
      'Make "name" optional': `class A {\r\n${a}${b.replace("()", "({ required: false })")}}`,
    });
  });

  it("cannot swap with an inherited field", () => {
    const start = `class Base { a = positional({ default: "." }); } class A extends Base { `;
    fixes(`${start}«b» = rest({ min: 1 }); }`, { 'Make "b" optional': `${start}b = rest(); }` });
  });

  it("allows a required positional after a list, and one that may be optional", () => {
    finds(`class A { from = rest(); to = positional(); }`);
    finds(`class A { a = positional({ required: false }); b = positional({ default: guess() }); }`);
  });

  it("mends all the required positionals that follow, at once", () => {
    const lines = (...fields) => `class A {\n${fields.map((field) => `  ${field}\n`).join("")}}`;
    const optional = (name) => `${name} = positional({ required: false });`;
    fixes(lines(optional("a"), "«b» = positional(); // first", "c = positional();"), {
      'Move "b" and "c" before "a"': lines("b = positional(); // first", "c = positional();", optional("a")),
      'Make "b" and "c" optional': lines(optional("a"), `${optional("b")} // first`, optional("c")),
    });
  });

  it("keeps the order of the positionals in between", () => {
    fixes(`class A { a = positional({ default: "." }); b = rest(); «c» = positional(); }`, {
      'Move "c" before "a"': `class A { c = positional(); a = positional({ default: "." }); b = rest(); }`,
    });
  });
});
