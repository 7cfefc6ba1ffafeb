import { libraryPackages } from "@argwise/analyzer";
import { readClass } from "@argwise/model";
import fc from "fast-check";
import assert from "node:assert/strict";
import { classesIn } from "../../../analyzer/src/libraries/argwise/classes.js";
import { startEvaluation } from "../../../analyzer/src/evaluate/start.js";
import { programs } from "../support/classes.js";
import { importTexts, refusalsOf } from "../support/live.js";
import { printClasses } from "../support/print-classes.js";
import { analyzeTexts, loaderOf } from "../support/project.js";
import { PATIENCE, seeded } from "../support/seeded.js";

const ENFORCED = ["no-duplicate-names", "no-conflicting-positionals", "valid-names", "valid-references"];
const sources = fc.oneof(programs(0), programs(20)).map(printClasses);

/** A spec as plain data. Of a function, only that it is there can be compared. */
function plain({ settings, fields }) {
  const data = (value) =>
    JSON.parse(
      JSON.stringify(value, (_, it) => (typeof it === "function" || typeof it === "bigint" ? describe(it) : it)),
    );
  const describe = (value) => (typeof value === "function" ? "function" : `${value}n`);
  return {
    settings: data(settings),
    fields: fields.map(({ name, kind, settings, included, entries }) => ({
      name,
      kind,
      settings: data(settings),
      included: included && plain(included),
      entries: entries?.map(({ name, summary, aliases, hidden, spec }) => [
        name,
        summary,
        aliases,
        hidden,
        plain(spec()),
      ]),
    })),
  };
}

/** The analyzer knows more than the runtime about what was meant, so a suggestion does not count. */
const isSame = (a, b) => a.replace(/ Did you mean .*/, "") === b.replace(/ Did you mean .*/, "");

/** Each class that was read from source, with the live one. */
function pairsIn(texts) {
  const loader = loaderOf(texts);
  return Object.entries(importTexts(texts)).flatMap(([path, exports]) =>
    classesIn(startEvaluation(loader.load(path), loader, libraryPackages)).map((read) => {
      const name = read.id.node.name;
      return { path, name, read, Class: exports[name] };
    }),
  );
}

describe("the analyzer and the runtime, on generated classes", function () {
  this.timeout(PATIENCE);

  it("read the same CommandSpec", () => {
    let fields = 0;
    const agree = (texts) => {
      for (const { read, Class } of pairsIn(texts)) {
        assert.deepEqual(plain(read.spec), plain(readClass(Class)));
        assert.equal(read.spec.unknown, undefined);
        for (const { unknown = [] } of read.spec.fields) assert.ok(unknown.every((key) => key === "validate"));
        fields += read.fields.length;
      }
    };
    fc.assert(fc.property(sources, agree), seeded(200));
    assert.ok(fields > 500, `only ${fields} fields were compared`);
  });

  it("refuse the same classes, for the same reasons", () => {
    const seen = new Set();
    const agree = (texts) => {
      const findings = Object.keys(texts).flatMap((path) =>
        analyzeTexts(texts, { rules: new Set(ENFORCED) }, path).findings.map((finding) => ({ finding, path })),
      );
      const findingsIn = ({ value: { node, file } }) =>
        findings
          .filter(
            ({ finding, path }) => path === file.path && node.range[0] <= finding.start && finding.end <= node.range[1],
          )
          .map(({ finding }) => finding);
      let placed = 0;
      const pairs = pairsIn(texts);
      for (const { name, read, Class } of pairs) {
        const own = findingsIn(read);
        const problems = refusalsOf(Class);
        placed += own.length;
        for (const { rule, message } of own) {
          assert.ok(
            problems.some((it) => it.rule === rule && isSame(it.message, message)),
            `${name} runs despite: ${message}`,
          );
        }
        // A problem of a base class, a group or a subcommand is reported there, and two groups clash only once.
        const parts = partsOf(read, pairs).flatMap(findingsIn);
        for (const { rule, message } of problems) {
          const isOfGroups = /both `\w+\.[\w.]+` and `\w+\.[\w.]+`/.test(message);
          const isFound = own.some((it) => it.rule === rule && (isSame(it.message, message) || isOfGroups));
          assert.ok(isFound || parts.some((it) => it.rule === rule), `${name} has no finding for: ${message}`);
          seen.add(rule);
        }
        if (problems.length === 0) seen.add("sound");
      }
      assert.equal(placed, findings.length, "a finding lies outside its class");
    };
    fc.assert(fc.property(sources, agree), seeded(300));
    assert.deepEqual([...seen].sort(), [...ENFORCED, "sound"].sort());
  });
});

/** The classes that a class mentions, at any depth. */
function partsOf(first, pairs) {
  const parts = new Set([first]);
  for (const { value } of parts) {
    const text = value.file.text.slice(...value.node.range);
    const helpers = [...text.matchAll(/= (\w+Of\d)\(\)/g)].map(
      ([, id]) => value.file.text.split(`const ${id} =`)[1].split(";")[0],
    );
    for (const { name, read } of pairs) if ([text, ...helpers].join().includes(name)) parts.add(read);
  }
  return [...parts].slice(1);
}
