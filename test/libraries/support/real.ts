import { parseSource } from "@argwise/analyzer";
import { transformSync } from "esbuild";
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { isDeepStrictEqual } from "node:util";
import { checkFile } from "../../../analyzer/src/check-file.js";
import { fixed, loaderOf } from "../../analyzer/support/project.js";
import { check, dependingOn } from "./snippets.js";

const require = createRequire(import.meta.url);

/**
 * Tests findings against the real library. `head` starts each snippet, `modules` are what it may import, and
 * `run(exports, words)` parses with what it exports.
 *
 * A trial maps command lines to what they give: a pattern for the error, or some of the values. A test with `since` or
 * `before` is only for those major versions, and `major` is the one in use.
 */
export function realLibrary({ head, modules, run, settings, major }) {
  const applies = ({ since = 0, before = Infinity } = {}) => major === undefined || (major >= since && major < before);

  async function attempt(text, trials) {
    assert.ok(Object.keys(trials).length > 0);
    const { code } = transformSync(text, { format: "cjs", loader: "ts", target: "es2022" });
    for (const [line, expected] of Object.entries(trials)) {
      const outcome = (async () => {
        const module = { exports: {} };
        new Function("module", "require", code)(module, (name) => modules[name]);
        return run(module.exports, line.split(" ").filter(Boolean));
      })();
      if (expected instanceof RegExp) await assert.rejects(outcome, expected, `${line} with ${text}`);
      else {
        const values = await outcome;
        const actual = Object.fromEntries(Object.keys(expected).map((key) => [key, values[key]]));
        assert.deepEqual(actual, expected, `"${line}" gave ${JSON.stringify(values)} with ${text}`);
      }
    }
  }

  return {
    /** A snippet with one finding: what the library does with it, and what it does after each fix on offer. */
    mistake(title, { source, rule, says, faulty, fixes, ...range }) {
      if (!applies(range)) return;
      it(title, async () => {
        const { findings, texts, path } = check(`${head}\n${source}`, settings);
        assert.deepEqual(
          findings.map(({ rule }) => rule),
          [rule],
        );
        assert.match(findings[0].message, says);
        await attempt(texts[path], faulty);
        assert.deepEqual(
          findings[0].fixes.map(({ title }) => title),
          Object.keys(fixes),
        );
        // The analyzer withholds a fix that fails its check, which would hide one that a rule writes wrongly.
        const drafts = checkFile(parseSource(path, texts[path]), loaderOf(texts), {}).findings;
        const proposed = drafts.find((draft) => draft.rule === rule).fixes?.() ?? [];
        const isOffered = ({ edits }) => findings[0].fixes.some((fix) => isDeepStrictEqual(fix.edits, edits));
        assert.deepEqual(
          proposed.flatMap((fix) => (fix && !isOffered(fix) ? fix.title : [])),
          [],
        );
        for (const fix of findings[0].fixes) {
          // Where the author must choose a name, the trial says which: `{ name: "other", "--other": {…} }`.
          const { name, ...trials } = fixes[fix.title];
          const text = fixed(texts, fix.rename ? { edits: [{ ...fix.rename, text: name }] } : fix)[path];
          check(text, settings);
          await attempt(text, trials);
        }
      });
    },
    /** A snippet with no finding, and the proof that the library takes it. */
    legal(title, source, trials, range) {
      if (!applies(range)) return;
      it(title, async () => {
        const { texts, path } = check(`${head}\n${source}`, settings);
        await attempt(texts[path], trials);
      });
    },
  };
}

/** The installed copies of a package, each with its major version and the settings of a project that depends on it. */
export function copiesOf(name, ...copies) {
  return copies.map((copy) => {
    const { version } = require(`../../../node_modules/${copy}/package.json`);
    return { copy, major: parseInt(version), settings: dependingOn({ [name]: version }) };
  });
}
