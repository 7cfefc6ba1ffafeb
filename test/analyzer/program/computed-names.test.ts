import assert from "node:assert/strict";
import { compile, rootOf } from "../../libraries/lines/support.js";

const KEYS = ["dry", "dryRun", "outDirName", "base-url"];
/** The packages disagree on these. */
const HARD_KEYS = ["html5", "minifyURLs"];

const namesRead = (head, expression, keys) =>
  rootOf(`import { program } from "commander"; ${head}
    for (const key of ${JSON.stringify(keys)}) program.option("--" + ${expression}); program.parse();`).options.map(
    ({ names }) => names[0]?.spelling,
  );

describe("a name that is computed from a key", () => {
  for (const [specifier, binding, expression] of [
    ["lodash", "_", "_.kebabCase(key)"],
    ["lodash", "_", "_.camelCase(key)"],
    ["lodash/kebabCase.js", "kebab", "kebab(key)"],
    ["change-case", "{ kebabCase }", "kebabCase(key)"],
    ["change-case", "{ camelCase }", "camelCase(key)"],
    ["decamelize", "decamelize", 'decamelize(key, { separator: "-" })'],
  ]) {
    it(`is what ${expression} of ${specifier} gives`, async () => {
      const head = `import ${binding} from "${specifier}";`;
      const real = [];
      const run = compile(`${head} for (const key of keys) real.push("--" + ${expression});`, {
        [specifier]: { ...(await import(specifier)), __esModule: true },
      });
      run({ keys: KEYS, real });
      assert.deepEqual(namesRead(head, expression, [...KEYS, ...HARD_KEYS]), [...real, undefined, undefined]);
    });
  }

  for (const expression of [
    'key.replace(/([a-z])([A-Z])/g, "$1-$2").toLowerCase()',
    "key.replaceAll(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)",
    "key.replace(/-(.)/g, (_, letter) => letter.toUpperCase())",
  ]) {
    it(`is what ${expression} gives`, () => {
      const keys = [...KEYS, ...HARD_KEYS];
      assert.deepEqual(namesRead("", expression, keys), keys.map(new Function("key", `return "--" + ${expression}`)));
    });
  }

  it("is unknown for a pattern that could take very long", () => {
    assert.deepEqual(namesRead("", 'key.replace(/(a+)+b/, "")', ["a".repeat(60)]), [undefined]);
  });
});
