import assert from "node:assert/strict";

// Programs are written against these names, so a release may add to them and never take one away.
const EXPORTS = {
  argwise: `DeclarationError ExitError UsageError bigint boolean choice command commandOf configFile contextOf counter
    custom date defaultMessages
    defineMessages directory dispatch duration file flag formatCommandLine formatHelp include integer lazy list map number
    option parse parseAsync parseOrExit positional rest run sourceOf splitCommandLine string subcommand unparse url`,
  "argwise/check": "checkDeclaration",
  "argwise/completion": "completionScript",
  "argwise/json": "fromJson jsonSchema toJson",
  "argwise/manual": "manPage markdown",
  "argwise/option-set": "OptionError OptionSet",
  "argwise/locales/de": "de default",
  "argwise/locales/es": "default es",
  "argwise/locales/fr": "default fr",
  "argwise/locales/ja": "default ja",
};

describe("the public exports", () => {
  for (const [entry, names] of Object.entries(EXPORTS)) {
    it(`of ${entry} are pinned`, async () =>
      assert.deepEqual(Object.keys(await import(entry)).sort(), names.split(/\s+/)));
  }
});
