import { buildSync } from "esbuild";
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join, resolve } from "node:path";
import { createContext, runInContext } from "node:vm";
import { condaForge, INSTALL_MS } from "../conda-forge.js";
import { consumer, output, ROOT, run, tarballs } from "./consumer.js";
import { EXAMPLE_RUNS } from "./example-runs.js";
import { EVERY_ENTRY, EVERY_ENTRY_PRINTS } from "./every-entry.js";

/** The program and its first arguments, in a project that has installed Bun and Deno. */
const RUNTIMES = {
  "the oldest Node": () => [condaForge("nodejs=20.19.3", "node")],
  "the newest Node": () => [condaForge("nodejs=26.10.0", "node")],
  Bun: () => ["node_modules/.bin/bun", "--no-install"],
  Deno: () => ["node_modules/.bin/deno", "run", "--cached-only", "--allow-env", "--allow-read", "--allow-write"],
};

describe("the runtime's tarball", function () {
  this.timeout(INSTALL_MS);
  let user: ReturnType<typeof consumer>;
  const print = (runtime: () => string[], file: string) => {
    const [program, ...flags] = runtime();
    return JSON.parse(output(user.root, resolve(user.root, program), ...flags, file));
  };

  before(() => {
    const dependencies = { bun: "1.5.0", deno: "2.9.6" };
    const manifest = { type: "module", dependencies, allowScripts: { bun: true, deno: true } };
    user = consumer([tarballs().runtime], { "package.json": manifest, "every-entry.js": EVERY_ENTRY });
    cpSync(join(ROOT, "examples"), user.path("examples"), { recursive: true });
    // The oldest Node cannot read TypeScript. The others run the examples as they are written.
    const entryPoints = EXAMPLE_RUNS.map(({ example }) => user.path(`examples/${example}.ts`));
    const settings = { bundle: true, splitting: true, packages: "external", format: "esm" } as const;
    buildSync({ ...settings, entryPoints: [...new Set(entryPoints)], outdir: user.path("compiled") });
  });

  for (const [name, runtime] of Object.entries(RUNTIMES)) {
    it(`runs every entry point on ${name}`, () => {
      assert.deepEqual(print(runtime, "every-entry.js"), EVERY_ENTRY_PRINTS);
    });

    it(`runs the examples on ${name}`, () => {
      const [program, ...flags] = runtime();
      user.write({ "notes.txt": "" });
      for (const { example, args, env, input, status = 0, stdout = /^$/, stderr = /^$/ } of EXAMPLE_RUNS) {
        const file = name === "the oldest Node" ? `compiled/${example}.js` : `examples/${example}.ts`;
        const result = run(user.root, resolve(user.root, program), [...flags, file, ...args], { env, input });
        assert.match(result.stderr, stderr);
        assert.match(result.stdout, stdout);
        assert.equal(result.status, status, `${example} ${args.join(" ")}`);
      }
    });

    it(`loads through require() on ${name}`, () => {
      const required = EVERY_ENTRY.replace("import fr", "import { default: fr }").replace(
        /^import (.*) from (".*");$/gm,
        "const $1 = require($2);",
      );
      user.write({ "required.cjs": required });
      assert.deepEqual(print(runtime, "required.cjs"), EVERY_ENTRY_PRINTS);
    });
  }

  it("runs bundled and minified for a browser, with no global of Node and no code generation", async () => {
    const entryPoints = [user.path("every-entry.js")];
    const { outputFiles } = buildSync({ entryPoints, platform: "browser", bundle: true, minify: true, write: false });
    const printed = await new Promise<string>((log) => {
      const context = createContext(
        { console: { log }, URL, TextDecoder, TextEncoder },
        { codeGeneration: { strings: false } },
      );
      runInContext(outputFiles[0].text, context);
    });
    assert.deepEqual(JSON.parse(printed), EVERY_ENTRY_PRINTS);
  });

  it("works together with a second copy of itself", () => {
    cpSync(user.path("node_modules/argwise"), user.path("node_modules/second"), { recursive: true });
    user.write({
      "two-copies.js": `
        import * as a from "argwise";
        import * as b from "second";
        class Db { port = a.option({ type: b.integer(), default: 1 }); }
        class Add { force = b.flag(); db = b.include(Db, { prefix: "db" }); }
        class Tool { verbose = a.flag({ global: true }); action = a.subcommand({ add: Add }); }
        class Faulty { one = a.flag({ short: "x" }); two = b.flag({ short: "x" }); }
        const outcome = (parser, other) => {
          const { options } = parser.parse(Tool, ["add", "--verbose", "--db-port", "7"]);
          const [{ code }] = parser.parse(Tool, ["add", "--db-port", "x"]).errors;
          let problem;
          try { parser.parse(Faulty, []); } catch (error) { problem = error.problems[0].rule; }
          const origins = [other.commandOf(options.action), other.sourceOf(options.action.db, "port")];
          return { options, origins, words: other.unparse(Tool, options), code, problem };
        };
        console.log(JSON.stringify([a.parse === b.parse, outcome(a, b), outcome(b, a)]));`,
    });
    const outcome = {
      options: { verbose: true, action: { force: false, db: { port: 7 } } },
      origins: ["add", "argument"],
      words: ["--verbose", "add", "--db-port", "7"],
      code: "invalidValue",
      problem: "no-duplicate-names",
    };
    assert.deepEqual(print(RUNTIMES["the newest Node"], "two-copies.js"), [false, outcome, outcome]);
  });
});
