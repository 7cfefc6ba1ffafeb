import assert from "node:assert/strict";
import { snippetsFor } from "../support/snippets.js";

const { finds, fixes } = snippetsFor("no-early-read");

describe("no-early-read", () => {
  it("marks the first read in an initializer, and names the field", () => {
    const [{ message }] = finds(`class A { v = counter(); q = flag(); loud = «this.v» > 1 && !this.q; }`);
    assert.match(message, /reads `v` while the class is constructed/);
  });

  it("marks reads in a constructor, in a builder's settings and in a callback that runs at once", () => {
    finds(`class A { v = flag(); constructor() { if («this.v») log(); const { «v» } = this; } }`);
    finds(`class A { dir = option(); out = option({ default: «this.dir» }); }`);
    finds(`class A { v = counter(); levels = [1, 2].filter((n) => n < «this.v»); }`);
  });

  it("marks a read in a complete function, which runs without a parse", () => {
    finds(`class A { dir = option(); file = option({ complete: (start) => list(«this.dir», start) }); }`);
    finds(`class A { file = option({ complete: () => this.known() }); known() { return ["a"]; } }`);
  });

  it("marks a read of an inherited field, and of one that is declared later", () => {
    const files = { "base.ts": `export class Base { v = flag(); }` };
    finds(`import { Base } from "./base.js"; class A extends Base { a = !«this.v»; b = «this.c»; c = flag(); }`, {
      files,
    });
  });

  it("marks a read in a file that imports only its base class", () => {
    const files = { "kit.ts": `export class Base { v = flag(); }` };
    finds(`import { Base } from "./kit.js"; class A extends Base { quiet = !«this.v»; }`, { files });
  });

  it("follows the getters and methods that an initializer runs", () => {
    const [{ message }] = finds(`class A {
      v = counter();
      label = «this.describe»();
      describe() { return this.loud ? "loud" : this.describe(); }
      get loud() { return this.v > 1; }
    }`);
    assert.match(message, /^`describe` reads `v`/);
  });

  it("allows reads that wait, and reads of plain fields", () => {
    finds(`class A {
      v = counter();
      limit = 3;
      twice = this.limit * 2;
      later = () => this.v > 1;
      bound = this.run.bind(this);
      out = option({ default: () => String(this.v) });
      get loud() { return this.v > 1; }
      run() { return this.v; }
    }`);
  });

  it("makes an initializer a getter, with its type and comments", () => {
    fixes(`class A {\n  v = counter();\n  private readonly loud: boolean = /* why */ «this.v» > 1; // note\n}`, {
      'Make "loud" a getter': `class A {\n  v = counter();\n  private get loud(): boolean/* why */  {\n    return this.v > 1;\n  } // note\n}`,
    });
    fixes(`class A { v = counter(); loud = «this.v» > 1 }`, {
      'Make "loud" a getter': `class A { v = counter(); get loud() { return this.v > 1; } }`,
    });
  });

  it("makes a constructor's assignment a getter", () => {
    fixes(`class A {\n  v = counter();\n  loud: boolean;\n  constructor() {\n    this.loud = «this.v» > 1;\n  }\n}`, {
      'Make "loud" a getter': `class A {\n  v = counter();\n  get loud(): boolean {\n    return this.v > 1;\n  }\n  constructor() {\n  }\n}`,
    });
  });

  it("makes a default a function", () => {
    fixes(`class A { dir = option(); out = option({ default: «this.dir» }); }`, {
      "Make the default a function": `class A { dir = option(); out = option({ default: () => this.dir }); }`,
    });
  });

  it("offers no getter for a field that is assigned elsewhere, or that needs the constructor's variables", () => {
    fixes(`class A { v = counter(); loud = «this.v» > 1; mute() { this.loud = false; } }`, {});
    fixes(`class A { v = counter(); constructor() { const n = 1; this.loud = «this.v» > n; } }`, {});
  });
});
