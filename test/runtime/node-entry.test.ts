import { buildSync } from "esbuild";
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { link, project } from "../disk/project.js";

const RUNTIME = join(import.meta.dirname, "../../runtime");
const ENTRY = import.meta.resolve("argwise");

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

describe("the main entry under Node", () => {
  it("loads its second file for a mistake, and not for a start that succeeds", () => {
    const { path } = user(`${TOOL}
      import { createRequire } from "node:module";
      for (const line of ["-vv push -ft a --depth=3 --wait 2s --set a=b main", "push --forc"])
        console.log(parse(Tool, line.split(" ")).kind, Object.keys(createRequire(import.meta.url).cache).length);`);
    assert.equal(node(path("main.js")), "options 0\nerrors 1\n");
  });

  it("has the exports of the entry for bundlers", async () => {
    assert.match(ENTRY, /node\.js$/);
    const whole = await import(new URL("index.js", ENTRY).href);
    assert.deepEqual(Object.keys(await import("argwise")), Object.keys(whole));
  });

  it("finds its second file from another folder, without eval, and after a test has replaced `process`", () => {
    const { path } = user(`${TOOL} process.chdir("/"); globalThis.process = {}; console.log(${RARE});`);
    assert.equal(node("--disallow-code-generation-from-strings", path("main.js")), RARE_PRINTS);
  });

  it("keeps to the globals of a test runner's context", () => {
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

  it("maps a stack in either file to the source", () => {
    const { path } = user(`${TOOL}
      for (const fail of [() => parse(1), () => argwise.formatHelp(Tool, { path: "pull" })])
        try { fail(); } catch ({ stack }) { console.log(stack.split("\\n")[1]); }`);
    const [first, second] = node("--enable-source-maps", path("main.js")).split("\n");
    assert.match(first, /src.declare.read-class\.ts:\d+/);
    assert.match(second, /src.help.format-help\.ts:\d+/);
  });

  for (const [title, conditions, isSplit] of [
    ["is passed over by a bundler", undefined, false],
    ["is passed over by a bundler with conditions of its own", ["production"], false],
    ["works in a bundle that takes it", ["module-sync"], true],
  ] as const) {
    it(title, () => {
      const { path } = user(`${TOOL} console.log(${RARE});`);
      const outfile = project().path("bundle.mjs");
      const settings = { bundle: true, platform: "node", format: "esm", metafile: true } as const;
      const { inputs } = buildSync({ ...settings, conditions, entryPoints: [path("main.js")], outfile }).metafile;
      assert.equal(/node-rest/.test(Object.keys(inputs).join()), isSplit);
      assert.equal(node(outfile), RARE_PRINTS);
    });
  }
});
