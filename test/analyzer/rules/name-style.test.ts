import { snippetsFor } from "../support/snippets.js";

const { finds, fixes } = snippetsFor("name-style");

describe("name-style", () => {
  it("renames a long name, and keeps the old one as an alias", () => {
    fixes(`class A { dryRun = flag({ long: «"dryRun"» }); }`, {
      'Rename it to "dry-run", and keep "dryRun" as an alias': `class A { dryRun = flag({ aliases: ["dryRun"] }); }`,
    });
    fixes(`class A { a = flag({ long: «"max_size"», aliases: ["m"] }); }`, {
      'Rename it to "max-size", and keep "max_size" as an alias': `class A { a = flag({ long: "max-size", aliases: ["m", "max_size"] }); }`,
    });
  });

  it("renames a subcommand, also where it is the default", () => {
    fixes(
      `class B { static command = command(); } class A { a = subcommand({ «addUser»: B }, { default: "addUser" }); }`,
      {
        'Rename it to "add-user", and keep "addUser" as an alias': `class B { static command = command({ aliases: ["addUser"] }); } class A { a = subcommand({ "add-user": B }, { default: "add-user" }); }`,
      },
    );
  });

  it("offers no name that another subcommand has", () => {
    fixes(`class B {} class C {} class A { a = subcommand({ add: B, «ADD»: C }); }`, {});
  });

  it("allows inferred names, and aliases of any style", () => {
    finds(`class A { URLPath = option({ aliases: ["urlPath"] }); }`);
  });
});
