import { command, defaultMessages, integer, option, parse } from "argwise";
import { de } from "argwise/locales/de";
import { es } from "argwise/locales/es";
import { fr } from "argwise/locales/fr";
import { ja } from "argwise/locales/ja";
import assert from "node:assert/strict";

const placeholders = (template) => template.match(/\{[^}]*\}?/g)?.sort() ?? [];

/** Words that a language shares with English. */
const SAME = { fr: ["optionsPlaceholder", "synopsisHeading", "descriptionHeading"] };

for (const [tag, catalog] of Object.entries({ de, es, fr, ja })) {
  describe(`argwise/locales/${tag}`, () => {
    it("is also the default export", async () => {
      assert.deepEqual((await import(`argwise/locales/${tag}`)).default, catalog);
    });

    it("has every key, and no other", () => {
      assert.deepEqual(Object.keys(catalog).sort(), Object.keys(defaultMessages).sort());
    });

    it("has just the placeholders of each English message", () => {
      for (const [key, english] of Object.entries(defaultMessages))
        assert.deepEqual([key, placeholders(catalog[key])], [key, placeholders(english)]);
    });

    it("leaves nothing empty or in English", () => {
      const untranslated = Object.keys(catalog).filter((key) => !catalog[key] || catalog[key] === defaultMessages[key]);
      assert.deepEqual(untranslated, SAME[tag] ?? []);
    });
  });
}

describe("A program with the bundled catalogs", () => {
  class Tool {
    static command = command({ name: "tool", locales: { de, es, fr, ja } });
    size = option({ type: integer() });
  }

  for (const [LANG, message] of [
    ["de_DE.UTF-8", "Ungültiger Wert „x“ für --size: eine ganze Zahl wird erwartet"],
    ["es_MX", "Valor «x» no válido para --size: se esperaba un número entero"],
    ["fr_CA", "Valeur « x » non valide pour --size : un entier est attendu"],
    ["ja_JP.UTF-8", "--size の値「x」は無効です: 整数を指定してください"],
  ]) {
    it(`speaks the language of LANG=${LANG}`, () => {
      assert.equal(parse(Tool, ["--size", "x"], { env: { LANG } }).errors[0].message, message);
    });
  }
});
