import { snippetsFor } from "../support/snippets.js";

const { finds, fixes } = snippetsFor("no-unsatisfiable");

describe("no-unsatisfiable", () => {
  it("swaps the bounds, or drops either", () => {
    fixes(`class A { a = list({ min: «3», max: 2 }); }`, {
      "Swap the bounds": `class A { a = list({ min: 2, max: 3 }); }`,
      'Remove "min"': `class A { a = list({ max: 2 }); }`,
      'Remove "max"': `class A { a = list({ min: 3 }); }`,
    });
    finds(`class A { a = option({ type: integer({ min: «3», max: 2 }) }); b = option({ type: «choice()» }); }`);
  });

  it("drops either side of a contradiction", () => {
    fixes(`class A { a = flag(); b = flag({ requires: ["a"], conflicts: [«"a"»] }); }`, {
      'Remove "a" from conflicts': `class A { a = flag(); b = flag({ requires: ["a"] }); }`,
      'Remove "a" from requires': `class A { a = flag(); b = flag({ conflicts: ["a"] }); }`,
    });
  });

  it("follows a chain of requirements", () => {
    finds(`class A { a = flag({ requires: ["b"], conflicts: [«"c"»] }); b = flag({ requires: ["c"] }); c = flag(); }`);
  });

  it("finds required fields in conflict, also by a group", () => {
    finds(`class A { a = option({ required: true }); b = option({ required: true, conflicts: [«"a"»] }); }`);
    finds(`class A {
      static command = command({ oneOf: [["a", «"b"»]] });
      a = option({ required: true });
      b = option({ required: true });
    }`);
  });

  it("reports a required member of a `oneOf` once", () => {
    finds(`class A {
      static command = command({ oneOf: [["a", «"b"», "c"]] });
      a = option({ required: true });
      b = flag();
      c = flag();
    }`);
  });

  it("allows fields that need each other, or exclude each other", () => {
    finds(`class A { a = flag({ requires: ["b"] }); b = flag({ requires: ["a"] }); c = flag({ conflicts: ["a"] }); }`);
  });

  it("drops a conflict from both fields that state it", () => {
    const source = (a, b) => `class A { a = option({ required: true${a} }); b = option({ required: true${b} }); }`;
    fixes(source(`, conflicts: [«"b"»]`, `, conflicts: ["a"]`), {
      'Make "a" and "b" optional': `class A { a = option({ conflicts: ["b"] }); b = option({ conflicts: ["a"] }); }`,
      'Remove "b" from conflicts': source("", ""),
    });
  });
});
