import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import manifest from "../../server/package.json" with { type: "json" };
import { CHECK, checked, plainEnv, runCheck } from "./program.js";
import { CLASH, GREEDY, SOUND, tool } from "./sources.js";

describe("argwise-check's exit code", () => {
  it("is 0 for sound code", () => {
    assert.deepEqual(checked({ "a.ts": SOUND, "b.js": "" }).run(), {
      status: 0,
      stdout: "Checked 2 files: no findings.\n",
      stderr: "",
    });
  });

  it("is 1 for an error, in every format", () => {
    const { run } = checked({ "a.ts": CLASH });
    for (const format of ["pretty", "json", "github", "sarif"]) assert.equal(run("--format", format).status, 1, format);
  });

  it("is 0 for warnings, until they pass --max-warnings", () => {
    const { run } = checked({ "a.ts": GREEDY });
    assert.equal(run().status, 0);
    assert.equal(run("--max-warnings", "1").status, 0);
    const { status, stdout } = run("--max-warnings", "0");
    assert.equal(status, 1);
    assert.match(stdout, /1 warning\. --max-warnings allows 0\.\n$/);
  });

  it("is 2 for a mistake in its own command line", () => {
    const { status, stdout, stderr } = checked({}).run("--fromat", "json");
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, /--fromat.*--format/s);
  });

  it("is 2 for a path that matches nothing, and the others are still checked", () => {
    const { status, stdout, stderr } = checked({ "a.ts": CLASH }).run("a.ts", "scr");
    assert.equal(status, 2);
    assert.match(stdout, /no-duplicate-names/);
    assert.match(stderr, /no source file matches "scr"/);
  });

  it("is 2 when no file could be checked", () => {
    const { run } = checked({ "a.ts": "class {", "notes.txt": CLASH });
    assert.equal(run("a.ts").status, 2);
    assert.match(run("notes.txt").stderr, /^notes\.txt note .*neither JavaScript nor TypeScript/);
  });

  it("holds when the reader of its output has gone", async () => {
    const { root } = checked({ "a.ts": CLASH });
    const child = spawn(process.execPath, [CHECK], { cwd: root, env: plainEnv });
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
    assert.deepEqual([status, stderr], [1, ""]);
  });
});

describe("argwise-check's options", () => {
  it("prints its help and version", () => {
    const { run } = checked({});
    assert.match(run("--help").stdout, /--format.*sarif/s);
    assert.ok(run("--version").stdout.includes(manifest.version));
  });

  it("pass their own strict check", () => {
    const { status, stdout } = runCheck(`${import.meta.dirname}/../../server/src/check`, ["--strict", "--stats"]);
    assert.match(stdout, /^argwise +1 +10 .*no findings/ms);
    assert.equal(status, 0);
  });

  it("adds the rules of style, as errors, with --strict", () => {
    const { json } = checked({ "a.ts": SOUND });
    assert.deepEqual(json(), []);
    assert.deepEqual(
      json("--strict").map(({ rule, severity }) => [rule, severity]),
      [["require-help", "error"]],
    );
  });

  it("turns rules off, and refuses an unknown one", () => {
    const { run, filesWithFindings } = checked({ "a.ts": CLASH, "b.ts": GREEDY });
    assert.deepEqual(filesWithFindings("--off", "positional-order"), ["a.ts"]);
    assert.deepEqual(filesWithFindings("--off", "positional-order,no-duplicate-names"), []);
    assert.equal(run("--off", "no-such-rule").status, 2);
  });

  it("takes folders, globs and exclusions, and heeds .gitignore", () => {
    const { filesWithFindings } = checked({
      ".gitignore": "out/\n",
      "src/a.ts": CLASH,
      "src/deep/b.mjs": CLASH,
      "test/c.ts": CLASH,
      "out/a.js": CLASH,
      "node_modules/x/index.js": CLASH,
    });
    assert.deepEqual(filesWithFindings(), ["src/a.ts", "src/deep/b.mjs", "test/c.ts"]);
    assert.deepEqual(filesWithFindings("!test"), ["src/a.ts", "src/deep/b.mjs"]);
    assert.deepEqual(filesWithFindings("**/*.mjs", "out/a.js"), ["out/a.js", "src/deep/b.mjs"]);
  });

  it("checks a script without an extension when it is named", () => {
    assert.deepEqual(checked({ "bin/tool": `#!/usr/bin/env node\n${CLASH}` }).filesWithFindings("bin/tool"), [
      "bin/tool",
    ]);
  });

  it("finds a script without an extension if it is in `bin` and Node runs it", () => {
    const script = `#!/usr/bin/env node\n${CLASH}`;
    const files = { "bin/tool": script, "bin/other": script, "bin/shell": `#!/bin/sh\n# argwise\nexec true "$@"` };
    const { run, filesWithFindings } = checked({ ...files, "package.json": { bin: ["bin/tool", "bin/shell"] } });
    assert.deepEqual(filesWithFindings("."), ["bin/tool"]);
    assert.doesNotMatch(run(".").stderr, /It was not checked/);
  });

  it("counts what it read and what it could not with --stats, off the stdout of a format for programs", () => {
    const { run } = checked({ "a.ts": SOUND, "b.ts": tool("a = flag();", "b = flag(globalThis.settings);") });
    const table = /^library +commands +options +unknown commands +unknown options\nargwise +2 +2 +0 +1\n/m;
    assert.match(run("--stats").stdout, table);
    const { stdout, stderr } = run("--stats", "--format", "json");
    assert.equal(stdout, "[]\n");
    assert.match(stderr, table);
  });
});

describe("argwise-check's progress line", () => {
  /** On a clock that gains a second each time it is read. */
  function stderrOfLongRun(isTTY: boolean) {
    const { root, path } = checked({
      "a.ts": SOUND,
      "b.ts": SOUND,
      "clock.txt": `let now = 0; performance.now = () => (now += 1000); process.stderr.isTTY = ${isTTY};`,
    });
    return runCheck(root, [], { env: { TERM: "xterm", NODE_OPTIONS: `-r ${JSON.stringify(path("clock.txt"))}` } })
      .stderr;
  }

  it("counts the files on a terminal, and is gone at the end", () => {
    assert.deepEqual(stderrOfLongRun(true).split("\r\x1B[K"), ["", "Checking 1/2", "Checking 2/2", ""]);
  });

  it("stays out of a log", () => {
    assert.equal(stderrOfLongRun(false), "");
  });
});
