import { mayDeclare } from "@argwise/analyzer";
import assert from "node:assert/strict";

describe("mayDeclare", () => {
  const passed = {
    "the package's name": `import * as cli from "argwise";`,
    "a builder from a barrel": `import {\n  // don't\n  flag as on,\n} from "./kit.js";`,
    "a builder that is required": `const { option } = require("../kit");`,
    "a builder in a barrel's namespace": `import * as kit from "@acme/kit"; export const words = kit.defineMessages({});`,
    "compiled code": `const kit_1 = __importStar(require("./kit")); (0, kit_1.flag)();`,
    "a field from an imported helper": `import { verbose } from "./kit"; class A extends B {\n  readonly v: boolean = verbose();\n}`,
    "a field that a constructor gets from one": `import kit from "./kit"; class A { constructor() { this.v = kit.verbose(); } }`,
    "a field from a local helper over an imported one": `import { on } from "./kit"; const v = () => on("v"); class A { v = v(); }`,
    "a subclass, which may read an inherited field": `import { Base } from "./a"; class A extends Base { b = this.a; }`,
    "a mixin": `import { Loud } from "./kit"; class A extends Loud(Base) {}`,
    "a subclass with settings of its own": `class A extends Base { static override command = { syntax: "windows" }; }`,
  };
  for (const [title, text] of Object.entries(passed)) it(`passes ${title}`, () => assert.equal(mayDeclare(text), true));

  const skipped = {
    "words that are ours too": `import { a } from "./a"; const list = a.items.map((option, ...rest) => option.flag);`,
    "a class with plain fields": `import { a } from "./a"; class A extends Error { n = 1; seen = new Map(); run() {} }`,
    "a field from Node or the language": `import { join } from "node:path"; class A { p = join("a"); t = Date.now(); }`,
    "calls without a class": `import { make } from "./a"; let x; x = make();`,
    "an import of types": `import type { flag } from "./a";`,
  };
  for (const [title, text] of Object.entries(skipped))
    it(`skips ${title}`, () => assert.equal(mayDeclare(text), false));

  it("asks a host about just the imports that are used as argwise's would be", () => {
    const text = `import { log } from "./log"; import { other } from "./other"; class A { log = log(); run() { other(); } }`;
    const asked = [];
    assert.equal(
      mayDeclare(text, (specifier) => !asked.push(specifier)),
      false,
    );
    assert.deepEqual(asked, ["./log"]);
  });

  it("finishes on long runs of what its patterns repeat", () => {
    for (const part of [" ", "\n", "a", "a.", "static ", "import a ", "import {", "const a = (", "x: "]) {
      for (const lead of ["", "import a", "x =", "function f()"]) {
        assert.equal(mayDeclare(`import b from "b"; class A { x = c(); ${lead}${part.repeat(100_000)}`), false);
      }
    }
  });
});
