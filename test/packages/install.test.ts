import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-languageserver/node";
import lock from "../../package-lock.json" with { type: "json" };
import { CLASH } from "../check/sources.js";
import { INSTALL_MS } from "../conda-forge.js";
import { consumer, gitUrl, output, run, tarballs } from "./consumer.js";
import { EVERY_ENTRY, EVERY_ENTRY_PRINTS } from "./every-entry.js";

const ESLINT = `eslint@${lock.packages["node_modules/eslint"].version}`;
const TYPESCRIPT_7 = "typescript@7.1.2";

const SOURCES = {
  "the tarballs": { packages: () => Object.values(tarballs()), plugin: "eslint-plugin-argwise" },
  "the git URL": { packages: () => [gitUrl()], plugin: "argwise/eslint-plugin" },
};

const TYPED = `import { integer, option } from "argwise";
class Options { width = option({ type: integer(), required: true }); }
export const width: number = new Options().width;
// @ts-expect-error: a type that fell back to any would pass.
export const text: string = new Options().width;
`;

for (const [source, { packages, plugin }] of Object.entries(SOURCES)) {
  for (const typescript of [[], [TYPESCRIPT_7]]) {
    describe(`${source}, ${typescript.length > 0 ? "beside TypeScript 7" : "with no TypeScript"}`, function () {
      this.timeout(INSTALL_MS);
      const config = `import argwise from "${plugin}";
import { defineConfig } from "eslint/config";
export default defineConfig(argwise.configs.recommended);
`;
      let user: ReturnType<typeof consumer>;
      before(() => {
        const files = { "every-entry.js": EVERY_ENTRY, "src/cli.js": CLASH, "eslint.config.js": config };
        user = consumer([...packages(), ESLINT, ...typescript], files);
      });

      it("runs every entry point of the runtime", () => {
        assert.deepEqual(JSON.parse(output(user.root, process.execPath, "every-entry.js")), EVERY_ENTRY_PRINTS);
      });

      it("finds a mistake with ESLint and with argwise-check", () => {
        for (const program of ["eslint", "argwise-check"]) {
          const { status, stdout, stderr } = run(user.root, user.bin(program), ["src"]);
          assert.match(stdout, /4:26 +error .*no-duplicate-names/, stderr);
          assert.deepEqual([status, stderr], [1, ""]);
        }
      });

      it("has the rules' pages", () => {
        assert.match(output(user.root, user.bin("argwise-check"), "--explain", "valid-names"), /^# valid-names\n/);
        const script = `console.log(fs.readFileSync(new URL(require("${plugin}").rules["valid-names"].meta.docs.url), "utf8"))`;
        assert.match(output(user.root, process.execPath, "--input-type=commonjs", "-e", script), /^# valid-names\n/);
      });

      it("finds it with the language server", async () => {
        const server = spawn(user.bin("argwise-language-server"), ["--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
        const connection = createMessageConnection(server.stdout, server.stdin);
        connection.onClose(() => connection.dispose());
        connection.listen();
        try {
          await connection.sendRequest("initialize", { capabilities: { textDocument: { diagnostic: {} } } });
          const uri = pathToFileURL(user.path("src/cli.js")).href;
          const textDocument = { uri, languageId: "javascript", version: 1, text: CLASH };
          await connection.sendNotification("textDocument/didOpen", { textDocument });
          const { items } = await connection.sendRequest("textDocument/diagnostic", { textDocument: { uri } });
          assert.equal(items[0]?.code, "no-duplicate-names");
        } finally {
          server.kill();
        }
      });

      if (typescript.length > 0) {
        it("type-checks, with the packages' own declarations and without Node's", () => {
          const compilerOptions = { strict: true, noEmit: true, module: "nodenext", target: "es2022", types: [] };
          user.write({
            "typed/entries.ts": EVERY_ENTRY,
            "typed/fields.ts": TYPED,
            "typed/required.cts": TYPED,
            "typed/eslint.config.ts": config,
            "typed/tsconfig.json": { compilerOptions },
          });
          assert.match(output(user.root, user.bin("tsc"), "--version"), /^Version 7\./);
          assert.equal(output(user.root, user.bin("tsc"), "--project", "typed"), "");
        });
      } else {
        it("does not bring TypeScript along", () => {
          assert.equal(existsSync(user.path("node_modules/typescript")), false);
        });
      }
    });
  }
}

describe("the tarballs alone", function () {
  this.timeout(INSTALL_MS);

  it("install no other package, and each has its README and licence", () => {
    const { path } = consumer(Object.values(tarballs()));
    const installed = readdirSync(path("node_modules")).filter((name) => !name.startsWith("."));
    assert.deepEqual(installed, ["argwise", "argwise-tools", "eslint-plugin-argwise"]);
    for (const name of installed) {
      // The runtime's source maps point to its sources.
      const files = ["LICENSE", "README.md", "dist", "package.json", ...(name === "argwise" ? ["src"] : [])];
      assert.deepEqual(readdirSync(path(`node_modules/${name}`)), files);
    }
  });
});
