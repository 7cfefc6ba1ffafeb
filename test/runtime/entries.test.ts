import { buildSync } from "esbuild";
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { link, project } from "../disk/project.js";

const RUNTIME = join(import.meta.dirname, "../../runtime");
const ENTRIES = ["", "/check", "/completion", "/json", "/manual", "/option-set", "/locales/fr"].map((path) => [
  `argwise${path}`,
  fileURLToPath(import.meta.resolve(`argwise${path}`)),
]);

const TOOL = `
  import * as argwise from "argwise";
  const { command, counter, duration, flag, integer, list, map, option, parse, rest, subcommand, unparse } = argwise;
  class Push {
    force = flag({ short: "f", conflicts: ["dryRun"] });
    dryRun = flag();
    depth = option({ type: integer(), env: "DEPTH" });
    wait = option({ type: duration() });
    tags = list({ short: "t" });
    set = map();
    refs = rest();
  }
  class Tool {
    static command = command({ name: "tool", version: "1.0.0" });
    verbose = counter({ short: "v", global: true });
    action = subcommand({ push: Push });
  }`;
const RARE = `JSON.stringify([
  parse(Tool, ["push", "--forc"]).errors[0].suggestion,
  parse(Tool, ["--version"]).text,
  unparse(Push, { set: new Map([["a", "b"]]) }),
])`;
const RARE_PRINTS = '["--force","tool 1.0.0",["--set","a=b"]]\n';

const user = (source: string) =>
  project({ "package.json": { type: "module" }, "node_modules/argwise": link(RUNTIME), "main.js": source });

function node(...args: string[]) {
  const { stdout, stderr, status } = spawnSync(process.execPath, args, { encoding: "utf8", env: {} });
  assert.equal(status, 0, stderr);
  return stdout;
}

describe("the entry points", () => {
  const require = createRequire(import.meta.url);

  for (const [entry, esm] of ENTRIES) {
    it(`${entry} is one file in each format, with the same exports`, async () => {
      const files = [esm, require.resolve(entry)];
      assert.match(files[1], /\.cjs$/);
      for (const file of files) {
        const { metafile } = buildSync({ entryPoints: [file], bundle: true, metafile: true, write: false });
        assert.equal(Object.keys(metafile.inputs).length, 1);
      }
      assert.deepEqual(Object.keys(require(entry)).sort(), Object.keys(await import(entry)).sort());
    });
  }

  it("need no file after the import, as when the package is upgraded while a program runs", () => {
    const { path } = project({
      "main.mjs": `${TOOL}
        import { rmSync } from "node:fs";
        rmSync(new URL("node_modules", import.meta.url), { recursive: true });
        globalThis.process = {};
        console.log(${RARE});`,
    });
    for (const name of ["package.json", "dist"])
      cpSync(join(RUNTIME, name), path(`node_modules/argwise/${name}`), { recursive: true });
    assert.equal(node("--disallow-code-generation-from-strings", path("main.mjs")), RARE_PRINTS);
  });

  it("share classes and error classes between the two formats", () => {
    const { path } = user(`${TOOL}
      import { createRequire } from "node:module";
      import { OptionError } from "argwise/option-set";
      const require = createRequire(import.meta.url);
      const other = require("argwise");
      const thrown = (fail) => { try { fail(); } catch (error) { return error; } };
      console.log(
        other.parse === parse,
        other.parse(Tool, ["push", "--depth", "3"]).options.action.depth,
        thrown(() => other.parse(class { a = flag({ long: "" }); })) instanceof argwise.DeclarationError,
        thrown(() => new (require("argwise/option-set").OptionSet)().add("a=", "", () => {}).parse(["-a"])) instanceof OptionError,
      );`);
    assert.equal(node(path("main.js")), "false 3 true true\n");
  });

  it("keep to the globals of a test runner's context", () => {
    const { path, write } = user(`
      import { readFileSync } from "node:fs";
      import { createContext, SourceTextModule } from "node:vm";
      const context = createContext({ console, process, URL });
      const load = (url) =>
        new SourceTextModule(readFileSync(new URL(url), "utf8"), { context, initializeImportMeta: (meta) => (meta.url = url) });
      const inner = load(import.meta.resolve("./inner.js"));
      await inner.link((name) => load(import.meta.resolve(name)));
      await inner.evaluate();`);
    write({ "inner.js": `${TOOL} console.log(${RARE});` });
    assert.equal(node("--experimental-vm-modules", path("main.js")), RARE_PRINTS);
  });

  it("map a stack to the source", () => {
    const { path } = user(`${TOOL}
      for (const fail of [() => parse(1), () => argwise.formatHelp(Tool, { path: "pull" })])
        try { fail(); } catch ({ stack }) { console.log(stack.split("\\n")[1]); }`);
    const [first, second] = node("--enable-source-maps", path("main.js")).split("\n");
    assert.match(first, /src.declare.read-class\.ts:\d+/);
    assert.match(second, /src.help.format-help\.ts:\d+/);
  });
});
