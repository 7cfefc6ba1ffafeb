import { defaultMessages, layoutOf, readClass } from "@argwise/model";
import fc from "fast-check";
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { errorScreen } from "../../../runtime/src/help/screen.js";
import { finish } from "../../../runtime/src/parse/finish.js";
import { start, walk } from "../../../runtime/src/parse/parse.js";
import { FIELD_NAMES, programs } from "../support/classes.js";
import { importTexts, refusalsOf } from "../support/live.js";
import { printClasses } from "../support/print-classes.js";
import { analyzeTexts, fixed, MAIN } from "../support/project.js";
import { PATIENCE, seeded } from "../support/seeded.js";

const VALUES = ["x", "", "0", "3", "99", "-7", "1,5", "jsn", "true", "k=x", "2031-02-30", "30/02/2031", "9".repeat(20)];
const WORDS = [
  "--",
  "-h",
  "-?",
  "--help",
  "--version",
  "--nope",
  "--forse",
  "--no",
  "help",
  "add",
  "ad",
  "remove",
  "ls",
];
const everyField = (value) => JSON.stringify(Object.fromEntries(FIELD_NAMES.map((name) => [name, value])));
const FILES = {
  "broken.json": "{ 'a",
  "twice.json": `{ "a": 1, "a": 2 }`,
  "list.json": "[]",
  "numbers.json": everyField(-5),
  "words.json": everyField("x"),
  "empty-lists.json": everyField([]),
  "lists.json": everyField([1, 2, {}, 4, 5]),
  "objects.json": everyField({ add: { all: 1 }, key: [] }),
  "binary.json": Buffer.from([0xc3, 0x28, 0xff]),
  "cycle.json": "@cycle.json",
};

/** A catalog whose messages show their keys, and the messages inside them. */
const messages = Object.fromEntries(
  Object.keys(defaultMessages).map((key) => [key, (details) => [`«${key}»`, ...Object.values(details)].join(" ")]),
);

/** Every spelling in a class and its subcommands. */
function spellingsOf(spec) {
  const { options, subcommand } = layoutOf(spec);
  const own = options.flatMap(({ names }) => names.map(({ text, short }) => (short ? "-" : "--") + text));
  return [...own, ...(subcommand?.field.entries.flatMap((entry) => spellingsOf(entry.spec())) ?? [])];
}

describe("no-missing-messages, on generated classes and command lines", function () {
  this.timeout(PATIENCE);

  let folder;
  before(() => {
    folder = mkdtempSync(join(tmpdir(), "argwise-"));
    mkdirSync(join(folder, "folder"));
    for (const [name, content] of Object.entries(FILES)) writeFileSync(join(folder, name), content);
  });
  after(() => rmSync(folder, { recursive: true }));

  it("asks for every message that the runtime prints", () => {
    const paths = [...Object.keys(FILES), "folder", "missing"].map((name) => join(folder, name));
    const everPrinted = new Set();

    const isCovered = (program, seed) => {
      const last = program.classes.at(-1);
      const root = { ...last, command: { ...last.command, messages: "{}" } };
      const texts = printClasses({ ...program, classes: [...program.classes.slice(0, -1), root] });
      const name = `C${program.classes.length - 1}`;
      fc.pre(refusalsOf(importTexts(texts)[MAIN][name]).length === 0);

      // The fix shows what the rule asks for.
      const [gaps] = analyzeTexts(texts, { rules: new Set(["no-missing-messages"]) }).findings;
      const Class = importTexts(fixed(texts, gaps.fixes[0]))[MAIN][name];
      const asked = Object.keys(Class.command.messages);

      const printed = new Set();
      const value = fc.oneof(fc.constantFrom(...VALUES), fc.constantFrom(...paths));
      const option = fc.constantFrom("--all", ...spellingsOf(readClass(Class)));
      const phrase = fc.oneof(
        fc.tuple(option),
        fc.tuple(option, value),
        fc.tuple(option, value).map((pair) => [pair.join("=")]),
        fc.tuple(value),
        fc.tuple(fc.constantFrom(...WORDS)),
        fc.tuple(fc.constantFrom("add", ...paths.map((path) => `@${path}`))),
      );
      const line = fc.tuple(
        fc.array(phrase, { maxLength: 4 }),
        fc.dictionary(fc.constantFrom("APP_A", "APP_B"), value),
      );
      for (const [phrases, env] of fc.sample(line, { seed, numRuns: 60 })) {
        const run = walk(start(Class, phrases.flat(), { env, messages }));
        const { errors, text, warnings } = finish(run);
        const output = errors
          ? errorScreen(run.level.scope, errors, env, messages)
          : (text ?? JSON.stringify(warnings));
        for (const [, key] of output.matchAll(/«(\w+)»/g)) printed.add(key);
        const unasked = [...printed].filter((key) => !asked.includes(key));
        assert.deepEqual(
          unasked,
          [],
          `${unasked} for ${JSON.stringify([phrases.flat(), env])} in\n${Object.values(texts).join("\n")}`,
        );
      }
      for (const key of printed) everPrinted.add(key);
    };
    fc.assert(fc.property(programs(0), fc.nat(), isCovered), seeded(120));
    assert.ok(everPrinted.size >= 60, `only ${everPrinted.size} messages were ever printed`);
  });
});
