import { limits, parseSource, SourceError } from "@argwise/analyzer";
import assert from "node:assert/strict";
import { analyzeTexts, IMPORT, MAIN } from "./support/project.js";

const times = (count, write) => Array.from({ length: count }, (_, at) => write(at, at + 1)).join("\n");
const FAULTY = `class Faulty { a = flag({ short: "x" }); b = flag({ short: "x" }); }`;

/** The file's other class must still be checked. */
function noticesFor(code, files = {}) {
  const options = { rules: new Set(["no-duplicate-names"]) };
  const { findings, notices } = analyzeTexts({ ...files, [MAIN]: `${IMPORT}${FAULTY}\n${code}` }, options);
  assert.match(findings[0].message, /-x is used by both `a` and `b`/);
  return notices.map(({ message }) => message).join("\n");
}

describe("past a limit, the analyzer gives a notice and checks the rest", function () {
  this.timeout(300_000);

  const doubling = {
    strings: ['"x"', (name) => `${name} + ${name}`, "help"],
    templates: ['"x"', (name) => `\`\${${name}}\${${name}}\``, "help"],
    arrays: ['["x"]', (name) => `[...${name}, ...${name}]`, "aliases"],
    "joined arrays": ['["x"]', (name) => `${name}.concat(${name})`, "aliases"],
  };
  for (const [what, [first, double, setting]] of Object.entries(doubling)) {
    it(`for sixty ${what} that each double the last`, () => {
      const constants = `const c0 = ${first};\n${times(60, (a, b) => `const c${b} = ${double(`c${a}`)};`)}`;
      const notices = noticesFor(`${constants} class A { a = flag({ ${setting}: c60 }); }`);
      assert.match(notices, /^A value here has more than 50,000 characters or items[^\n]*$/);
    });
  }

  const explosive = {
    "helpers that each call the last twice": `const f0 = () => "x"; ${times(60, (a, b) => `const f${b} = () => f${a}() && f${a}();`)} class A { a = flag({ help: f60() }); }`,
    "groups that each include the last twice": `class C0 { a = flag(); } ${times(60, (a, b) => `class C${b} { a = include(C${a}, { prefix: "a" }); b = include(C${a}, { prefix: "b" }); }`)}`,
    "commands that each have the last twice": `class C0 {} ${times(60, (a, b) => `class C${b} { a = subcommand({ a: C${a}, b: C${a} }); }`)}`,
    "commands that all have each other": times(
      14,
      (a) => `class C${a} { a = subcommand({ ${times(14, (b) => `c${b}: C${b},`)} }); }`,
    ),
    "thousands of nested commands": times(3000, (a, b) => `class C${a} { a = subcommand({ a: C${b} }); }`),
  };
  for (const [what, code] of Object.entries(explosive)) {
    it(`for ${what}`, () => assert.match(noticesFor(code), /more than 2,000,000 steps/));
  }

  it("for a long chain of constants or base classes", () => {
    const constants = times(1000, (a, b) => `const c${a} = c${b};`);
    assert.match(noticesFor(`${constants} class A { a = flag({ short: c0 }); }`), /more than 250 levels/);
    assert.match(noticesFor(times(300, (a, b) => `class C${a} extends C${b} {}`)), /more than 250 levels/);
  });

  it("for a long chain of barrels, but not for one within the limit", () => {
    const use = `import { X } from "./0.js"; class A { a = flag({ short: X }); }`;
    const barrels = (count) => ({
      ...Object.fromEntries(
        Array.from({ length: count }, (_, at) => [`/project/${at}.ts`, `export * from "./${at + 1}.js";`]),
      ),
      [`/project/${count}.ts`]: `export const X = "x";`,
    });
    assert.equal(noticesFor(use, barrels(limits.importDepth - 1)), "");
    assert.match(noticesFor(use, barrels(limits.importDepth + 5)), /more than 50 files/);
  });
});

describe("a host with room for three findings", () => {
  const analysis = (faults) =>
    analyzeTexts(
      { [MAIN]: `${IMPORT}class A { ${times(faults, (at) => `f${at} = flag({ long: "--f${at}" });`)} }` },
      { rules: new Set(["valid-names"]), mostFindings: 3 },
    );

  it("gets three with no notice", () => {
    const { findings, notices } = analysis(3);
    assert.deepEqual([findings.length, notices], [3, []]);
  });

  it("gets the first three of five, with their fixes, and a notice after them", () => {
    const { findings, notices } = analysis(5);
    assert.deepEqual(
      findings.map(({ fixes }) => fixes[0].edits[0].start < notices[0].start),
      [true, true, true],
    );
    assert.match(notices[0].message, /more than 3 findings/);
  });
});

describe("within the limits", () => {
  it("a class of ten thousand fields and a program of a thousand subcommands are checked in full", () => {
    assert.equal(noticesFor(`class A { ${times(10_000, (at) => `f${at} = option({ help: "x" });`)} }`), "");
    const base = `class Base { ${times(10, (at) => `f${at} = flag();`)} }`;
    const classes = times(1000, (at) => `class C${at} extends Base { own = flag(); }`);
    assert.equal(
      noticesFor(`${base} ${classes} class A { a = subcommand({ ${times(1000, (at) => `c${at}: C${at},`)} }); }`),
      "",
    );
  });
});

describe("parseSource", () => {
  const isLimit = (error) => error instanceof SourceError && error.kind === "limit";

  it("refuses a file that is too large, or nested too deeply", () => {
    assert.throws(() => parseSource(MAIN, " ".repeat(limits.fileSize + 1)), isLimit);
    assert.throws(() => parseSource(MAIN, "[".repeat(100_000)), isLimit);
  });

  it("says where a syntax error is", () => {
    assert.throws(() => parseSource(MAIN, "class A { a = ; }"), { name: "SourceError", kind: "syntax", offset: 14 });
  });
});
