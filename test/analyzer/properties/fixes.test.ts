import { parseSource, rules } from "@argwise/analyzer";
import fc from "fast-check";
import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { checkFile } from "../../../analyzer/src/check-file.js";
import { programs } from "../support/classes.js";
import { printClasses } from "../support/print-classes.js";
import { analyzeTexts, fixed, loaderOf, MAIN } from "../support/project.js";
import { PATIENCE, seeded } from "../support/seeded.js";
import { typeErrorsOf } from "../support/type-errors.js";

/** These compare a class with its handler or its docs, which generated classes lack. Their own tests run their fixes. */
const NEED_A_PROGRAM = `valid-invocations no-undeclared-read no-unused-option no-shadowed-option valid-negation
  valid-conversion no-dead-fallback`.split(/\s+/);

const draftsIn = (texts) => checkFile(parseSource(MAIN, texts[MAIN]), loaderOf(texts), {}).findings;
const count = (findings, id) => findings.filter(({ rule }) => rule === id).length;
const commentsIn = (texts) =>
  Object.entries(texts).flatMap(([path, text]) => parseSource(path, text).ast.comments.map(({ value }) => value));

describe("every fix, on generated classes", function () {
  this.timeout(PATIENCE);

  // The analyzer withholds a fix that fails its own check. These are the fixes as the rules make them, before that.
  const cases = [];
  before(() => {
    for (const texts of fc.sample(programs(15, true).map(printClasses), seeded(150))) {
      const findings = draftsIn(texts);
      const shown = analyzeTexts(texts).findings;
      // Nearly every generated field lacks help, so one such finding stands for the others.
      const helpless = findings.findLast(({ rule }) => rule === "require-help");
      for (const [index, finding] of findings.entries()) {
        const { rule, message } = finding;
        if (rule === "require-help" && finding !== helpless) continue;
        for (const fix of (finding.fixes?.() ?? []).filter((fix) => fix && !fix.rename)) {
          const after = fixed(texts, fix);
          const isOffered = shown[index].fixes.some(({ edits }) => isDeepStrictEqual(edits, fix.edits));
          const story = `${fix.title} (${rule}) made\n${Object.values(after).join("\n")}\nof\n${texts[MAIN]}`;
          cases.push({ texts, findings, rule, message, fix, isOffered, after, story });
        }
      }
    }
  });

  it("is tried for each rule about declarations", () => {
    const untried = rules.map(({ id }) => id).filter((id) => count(cases, id) === 0 && !NEED_A_PROGRAM.includes(id));
    assert.deepEqual(untried, []);
  });

  it("removes its finding", () => {
    const saying = (findings, text) => findings.filter(({ message }) => message === text).length;
    for (const { findings, message, after, story } of cases) {
      assert.ok(saying(draftsIn(after), message) < saying(findings, message), story);
    }
  });

  it("is seldom withheld, although these classes have many mistakes for a fix to bring to light", () => {
    const withheld = cases.filter(({ isOffered }) => !isOffered);
    assert.ok(withheld.length < cases.length / 20, withheld.map(({ fix }) => fix.title).join("\n"));
  });

  it("adds no finding, if it is offered", () => {
    for (const { findings, rule, after, story } of cases.filter(({ isOffered }) => isOffered)) {
      const left = analyzeTexts(after).findings;
      assert.ok(count(left, rule) < count(findings, rule), story);
      // A field that a fix brings to light has no help, as it had none before.
      const revealsField = rule === "no-misplaced-field";
      const others = rules.filter(({ id }) => !revealsField || id !== "require-help");
      for (const { id } of others) assert.ok(count(left, id) <= count(findings, id), `${id}: ${story}`);
    }
  });

  it("leaves code that parses, with every comment and one kind of line end", () => {
    for (const { texts, after, story } of cases) {
      assert.deepEqual(
        commentsIn(after)
          .filter((text) => text !== " TODO: translate ")
          .sort(),
        commentsIn(texts).sort(),
        story,
      );
      assert.doesNotMatch(after[MAIN], texts[MAIN].includes("\r") ? /[^\r]\n|\r[^\n]/ : /\r/, story);
    }
  });

  it("has edits that do not overlap", () => {
    for (const { fix, story } of cases) {
      const edits = fix.edits.toSorted((a, b) => a.path.localeCompare(b.path) || a.start - b.start || a.end - b.end);
      edits
        .slice(1)
        .forEach(({ path, start }, at) => assert.ok(path !== edits[at].path || edits[at].end <= start, story));
    }
  });

  it("leaves code that type-checks, where it did before", () => {
    const originals = [...new Set(cases.map(({ texts }) => texts))];
    const errors = typeErrorsOf(originals);
    const typed = cases.filter(({ texts }) => errors[originals.indexOf(texts)].length === 0);
    assert.ok(typed.length >= 100, `only ${typed.length} fixes start from code that type-checks`);
    typeErrorsOf(typed.map(({ after }) => after)).forEach((left, at) => {
      // A constant that only a removed field used is left for the author, who may want it back.
      const isUnused = (error) =>
        error.startsWith("TS6133") && typed[at].fix.title.startsWith("Remove this declaration");
      assert.deepEqual(
        left.filter((error) => !isUnused(error)),
        [],
        `${left}\n${typed[at].story}`,
      );
    });
  });
});
