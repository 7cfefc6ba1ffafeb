import { snippetsFor } from "../support/snippets.js";

const { finds, fixes } = snippetsFor("no-greedy-list");

describe("no-greedy-list", () => {
  it("drops the arity, or uses a separator", () => {
    fixes(`class A { tags = list({ arity: «"many"» }); file = positional(); }`, {
      "Take one value for each use": `class A { tags = list(); file = positional(); }`,
      "Split one value at commas": `class A { tags = list({ separator: "," }); file = positional(); }`,
    });
  });

  it("marks the subclass's positional when the list is inherited", () => {
    finds(`class Base { tags = list({ arity: "many" }); } class A extends Base { «file» = positional(); }`);
  });

  it("allows it without positionals, and beside the words after --", () => {
    finds(`class A { tags = list({ arity: "many" }); raw = rest({ afterEnd: true }); }`);
  });
});
