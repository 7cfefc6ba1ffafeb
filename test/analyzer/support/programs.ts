import { readPackage } from "@argwise/analyzer";
import * as argwise from "argwise";
import { transformSync } from "esbuild";
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import yargs from "yargs";
import { analyzeTexts, fixed, loaderOf, MAIN } from "./project.js";

const require = createRequire(import.meta.url);

const HEADS = {
  argwise: 'import { flag, include, option, parse, parseOrExit, run, subcommand } from "argwise";',
  commander: 'import { Command, Option, program } from "commander";',
  yargs: 'import yargs from "yargs"; const parser = yargs(process.argv.slice(2)).exitProcess(false).fail(false);',
  oclif: 'import { Args, Command, Flags } from "@oclif/core";',
  clipanion: 'import { Command, Option } from "clipanion";',
  parseArgs: 'import { parseArgs } from "node:util";',
};

/** A project whose `cli.ts` starts with a library's imports. `commander2` stands for commander in that major version. */
function projectOf(library, files) {
  const [, name, major] = library.head ? [] : /^(\D+)(\d*)$/.exec(library);
  const { "cli.ts": main, ...others } = typeof files === "string" ? { "cli.ts": files } : files;
  const dependencies = library.head ? { [library.name]: library.version } : major ? { [name]: `^${major}.0.0` } : {};
  const all = {
    "package.json": JSON.stringify({ name: "tool", dependencies }),
    "cli.ts": `${library.head ?? HEADS[name]}\n${main}`,
    ...others,
  };
  return Object.fromEntries(Object.entries(all).map(([path, text]) => [`/project/${path}`, text]));
}

function mapTexts(texts, change) {
  return Object.fromEntries(Object.entries(texts).map(([path, text]) => [path, change(text, path)]));
}

/** Checks that `«…»` marks the findings of a rule in all the files, and gives those findings. */
function check(rule, marked) {
  const texts = mapTexts(marked, (text) => text.replace(/[«»]/g, ""));
  const findings = findingsOfReading(texts, rule);
  const shown = mapTexts(texts, (text, path) =>
    findings
      .filter((finding) => finding.path === path)
      .reduceRight(
        (rest, { start, end }) => `${rest.slice(0, start)}«${rest.slice(start, end)}»${rest.slice(end)}`,
        text,
      ),
  );
  assert.deepEqual(shown, marked);
  return { texts, findings };
}

function findingsOfReading(texts, rule) {
  const rules = new Set([rule]);
  const paths = Object.keys(texts).filter((path) => !path.endsWith(".json"));
  const whole = paths.length > 1 ? readPackage("/project", [MAIN], loaderOf(texts), { rules }) : undefined;
  return paths.flatMap((path) => {
    const { findings, notices } = analyzeTexts(texts, { rules, package: whole }, path);
    assert.deepEqual(notices, []);
    return findings.map((finding) => Object.assign(finding, { path }));
  });
}

/** Runs `cli.ts` with the real library, and gives what it logs, or the error that it ends with. */
async function outputOf(library, texts, line) {
  const words = line.split(" ").filter(Boolean);
  const logged = [];
  const log = (...values) =>
    logged.push(values.map((value) => (typeof value === "object" ? JSON.stringify(value) : String(value))).join(" "));
  const modules = { argwise, yargs: { __esModule: true, default: yargs } };
  if (library.head) modules[library.name] = library.module;
  else if (library.startsWith("commander")) {
    const commander = require(library);
    const program = new commander.Command();
    program.exitOverride?.().configureOutput({ writeOut: (text) => log(text.trim()), writeErr() {} });
    modules.commander = { Command: commander.Command, Option: commander.Option, program };
  }
  const load = (path) => {
    const options = { format: "cjs", loader: "ts", target: "es2022", supported: { "dynamic-import": false } };
    const module = (loaded[path] = { exports: {} });
    const run = new Function("module", "exports", "require", "console", transformSync(texts[path], options).code);
    run(module, module.exports, imported, { log });
    return module;
  };
  const loaded = {};
  const imported = (name) => {
    const path = loaderOf(texts).resolve(name, MAIN);
    return path ? (loaded[path] ?? load(path)).exports : (modules[name] ?? require(name));
  };
  const { argv } = process;
  process.argv = ["node", "cli", ...words];
  try {
    const command = load(MAIN).exports.default;
    if (library.head) await command;
    if (library === "oclif") await new command(words, { runHook: async () => ({ successes: [] }) }).run();
    if (library === "clipanion") await require("clipanion").Cli.from([command]).process(words).execute();
    // An async handler may still be running.
    await new Promise(setImmediate);
  } catch (error) {
    if (error.code !== "commander.version") log(`${error.name}: ${error.message.split("\n")[0]}`);
  } finally {
    process.argv = argv;
  }
  return logged.join("\n");
}

/** The tests of one rule on programs of one library: a key of `HEADS`, or one of those that `versionsOf()` gives. */
export function programs(rule, library) {
  const name = library.head ? `${library.name} ${library.version}` : library;
  const expect = (actual, expected) => (expected instanceof RegExp ? assert.match : assert.equal)(actual, expected);
  return {
    /** A program with one finding: what it `prints` for a command line, and what it prints after each fix on offer. */
    mistake(title, source, { says, line = "", prints, fixes = {} }) {
      it(`${name}: ${title}`, async () => {
        const { texts, findings } = check(rule, projectOf(library, source));
        assert.equal(findings.length, 1);
        assert.match(findings[0].message, says);
        expect(await outputOf(library, texts, line), prints);
        assert.deepEqual(
          findings[0].fixes.map(({ title }) => title),
          Object.keys(fixes),
        );
        for (const fix of findings[0].fixes) {
          const after = fixed(texts, fix);
          const [repaired, otherLine = line] = [fixes[fix.title]].flat();
          assert.deepEqual(findingsOfReading(after, rule), []);
          expect(await outputOf(library, after, otherLine), repaired);
        }
      });
    },
    /** A program whose findings, if any, do not keep it from working, and the proof that it works. */
    legal(title, source, line, prints) {
      it(`${name}: ${title}`, async () => {
        expect(await outputOf(library, check(rule, projectOf(library, source)).texts, line), prints);
      });
    },
    /** One test for each program, which is a text or a map of files. It is not run. */
    marks(cases) {
      for (const [title, files] of Object.entries(cases)) {
        it(`${name}: ${title}`, () => void check(rule, projectOf(library, files)));
      }
    },
  };
}
