import { snippetsFor } from "../support/snippets.js";

const { finds, fixes } = snippetsFor("valid-references");

describe("valid-references", () => {
  it("suggests the field that an option's name belongs to", () => {
    fixes(`class A { keepOld = flag(); purge = flag({ conflicts: [«"keep-old"»] }); }`, {
      'Change it to "keepOld"': `class A { keepOld = flag(); purge = flag({ conflicts: ["keepOld"] }); }`,
      'Remove "keep-old" from conflicts': `class A { keepOld = flag(); purge = flag(); }`,
    });
  });

  it("covers the field itself, groups and the default subcommand", () => {
    finds(`class B {} class A {
      static command = command({ oneOf: [["a", «"nope"»]] });
      a = flag({ requires: [«"a"»] });
      action = subcommand({ list: B }, { default: «"lsit"» });
    }`);
  });

  it("finds a default subcommand that leads back to its own class", () => {
    finds(`class A {
      static command = command({ name: "tool", examples: ["tool"] });
      action = subcommand({ again: A }, { default: «"again"» });
    }`);
    finds(`class A { action = subcommand({ again: A }, { required: false }); }`);
  });

  it("reports a group's mistake in the group only", () => {
    finds(`class G { static command = command({ anyOf: [[«"x"»]] }); a = flag({ requires: [«"y"»] }); }
      class A { g = include(G); b = flag({ requires: ["g.a"] }); }`);
  });

  it("lets a base class name a field of its subclasses", () => {
    finds(`class Base { a = flag({ requires: ["b"] }); } class A extends Base { b = flag(); }`);
    finds(`abstract class Base { a = flag({ requires: ["b", «"c"»] }); } class A extends Base { b = flag(); }`);
  });

  it("says nothing when there may be more fields", () => {
    finds(`class A extends Unknown { a = flag({ requires: ["b"] }); }`);
    finds(`class A { a = flag({ requires: ["b"] }); b = make(); }`);
  });

  it("spells out a shared list, and leaves the constant alone", () => {
    const source = (settings) => `const RIVALS = ["jsno"]; class A { json = flag(); xml = flag(${settings}); }`;
    fixes(source("{ conflicts: «RIVALS» }"), {
      'Change it to "json"': source(`{ conflicts: ["json"] }`),
      'Remove "jsno" from conflicts': source(""),
    });
  });
});
