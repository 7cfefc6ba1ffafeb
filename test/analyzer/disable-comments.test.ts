import { applyEdits, disableLineFix, parseSource } from "@argwise/analyzer";
import { Linter } from "eslint";
import assert from "node:assert/strict";
import { withoutDisabled } from "../../analyzer/src/disable-comments.js";
import { analyzeTexts, IMPORT, MAIN } from "./support/project.js";

const RULE = "argwise/no-misplaced-field";
const findingsIn = (text, options) => analyzeTexts({ [MAIN]: text }, options).findings;

/** What ESLint itself leaves of the same findings. */
function keptByEslint(text) {
  const create = (context) => ({
    Program() {
      for (const { start } of findingsIn(text, { disableComments: false })) {
        context.report({ loc: context.sourceCode.getLocFromIndex(start), message: String(start) });
      }
    },
  });
  const config = { plugins: { argwise: { rules: { "no-misplaced-field": { create } } } }, rules: { [RULE]: 2 } };
  const messages = new Linter().verify(text, config).filter(({ ruleId }) => ruleId === RULE);
  return messages.map(({ message }) => Number(message)).filter(Number.isFinite);
}

describe("disable comments", () => {
  const cases = [
    [`// eslint-disable-next-line ${RULE}\nflag();\nflag();`, 1],
    [`// eslint-disable-next-line\r\nflag();\r\nflag();`, 1],
    [`// eslint-disable-next-line\u2028flag();\u2028flag();`, 1],
    [`/* eslint-disable-next-line no-undef,\n  "${RULE}" -- on purpose */\nflag();`, 0],
    [`// eslint-disable-next-line no-undef -- not ${RULE}\nflag();`, 1],
    [`// eslint-disable-next-line ${RULE}\n\nflag();`, 1],
    [`flag(); // eslint-disable-line ${RULE}\nflag();`, 1],
    [`flag(); /* eslint-disable-line\n */`, 1],
    [`flag(); /* eslint-disable */ flag(); /* eslint-enable */ flag();`, 2],
    [`/* eslint-disable */ flag(); /* eslint-enable ${RULE} */ flag();`, 1],
    [`/* eslint-disable ${RULE} */ flag(); /* eslint-enable no-undef */ flag();`, 0],
    [`// eslint-disable\nflag();`, 1],
    [`"// eslint-disable-next-line";\nflag();`, 1],
    [`flag(); /* eslint ${RULE}: "off" */`, 0],
    [`/* eslint no-undef: 0, "${RULE}": [0] -- on purpose */ flag();`, 0],
    [`/* eslint ${RULE}: "error", no-undef: "off" */ flag();`, 1],
  ];
  for (const [code, left] of cases) {
    it(`hold as in ESLint: ${JSON.stringify(code)}`, () => {
      const starts = findingsIn(IMPORT + code).map(({ start }) => start);
      assert.equal(starts.length, left);
      assert.deepEqual(starts, keptByEslint(IMPORT + code));
    });
  }

  const disable = (code, prefix = "eslint") => {
    const text = IMPORT + code;
    const { edits } = disableLineFix(parseSource(MAIN, text), findingsIn(text)[0], prefix);
    return applyEdits(text, edits).slice(IMPORT.length);
  };

  it("are added above the line, or to the comment that is there", () => {
    assert.equal(disable("  flag();"), `  // eslint-disable-next-line ${RULE}\n  flag();`);
    assert.equal(
      disable("// eslint-disable-next-line no-undef -- why\nflag();"),
      `// eslint-disable-next-line no-undef, ${RULE} -- why\nflag();`,
    );
  });

  it("are added in our own form, and never part another comment from its line", () => {
    const ours = "// argwise-disable-next-line no-misplaced-field";
    for (const [code, expected] of [
      ["flag();", `${ours}\nflag();`],
      ["// argwise-disable-next-line name-style\nflag();", `${ours.replace("no-", "name-style, no-")}\nflag();`],
      ...["// eslint-disable-next-line no-undef", "// @ts-expect-error", "// prettier-ignore"].map((other) => [
        `${other}\nflag(); // why`,
        `${other}\n/* argwise-disable-line no-misplaced-field */ flag(); // why`,
      ]),
    ]) {
      assert.equal(disable(code, "argwise"), expected);
      assert.deepEqual(findingsIn(IMPORT + expected), []);
    }
  });

  it("of ours are not ended by a linter's", () => {
    assert.deepEqual(findingsIn(`${IMPORT}// argwise-disable\n/* eslint-enable */ flag();`), []);
  });

  it("hold in a language with other comments, and can cover the block below them", () => {
    const text = "# argwise-disable-next-line a\none\ntwo\nthree\n";
    const comment = { start: 0, end: text.indexOf("\n"), text: text.slice(1, text.indexOf("\n")), isBlock: false };
    const findings = ["one", "two", "three"].map((word) => ({ word, rule: "a", start: text.indexOf(word) }));
    const left = (next?) => withoutDisabled({ text }, findings, [{ ...comment, next }]).map(({ word }) => word);
    assert.deepEqual(left(), ["two", "three"]);
    assert.deepEqual(left({ start: text.indexOf("one"), end: text.indexOf("three") }), ["three"]);
  });

  it("are not written into a template's text", () => {
    const result = disable("log(`a\n${flag()}`);");
    assert.equal(result, `log(/* eslint-disable ${RULE} */ \`a\n\${flag()}\` /* eslint-enable ${RULE} */);`);
    assert.deepEqual(findingsIn(IMPORT + result), []);
    assert.deepEqual(findingsIn(IMPORT + disable("/* a\n */ flag();")), []);
  });
});
