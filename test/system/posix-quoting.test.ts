import { command, formatCommandLine, list, option, parse, rest, splitCommandLine, unparse } from "argwise";
import fc from "fast-check";
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

class Tool {
  static command = command({ name: "tool" });
  title = option();
  tags = list();
  words = rest();
}

const PIECES = [..." \t\n\r'\"\\`$!#~*?[]{}()<>|&;=,%^-a", "$HOME", "$(touch ran)", "{a,b}", "--", "=sh", "é日🎉"];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((parts) => parts.join(""));
const record = fc.record({ title: text, tags: fc.array(text, { maxLength: 3 }), words: fc.array(text) });
const samples = fc.sample(record, { seed: 5, numRuns: 1000 });

describe("formatCommandLine for posix", () => {
  let folder;
  before(() => {
    folder = mkdtempSync(join(tmpdir(), "argwise-quoting-"));
    // Something for a wildcard to match.
    writeFileSync(join(folder, "a"), "");
  });
  after(() => rmSync(folder, { recursive: true }));

  for (const [shell, ...args] of [["sh"], ["bash"], ["zsh", "-f"]]) {
    it(`gives a program the same values through ${shell}, and runs nothing`, () => {
      const lines = samples.map((values) => formatCommandLine(Tool, values));
      const input = [`show() { printf '%s\\0' "$@"; printf '\\1'; }`, ...lines.map((line) => `show ${line}`), ""];
      const output = execFileSync(shell, args, { input: input.join("\n"), cwd: folder, encoding: "utf8" }).split(
        "\x01",
      );
      samples.forEach((values, at) => {
        const words = output[at].split("\0").slice(0, -1);
        assert.deepEqual(words, unparse(Tool, values));
        assert.deepEqual(words, splitCommandLine(lines[at]));
        assert.deepEqual({ ...parse(Tool, words).options }, { ...values });
      });
      assert.deepEqual(readdirSync(folder), ["a"]);
    });
  }
});
