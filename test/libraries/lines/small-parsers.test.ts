import fc from "fast-check";
import assert from "node:assert/strict";
import { trapped } from "../support/exits.js";
import { versionsOf } from "../support/parsers.js";
import { GENERATED } from "./generated.js";
import { agreesWithLibrary, compile, linesOf, parseLine, rootOf } from "./support.js";

const SETTINGS = { seed: Number(process.env.SEED ?? 13), numRuns: Number(process.env.RUNS ?? 60) };
/** These never refuse a line. */
const LENIENT = /^(minimist|yargs-parser|meow 5)/;
/** The share of refused lines that must get a problem. meow also refuses an option that is given twice, or is empty. */
const CAUGHT = { meow: 0.85 };

for (const [library, generate] of Object.entries(GENERATED)) {
  for (const { version, module } of await versionsOf(library)) {
    const { programs, starts, words } = generate(parseInt(version));
    const lines = linesOf(starts, words, 3);
    const title = `${library} ${version}`;

    /** `run` gives the error, or the values of each command that ran. */
    function prepare(text) {
      const start = compile(text, {
        [library]: /^(cac|citty|cleye)$/.test(library) ? module : (module.default ?? module),
      });
      async function run(argv) {
        const values = [];
        try {
          await trapped(
            () =>
              new Promise((resolve) => {
                let pending;
                start({ argv, done: (each) => void values.push(each), wait: (promise) => (pending = promise) });
                resolve(pending);
              }),
          );
          return { values };
        } catch (error) {
          return error.code === 0 ? {} : { error: error.message };
        }
      }
      // Values that reach unknown code would make every option a possible one.
      return { root: rootOf(`${text}\nfunction done() {}`, { [library]: version }), run };
    }

    describe(`generated programs of ${title}`, () => {
      if (!LENIENT.test(title)) {
        it("are said to refuse only the lines that they refuse", () =>
          agreesWithLibrary({ programs, lines, prepare, caught: CAUGHT[library] }));
      }

      it("keep an undeclared option under the key that is named", () =>
        fc.assert(
          fc.asyncProperty(programs, lines, async (text, all) => {
            const { root, run } = prepare(text);
            for (const line of all) {
              const { values } = await run(line);
              const { problems } = parseLine(root, line);
              for (const { kind, keptAs, reason } of values?.length ? problems : []) {
                const isKept = keptAs?.some((key) => values.some((each) => each[key] !== undefined));
                assert.ok(keptAs && (kind !== "unknown-option" || isKept), `"${line.join(" ")}": ${reason}`);
              }
              const stray = line.indexOf("--a");
              if (stray >= 0 && values?.some((each) => each.a) && !/--a[ .]/.test(text)) {
                assert.ok(problems.length > 0, `"${line.join(" ")}" has no problem`);
              }
            }
          }),
          SETTINGS,
        ));

      it("store each name of each option that is read under its key", async () => {
        let tried = 0;
        const property = fc.asyncProperty(programs, async (text) => {
          const { root, run } = prepare(text);
          for (const start of starts.map((each) => each.split(" ").filter(Boolean))) {
            const command = parseLine(root, start).path.at(-1);
            const required = command.positionals.filter(({ needsWord }) => needsWord).map(() => "p");
            for (const { names, key, value } of command.options.filter(({ builtIn }) => !builtIn)) {
              for (const { spelling } of names) {
                const line = [...start, ...required, spelling, ...(value === "none" ? [] : ["7"])];
                const { values } = await run(line);
                if (!values?.length) continue;
                const got = key.split(".").reduce((object, name) => object?.[name], values[0]);
                const expected = value !== "none" ? /^7$/ : spelling.startsWith("--no-") ? /^false$/ : /^(true|1)$/;
                assert.match(String(got), expected, `"${line.join(" ")}" gives ${key}: ${got}`);
                tried++;
              }
            }
          }
        });
        await fc.assert(property, SETTINGS);
        assert.ok(tried > 40, `Only ${tried} lines ran.`);
      });
    });
  }
}
