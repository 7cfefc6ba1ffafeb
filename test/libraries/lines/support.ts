import { readPackage } from "@argwise/analyzer";
import { transformSync } from "esbuild";
import fc from "fast-check";
import assert from "node:assert/strict";
import { libraryOf } from "../../../analyzer/src/libraries/registry.js";
import { loaderOf } from "../../analyzer/support/project.js";

/** The program of a package whose `bin` is cli.js. */
export function programOf(files, manifest) {
  const texts = Object.fromEntries(Object.entries(files).map(([name, text]) => [`/project/${name}`, text]));
  texts["/project/package.json"] = JSON.stringify({ name: "tool", bin: "cli.js", ...manifest });
  return readPackage("/project", [], loaderOf(texts), { rules: new Set() }).programs[0];
}

/** The root command of a program in one file. */
export function rootOf(text, dependencies) {
  return programOf({ "cli.js": text }, { dependencies }).root;
}

export function parseLine(root, words) {
  return libraryOf(root).parseLine(root, words);
}

/** Makes a function that runs a program's text. `globals` are the names that it may use besides `require`. */
export function compile(text, modules) {
  const { code } = transformSync(text, { format: "cjs", target: "es2022" });
  return (globals) =>
    new Function("module", "require", ...Object.keys(globals), code)(
      { exports: {} },
      (name) => modules[name],
      ...Object.values(globals),
    );
}

/** Lines of up to `most` words, which often start with one of `starts`. */
export function linesOf(starts, words, most = 4) {
  const line = fc.tuple(fc.constantFrom(...starts), fc.array(fc.constantFrom(...words), { maxLength: most }));
  return fc.array(
    line.map(([start, rest]) => [...start.split(" ").filter(Boolean), ...rest]),
    { minLength: 12, maxLength: 12 },
  );
}

/**
 * Compares `parseLine` with a real library. `prepare(program)` gives our root command, and a function that runs a line
 * and gives `{ error }`, or `{ kept }` with the keys under which undeclared words ended up.
 *
 * No line that the library accepts may be said to be refused, and a word that is said to be dropped must be among those
 * kept. So that silence does not pass, the share of refused lines that get a problem must reach `caught`.
 */
export async function agreesWithLibrary({ programs, lines, prepare, caught = 0.95 }) {
  const tally = { accepted: 0, refused: 0, caught: 0 };
  const property = fc.asyncProperty(programs, lines, async (program, all) => {
    const { root, run } = await prepare(program);
    for (const words of all) {
      const { problems } = parseLine(root, words);
      const { error, kept } = await run(words);
      const shown = `"${words.join(" ")}" gives ${error ?? JSON.stringify(kept)}`;
      tally[error ? "refused" : "accepted"]++;
      if (error && problems.length > 0) tally.caught++;
      else if (error && process.env.SHOW_MISSES) console.log(shown, program);
      for (const { reason, keptAs } of error ? [] : problems) {
        assert.ok(keptAs, `${shown}, but is refused with: ${reason}`);
        const isKept = !kept || keptAs.length === 0 || keptAs.some((key) => kept.includes(key));
        assert.ok(isKept, `${shown}, but loses a word: ${reason}`);
      }
    }
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 13), numRuns: Number(process.env.RUNS ?? 100) });
  assert.ok(tally.accepted > tally.refused / 20 && tally.refused > 20, JSON.stringify(tally));
  assert.ok(tally.caught >= tally.refused * caught, JSON.stringify(tally));
}
