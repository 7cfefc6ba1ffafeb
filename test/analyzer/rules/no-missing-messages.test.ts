import assert from "node:assert/strict";
import { defaultMessages, fr } from "@argwise/model";
import { analyzeTexts, IMPORT, MAIN } from "../support/project.js";
import { snippetsFor } from "../support/snippets.js";

const { finds, fixes } = snippetsFor("no-missing-messages");

describe("no-missing-messages", () => {
  /** A catalog's text, without some keys. */
  const without = (...keys) =>
    JSON.stringify(Object.fromEntries(Object.entries(defaultMessages).filter(([key]) => !keys.includes(key))), null, 2);
  const using = (fields, words = "«words»") =>
    `class A { static command = command({ messages: ${words} }); ${fields} }`;

  it("asks only for the messages that the class can reach", () => {
    const catalog = `const words = defineMessages(${without("missingOption", "missingPositional")});`;
    finds(catalog + using("a = option();", "words"));
    const [{ message }] = finds(catalog + using("a = option({ required: true });"));
    assert.match(message, /lacks missingOption, which/);
  });

  it("counts what groups and subcommands can reach", () => {
    const start = `const words = defineMessages(${without("missingPositional")}); class B { file = positional(); }`;
    finds(start + using("b = include(B);"));
    finds(start + using("b = subcommand({ b: B });"));
  });

  it("inserts argwise's translation or the English template into a JSON catalog in another file", () => {
    const source = `import fr from "./fr.json" with { type: "json" };
      class A { static command = command({ locales: { «fr» } }); file = positional(); }`;
    const json = without("missingPositional");
    const adding = (text) => json.replace(/\n}$/, `,\n  "missingPositional": "${text}"\n}`);
    const expected = {
      'Add the message "missingPositional" in French (in fr.json)': adding(fr.missingPositional),
      'Add the message "missingPositional" in English (in fr.json)': adding("Missing argument {name}."),
    };
    fixes(source, expected, { files: { "fr.json": json } });
  });

  it("takes a catalog as complete when it spreads English or something unknown", () => {
    finds(using("a = option();", `{ ...defaultMessages, seeHelp: "See {command}" }`));
    finds(using("a = option();", `{ ...load("fr") }`));
  });

  it("leaves a misspelled key to valid-messages", () => {
    const words = without("missingPositional").replace("{", `{ "missingPositonal": "Il manque {name}",`);
    const { findings } = analyzeTexts({ [MAIN]: IMPORT + using("a = positional({ help: 'A' });", words) });
    assert.deepEqual(
      findings.map(({ rule }) => rule),
      ["valid-messages"],
    );
  });

  it("does not edit an installed package's catalog", () => {
    const files = { "node_modules/words/fr.json": without("missingPositional") };
    fixes(`import words from "./node_modules/words/fr.json"; ${using("a = positional();")}`, {}, { files });
  });

  it("lets a subcommand's catalog lean on its parent's", () => {
    finds(`class B { static command = command({ messages: { seeHelp: "Voir {command}" } }); }
      const words = defineMessages(${without()}); ${using("b = subcommand({ b: B });", "words")}`);
  });

  it("asks for the message of a `validate`", () => {
    fixes(`class A { userName = option({ «validate»: (name) => name.length > 2 }); }`, {
      'Add a "message"': `class A { userName = option({ validate: (name) => name.length > 2, message: "not a valid user name" }); }`,
    });
  });

  it("asks once for the `expected` of a custom() that fields share", () => {
    const fields = `class A { a = option({ type: colour }); b = option({ type: colour }); }`;
    fixes(`const colour = «custom»({ parse: Number }); ${fields}`, {
      'Add "expected"': `const colour = custom({ parse: Number, expected: "a valid colour" }); ${fields}`,
    });
  });

  describe("the author's own texts", () => {
    const translated = (fields) => `const fr = defineMessages({ ...defaultMessages });
      class A { static command = command({ locales: { fr, de: fr } }); ${fields} }`;
    const whole = `a = flag({ help: { en: "All", fr: "Tout", de: "Alle" } });`;

    it("need no translation until the class has one", () => finds(translated(`a = flag({ help: "All" });`)));

    it("get an entry for each locale that they lack", () => {
      fixes(translated(`a = flag({ help: «{ en: "All", fr: "Tout" }» });`), {
        'Add a text for "de"': translated(`a = flag({ help: { en: "All", fr: "Tout", de: "All" } });`),
      });
      fixes(translated(`${whole} b = flag({ help: «"Some"» });`), {
        'Add a text for "fr", "de"': translated(`${whole} b = flag({ help: { en: "Some", fr: "Some", de: "Some" } });`),
      });
    });

    it("are left alone when they are hidden, a value's name, or not known", () => {
      finds(translated(`${whole} b = flag({ help: "Some", hidden: true }); c = option({ valueName: "url" });`));
      finds(translated(`${whole} b = flag({ help: t("some") }); c = flag({ help: { en: "Some", ...more } });`));
    });
  });

  it("accepts words that it cannot read", () => {
    finds(
      `class A { a = option({ validate: Boolean, message: t("a"), type: custom({ parse: Number, expected: t("b") }) }); }`,
    );
  });

  it("finds the gaps of a call's catalog, unless it only rewords another", () => {
    const source = (settings, more = "") => `class A { ${more} v = flag(); } parseOrExit(A, [], ${settings});`;
    const [{ message, fixes }] = finds(source(`{ messages: «{ unknownOption: "Quoi ?" }» }`));
    assert.match(message, /^The catalog lacks unexpectedArgument,/);
    assert.match(fixes[1].title, /^Add the \d+ missing messages in English, to translate$/);
    finds(source(`{ messages: { ...defaultMessages, unknownOption: "What?" } }`));
    finds(source(`{ messages: { unknownOption: "Quoi ?" } }`, "static command = command({ messages: load() });"));
  });
});
