import { commentPrefixFor, createLoader } from "@argwise/disk";
import assert from "node:assert/strict";
import { project } from "./project.js";

const LOADS = 'import argwise from "eslint-plugin-argwise";';
const DEPENDS = { "package.json": { devDependencies: { "eslint-plugin-argwise": "*" } } };

describe("the disable comment that suits a project", () => {
  for (const [title, files, expected] of [
    ["no linter", {}, "argwise"],
    ["ESLint without the plugin", { "eslint.config.js": "export default [];", ...DEPENDS }, "argwise"],
    ["ESLint with the plugin", { "eslint.config.mjs": LOADS }, "eslint"],
    ["the plugin from the git URL", { "eslint.config.cjs": "require('argwise/eslint-plugin')" }, "eslint"],
    ["the plugin commented out", { "eslint.config.js": `// ${LOADS}` }, "argwise"],
    ["a nearer config without the plugin", { "eslint.config.js": LOADS, "src/eslint.config.js": "" }, "argwise"],
    ["oxlint with the plugin", { ".oxlintrc.json": { jsPlugins: ["eslint-plugin-argwise"] } }, "oxlint"],
    ["the plugin and a config in another place", DEPENDS, "eslint"],
  ] as const) {
    it(`is ${expected}'s for ${title}`, () => {
      assert.equal(commentPrefixFor(project(files).path("src/cli.ts"), createLoader()), expected);
    });
  }
});
