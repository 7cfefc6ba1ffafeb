import { buildSync } from "esbuild";
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { useFolder } from "./support/folder.ts";

const ARGWISE = JSON.stringify(import.meta.resolve("argwise"));
const IMPORT = `import { command, ExitError, flag, lazy, option, parseOrExit, rest, run, subcommand } from ${ARGWISE};`;

describe("a program", () => {
  const write = useFolder();
  const script = (source) => write("tool.mjs", `${IMPORT}\n${source}`);
  const launch = (source, argv, env = {}) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [script(source), ...argv], {
      env,
      encoding: "utf8",
    });
    return [status, stdout, stderr];
  };
  const tool = (settings = "") => `class Tool {
    static command = command({ version: "1.0", ${settings} });
    name = option();
    old = flag({ deprecated: true });
  }`;
  const exits = (settings) => `${tool(settings)} console.log(parseOrExit(Tool).name);`;

  it("goes on with the options, after any warning", () => {
    assert.deepEqual(launch(exits(), ["--name", "x", "--old"]), [0, "x\n", "--old is deprecated.\n"]);
  });

  it("prints help and the version to stdout, under the script's name", () => {
    assert.deepEqual(launch(exits(), ["--version"]), [0, "tool 1.0\n", ""]);
    assert.match(launch(exits(), ["-h"]).join(), /^0,tool 1.0\n\nUsage: tool [^]*\n,$/);
  });

  it("prints errors to stderr, with the usage and a pointer to help", () => {
    const text = 'Unknown option -x.\n\nUsage: tool [options]\nRun "tool --help" for help.\n';
    assert.deepEqual(launch(exits(), ["-x"]), [1, "", text]);
  });

  it("follows usageExitCode and onError", () => {
    const [status, , stderr] = launch(exits('usageExitCode: 64, help: { onError: "help" }'), ["-x"]);
    assert.equal(status, 64);
    assert.match(stderr, /Errors:\n +Unknown option -x\.[^]*--name <name>/);
  });

  it("colours a pipe only when it is forced to", () => {
    assert.deepEqual(
      [{}, { FORCE_COLOR: "1" }].map((env) => launch(exits(), ["-x"], env)[2].includes("\x1b[")),
      [false, true],
    );
  });

  it("colours a terminal and takes its width, unless NO_COLOR is set", () => {
    const onTerminal = `Object.assign(process.stdout, { isTTY: true, columns: 30 }); ${exits('summary: "word ".repeat(7)')}`;
    assert.match(launch(onTerminal, ["-h"])[1], /\[1mUsage:[^]*\n(word ){5}word\nword\n/);
    assert.ok(!launch(onTerminal, ["-h"], { NO_COLOR: "1" })[1].includes("\x1b"));
  });

  it("performs an action, and exits", () => {
    const actions =
      "actions: { text: { run: () => 'MIT' }, code: { run: () => (console.log('x'), 3) }, later: { run: async () => 'done' } }";
    assert.deepEqual(launch(exits(actions), ["--text"]), [0, "MIT\n", ""]);
    assert.deepEqual(launch(exits(actions), ["--code"]), [3, "x\n", ""]);
    assert.deepEqual(launch(`${tool(actions)} await run(Tool);`, ["--later"]), [0, "done\n", ""]);
    assert.match(launch(exits(actions), ["--later"])[2], /DeclarationError: An action returned a promise/);
  });

  const tree = `class Leaf { async run(...parents) { console.log(parents.map((parent) => parent.level).join()); return 7; } }
    class Middle { level = "middle"; action = subcommand({ leaf: lazy(async () => Leaf) }, { required: false }); }
    class Root { level = "root"; action = subcommand({ middle: Middle }); }
    await run(Root);`;

  it("runs the innermost command, whose number is the exit code", () => {
    assert.deepEqual(launch(tree, ["middle", "leaf"]), [7, "middle,root\n", ""]);
  });

  it("shows the help of a group that has nothing to run", () => {
    assert.match(launch(tree, ["middle"]).join(), /^0,Usage: tool middle /);
  });

  // Reading process.stdout first makes the pipe non-blocking, as an earlier console.log would.
  const verbose = `process.stdout; ${exits('description: "line\\n".repeat(100_000) + "end"')}`;

  it("gets every byte through a pipe that is read late", async () => {
    const child = spawn(process.execPath, [script(verbose), "--help"]);
    await once(child.stdout, "readable");
    const text = Buffer.concat(await child.stdout.toArray()).toString();
    assert.match(text.slice(500_000), /\nend\n[^]*Show the version\n$/);
  });

  it("keeps what it wrote earlier, when run() exits", async () => {
    const source = `${tool()} console.log("x".repeat(1_000_000)); console.error("written"); await run(Tool);`;
    const child = spawn(process.execPath, [script(source), "--version"]);
    child.stdout.on("readable", () => {});
    await once(child.stderr, "data");
    const text = Buffer.concat(await child.stdout.toArray()).toString();
    assert.equal(text.slice(1_000_000), "\ntool 1.0\n");
  });

  it("gets every byte of run() through a pipe that is read late", async () => {
    const source = `await run(class { run() { console.log("x".repeat(1e6)); throw new ExitError("y".repeat(1e6)); } });`;
    const child = spawn(process.execPath, [script(source)]);
    await once(child.stdout, "readable");
    const lengths = [child.stdout, child.stderr].map(async (stream) => Buffer.concat(await stream.toArray()).length);
    assert.deepEqual(await Promise.all(lengths), [1e6 + 1, 1e6 + 1]);
  });

  it("gets its last line past earlier output that parseOrExit cannot wait for", async () => {
    const source = `console.log("x".repeat(1e6)); console.error("written"); ${exits()}`;
    const child = spawn(process.execPath, [script(source), "--version"]);
    child.stdout.on("readable", () => {});
    await once(child.stderr, "data");
    assert.match(Buffer.concat(await child.stdout.toArray()).toString(), /^x+\n?tool 1.0\n$/);
  });

  it("writes through process.stdout, where a wrapper sees it", () => {
    const wrapper = `const write = process.stdout.write.bind(process.stdout);
      process.stdout.write = (text) => write(text.toUpperCase());`;
    for (const call of ["parseOrExit", "await run"])
      assert.deepEqual(launch(`${wrapper} ${tool()} ${call}(Tool);`, ["--version"]), [0, "TOOL 1.0\n", ""]);
  });

  it("ends with the code that the handler set or returned, and never with 0 for 256", () => {
    const outcomeOf = (body) => launch(`console.log(await run(class { run() { ${body} } }));`, []).slice(0, 2);
    const bodies = ["process.exitCode = 3", "return 256", "process.exitCode = 256"];
    assert.deepEqual(bodies.map(outcomeOf), [
      [3, "3\n"],
      [255, "255\n"],
      [255, "255\n"],
    ]);
  });

  const echo = "console.log(parseOrExit(class { words = rest(); }).words.join());";

  it("keeps its first argument under node -e", () => {
    for (const flags of [["-e", IMPORT + echo], [`--eval=${IMPORT}${echo}`]]) {
      const argv = ["--input-type=module", ...flags, "a", "b"];
      assert.equal(spawnSync(process.execPath, argv, { encoding: "utf8" }).stdout, "a,b\n");
    }
  });

  it("keeps its first argument in a packaged Electron app, and only there", () => {
    const electron = 'process.versions.electron = "30.0.0";';
    const packaged = `${electron} process.argv.splice(0, 2, "/opt/Viewer.exe");`;
    assert.equal(launch(packaged + echo, ["a", "b"])[1], "a,b\n");
    assert.match(launch(packaged + echo, ["-h"])[1], /^Usage: Viewer /);
    assert.equal(launch(`${electron} process.defaultApp = true; ${echo}`, ["a"])[1], "a\n");
    assert.equal(launch(electron + echo, ["a"], { ELECTRON_RUN_AS_NODE: "1" })[1], "a\n");
  });

  it("ends quietly when its reader has gone", async () => {
    const child = spawn(process.execPath, [script(verbose), "--help"]);
    child.stdout.once("data", () => child.stdout.destroy());
    const [[code], stderr] = await Promise.all([once(child, "close"), child.stderr.toArray()]);
    assert.deepEqual([code, stderr], [0, []]);
  });

  it("shows an author's mistake in a few short lines", () => {
    const [status, , stderr] = launch(
      'parseOrExit(class { a = flag({ short: "x" }); b = flag({ short: "x" }); });',
      [],
    );
    assert.equal(status, 1);
    assert.match(stderr, /^DeclarationError: -x is used by both `a` and `b`/m);
    assert.ok(stderr.length < 2500, stderr);
  });

  it("works bundled, minified and with code generation disabled", () => {
    const stdin = { contents: `${IMPORT.replace(ARGWISE, '"argwise"')} ${exits()}`, resolveDir: import.meta.dirname };
    const outfile = write("bundle.cjs");
    buildSync({ stdin, outfile, bundle: true, minify: true, platform: "node", target: "es2020" });
    const argv = ["--disallow-code-generation-from-strings", outfile, "--name", "x"];
    assert.equal(spawnSync(process.execPath, argv, { encoding: "utf8" }).stdout, "x\n");
  });
});
