import { command, flag } from "argwise";
import { de } from "argwise/locales/de";
import { ja } from "argwise/locales/ja";
import { manPage } from "argwise/manual";
import fc from "fast-check";
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { Awkward, AWKWARD_TEXT, Vcs } from "../runtime/manual-programs.js";

function format(program, args, input) {
  const { error, stdout, stderr } = spawnSync(program, args, { input, encoding: "utf8" });
  assert.ifError(error);
  // Bold and underlined text is struck over.
  return (stdout + stderr).replace(/.[\b]/gu, "");
}

const lint = (page) => format("mandoc", ["-T", "lint"], page);
const squeezed = (text) => text.replace(/\s+/g, "");

class Translated {
  static command = command({ name: "tool", summary: "A tool.", locales: { de, ja } });
  force = flag();
}

class Bare {
  static command = command({ name: "bare", helpNames: [] });
}

describe("A man page", () => {
  for (const [title, Class, settings] of [
    ["with nested subcommands", Vcs],
    ["with awkward text", Awkward],
    ["with nothing but a name", Bare, { section: 8 }],
    ["in German", Translated, { locale: "de" }],
    ["in Japanese", Translated, { locale: "ja" }],
  ]) {
    it(`${title} gets no complaint from mandoc`, async () => {
      assert.equal(lint(await manPage(Class, settings)), "");
    });
  }

  it("gets no warning from groff", async () => {
    for (const Class of [Vcs, Awkward, Bare])
      assert.equal(format("groff", ["-man", "-Tutf8", "-ww", "-z"], await manPage(Class)), "");
  });

  for (const [program, ...args] of [
    ["mandoc", "-T", "utf8"],
    ["groff", "-man", "-Tutf8", "-P-c"],
  ]) {
    it(`shows an author's text as it was written, in ${program}`, async () => {
      const shown = squeezed(format(program, args, await manPage(Awkward)));
      assert.ok(shown.includes(`DESCRIPTION${squeezed(AWKWARD_TEXT)}`), shown);
      assert.ok(shown.includes(squeezed('--word, --q$(>ran), --r`>ran`, --s\'", --t:[x]*, --u\\x <`"x>')), shown);
    });
  }

  it("keeps any text as text, with no warning", async () => {
    const pieces = [..."\\.'\"-`^~&%#\n\n  \té", "\r\n", "\\fB", "\\*(", '.\\"', ".SH", "word. Word", "日本"];
    const text = fc.array(fc.constantFrom(...pieces), { maxLength: 20 }).map((parts) => parts.join(""));
    const check = async (description, help) => {
      class Tool {
        static command = command({ name: "tool", description: `${description}!`, examples: [`tool ${help}`] });
        force = flag({ help });
      }
      const page = await manPage(Tool);
      assert.equal(lint(page), "");
      const shown = squeezed(format("mandoc", ["-T", "utf8"], page));
      assert.ok(shown.includes(squeezed(`DESCRIPTION${description}!OPTIONS--force${help}-h,`)), shown);
    };
    await fc.assert(fc.asyncProperty(text, text, check), { seed: 3, numRuns: 200 });
  });
});
