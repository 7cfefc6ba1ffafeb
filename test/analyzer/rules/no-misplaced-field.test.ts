import assert from "node:assert/strict";
import { snippetsFor } from "../support/snippets.js";

const { finds, fixes } = snippetsFor("no-misplaced-field");

describe("no-misplaced-field", () => {
  it("drops `static` and `accessor`", () => {
    fixes(`class A { public static readonly q = «flag»(); }`, {
      'Remove "static"': `class A { public readonly q = flag(); }`,
    });
    fixes(`class A { accessor q = «flag»(); }`, { 'Remove "accessor"': `class A { q = flag(); }` });
  });

  it("makes a #private field public, with its uses", () => {
    fixes(`class A { #q = «flag»(); run() { return this.#q; } }`, {
      'Make "q" public': `class A { q = flag(); run() { return this.q; } }`,
    });
    fixes(`class A { #q = «flag»(); get q() { return this.#q; } }`, {});
  });

  it("calls a builder or a type that is not called", () => {
    fixes(`class A { force = «flag»; }`, { "Call flag()": `class A { force = flag(); }` });
    fixes(`class A { n = option({ type: «integer» }); }`, {
      "Call integer()": `class A { n = option({ type: integer() }); }`,
    });
    fixes(`class A { action = «subcommand»; }`, {});
  });

  it("makes command() static", () => {
    fixes(`class A { readonly «command» = command({ name: "a" }); }`, {
      'Add "static"': `class A { static readonly command = command({ name: "a" }); }`,
    });
  });

  it("marks a builder in a method, and outside a class", () => {
    const findings = finds(`
      const verbose = «flag»();
      function main() { const name = «option»(); console.log(name); }
      class A { run() { this.q = «flag»(); } get r() { return «flag»(); } }`);
    assert.deepEqual(
      findings.map(({ message }) => /is (not a field|in a method)/.exec(message)[1]),
      ["not a field", "not a field", "in a method", "in a method"],
    );
  });

  it("marks a builder that is nested in an expression", () => {
    finds(`class A {
      a = !«flag»();
      b = { c: «flag»() };
      d = [«option»()];
      e = Number(«option»());
      f = «option»() ?? "x";
      g = «rest»().length;
      constructor() { this.h = «counter»() + 1; }
    }`);
  });

  it("moves a fallback into the settings", () => {
    fixes(`class A { out = «option»({ short: "o" }) ?? "dist"; }`, {
      'Make it the "default"': `class A { out = option({ short: "o", default: "dist" }); }`,
    });
  });

  it("allows helpers, branches and whatever else the runtime does see", () => {
    finds(`
      import { flag, option } from "argwise";
      import { traced } from "tracing";
      const verbose = () => flag({ short: "v" });
      function out() { const field = option(); return field; }
      function shared() { return { s: flag() }; }
      class A {
        a = verbose();
        b = out();
        c = process.platform === "win32" ? flag() : false;
        d = traced(flag());
        e = A.make();
        constructor(public f = flag()) { this.g = flag(); this.init(); Object.assign(this, shared()); }
        init() { this.h = flag(); }
        static make() { return flag(); }
      }`);
  });

  it("leaves another package's flag() alone", () => {
    finds(`import { flag } from "feature-flags"; const on = flag("x"); class A { static b = flag("y"); c = flag; }`);
  });
});
