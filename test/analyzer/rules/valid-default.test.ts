import { snippetsFor } from "../support/snippets.js";

const { finds, fixes } = snippetsFor("valid-default");

describe("valid-default", () => {
  it("takes the nearest member, or adds one", () => {
    fixes(`class A { a = option({ type: choice("json", "xml"), default: «"jsno"» }); }`, {
      'Change it to "json"': `class A { a = option({ type: choice("json", "xml"), default: "json" }); }`,
      'Add "jsno" to the choices': `class A { a = option({ type: choice("json", "xml", "jsno"), default: "jsno" }); }`,
      "Remove the default": `class A { a = option({ type: choice("json", "xml") }); }`,
    });
  });

  it("writes an enum's member by its name", () => {
    const start = `enum Level { Low = "low", High = "high" } class A { a = option({ type: choice(Level), implicit: `;
    fixes(`${start}«"hihg"» }); }`, {
      'Change it to "high"': `${start}Level.High }); }`,
      "Remove the implicit value": `${start.replace(", implicit: ", "")} }); }`,
    });
  });

  it("marks the item of a list or map", () => {
    finds(`const SIZES = ["s", "m"] as const;
      class A { a = list({ type: choice(SIZES), default: ["s", «"x"»] }); b = map({ type: choice(...SIZES), default: { k: «"y"» } }); }`);
  });

  it("works out a number, and offers the bound", () => {
    fixes(`class A { port = option({ type: integer({ max: 65535 }), default: «64 * 1024» }); }`, {
      "Change it to 65535": `class A { port = option({ type: integer({ max: 65535 }), default: 65535 }); }`,
      "Remove the default": `class A { port = option({ type: integer({ max: 65535 }) }); }`,
    });
  });

  it("finds a number that is written as text", () => {
    fixes(`class A { a = option({ type: integer(), default: «"80"» }); }`, {
      "Change it to 80": `class A { a = option({ type: integer(), default: 80 }); }`,
      "Remove the default": `class A { a = option({ type: integer() }); }`,
    });
  });

  it("counts a list's default", () => {
    fixes(`class A { a = list({ max: 1, default: «["x", "y"]» }); }`, {
      "Remove the default": `class A { a = list({ max: 1 }); }`,
    });
  });

  it("says nothing of a function, or of choices that it cannot read in full", () => {
    finds(
      `class A { a = option({ type: choice("x"), default: () => "y" }); b = option({ type: choice("x", ...more()), default: "y" }); }`,
    );
  });

  it("rounds an integer's default", () => {
    fixes(`class A { a = option({ type: integer(), default: «1.5» }); }`, {
      "Change it to 2": `class A { a = option({ type: integer(), default: 2 }); }`,
      "Remove the default": `class A { a = option({ type: integer() }); }`,
    });
  });
});
