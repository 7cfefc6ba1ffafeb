import { MAX_FILE_BYTES, readSource } from "@argwise/disk";
import fc from "fast-check";
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { truncateSync } from "node:fs";
import { decode } from "../../disk/src/text/decode.js";
import { link, project } from "./project.js";
import { encodings } from "./saved-forms.js";

const read = (bytes: Uint8Array) => readSource(project({ "a.ts": bytes }).path("a.ts"));

describe("readSource", () => {
  for (const [name, save] of Object.entries(encodings)) {
    it(`reads ${name} as the plain text, and writes an edit back in it`, () => {
      const source = read(save('const café = "né";\r\nlet a;\r'));
      assert.equal(source.text, 'const café = "né";\r\nlet a;\r');
      assert.deepEqual(source.encode("let à;\r\n"), save("let à;\r\n"));
    });
  }

  it("knows unmarked UTF-16 that is mostly Japanese", () => {
    const text = `// ${"日本語の説明一".repeat(10)}\nexport const a = 1;\n`;
    assert.equal(read(encodings["UTF-16LE"](text)).text, text);
  });

  it("keeps UTF-8 that has a NUL in a string", () => {
    assert.equal(read(Buffer.from('const separator = "\0";')).text, 'const separator = "\0";');
  });

  it("reads the quotes and the euro sign of Windows-1252", () => {
    assert.equal(read(Buffer.of(0x93, 0x80, 0x94, 0x9f)).text, "“€”Ÿ");
  });

  it("keeps reading UTF-8 around a stray byte, and writes that byte back", () => {
    const withStray = (text: string) => Buffer.concat([Buffer.from("// caf\xE9\n", "latin1"), Buffer.from(text)]);
    const { text, encode } = read(withStray('"é📀"'));
    assert.equal(text.split("\n")[1], '"é📀"');
    assert.deepEqual(encode(text.replace("é", "à")), withStray('"à📀"'));
  });

  it("tells Western text from that of other code pages", () => {
    const isGarbled = (bytes: string) => read(Buffer.from(`// ${bytes}`, "latin1")).isGarbled;
    const [cyrillic, chinese] = ["\xCF\xF0\xE8\xE2\xE5\xF2", "\xD6\xD0\xCE\xC4"];
    assert.deepEqual(["créé", "Größe", cyrillic, chinese].map(isGarbled), [false, false, true, true]);
  });

  it("writes an escape for a character that Latin-1 lacks", () => {
    assert.deepEqual(read(Buffer.of(0xe9)).encode('"é→"'), Buffer.from('"é\\u2192"', "latin1"));
  });

  it("gives back the very bytes of any file that it can decode", () => {
    const starts = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe, 1, 0], [0xfe, 0xff]);
    fc.assert(
      fc.property(starts, fc.uint16Array(), (start, units) => {
        const bytes = Buffer.concat([Buffer.from(start), Buffer.from(units.buffer)]);
        const { text, encode } = decode(bytes);
        assert.deepEqual(encode(text), bytes);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it("names the cause when it cannot read", () => {
    const { path } = project({
      "folder/a": "",
      loop: link("loop"),
      huge: "",
      cut: Buffer.of(0xff, 0xfe, 0x41, 0, 0x42),
      wide: Buffer.of(0xff, 0xfe, 0, 0),
    });
    truncateSync(path("huge"), MAX_FILE_BYTES + 1);
    execFileSync("mkfifo", [path("pipe")]);
    const causes = {
      missing: /does not exist/,
      folder: /is a folder/,
      loop: /loop of symbolic links/,
      huge: /limit of 32 MB/,
      cut: /middle of a character/,
      wide: /UTF-32/,
      pipe: /not a regular file/,
    };
    for (const [name, cause] of Object.entries(causes)) assert.throws(() => readSource(path(name)), cause);
  });
});
