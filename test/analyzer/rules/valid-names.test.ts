import { snippetsFor } from "../support/snippets.js";

const { finds, fixes } = snippetsFor("valid-names");

describe("valid-names", () => {
  it("strips dashes automatically", () => {
    fixes(`class A { a = flag({ long: «"--force"» }); }`, {
      "Remove the dashes (automatic)": `class A { a = flag({ long: "force" }); }`,
    });
    fixes(`class A { a = flag({ aliases: ["b", «'-c'»] }); }`, {
      "Remove the dashes (automatic)": `class A { a = flag({ aliases: ["b", 'c'] }); }`,
    });
  });

  it("makes a long short name an alias", () => {
    fixes(`class A { dryRun = flag({ short: «"dr"» }); }`, {
      'Make "dr" an alias': `class A { dryRun = flag({ aliases: ["dr"] }); }`,
      'Change it to "d"': `class A { dryRun = flag({ short: "d" }); }`,
    });
  });

  it("joins words, and cuts off the name of a value", () => {
    fixes(`class A { a = flag({ long: «"dry run"» }); }`, {
      'Change it to "dry-run"': `class A { a = flag({ long: "dry-run" }); }`,
    });
    fixes(`class A { a = option({ long: «"--out <file>"» }); }`, {
      'Change it to "out"': `class A { a = option({ long: "out" }); }`,
    });
  });

  it("gives a nameless option its inferred name back", () => {
    fixes(`class A { a = flag({ long: «false» }); }`, { 'Remove "long: false"': `class A { a = flag(); }` });
    finds(`class A { a = flag({ long: false, short: pick() }); }`);
  });

  it("covers subcommands, prefixes, actions and the names of help", () => {
    finds(`class G { host = option(); } class B {}
      class A {
        static command = command({ helpNames: [«"-?"»], actions: { «"--license"»: { run() {} } } });
        g = include(G, { prefix: «"--db"» });
        b = subcommand({ «"add user"»: B });
      }`);
  });

  it("knows the separators of the class's syntax", () => {
    finds(`class A { a = flag({ long: "a:b" }); }`);
    finds(`class A { static command = command({ syntax: "dotnet" }); a = flag({ long: «"a:b"» }); }`);
  });

  it("offers no fix that would take another field's name", () => {
    fixes(`class A { force = flag(); a = flag({ long: «"--force"» }); }`, {});
  });
});
