import { command, formatCommandLine, list, option, parse, rest, splitCommandLine, unparse } from "argwise";
import fc from "fast-check";
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { INSTALL_MS } from "../conda-forge.js";
import { powerShell, POWERSHELL_ENV } from "./powershell.js";

class Tool {
  static command = command({ name: "tool" });
  title = option();
  tags = list();
  words = rest();
}

const PIECES = [
  ..." \t\n\r'\"\\`$!#~*?[]{}()<>|&;=,%^-a@:.‘’“”–",
  ...["$HOME", "$(touch ran)", "{a,b}", "--", "=sh", "é日🎉", "--%", "%HOME%", "1kb", "0x10", "01"],
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((parts) => parts.join(""));
const record = fc.record({ title: text, tags: fc.array(text, { maxLength: 3 }), words: fc.array(text) });
const samples = fc.sample(record, { seed: 5, numRuns: 1000 });

/** Each shell's grammar, and the command that runs a script in it. */
const SHELLS = {
  sh: ["posix", () => ["sh"]],
  bash: ["posix", () => ["bash"]],
  zsh: ["posix", () => ["zsh", "-f"]],
  PowerShell: ["powershell", () => [powerShell(), "-NoProfile", "-File"]],
};

describe("formatCommandLine", function () {
  this.timeout(INSTALL_MS);
  let home;
  let folder;
  before(() => {
    home = mkdtempSync(join(tmpdir(), "argwise-quoting-"));
    writeFileSync(join(home, "show"), `#!/bin/sh\nprintf '%s\\0' "$@"; printf '\\1'\n`, { mode: 0o755 });
    folder = mkdtempSync(join(home, "work-"));
    // Something for a wildcard to match.
    writeFileSync(join(folder, "a"), "");
  });
  after(() => rmSync(home, { recursive: true }));

  for (const [name, [shell, start]] of Object.entries(SHELLS)) {
    it(`gives a program the same values through ${name}, and runs nothing`, () => {
      const lines = samples.map((values) => formatCommandLine(Tool, values, { shell }));
      // PowerShell runs no script by another ending.
      const script = join(home, "script.ps1");
      writeFileSync(script, lines.map((line) => `../show ${line}\n`).join(""));
      const [program, ...args] = start();
      const env = { ...POWERSHELL_ENV, PATH: process.env.PATH, HOME: home, LANG: "C.UTF-8" };
      const output = execFileSync(program, [...args, script], { cwd: folder, env, encoding: "utf8" }).split("\x01");
      samples.forEach((values, at) => {
        const words = output[at].split("\0").slice(0, -1);
        assert.deepEqual(words, unparse(Tool, values));
        assert.deepEqual(words, splitCommandLine(lines[at], { shell }));
        assert.deepEqual({ ...parse(Tool, words).options }, { ...values });
      });
      assert.deepEqual(readdirSync(folder), ["a"]);
    });
  }
});
