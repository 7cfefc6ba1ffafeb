import { analyze, parseSource, SourceError } from "@argwise/analyzer";
import fc from "fast-check";
import assert from "node:assert/strict";
import { programs } from "../support/classes.js";
import { printClasses } from "../support/print-classes.js";
import { fixed, IMPORT, loaderOf, MAIN } from "../support/project.js";
import { PATIENCE, seeded } from "../support/seeded.js";

/** Analyzes a file and works out its fixes. False when it does not parse, which is the one refusal allowed. */
function survives(texts, path = MAIN) {
  let file;
  try {
    file = parseSource(path, texts[path]);
  } catch (error) {
    assert.ok(error instanceof SourceError, error);
    return false;
  }
  const { findings, notices } = analyze(file, loaderOf(texts));
  for (const { start, end, message, fixes } of findings) {
    assert.ok(0 <= start && start < end && end <= file.text.length, `${message} lies at ${start}–${end}`);
    assert.doesNotMatch(message, /\[object /);
    for (const fix of fixes) {
      for (const [edited, text] of Object.entries(fixed(texts, fix))) {
        if (text !== texts[edited]) assert.doesNotThrow(() => parseSource(edited, text), `${fix.title}:\n${text}`);
      }
    }
  }
  // A fault of the analyzer's own becomes a notice.
  assert.deepEqual(notices, []);
  return true;
}

const sources = programs(15, true).map(printClasses);

const EXPRESSIONS =
  `undefined null 0 -1 NaN 1e99 1n "" "-" "__proto__" "constructor" \`\${x}\` true /x/ [] [,] [[]] ["x",1] {}
  {__proto__:null} {[x]:1} {...x} {...C0} {a(){}} {length:1} x x.y x?.() ...x ...[] this this.all C0 C1 C0.command ()=>1
  async()=>C0 class{} new(C0) (0,"x") ("x") ({short:"a"}) cli flag flag() cli.flag() choice() import("./cli.js")`.split(
    /\s+/,
  );
/** Where a value, a key or a builder's name stands in the generated text. */
const REPLACEABLE = /"[^"\n]*"|'[^'\n]*'|\[[^\]\n]*\]|\{[^{}]*\}(?=\))|\b(?:true|false|\d+|C\d|\w+Of\d)\b/g;
const NAMES = /\b(?:flag|counter|option|list|map|positional|rest|include|subcommand|command|choice|custom)(?=\()/g;
const KEYS = /\b\w+(?=: )/g;

function replaceOne(text, pattern, at, replacement) {
  const matches = [...text.matchAll(pattern)];
  const { index, 0: old } = matches[at % matches.length] ?? { index: 0, 0: "" };
  return text.slice(0, index) + (old && replacement) + text.slice(index + old.length);
}

const keys = `long short aliases type default implicit min max arity prefix conflicts validate messages locales actions
  examples oneOf syntax package help helpNames versionNames version name env separator deprecated group valueName`;
const mutation = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(fc.constant(REPLACEABLE), fc.nat(), fc.constantFrom(...EXPRESSIONS)) },
  { weight: 2, arbitrary: fc.tuple(fc.constant(KEYS), fc.nat(), fc.constantFrom(...keys.split(/\s+/))) },
  { weight: 1, arbitrary: fc.tuple(fc.constant(NAMES), fc.nat(), fc.constantFrom(...NAMES.source.match(/\w{3,}/g))) },
);

describe("the analyzer neither crashes nor hangs", function () {
  this.timeout(PATIENCE);

  it("on source that is cut short, or has a piece cut out", () => {
    let parsed = 0;
    const isSafe = (texts, start, length) => {
      const lines = texts[MAIN].split("\n");
      const from = start % texts[MAIN].length;
      const cuts = [
        texts[MAIN].slice(0, from),
        texts[MAIN].slice(0, from) + texts[MAIN].slice(from + length),
        lines.toSpliced(start % lines.length, 1).join("\n"),
      ];
      for (const text of cuts) parsed += survives({ ...texts, [MAIN]: text });
    };
    fc.assert(fc.property(sources, fc.nat(), fc.nat(12), isSafe), seeded(100));
    assert.ok(parsed > 60, `only ${parsed} sources parsed`);
  });

  it("on values, keys and builders that are replaced by others", () => {
    let parsed = 0;
    const isSafe = (texts, mutations) => {
      const text = mutations.reduce((text, parts) => replaceOne(text, ...parts), texts[MAIN]);
      parsed += survives({ ...texts, [MAIN]: text });
    };
    fc.assert(fc.property(sources, fc.array(mutation, { minLength: 1, maxLength: 4 }), isSafe), seeded(400));
    assert.ok(parsed > 150, `only ${parsed} sources parsed`);
  });

  it("on files that import each other in cycles, or import what is missing or broken", () => {
    const from = fc.constantFrom("cli", "a", "b", "gone", "broken").map((name) => `"./${name}.js"`);
    const part = fc
      .tuple(fc.nat(7), from)
      .map(
        ([kind, from]) =>
          [
            `export * from ${from};`,
            `export { X as Y, Y as X } from ${from};`,
            `import { A as Base } from ${from}; export class A extends Base { a = flag({ short: "x" }); }`,
            `import * as m from ${from}; export class B { g = include(m.B); h = include(m.A); b = flag({ short: m.X }); }`,
            `import C from ${from}; export default class { s = subcommand({ c: C }, { default: "c" }); }`,
            `import { Z as z } from ${from}; export const Z = { ...z, z }; class D { static command = command(Z); }`,
            `export class E { s = subcommand({ e: lazy(() => import(${from})) }); }`,
            `module.exports = require(${from}); class F extends require(${from}).F { f = flag(); }`,
          ][kind],
      );
    const file = fc
      .uniqueArray(part, { selector: (text) => text.slice(0, 12) })
      .map((parts) => IMPORT + parts.join("\n"));
    const isSafe = (cli, a, b) => {
      const texts = { [MAIN]: cli, "/project/a.ts": a, "/project/b.ts": b, "/project/broken.ts": "export class {" };
      assert.ok(survives(texts));
    };
    fc.assert(fc.property(file, file, file, isSafe), seeded(200));
  });
});
