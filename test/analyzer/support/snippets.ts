import { analyze, mayDeclare, rules } from "@argwise/analyzer";
import { parseForESLint } from "@typescript-eslint/parser";
import assert from "node:assert/strict";
import { analyzeTexts, completed, fixed, IMPORT, loaderOf } from "./project.js";

const recommended = rules.filter(({ level }) => level !== "strict").map(({ id }) => id);

/**
 * Checks snippets for one rule. `«…»` marks each finding, and no other recommended rule may report.
 * `files` are the snippet's neighbours, and `name` is its own file's.
 */
export function snippetsFor(rule) {
  const options = { rules: new Set([...recommended, rule]) };

  function check(source, { files = {}, name = "cli.ts" } = {}) {
    const path = `/project/${name}`;
    const marked = completed(path, source);
    const text = marked.replace(/[«»]/g, "");
    const others = Object.entries(files).map(([other, text]) => [`/project/${other}`, completed(other, text)]);
    const texts = { ...Object.fromEntries(others), [path]: text };
    const { findings, notices } = analyzeTexts(texts, options, path);
    assert.deepEqual(notices, []);
    const shown = findings.reduceRight(
      (rest, { start, end, rule: id }) =>
        `${rest.slice(0, start)}«${rest.slice(start, end)}»${id === rule ? "" : `(${id})`}${rest.slice(end)}`,
      text,
    );
    assert.equal(shown, marked);
    const ast = parseForESLint(text, { filePath: path, range: true, comment: true, sourceType: "module" }).ast;
    const linted = analyze({ path, text, ast }, loaderOf(texts), options).findings;
    assert.deepEqual(linted, findings, "typescript-eslint's tree gives other findings or fixes than Babel's");
    if (findings.length > 0) assert.ok(mayDeclare(text), "the prefilter would skip this file");
    return { findings, texts, path };
  }

  return {
    /** Gives the findings. */
    finds: (source, settings) => check(source, settings).findings,
    /** Compares the first finding's fixes, in order, by title and by what each makes of the one file that it edits.
     * One that starts a rename gives `rename` and the name. */
    fixes(source, expected, settings) {
      const { findings, texts, path } = check(source, settings);
      const actual = findings[0].fixes.map((fix) => {
        if (fix.rename) return [fix.title, `rename ${texts[fix.rename.path].slice(fix.rename.start, fix.rename.end)}`];
        const result = fixed(texts, fix)[fix.edits[0]?.path ?? path];
        return [fix.automatic ? `${fix.title} (automatic)` : fix.title, result.replace(IMPORT, "")];
      });
      assert.deepEqual(actual, Object.entries(expected));
    },
  };
}
