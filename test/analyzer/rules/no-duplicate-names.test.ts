import assert from "node:assert/strict";
import { snippetsFor } from "../support/snippets.js";

const { finds, fixes } = snippetsFor("no-duplicate-names");

describe("no-duplicate-names", () => {
  it("marks the later claim, names both fields and relates the earlier claim", () => {
    const [{ message, related }] = finds(`class A { port = option({ short: "p" }); pretty = flag({ short: «"p"» }); }`);
    assert.match(message, /-p is used by both `port` and `pretty`/);
    assert.deepEqual(
      related.map(({ start, end }) => end - start),
      [3],
    );
  });

  it("offers a free short name that suits the field, and to remove the name", () => {
    fixes(`class A { port = option({ short: 'p' }); prettyJson = flag({ short: «'p'» }); }`, {
      'Use -j for "prettyJson"': `class A { port = option({ short: 'p' }); prettyJson = flag({ short: 'j' }); }`,
      'Remove -p from "prettyJson"': `class A { port = option({ short: 'p' }); prettyJson = flag(); }`,
    });
  });

  it("marks the field when its name is inferred", () => {
    fixes(`class A { a = flag({ long: "dry-run" }); «dryRun» = flag(); }`, {
      'Choose another name for "dryRun"': "rename dryRun",
      'Remove this declaration of "dryRun"': `class A { a = flag({ long: "dry-run" }); }`,
    });
  });

  it("goes back to the inferred name where that is free", () => {
    fixes(`class A { dryRun = flag(); simulate = flag({ long: «"dry-run"» }); }`, {
      'Use --simulate for "simulate"': `class A { dryRun = flag(); simulate = flag(); }`,
    });
  });

  it("removes one alias of several", () => {
    fixes(`class A { all = flag({ aliases: ["every", «"all"»] }); }`, {
      'Remove --all from "all"': `class A { all = flag({ aliases: ["every"] }); }`,
    });
  });

  it("offers to drop a negation, whichever field comes first", () => {
    fixes(`class A { noColor = flag(); «color» = flag({ default: true }); }`, {
      'Remove this declaration of "noColor"': `class A { color = flag({ default: true }); }`,
      'Remove --no-color from "color"': `class A { noColor = flag(); color = flag({ default: true, negatable: false }); }`,
    });
    finds(`class A { color = flag({ negatable: true }); «noColor» = flag(); }`);
  });

  it("overrides a shared setting, and leaves the constant alone", () => {
    const start = `const shared = { short: "x" }; class A { a = flag(shared); b = flag(`;
    fixes(`${start}«shared»); }`, {
      'Use -b for "b"': `${start}{ ...shared, short: "b" }); }`,
      'Remove -x from "b"': `${start}{ ...shared, short: undefined }); }`,
    });
  });

  it("edits the argument that a helper gets", () => {
    const start = `const toggle = (short) => flag({ short }); class A { one = toggle("x"); two = toggle(`;
    fixes(`${start}«"x"»); }`, { 'Use -t for "two"': `${start}"t"); }` });
  });

  it("reports a base class's clash there only", () => {
    finds(`class Base { a = flag({ short: "x" }); b = flag({ short: «"x"» }); } class A extends Base { c = flag(); }`);
    const files = { "base.ts": `export class Base { a = flag({ short: "x" }); b = flag({ short: "x" }); }` };
    finds(`import { Base } from "./base.js"; class A extends Base { c = flag(); }`, { files });
  });

  it("marks a redeclared field, though it keeps its earlier place", () => {
    finds(`class Base { a = flag(); b = flag({ short: "x" }); } class A extends Base { a = flag({ short: «"x"» }); }`);
  });

  it("marks the syntax that makes inherited names clash", () => {
    finds(`class Base { a = flag({ short: "x" }); b = flag({ short: "X" }); }
      class A extends Base { static command = command({ syntax: «"windows"» }); }`);
  });

  it("marks the `extends` when mixins clash", () => {
    finds(`const Loud = (Base) => class extends Base { verbose = flag({ short: "v" }); };
      class Plain { verify = flag({ short: "v" }); }
      class A extends «Loud(Plain)» {}`);
  });

  it("marks an include() once, and offers a prefix", () => {
    const start = `class Db { host = option(); port = option(); } class A { from = include(Db); `;
    fixes(`${start}«to» = include(Db); }`, {
      'Give "to" the prefix "to"': `${start}to = include(Db, { prefix: "to" }); }`,
    });
  });

  it("marks the parent's entry for a clash with a global option, at any depth", () => {
    const [{ message, related }] = finds(`
      class Add { site = option(); }
      class Remote { action = subcommand({ add: Add }); }
      class Root { site = option({ global: true }); action = subcommand({ «remote»: Remote }); }`);
    assert.match(message, /^In "remote add"/);
    assert.equal(related.length, 2);
  });

  it("covers the names and aliases of subcommands", () => {
    const classes = (aliases) => `class List {} class Ls { static command = command(${aliases}); }`;
    const root = (key) => `class Root { action = subcommand({ list: List, ${key}: Ls }); }`;
    fixes(classes(`{ aliases: ["list"] }`) + root("«ls»"), {
      'Remove list from "ls"': classes("") + root("ls"),
    });
  });

  it("finds a field or an entry that is written twice", () => {
    fixes(`class A {\n  out = option();\n  «out» = flag();\n}`, {
      'Choose another name for "out"': "rename out",
      "Remove the first declaration": `class A {\n  out = flag();\n}`,
    });
    finds(`class B {} const more = { b: B }; class A { x = subcommand({ ...more, a: B, b: B, «a»: B }); }`);
  });

  it("says nothing of names that it cannot know", () => {
    finds(`class A { a = flag({ short: "x", ...extra() }); b = flag({ short: "x" }); c = flag({ short: pick() }); }`);
  });

  it("marks the field that takes an action's name", () => {
    const [{ message }] = finds(`class A {
      static command = command({ actions: { license: { help: "Show it", run() {} } } });
      «license» = flag();
    }`);
    assert.match(message, /^--license is used by both the action `license` and `license`/);
  });

  it("spells out a shared list of aliases in order to change one", () => {
    const source = (list) =>
      `const NAMES = ["p", "nice"]; class A { port = option({ short: "p" }); b = flag({ aliases: ${list} }); }`;
    const expected = { 'Use -b for "b"': source(`["b", "nice"]`), 'Remove -p from "b"': source(`["nice"]`) };
    fixes(source("«NAMES»"), expected);
    fixes(source("[«...NAMES»]"), expected);
  });
});
