import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readdirSync, readFileSync, statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { encodings } from "../disk/saved-forms.js";
import { CHECK, checked, plainEnv } from "./program.js";
import { CLASH, DASHED, tool, UNDASHED } from "./sources.js";

describe("argwise-check --fix", () => {
  it("applies the automatic fixes, and reports what is left", () => {
    const { run, path } = checked({ "a.ts": DASHED, "b.ts": CLASH });
    const untouched = statSync(path("b.ts")).ino;
    const { status, stdout } = run("--fix");
    assert.equal(readFileSync(path("a.ts"), "utf8"), UNDASHED);
    assert.equal(statSync(path("b.ts")).ino, untouched);
    assert.match(stdout, /1 error\. Fixed 1 finding\.\n$/);
    assert.equal(status, 1);
  });

  it("mends every finding in a file", () => {
    const fields = (dashes: string) => ["a", "b", "c"].map((name) => `${name} = flag({ long: "${dashes}${name}1" });`);
    const { run, path } = checked({ "a.ts": tool(...fields("--")) });
    assert.equal(run("--fix").status, 0);
    assert.equal(readFileSync(path("a.ts"), "utf8"), tool(...fields("")));
  });

  it("leaves alone what is turned off or disabled", () => {
    const disabled = `/* eslint-disable argwise/valid-names */\n${DASHED}`;
    const { run, path } = checked({ "a.ts": DASHED, "b.ts": disabled });
    run("--fix", "a.ts", "--off", "valid-names");
    run("--fix", "b.ts");
    assert.deepEqual([readFileSync(path("a.ts"), "utf8"), readFileSync(path("b.ts"), "utf8")], [DASHED, disabled]);
  });

  it("keeps each encoding and each kind of line end", () => {
    const forms = Object.entries(encodings).flatMap(([name, encode]) =>
      ["\n", "\r\n", "\r"].map((end, index) => ({
        name: `${name} ${index}.ts`,
        save: (text: string) => encode(text.replaceAll("\n", end)),
      })),
    );
    const { run, path } = checked(Object.fromEntries(forms.map(({ name, save }) => [name, save(DASHED)])));
    assert.equal(run("--fix").status, 0);
    for (const { name, save } of forms) assert.deepEqual(readFileSync(path(name)), save(UNDASHED), name);
  });

  it("says which file it could not write, fixes the others, and exits with 2", () => {
    const { run, path } = checked({ "a.ts": DASHED, "b.ts": DASHED });
    chmodSync(path("a.ts"), 0o444);
    const { status, stderr } = run("--fix");
    assert.match(stderr, /^a\.ts note Cannot write this file: it is read-only/);
    assert.deepEqual([readFileSync(path("a.ts"), "utf8"), readFileSync(path("b.ts"), "utf8")], [DASHED, UNDASHED]);
    assert.equal(status, 2);
  });

  /** Runs `--fix` on three files, with `trouble` in place of the second call that flushes one to disk. */
  async function interrupted(trouble: string) {
    const { root, path } = checked({
      "src/a.ts": DASHED,
      "src/b.ts": DASHED,
      "src/c.ts": DASHED,
      "trouble.mjs": `import fs from "node:fs"; let calls = 0; fs.fsyncSync = () => { if (++calls === 2) ${trouble}; };`,
    });
    const args = ["--import", pathToFileURL(path("trouble.mjs")).href, CHECK, "--fix", "src"];
    const [status, signal] = await once(spawn(process.execPath, args, { cwd: root, env: plainEnv }), "exit");
    const texts = ["a", "b", "c"].map((name) => readFileSync(path(`src/${name}.ts`), "utf8"));
    return { status, signal, texts, drafts: readdirSync(path("src")).filter((name) => !name.endsWith(".ts")) };
  }

  it("leaves each file wholly old or wholly new when it is killed", async () => {
    const { signal, texts } = await interrupted('process.kill(process.pid, "SIGKILL")');
    assert.deepEqual([signal, texts], ["SIGKILL", [UNDASHED, DASHED, DASHED]]);
  });

  it("finishes the file in hand at Ctrl+C, and goes no further", async () => {
    const { signal, texts, drafts } = await interrupted('process.kill(process.pid, "SIGINT")');
    assert.deepEqual([signal, texts, drafts], ["SIGINT", [UNDASHED, UNDASHED, DASHED], []]);
  });

  it("loses nothing when the disk is full", async () => {
    const { status, texts, drafts } = await interrupted('throw Object.assign(new Error(), { code: "ENOSPC" })');
    assert.deepEqual([status, texts, drafts], [2, [UNDASHED, DASHED, UNDASHED], []]);
  });
});
