import { choice, command, DeclarationError, flag, option, subcommand } from "argwise";
import { fr } from "argwise/locales/fr";
import { manPage, markdown } from "argwise/manual";
import fc from "fast-check";
import MarkdownIt from "markdown-it";
import assert from "node:assert/strict";
import { Awkward, AWKWARD_TEXT, Vcs } from "./manual-programs.js";

class Resize {
  static command = command({
    name: "resize",
    version: "1.2.0",
    summary: "Resize images.",
    examples: [{ line: "resize -f jpeg", help: "Make a photo." }],
    help: { after: () => "See the website." },
    locales: { fr },
  });
  format = option({ short: "f", type: choice("png", "jpeg"), default: "png", help: "What to write" });
}

const english = { locale: "en" };
const tokensOf = (page) => new MarkdownIt({ html: true }).parse(page, {});
const textOf = ({ children, content }) =>
  children?.map((child) => (child.type === "hardbreak" ? "\n" : child.content)).join("") ?? content;
const headingsOf = (page) =>
  tokensOf(page).flatMap((token, at, all) => (token.type === "heading_open" ? textOf(all[at + 1]) : []));

describe("manPage", () => {
  it("writes the usual sections", async () => {
    const page = await manPage(Resize, { ...english, date: new Date("2031-04-05"), section: 6 });
    assert.equal(
      page,
      String.raw`.TH "RESIZE" "6" 2031-04-05 "resize 1.2.0"
.nh
.ad l
.SH "NAME"
resize \- Resize images.
.SH "SYNOPSIS"
.B "resize"
[options]
.SH "DESCRIPTION"
Resize images.
.SH "OPTIONS"
.TP
.BI "\-f, \-\-format" " <format>"
What to write (choices: png, jpeg; default: png)
.TP
.BI "\-h, \-\-help"
Show this help
.TP
.BI "\-\-version"
Show the version
.SH "EXAMPLES"
Make a photo.
.PP
.nf
    resize \-f jpeg
.fi
.PP
See the website.
`,
    );
  });

  it("takes its date from SOURCE_DATE_EPOCH, and refuses one that is no number", async () => {
    const { env } = process;
    try {
      process.env = { SOURCE_DATE_EPOCH: "86400" };
      assert.match(await manPage(Resize), /^\.TH .* 1970-01-02 /);
      process.env = { SOURCE_DATE_EPOCH: "yesterday" };
      await assert.rejects(manPage(Resize), /SOURCE_DATE_EPOCH is "yesterday"/);
    } finally {
      process.env = env;
    }
  });

  it("translates its headings", async () => {
    const headings = (await manPage(Resize, { locale: "fr-CA" })).match(/(?<=^\.SH ").*(?=")/gm);
    assert.deepEqual(headings, ["NOM", "SYNOPSIS", "DESCRIPTION", "OPTIONS", "EXEMPLES"]);
  });

  it("is ASCII, and lets no author's line be a request", async () => {
    const page = await manPage(Awkward);
    assert.match(page, /^[\n -~]*$/);
    assert.doesNotMatch(page, /^\.SH NOT|^'|\\fB/m);
    assert.match(page, /^\\&\.SH NOT A HEADING$/m);
  });
});

describe("markdown", () => {
  it("writes the usage, options and examples", async () => {
    const blocks = [
      "# resize 1.2.0",
      "Resize images.",
      "```text\nresize [options]\n```",
      "## Options",
      "- `-f, --format <format>`: What to write (choices: png, jpeg; default: png)\n" +
        "- `-h, --help`: Show this help\n- `--version`: Show the version",
      "## Examples",
      "Make a photo.",
      "```sh\nresize -f jpeg\n```",
      "See the website.\n",
    ];
    assert.equal(await markdown(Resize, english), blocks.join("\n\n"));
  });

  it("translates its headings", async () => {
    assert.deepEqual(headingsOf(await markdown(Resize, { locale: "fr" })), ["resize 1.2.0", "Options", "Exemples"]);
  });

  it("keeps an author's text, names and examples as they were written", async () => {
    const page = await markdown(Awkward);
    const texts = tokensOf(page).map(textOf);
    assert.ok(texts.includes(AWKWARD_TEXT));
    assert.ok(texts.includes("odd '```' \\\n.x\n"));
    assert.ok(texts.some((text) => text.startsWith('--word, --q$(>ran), --r`>ran`, --s\'", --t:[x]*, --u\\x <`"x>: ')));
    assert.ok(headingsOf(page).includes('# <i>"Group" .SH'));
  });

  it("makes no markup of any text", async () => {
    const pieces = [..."\\`*_[]()<>&#|~!-+=:.\n\n  \ta1", "\r\n", "```", "1. ", "<b>", "&lt;", "---", "[a]: b"];
    const text = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(""));
    const check = async (description, help) => {
      class Tool {
        static command = command({ name: "tool", description, helpNames: [] });
        force = flag({ help });
      }
      const tokens = tokensOf(await markdown(Tool));
      const types = tokens.flatMap((token) => [token, ...(token.children ?? [])]).map(({ type }) => type);
      const special = types.filter((type) => !/^(paragraph_.*|inline|text|hardbreak|fence|.*_close)$/.test(type));
      assert.deepEqual(special, ["heading_open", "heading_open", "bullet_list_open", "list_item_open", "code_inline"]);
      const squeezed = (text) => text.replace(/[\s:]/g, "");
      assert.equal(
        squeezed(tokens.map(textOf).join("")),
        squeezed(`tooltool[options]${description}Options--force${help}`),
      );
    };
    await fc.assert(fc.asyncProperty(text, text, check), { seed: 7, numRuns: 1000 });
  });
});

for (const write of [manPage, markdown]) {
  describe(`${write.name}, on a tree of commands`, () => {
    it("has a part for each visible subcommand, lazy ones too", async () => {
      const page = await write(Vcs);
      const parts = page.match(/(?<=^(## |\.SH "))vcs [\w ]+/gm);
      assert.deepEqual(parts, ["vcs commit", "vcs remote", "vcs remote add", "vcs remote prune", "vcs bisect"]);
      assert.match(page, /Follow first parents/);
      assert.doesNotMatch(page, /secret|deeper/i);
    });

    it("ends at a command that holds itself", async () => {
      class Loop {
        static command = command({ name: "loop" });
        action = subcommand({ again: Loop }, { required: false });
      }
      const page = await write(Loop);
      assert.match(page, /loop again/);
      assert.doesNotMatch(page, /again again/);
    });

    it("drops colour codes, and spells out other control characters", async () => {
      class Tool {
        static command = command({ name: "tool", summary: "\x1b[1mLoud\x1b[0m bell\x07" });
      }
      assert.match(await write(Tool), /^Loud bell\\[\\e]u0007$/m);
    });

    it("refuses a faulty class", async () => {
      class Tool {
        all = flag({ short: "a" });
        author = option({ short: "a" });
      }
      await assert.rejects(write(Tool), DeclarationError);
    });
  });
}
