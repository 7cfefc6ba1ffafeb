import { rules } from "@argwise/analyzer";
import plugin from "eslint-plugin-argwise";
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import * as svelte from "svelte-eslint-parser";
import { CLASH, DASHED, GREEDY, INHERITED, SOUND, tool, UNDASHED } from "../check/sources.js";
import { project } from "../disk/project.js";
import { eslintIn, ESLINTS, oxlintIn, ROOT, TYPESCRIPT } from "./linters.js";

const messagesOf = async (eslint: ReturnType<typeof eslintIn>, text: string, filePath = "cli.js") =>
  (await eslint.lintText(text, { filePath }))[0].messages;

describe("the ESLint plugin", () => {
  it("has every rule, with a link to its page", () => {
    assert.deepEqual(
      Object.entries(plugin.rules).map(([id, { meta }]) => [
        id,
        readFileSync(new URL(meta!.docs!.url!), "utf8").split("\n")[0],
      ]),
      rules.map(({ id }) => [id, `# ${id}`]),
    );
  });

  it("adds only the two rules of style in strict", () => {
    const { recommended, strict } = plugin.configs;
    assert.equal(Object.keys(recommended.rules!).length, Object.keys(plugin.rules).length - 2);
    assert.deepEqual(strict.rules, {
      ...recommended.rules,
      "argwise/require-help": "error",
      "argwise/name-style": "error",
    });
  });

  it("reports the rules that are on, at the severity that is set", async () => {
    const { root } = project();
    const severities = async (text: string, settings = {}) =>
      (await messagesOf(eslintIn(root, [{ rules: settings }]), text)).map(({ severity }) => severity);
    assert.deepEqual([await severities(CLASH), await severities(GREEDY)], [[2], [1]]);
    assert.deepEqual(await severities(CLASH, { "argwise/no-duplicate-names": "warn" }), [1]);
    assert.deepEqual(await severities(CLASH, { "argwise/no-duplicate-names": "off" }), []);
    assert.deepEqual(await severities(SOUND, { "argwise/require-help": "error" }), [2]);
  });

  for (const [version, Class] of Object.entries(ESLINTS)) {
    it(`applies an automatic fix, and only offers the others, in ${version}`, async () => {
      const eslint = eslintIn(project().root, [], { fix: true }, Class);
      const windows = (text: string) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
      assert.equal((await eslint.lintText(windows(DASHED)))[0].output, windows(UNDASHED));

      const [{ output, messages }] = await eslint.lintText(CLASH);
      assert.equal(output, undefined);
      assert.equal(messages[0].suggestions?.length, 2);
      for (const { fix } of messages[0].suggestions) {
        const fixed = CLASH.slice(0, fix.range[0]) + fix.text + CLASH.slice(fix.range[1]);
        assert.deepEqual(await messagesOf(eslint, fixed), []);
      }
    });
  }

  it("applies an automatic fix in oxlint", () => {
    const { root, path } = project({ "cli.ts": `// é\n${DASHED}` });
    oxlintIn(root, "--fix");
    assert.equal(readFileSync(path("cli.ts"), "utf8"), `// é\n${UNDASHED}`);
  });

  it("leaves oxlint its own comments, so that it does not call them unused", () => {
    const { root } = project({ "cli.ts": `/* oxlint-disable argwise/no-duplicate-names */\n${CLASH}` });
    const { stdout } = oxlintIn(root, "--report-unused-disable-directives", "--format", "json");
    assert.deepEqual(JSON.parse(stdout).diagnostics, []);
  });

  it("offers no fix that edits another file", async () => {
    const text = `import fr from "./fr.json" with { type: "json" };\n${tool("static command = command({ messages: fr });")}`;
    const [finding] = await messagesOf(eslintIn(project({ "fr.json": {} }).root), text);
    assert.equal(finding.ruleId, "argwise/no-missing-messages");
    for (const { fix } of finding.suggestions ?? []) assert.doesNotMatch(fix.text, /unknownOption/);
  });

  it("notices, in one process, that an imported file has changed, broken, gone and come back", async () => {
    const { root, path, write } = project(INHERITED);
    const eslint = eslintIn(root, [TYPESCRIPT]);
    const counts: number[] = [];
    for (const change of [
      () => {},
      () => write({ "base.ts": INHERITED["base.ts"].replace('"t"', '"x"') }),
      () => write(INHERITED),
      () => write({ "base.ts": "export class {{" }),
      () => rmSync(path("base.ts")),
      () => write(INHERITED),
    ]) {
      change();
      counts.push((await eslint.lintFiles("cli.ts"))[0].messages.length);
    }
    assert.deepEqual(counts, [1, 0, 1, 0, 0, 1]);
  });

  it("notices that a barrel has come to export the builders", async () => {
    const { root, write } = project({ "kit.js": "export const flag = () => {}, option = flag;" });
    const count = async () => (await messagesOf(eslintIn(root), CLASH.replace('"argwise"', '"./kit.js"'))).length;
    assert.equal(await count(), 0);
    write({ "kit.js": 'export * from "argwise";' });
    assert.equal(await count(), 1);
  });

  it("follows the imports of a block that a processor took from another file", async () => {
    const processor = {
      preprocess: (text: string) => [{ text, filename: "0.js" }],
      postprocess: <T>(lists: T[][]) => lists.flat(),
    };
    const eslint = eslintIn(project(INHERITED).root, [{ files: ["*.md"], processor }]);
    assert.equal((await messagesOf(eslint, INHERITED["cli.ts"], "guide.md"))[0]?.ruleId, "argwise/no-duplicate-names");
  });

  it("checks and fixes the scripts of a Svelte file", async () => {
    const config = { files: ["*.svelte"], languageOptions: { parser: svelte } };
    const { root } = project();
    const [imports, ...rest] = CLASH.split("\n");
    const split = `<script module>${imports}</script><script>\n${rest.join("\n")}</script>\n<p>Hello</p>`;
    const found = await messagesOf(eslintIn(root, [config]), split, "App.svelte");
    assert.deepEqual(
      found.map(({ ruleId, line }) => [ruleId, line]),
      [["argwise/no-duplicate-names", 4]],
    );

    const page = (script: string) => `<h1>Hello</h1>\n<script>\n${script}</script>`;
    const [{ output }] = await eslintIn(root, [config], { fix: true }).lintText(page(DASHED), {
      filePath: "App.svelte",
    });
    assert.equal(output, page(UNDASHED));
  });

  it("tells of a limit in a process warning, and reports nothing", async () => {
    const doubled = Array.from({ length: 60 }, (_, i) => `const c${i + 1} = c${i} + c${i};`).join("");
    const listeners = process.listeners("warning");
    process.removeAllListeners("warning");
    try {
      const warned = once(process, "warning");
      const text = `const c0 = "x"; ${doubled}${tool("a = flag({ long: c60 });")}`;
      assert.deepEqual(await messagesOf(eslintIn(project().root), text), []);
      assert.match(String(await warned), /^ArgwiseWarning: .*cli\.js:\d+: /);
    } finally {
      listeners.forEach((listener) => process.on("warning", listener));
    }
  });

  it("loads through require(), and loads the analyzer only for a file that may declare", () => {
    const script = `
      const plugin = require("./eslint-plugin/dist/index.js");
      const linter = new (require("eslint").Linter)();
      for (const text of ["export const a = 1;", ${JSON.stringify(CLASH)}]) {
        const { length } = linter.verify(text, plugin.configs.recommended);
        console.log(length, ${JSON.stringify(join(ROOT, "eslint-plugin/dist/engine.cjs"))} in require.cache);
      }`;
    assert.equal(
      spawnSync(process.execPath, ["-e", script], { cwd: ROOT, encoding: "utf8" }).stdout,
      "0 false\n1 true\n",
    );
  });
});
