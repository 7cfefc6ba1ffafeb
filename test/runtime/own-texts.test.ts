import { command, custom, flag, integer, lazy, option, parseAsync, positional, subcommand } from "argwise";
import { checkDeclaration } from "argwise/check";
import { completionScript } from "argwise/completion";
import { jsonSchema } from "argwise/json";
import { de } from "argwise/locales/de";
import { fr } from "argwise/locales/fr";
import { manPage, markdown } from "argwise/manual";
import assert from "node:assert/strict";
import { attempt } from "./support/parsing.ts";

const both = (name) => ({ en: `EN_${name}`, fr: `FR_${name}` });
const namesIn = (text, tag) => [...new Set(text.match(new RegExp(`(?<=${tag}_)[a-z]+`, "g")))].sort();

class Tool {
  static command = command({
    name: "tool",
    version: "1.0",
    summary: both("summary"),
    description: both("description"),
    copyright: both("copyright"),
    examples: [{ line: "tool x", help: both("example") }],
    actions: { license: { help: both("action"), run() {} } },
    help: { before: both("before"), after: () => both("after") },
  });
  old = flag({ help: both("help"), group: both("group"), deprecated: both("deprecated") });
  size = option({ type: custom({ expected: both("expected"), parse: JSON.parse }), defaultHelp: both("default") });
  file = positional({ valueName: both("file"), validate: (name) => name === "x", message: both("message") });
}
const SHOWN = "action after before copyright default deprecated description example file group help summary".split(" ");

describe("the author's own texts", () => {
  for (const [LANG, tag] of [
    ["fr_CA.UTF-8", "FR"],
    ["en_US", "EN"],
    ["de_DE", "EN"],
    ["C", "EN"],
  ]) {
    const settings = { env: { LANG } };
    it(`are ${tag} in help, errors and warnings under LANG=${LANG}`, () => {
      const said = (line) => namesIn(JSON.stringify(attempt(Tool, line, settings)), tag);
      assert.deepEqual(said("--help"), SHOWN);
      assert.deepEqual(["--version", "", "--size ] y", "--old x"].map(said), [
        ["copyright"],
        ["file"],
        ["expected", "file", "message"],
        ["deprecated"],
      ]);
    });
  }

  it("are translated in manuals", async () => {
    assert.deepEqual(namesIn((await markdown(Tool, { locale: "fr" })).replaceAll("\\", ""), "FR"), SHOWN);
    assert.doesNotMatch(await manPage(Tool, { locale: "fr" }), /EN_|object/i);
  });

  it("are text in completions and the JSON Schema", async () => {
    assert.match(await completionScript(Tool, "zsh"), /_help/);
    assert.equal((await jsonSchema(Tool)).properties.old.description, "EN_help\n\nEN_deprecated");
  });

  it("are translated for subcommands and usage lines", async () => {
    class Root {
      static command = command({ usage: [both("usage")] });
      action = subcommand({ go: lazy(() => Tool, { summary: both("lazy"), group: both("heading") }), tool: Tool });
    }
    const { text } = await parseAsync(Root, ["-h"], { env: { LANG: "fr" } });
    assert.deepEqual(namesIn(text, "FR"), ["heading", "lazy", "summary", "usage"]);
  });
});

describe("no-missing-messages on the author's texts", () => {
  const messagesOf = async (Class) =>
    (await checkDeclaration(Class)).map(({ message }) => message.replace(/, so .*/, ""));
  class Translated {
    static command = command({ locales: { de, "fr-CA": fr } });
  }

  it("asks for nothing until the class translates a text", async () => {
    assert.deepEqual(
      await messagesOf(
        class extends Translated {
          force = flag({ help: "Overwrite" });
        },
      ),
      [],
    );
  });

  it("then asks for each declared locale", async () => {
    class Some extends Translated {
      force = flag({ help: both("force") });
      jobs = option({ type: integer(), help: "How many", valueName: "n" });
      debug = flag({ help: "Internal", hidden: true });
    }
    assert.deepEqual(await messagesOf(Some), [
      'The `help` of `force` has no text for "de"',
      'The `help` of `jobs` has no text for "de", "fr-CA"',
    ]);
  });

  it("counts a parent's locales", async () => {
    class Root extends Translated {
      action = subcommand({
        go: class {
          static command = command({ summary: both("go") });
        },
      });
    }
    assert.deepEqual(await messagesOf(Root), ['In "go": The `summary` of the command has no text for "de"']);
  });
});
