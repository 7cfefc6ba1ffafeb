import assert from "node:assert/strict";
import { snippetsFor } from "../support/snippets.js";

const { finds, fixes } = snippetsFor("no-useless-settings");

describe("no-useless-settings", () => {
  it("lets the author choose between `required` and `default`", () => {
    fixes(`class A { a = option({ «required»: true, default: "x" }); }`, {
      'Make "a" optional': `class A { a = option({ default: "x" }); }`,
      "Remove the default": `class A { a = option({ required: true }); }`,
    });
  });

  it("removes a `message` without `validate` automatically, and keeps its comment", () => {
    fixes(`class A {\n  a = option({\n    «message»: "bad", // why\n    help: "A",\n  });\n}`, {
      'Remove "message" (automatic)': `class A {\n  a = option({\n    // why\n    help: "A",\n  });\n}`,
    });
  });

  it("suggests the nearest setting, and then removes nothing automatically", () => {
    fixes(`class A { a = option({ «requird»: true }); }`, {
      'Change it to "required"': `class A { a = option({ required: true }); }`,
      'Remove "requird"': `class A { a = option(); }`,
    });
    fixes(`class A { a = flag({ «alias»: "be" }); }`, {
      'Change it to "aliases"': `class A { a = flag({ aliases: ["be"] }); }`,
      'Remove "alias"': `class A { a = flag(); }`,
    });
  });

  it("translates a type that is written as for another parser", () => {
    fixes(`class A { a = option({ type: «Number» }); b = option(); }`, {
      'Use "type: number()"': `class A { a = option({ type: number() }); b = option(); }`,
    });
    fixes(`class A { a = option({ type: «"boolean"», short: "b" }); b = option({ long: "be" }); }`, {
      "Use flag()": `class A { a = flag({ short: "b" }); b = option({ long: "be" }); }`,
    });
    fixes(`class A { a = option({ type: «"string"» }); }`, {
      'Remove "type", since text is the default': `class A { a = option(); }`,
    });
  });

  it("removes automatically only what is surely inert", () => {
    fixes(`class A { a = flag({ «zzz»: 1 }); }`, { 'Remove "zzz" (automatic)': `class A { a = flag(); }` });
    fixes(`class A { a = flag({ «zzz»: start() }); }`, { 'Remove "zzz"': `class A { a = flag(); }` });
    fixes(`class A { a = positional({ «global»: true }); }`, { 'Remove "global"': `class A { a = positional(); }` });
  });

  it("does not take `required` for `requires`", () => {
    fixes(`class A { a = flag({ «required»: true }); }`, { 'Remove "required"': `class A { a = flag(); }` });
    assert.doesNotMatch(finds(`class A { a = flag({ «requird»: true }); }`)[0].message, /requires/);
    fixes(`class A { a = list({ «required»: true }); }`, {
      'Use "min: 1"': `class A { a = list({ min: 1 }); }`,
      'Remove "required"': `class A { a = list(); }`,
    });
  });

  it("covers value types and lazy()", () => {
    fixes(`const port = integer({ «mni»: 1, max: 9 });`, {
      'Change it to "min"': `const port = integer({ min: 1, max: 9 });`,
      'Remove "mni"': `const port = integer({ max: 9 });`,
    });
    finds(`custom({ «expeted»: "x", parse: Number }); lazy(() => import("./a.js"), { «sumary»: "x" });`);
  });

  it("covers command(), its syntax and its help", () => {
    finds(
      `class A { static command = command({ «sumary»: "x", syntax: { «bundlng»: false }, help: { «widht»: 80 } }); }`,
    );
    fixes(`class A { static command = command({ syntax: «"getop"» }); }`, {
      'Change it to "getopt"': `class A { static command = command({ syntax: "getopt" }); }`,
    });
  });

  it("allows a `message` whose `validate` may come from a spread", () => {
    finds(`class A { a = option({ ...checks(), message: "bad" }); }`);
  });

  it("knows the long words for a bound", () => {
    const source = (settings) => `class A { a = option({ type: integer(${settings}) }); }`;
    fixes(source("{ «minimum»: 1 }"), { 'Change it to "min"': source("{ min: 1 }"), 'Remove "minimum"': source("{}") });
  });

  it("asks for no message where `validate` has no effect", () => {
    finds(`class A { a = flag({ «validate»: (on) => on }); }`);
  });
});
