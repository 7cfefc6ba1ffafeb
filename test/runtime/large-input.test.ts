import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { useFolder } from "./support/folder.ts";

const PROGRAM = `
  import { command, configFile, counter, list, map, parse, rest } from ${JSON.stringify(import.meta.resolve("argwise"))};
  class Tool {
    static command = command({ syntax: { responseFiles: true } });
    config = configFile();
    verbose = counter({ short: "v" });
    tags = list({ separator: "," });
    set = map();
    words = rest();
  }
  const { options, errors } = parse(Tool);
  console.log(errors?.map(({ code, file, reason }) => [code, file.split(/\\W/).at(-1), reason].join()).join() ?? options.words.length);`;

const LIMIT = 16 * 1024 * 1024;
const fill = (unit, size = LIMIT - 100) => unit.repeat(Math.floor(size / unit.length));

describe("a file within the limit on bytes, under a heap of 256 MB", function () {
  this.timeout(300_000);
  const write = useFolder();
  const outcomeOf = (kind, text) => {
    const path = write(`input.${kind}`, text);
    const argv = [
      "--max-old-space-size=256",
      write("tool.mjs", PROGRAM),
      kind === "rsp" ? `@${path}` : `--config=${path}`,
    ];
    const { stdout, stderr, status } = spawnSync(process.execPath, argv, { encoding: "utf8", env: {} });
    assert.equal(status, 0, stderr);
    return stdout.trim();
  };

  for (const [title, kind, text] of [
    ["one-letter arguments", "rsp", () => fill("a ")],
    ["one-letter lines with CRLF", "rsp", () => fill("a\r\n")],
    ["one bundle of short options", "rsp", () => `-${fill("v")}`],
    ["one list with separators", "rsp", () => `--tags=${fill("a,")}`],
    ["an array of one-letter strings", "json", () => `{ "words": [${fill('"a",')}"a"] }`],
    ["an array of empty arrays", "json", () => `{ "words": [${fill("[],")}[]] }`],
  ]) {
    it(`gives inputTooLarge for ${title}`, () => {
      assert.equal(outcomeOf(kind, text()), `inputTooLarge,${kind},it does not fit in memory`);
    });
  }

  it("parses when its values fit", () => {
    const path = "src/components/some/long/path/to/a/file-of-source.ts";
    assert.equal(outcomeOf("rsp", `${path}\n`.repeat(300_000)), "300000");
    assert.equal(outcomeOf("json", JSON.stringify({ words: Array(300_000).fill(path) })), "300000");
  });
});
