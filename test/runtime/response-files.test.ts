import { command, flag, list, option, rest } from "argwise";
import assert from "node:assert/strict";
import { symlinkSync, truncateSync } from "node:fs";
import { dirname } from "node:path";
import { savedForms, useFolder } from "./support/folder.ts";
import { attempt, errorsOf, itParses, optionsOf } from "./support/parsing.ts";

class Tool {
  static command = command({ syntax: { responseFiles: true } });
  name = option({ required: true });
  force = flag();
  with = list({ arity: "many" });
  words = rest();
}

describe("response files", () => {
  const write = useFolder();
  const errorOf = (path) => {
    const errors = errorsOf(Tool, ["x", `@${path}`]);
    assert.deepEqual(
      errors.map(({ index }) => index),
      [1],
    );
    return errors[0];
  };

  itParses(Tool, [["--name @a @@b @ -- @c", { name: "@a", words: ["@b", "@", "@c"] }]]);

  const text = `# a "comment\n--name "C:\\new dir\\Århus 日本"\n  # another\n--force a#b 'c d' it's\n`;
  for (const [form, content] of Object.entries(savedForms(text))) {
    it(`reads one saved as ${form}`, () => {
      const { name, force, words } = optionsOf(Tool, [`@${write("saved.rsp", content)}`]);
      assert.deepEqual([name, force, words], ["C:\\new dir\\Århus 日本", true, ["a#b", "c d", "it's"]]);
    });
  }

  it("knows UTF-16 without a mark, however little of it is ASCII", () => {
    const name = "日本語".repeat(100);
    assert.equal(optionsOf(Tool, [`@${write("wide.rsp", Buffer.from(`--name ${name}`, "utf16le"))}`]).name, name);
  });

  it("puts the words in the place of the file's name, and finds a nested one beside it", () => {
    write("sub/inner.rsp", "c @@d");
    const outer = write("sub/outer.rsp", "b @inner.rsp @inner.rsp --name");
    const options = optionsOf(Tool, ["--with", "a", `@${outer}`, "x", `@${write("empty.rsp", "")}`]);
    assert.deepEqual([options.with, options.name], [["a", "b", "c", "@d", "c", "@d"], "x"]);
  });

  it("says where in the file a wrong word stands", () => {
    const path = write("typo.rsp", '--name "two\nlines"\n\n--froce');
    const { message, file, line } = errorOf(path);
    assert.deepEqual([message, file, line], [`${path}:4: Unknown option --froce. Did you mean --force?`, path, 4]);
  });

  for (const [what, content, line, cause] of [
    ["an unclosed quote", "a\r\nb\r\n'c\r\nd", 3, /never closed/],
    ["Latin-1", Buffer.from("a\n\xc5rhus\n", "latin1"), 2, /not UTF-8/],
    ["binary data", "some words before it\n\0\x01", 2, /not UTF-8/],
    ["a cycle", "a\n@./bad.rsp", 2, /cycle/],
  ]) {
    it(`names the file, the line and the cause for ${what}`, () => {
      const path = write("bad.rsp", content);
      const error = errorOf(path);
      assert.deepEqual([error.code, error.file, error.line], ["responseFile", path, line]);
      assert.ok(error.message.includes(`${path}:${line}:`));
      assert.match(error.message, cause);
    });
  }

  it("sees a cycle through a link", () => {
    const path = write("real.rsp", "@link.rsp");
    symlinkSync(path, write("link.rsp"));
    assert.match(errorOf(path).message, /cycle/);
  });

  it("says that a file is missing or is a directory", () => {
    assert.match(errorOf(write("none.rsp")).message, /none\.rsp: it does not exist/);
    assert.match(errorOf(dirname(write("none.rsp"))).message, /is a directory/);
  });

  it("lets --help win over a missing file", () => {
    assert.equal(attempt(Tool, "@no-such-file --help").kind, "help");
  });

  it("nests 32 deep, and no deeper", () => {
    for (let depth = 0; depth < 32; depth++) write(`deep${depth}.rsp`, `@deep${depth + 1}.rsp`);
    write("deep32.rsp", "--name x");
    assert.equal(optionsOf(Tool, [`@${write("deep1.rsp")}`]).name, "x");
    assert.deepEqual(
      [errorOf(write("deep0.rsp")).code, errorOf(write("deep0.rsp")).reason],
      ["inputTooLarge", "the limit is 32 levels of nesting"],
    );
  });

  it("reports a file's mistakes in the order of its lines", () => {
    const errors = errorsOf(Tool, [`@${write("order.rsp", "--name a\n--force=x\n--zzz")}`]);
    assert.deepEqual(
      errors.map(({ line }) => line),
      [2, 3],
    );
  });

  it("says which file names one that is missing", () => {
    const outer = write("names-missing.rsp", "\n@gone.rsp");
    const { file, message } = errorOf(outer);
    assert.equal(file, write("gone.rsp"));
    assert.ok(message.startsWith(`${outer}:2: `), message);
  });

  it("refuses files that multiply", () => {
    for (let depth = 0; depth < 30; depth++) write(`fan${depth}.rsp`, `@fan${depth + 1}.rsp `.repeat(10));
    write("fan30.rsp", "x");
    assert.equal(errorOf(write("fan0.rsp")).reason, "the limit is 10000 files");
  });

  it("refuses a file past the limit on bytes", () => {
    truncateSync(write("huge.rsp", ""), 2 ** 30);
    assert.equal(errorOf(write("huge.rsp")).code, "inputTooLarge");
  });
});
